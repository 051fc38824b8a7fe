// A command stays synchronous and pure: its first unanswered question ends the run, the shim answers,
// and the command runs again with the answers so far.
import type { Editor, OpenBuffer } from "../core/context";
import type { Place } from "../core/document";
import { settleFiletype } from "../formats/filetypes";
import { openBuffer } from "./buffers";
import { filesFor } from "./files";
import { mergeBase } from "./merge-base";
import { matchesOf } from "./patterns";
import { changedLines, linesOnDisk } from "./project";
import type { BufferInfo, LinePair, Question, Request } from "./protocol";

export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.kind);
  }
}

export function replayingEditor(request: Request): Editor {
  const { answers, options } = request;
  let asked = 0;
  const ask = <T>(question: Question): T => {
    if (asked >= answers.length) throw new Unanswered(question);
    return answers[asked++] as T;
  };
  const buffers = (filetypes: readonly string[]): OpenBuffer[] => {
    const wanted = ask<Pick<BufferInfo, "id" | "path" | "filetype">[]>({ kind: "listed" }).filter(
      ({ filetype, path }) => filetypes.includes(settleFiletype(filetype, path, []).filetype.replace(/\..*/, "")),
    );
    const loaded = ask<BufferInfo[]>({ kind: "load", buffers: wanted.map(({ id }) => id) });
    return loaded.map((info) => openBuffer(info, options));
  };
  const decode = (bytes: string): string => ask({ kind: "decode", bytes });
  return {
    match: (pattern, texts) =>
      matchesOf(texts, (given, replacement) => ask({ kind: "substitute", pattern, texts: given, replacement })),
    knowsWords: (words) => ask<boolean[] | false>({ kind: "spell", words }) || undefined,
    input: (prompt, completing) => ask({ kind: "input", prompt, completing }),
    pick: (prompt, labels) => ask({ kind: "pick", prompt, labels }),
    confirm: (prompt, keys, from, to) => ask({ kind: "confirm", prompt, keys, from, to }),
    buffers,
    changedLines: () => changedLines(request, decode),
    inFile: () => ask<{ range: LinePair; cursor: Place } | false>({ kind: "in_file" }) || undefined,
    linesOnDisk: () => linesOnDisk(request, decode),
    files: () => filesFor(request, ask),
    mergeBase: () => mergeBase(request, decode),
    root: () => ask({ kind: "root" }),
    findFile: (paths) => ask<{ index: number; path: string } | false>({ kind: "file", paths }) || undefined,
  };
}
