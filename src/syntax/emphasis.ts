// The pairs of marks that make text bold, italic or code.

import { charAt, charBefore } from "../text/cjk";
import { matchAt, type Span } from "../text/passage";
import { type Dialect, markupSpans } from "./model";

export interface Pair {
  open: Span;
  close: Span;
}

export function pair(start: number, openLength: number, end: number, closeLength: number): Pair {
  return { open: { start, end: start + openLength }, close: { start: end - closeLength, end } };
}

/** The pair with the `glue` that parts its marks from the rest of a word. */
export function withGlue({ open, close }: Pair, text: string, glue = ""): Pair {
  return {
    open: text.endsWith(glue, open.start) ? { ...open, start: open.start - glue.length } : open,
    close: text.startsWith(glue, close.end) ? { ...close, end: close.end + glue.length } : close,
  };
}

const PUNCTUATION = /[\p{P}\p{S}]/u;

/** Whether a run of marks between these two characters leans on the second, as an opening one must. */
export function leansOn(outer: string, inner: string): boolean {
  return /\S/.test(inner) && (!PUNCTUATION.test(inner) || !/\S/.test(outer) || PUNCTUATION.test(outer));
}

/** The pairs of `runs` of marks, and of backticks around code. */
export function delimiterPairs(text: string, dialect: Dialect, runs: RegExp): Pair[] {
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
