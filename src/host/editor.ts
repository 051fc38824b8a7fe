// A command stays synchronous and pure: its first unanswered question ends the run, the shim answers,
// and the command runs again with the answers so far.
import type { Editor, Match } from "../context";
import { acrossLines, indexFinder } from "../text/bytes";
import { openBuffer } from "./buffers";
import type { BufferInfo, Question, Request } from "./protocol";

export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.kind);
  }
}

type RawMatch = [row: number, from: number, to: number, groups: string[]];

function inStrings(texts: readonly string[], raw: readonly RawMatch[]): Match[] {
  const indexAt = acrossLines(indexFinder, texts);
  return raw.map(([row, from, to, groups]) => ({ row, start: indexAt(row, from), end: indexAt(row, to), groups }));
}

export function replayingEditor({ answers, options }: Request): Editor {
  let asked = 0;
  const ask = <T>(question: Question): T => {
    if (asked >= answers.length) throw new Unanswered(question);
    return answers[asked++] as T;
  };
  return {
    match: (pattern, texts) => inStrings(texts, ask({ kind: "match", pattern, texts })),
    knowsWords: (words) => ask<boolean[] | false>({ kind: "spell", words }) || undefined,
    input: (prompt, completing) => ask({ kind: "input", prompt, completing }),
    pick: (prompt, labels) => ask({ kind: "pick", prompt, labels }),
    confirm: (prompt, keys, from, to) => ask({ kind: "confirm", prompt, keys, from, to }),
    buffers: (filetypes) => ask<BufferInfo[]>({ kind: "buffers", filetypes }).map((info) => openBuffer(info, options)),
    root: () => ask({ kind: "root" }),
    findFile: (paths) => ask<{ index: number; path: string } | false>({ kind: "file", paths }) || undefined,
  };
}
