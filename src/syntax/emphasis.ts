// The pairs of marks that make text bold, italic or code.

import type { FormatName } from "../formats/index";
import { latexDialect } from "../formats/latex/dialect";
import { markdownDialect } from "../formats/markdown/dialect";
import { BEFORE_EMPHASIS, closingMark, orgDialect } from "../formats/org/dialect";
import { plainDialect } from "../formats/plain/dialect";
import { rstDialect } from "../formats/rst/dialect";
import { charAt, charBefore } from "../text/cjk";
import { matchAt, type Span, spanFinder } from "../text/passage";
import { InlineScan } from "./inline";
import { type Dialect, markupSpans } from "./model";

export interface Pair {
  open: Span;
  close: Span;
}

export function pair(start: number, openLength: number, end: number, closeLength: number): Pair {
  return { open: { start, end: start + openLength }, close: { start: end - closeLength, end } };
}

/** The dialect for text that is in no paragraph, such as a heading or a table. */
export function dialectOf(format: FormatName): Dialect {
  if (format === "latex") return latexDialect();
  return format === "markdown"
    ? markdownDialect
    : format === "org"
      ? orgDialect
      : format === "rst"
        ? rstDialect
        : plainDialect;
}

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

const PUNCTUATION = /[\p{P}\p{S}]/u;

/** Whether a run of marks between these two characters leans on the second, as an opening one must. */
export function leansOn(outer: string, inner: string): boolean {
  return /\S/.test(inner) && (!PUNCTUATION.test(inner) || !/\S/.test(outer) || PUNCTUATION.test(outer));
}

function delimiterPairs(text: string, dialect: Dialect, runs: RegExp): Pair[] {
  const pairs: Pair[] = [];
  let masked = "";
  for (const { start, end } of markupSpans(dialect.inlines(text))) {
    const ticks = matchAt(/`+ ?(?<=` )(?=`)|`+|:literal:`/y, text, start)?.[0] ?? "";
    const closing = ticks[0] === ":" ? "`" : [...ticks].reverse().join("");
    if (ticks && text.endsWith(closing, end)) pairs.push(pair(start, ticks.length, end, closing.length));
    masked += text.slice(masked.length, start) + ".".repeat(end - start);
  }
  masked += text.slice(masked.length);
  const open: Record<string, Span[]> = { "*": [], _: [], "~": [] };
  for (const { 0: run, index } of masked.matchAll(runs)) {
    const stack = open[run[0] ?? ""];
    if (!stack) continue;
    const [before, after] = [charBefore(masked, index), charAt(masked, index + run.length)];
    const inWord = run[0] === "_" && /[\p{L}\p{N}]{2}/u.test(before + after);
    const rest = { start: index, end: index + run.length };
    for (
      let opener = stack.at(-1);
      opener && !inWord && rest.start < rest.end && leansOn(after, before);
      opener = stack.at(-1)
    ) {
      const length = Math.min(2, opener.end - opener.start, rest.end - rest.start);
      opener.end -= length;
      rest.start += length;
      pairs.push(pair(opener.end, length, rest.start, length));
      if (opener.start === opener.end) stack.pop();
    }
    if (rest.start < rest.end && !inWord && leansOn(before, after)) stack.push(rest);
  }
  return pairs;
}

/** LaTeX commands with a braced argument, and `\verb`. */
export function commandPairs(text: string, names = /./): Pair[] {
  const scan = new InlineScan(text);
  return Array.from(
    text.matchAll(/\\verb\*?([^a-zA-Z\s])(.*?)\1|\\([a-zA-Z]+)\*?(?:\[[^\]]{0,200}\])?\{|\\./g),
  ).flatMap((match) => {
    const { 0: head, 2: verbatim, 3: name = "verb", index } = match;
    if (!names.test(name) || name === "begin" || name === "end") return [];
    if (verbatim !== undefined) return [pair(index, head.length - verbatim.length - 1, index + head.length, 1)];
    const end = match[3] ? scan.afterBracket(index + head.length - 1) : undefined;
    return end ? [pair(index, head.length, end, 1)] : [];
  });
}

export function emphasisIn(text: string, format: FormatName, orgMarks: readonly string[]): Pair[] {
  if (format === "org") return orgPairs(text, orgMarks);
  if (format === "latex") return commandPairs(text, /^(?:emph|text(?:bf|it|tt|sc|sl)|underline|uline|verb)$/);
  if (format === "rst") return delimiterPairs(text, rstDialect, /\\.|\*+/g);
  return format === "xml" ? [] : delimiterPairs(text, markdownDialect, /\\.|\*+|_+|~~+/g);
}
