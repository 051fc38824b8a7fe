import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { requireSectionAt, type Section, sectionAt, sectionsOf, titleLine } from "../../core/outline";

/** The next fold starts at its title, so the lines above that title close this one. */
function foldEnd(doc: Document, { end }: Section): number {
  const next = sectionAt(doc, end);
  return next?.start === end ? titleLine(doc, next) : end;
}

export function fold({ doc, cursor }: Context): Outcome {
  let section = requireSectionAt(doc, cursor.line);
  // One line makes no fold.
  while (section.end - section.start < 2 && section.parent) section = section.parent;
  return { effect: { kind: "fold", first: titleLine(doc, section) + 1, last: foldEnd(doc, section) } };
}

/** Where each fold starts, counted from 1, and its level. Level 0 ends the last fold. */
export function foldStarts(doc: Document): [line: number, level: number][] {
  const sections = sectionsOf(doc);
  return [
    ...sections.map((section): [number, number] => [titleLine(doc, section) + 1, section.depth]),
    [(sections.at(-1)?.end ?? 0) + 1, 0],
  ];
}
