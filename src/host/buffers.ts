// The host's copy of each buffer, with its parse.
import type { OpenBuffer } from "../context";
import type { Options } from "../options";
import { Document } from "../syntax/document";
import { refuse } from "../text/refusal";
import { type BufferInfo, decodeText } from "./protocol";

const documents = new Map<number, Document>();

/** Replaces all but the first `head` and the last `tail` lines. */
export function syncBuffer(id: number, head: number, tail: number, chunks: readonly string[]): void {
  const lines: string[] = [];
  for (const chunk of chunks) for (const line of decodeText(chunk).split("\n")) lines.push(line);
  const doc = documents.get(id);
  if (doc) doc.apply({ start: head, end: doc.lines.length - tail, lines });
  else documents.set(id, new Document(lines));
}

export function forgetBuffer(id: number): void {
  documents.delete(id);
}

export function heldBuffers(): number[] {
  return [...documents.keys()];
}

export function openBuffer(info: BufferInfo, options: Options): OpenBuffer {
  const { id, path, modifiable } = info;
  const held = documents.get(id);
  held?.configure({ ...info, environments: options.tex.environments });
  return {
    id,
    path,
    modifiable,
    // A command that reads no text is sent none.
    get doc() {
      return held ?? refuse("the buffer was unloaded");
    },
  };
}
