// Finds the running prose in a paragraph. A run is the lines between two line ends that the writer meant.
import type { Paragraph } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";
import { readsAsCode } from "./evidence";
import { lineEnd } from "./line-ends";
import { type MeasuredLine, measureBreaks, measureLines, SENTENCE_GAP } from "./measure";
import { anyApplies, type Rule } from "./rule";

interface Run {
  lines: MeasuredLine[];
  first: MeasuredLine;
  /** The paragraph's lines before and after it. */
  above?: MeasuredLine;
  below?: MeasuredLine;
  /** Lines that fit gain little from a refill, so less doubt is enough to leave them. */
  fits: boolean;
  /** Whether they fit, and none has room for the next word. */
  isFilled: boolean;
}

const ALIGNED = /[^\s.!?:;)"'] {2}\S/;
const ALIGNED_ENTRY = /^\S{0,40}[^\s.!?] {2}\S/;
const COMMENT_TOKEN = /^(?:\/[/*]|;;|-- )/;

const isUnfinished = (line?: MeasuredLine): boolean => !!line && !line.endsSentence && !line.text.endsWith(":");

export const KEPT_RUNS: Rule<Run>[] = [
  {
    name: "an address",
    example: ["The Keeper of the Old Mill Pond <keeper@example.com>"],
    when: ({ first }) => first.isAddress,
  },
  {
    name: "an entry of a list",
    example: ["dry -> the pond has no water, and no ducks", "full -> it has both"],
    when: ({ first }) => first.isListEntry,
  },
  {
    name: "an entry whose description is lined up",
    example: ["rw  the file is read, and then it is written"],
    when: ({ first }) => ALIGNED_ENTRY.test(first.text),
  },
  {
    name: "a comment within commented-out code",
    example: ["// it is the count of the ducks on the pond"],
    when: ({ lines }) => lines.some(({ text }) => COMMENT_TOKEN.test(text)),
  },
  {
    name: "full lines that fit, in which only the spacing would change",
    example: ["It is dry.  keep off"],
    when: ({ lines, isFilled }) =>
      isFilled && lines.some(({ text }) => text.includes("  ")) && !lines.some(({ text }) => SENTENCE_GAP.test(text)),
  },
  {
    name: "lines that fit, under an unfinished remark",
    example: ["Pond helpers", "Use them for the", "ducks."],
    when: ({ above, fits }) => fits && isUnfinished(above),
  },
  {
    name: "lines that fit and are unfinished, above another remark",
    example: ["Helpers for the", "pond", "Use them for ducks."],
    when: ({ lines, below, fits }) => fits && !!below && isUnfinished(lines.at(-1)),
  },
  {
    name: "lines that fit and have columns",
    example: ["It is one duck  or", "it is no duck  at all."],
    when: ({ lines, fits }) => fits && lines.some(({ text }) => ALIGNED.test(text)),
  },
  {
    name: "code",
    example: ["docker run --rm --volume /srv/pond:/data ducks count"],
    when: ({ lines }) => readsAsCode(lines.map(({ text }) => text).join(" ")),
  },
];

/** The runs that a sweep may refill. With `keepsSentenceEnds`, a sentence that ends a line ends its run. */
export function runningProse(text: Lines, paragraph: Paragraph, width: number, keepsSentenceEnds = false): LineRange[] {
  const measured = measureLines(text, paragraph);
  const ends = [...measureBreaks(measured, width, keepsSentenceEnds).map(lineEnd), "meant"];
  const runs: LineRange[] = [];
  for (let start = 0, end = 0; start < measured.length; start = end) {
    end = ends.indexOf("meant", start) + 1;
    if (ends.slice(start, end).includes("doubtful")) continue;
    const lines = measured.slice(start, end);
    const fits = lines.every((line) => line.end <= width);
    const isFilled = fits && lines.slice(0, -1).every((line) => line.endWithNext > width);
    const run = {
      lines,
      first: lines[0] as MeasuredLine,
      above: measured[start - 1],
      below: measured[end],
      fits,
      isFilled,
    };
    if (!anyApplies(KEPT_RUNS, run)) runs.push({ start: paragraph.start + start, end: paragraph.start + end });
  }
  return runs;
}
