import type { Context, Outcome } from "../context";
import type { Document } from "../syntax/document";
import { requireSectionAt, sectionsOf } from "../syntax/outline";

export function fold({ doc, cursor }: Context): Outcome {
  let section = requireSectionAt(doc, cursor.line);
  // One line makes no fold.
  while (section.end - section.start < 2 && section.parent) section = section.parent;
  return { effect: { kind: "fold", first: section.start + 1, last: section.end } };
}

/** Where each fold starts, counted from 1, and its level. Level 0 ends the last fold. */
export function foldStarts(doc: Document): [line: number, level: number][] {
  const sections = sectionsOf(doc);
  return [
    ...sections.map(({ start, depth }): [number, number] => [start + 1, depth]),
    [(sections.at(-1)?.end ?? 0) + 1, 0],
  ];
}
