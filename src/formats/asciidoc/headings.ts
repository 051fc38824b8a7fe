import type { Headings, Outline } from "../../core/format";
import { trimBlanksEnd } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { ATTRIBUTE_LIST, HEADING } from "./lines";

function marksOf(rank: number): string {
  return rank > 6 ? refuse("AsciiDoc has no heading below level 5") : "=".repeat(rank);
}

const titleRow = (lines: string[]): number => lines.findIndex((line) => !ATTRIBUTE_LIST.test(trimBlanksEnd(line)));

/** One `=` is the title of the document, so level 1 has two. */
export const asciidocHeadings: Headings = {
  write: (_, rank, title) => [`${marksOf(rank)} ${title}`],
  usualRank: 2,
  marker: /^=+ +/,
};

export const asciidocOutline: Outline = {
  titleRow,
  // The author, the revision and the attributes under a document's title.
  attached: /^/,
  reranked(lines, rank) {
    const row = titleRow(lines);
    const line = trimBlanksEnd(lines[row] ?? "");
    const [head = "", marks] = HEADING.exec(line) ?? [];
    const title = line.slice(head.length, marks && line.endsWith(` ${marks}`) ? -marks.length - 1 : undefined);
    return [...lines.slice(0, row), `${marksOf(rank)} ${title}`];
  },
};
