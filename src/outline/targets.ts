// The headings that a command can choose from.

import type { Context, OpenBuffer } from "../context";
import { OUTLINE_FILETYPES } from "../formats";
import { pathOf, type Section, sectionsOf } from "../syntax/outline";

export interface Target {
  buffer: OpenBuffer;
  section: Section;
}

export function fileName({ path, id }: OpenBuffer): string {
  return path === "" ? `[buffer ${id}]` : path.slice(path.lastIndexOf("/") + 1);
}

/** The current buffer's headings, and with `everywhere` those of the other open buffers after them. */
export function targetsOf({ buffer: current, editor }: Context, everywhere: boolean): Target[] {
  const others = everywhere ? editor.buffers(OUTLINE_FILETYPES).filter(({ id }) => id !== current.id) : [];
  return [current, ...others].flatMap((buffer) => sectionsOf(buffer.doc).map((section) => ({ buffer, section })));
}

function labelOf(context: Context, { buffer, section }: Target): string {
  return (buffer.id === context.buffer.id ? "" : `${fileName(buffer)}: `) + pathOf(section).join("/");
}

export function pickTarget(context: Context, prompt: string, targets: readonly Target[]): Target {
  return targets[
    context.editor.pick(
      prompt,
      targets.map((target) => labelOf(context, target)),
    )
  ] as Target;
}
