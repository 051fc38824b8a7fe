// The host's copy of each buffer, with its parse.

import type { OpenBuffer } from "../core/context";
import type { Document } from "../core/document";
import type { Options } from "../core/options";
import { newDocument } from "../formats/document";
import { decodeLines } from "../text/decode-lines";
import { append } from "../text/lines";
import { refuse } from "../text/refusal";
import type { BufferInfo } from "./protocol";

const documents = new Map<number, Document>();

let arriving: string[] = [];

/** Lines come in chunks, ahead of the message that says where they go. */
export function receiveLines(chunk: string): void {
  append(arriving, decodeLines(Buffer.from(chunk, "base64")));
}

/** Replaces all but the first `head` and the last `tail` lines. */
export function syncBuffer(id: number, head: number, tail: number): void {
  const lines = arriving;
  arriving = [];
  const doc = documents.get(id);
  if (doc) doc.apply({ start: head, end: doc.lines.length - tail, lines });
  else documents.set(id, newDocument(lines));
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
