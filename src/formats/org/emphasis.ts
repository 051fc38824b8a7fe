import type { Emphases } from "../../core/format";
import { type Pair, pair } from "../../syntax/emphasis";
import { InlineScan } from "../../syntax/inline";
import { markupSpans } from "../../syntax/model";
import { matchAt, spanFinder } from "../../text/passage";
import { AFTER_EMPHASIS, BEFORE_EMPHASIS, closingMark, orgDialect } from "./dialect";
export const ZERO_WIDTH_SPACE = "\u200b";
const ORG_OPENER = new RegExp(String.raw`${BEFORE_EMPHASIS}[*/_+=~](?=[^\s\u200b])`, "g");

/** Org's emphasis as the marks alone make it, without regard to what it stands in. */
export function orgMarkPairs(text: string): Pair[] {
  const scan = new InlineScan(text);
  return Array.from(text.matchAll(ORG_OPENER)).flatMap(({ index }) => {
    const close = closingMark(scan, index);
    const isHeading = matchAt(/(?<=^|\n)\*+ /y, text, index);
    const lineEnd = scan.next("\n", index);
    const tooTall = lineEnd >= 0 && lineEnd < close && text.lastIndexOf("\n", close) > lineEnd;
    return close < 0 || isHeading || tooTall ? [] : [pair(index, 1, close + 1, 1)];
  });
}

function orgPairs(text: string, marks: readonly string[]): Pair[] {
  const markupAt = spanFinder(markupSpans(orgDialect.inlines(text)));
  const closed = new Set<number>();
  return orgMarkPairs(text).filter(({ open, close }) => {
    if (markupAt(open.start) || closed.has(close.start)) return false;
    closed.add(close.start);
    return marks.includes(text[open.start] ?? "");
  });
}

const write: Emphases["write"] = (kind, text, before, after) => {
  const closer = (mark: string): RegExp => new RegExp(`(?<=\\S)[${mark}](?!$)${AFTER_EMPHASIS}`, "g");
  const marks = { bold: ["*"], italic: ["/"], code: ["~", "="], verbatim: ["=", "~"] }[kind];
  const mark = marks.find((char) => !closer(char).test(text)) ?? marks[0] ?? "";
  const opens = new RegExp(`${BEFORE_EMPHASIS}$`).test(before);
  const closes = new RegExp(`^${AFTER_EMPHASIS}`).test(after);
  const inside = text.replace(closer(mark), ZERO_WIDTH_SPACE + mark);
  return (opens ? "" : ZERO_WIDTH_SPACE) + mark + inside + mark + (closes ? "" : ZERO_WIDTH_SPACE);
};

export const orgEmphasis: Emphases = {
  write,
  pairs: (text, options) => orgPairs(text, options.org.emphasis),
  glue: ZERO_WIDTH_SPACE,
  mostLines: () => 2,
};
