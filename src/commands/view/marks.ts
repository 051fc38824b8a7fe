// What the view features ask the editor to draw.
import type { Document } from "../../core/document";
import { acrossLines, byteFinder } from "../../text/bytes";
import type { Region } from "../../text/lines";

/** Part of one line, counted as extmarks are: from 0, in bytes. `text` stands in for it, or beside it. */
export type Mark = [line: number, from: number, to: number, text: string];

/** One request draws no more, so that a file of one huge line stays quick. */
export const MAX_MARKS = 20_000;

/** Gives the function that cuts a region into a mark for each line. It is quickest with regions in order. */
export function marker(doc: Document): (region: Region, text?: string) => Mark[] {
  const byteAt = acrossLines(byteFinder, doc.lines);
  return ({ from, to }, text = "") => {
    const marks: Mark[] = [];
    for (let line = from.line; line <= to.line; line++) {
      const start = byteAt(line, line === from.line ? from.column : 0);
      marks.push([
        line,
        start,
        byteAt(line, line === to.line ? to.column : doc.line(line).length),
        line === from.line ? text : "",
      ]);
    }
    return marks;
  };
}
