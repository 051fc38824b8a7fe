// What the view features ask the editor to draw.
import type { Document } from "../syntax/document";
import { byteFinder } from "../text/bytes";
import type { LineRange, Region } from "../text/lines";

/** Part of one line, counted as extmarks are: from 0, in bytes. `text` stands in for it, or beside it. */
export type Mark = [line: number, from: number, to: number, text: string];

/** One request draws no more, so that a file of one huge line stays quick. */
export const MAX_MARKS = 20_000;

export function wholeLines(doc: Document, { start, end }: LineRange): Region {
  return { from: { line: start, column: 0 }, to: { line: end - 1, column: doc.line(end - 1).length } };
}

/** Gives the function that cuts a region into a mark for each line. It is quickest with regions in order. */
export function marker(doc: Document): (region: Region, text?: string) => Mark[] {
  let current = { line: -1, byteAt: byteFinder("") };
  return ({ from, to }, text = "") => {
    const marks: Mark[] = [];
    for (let line = from.line; line <= to.line; line++) {
      if (line !== current.line) current = { line, byteAt: byteFinder(doc.line(line)) };
      const start = current.byteAt(line === from.line ? from.column : 0);
      marks.push([
        line,
        start,
        current.byteAt(line === to.line ? to.column : doc.line(line).length),
        line === from.line ? text : "",
      ]);
    }
    return marks;
  };
}
