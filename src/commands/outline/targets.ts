// The headings that a command can choose from.

import type { Context, OpenBuffer } from "../../core/context";
import { hasOutline, pathOf, type Section, sectionsOf, topLevelOf } from "../../core/outline";
import { OUTLINE_FILETYPES } from "../../formats";
import { pathsLike } from "./paths";

export interface Target {
  buffer: OpenBuffer;
  section: Section;
}

export function fileName({ path, id }: OpenBuffer): string {
  return path === "" ? `[buffer ${id}]` : pathsLike(path).basename(path);
}

/** The current buffer, and with `everywhere` the other open ones that may have headings. */
export function buffersOf({ buffer: current, editor }: Context, everywhere: boolean): OpenBuffer[] {
  const others = everywhere ? editor.buffers(OUTLINE_FILETYPES).filter(({ id }) => id !== current.id) : [];
  return [current, ...others];
}

export function headingsIn(buffers: readonly OpenBuffer[]): Target[] {
  return buffers.flatMap((buffer) => sectionsOf(buffer.doc).map((section) => ({ buffer, section })));
}

export function topLevelsIn(buffers: readonly OpenBuffer[]): Target[] {
  return buffers.filter(({ doc }) => hasOutline(doc)).map((buffer) => ({ buffer, section: topLevelOf(buffer.doc) }));
}

/** The names that a target answers to, from the shortest to the one that starts with its file's. */
export function namesOf(context: Context, { buffer, section }: Target): string[] {
  const file = fileName(buffer);
  if (section.depth === 0) return [...(buffer.id === context.buffer.id ? ["/"] : []), file, `${file}/`];
  const path = [file, ...pathOf(section)];
  return path.map((_, count) => path.slice(-count - 1).join("/"));
}

export function labelOf(context: Context, { buffer, section }: Target): string {
  const place = section.depth === 0 ? "(top level)" : pathOf(section).join("/");
  return buffer.id === context.buffer.id ? place : `${fileName(buffer)}: ${place}`;
}

export function pickTarget(context: Context, prompt: string, targets: readonly Target[]): Target {
  const labels = targets.map((target) => labelOf(context, target));
  return targets[context.editor.pick(prompt, labels)] as Target;
}
