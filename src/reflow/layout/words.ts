// Cuts a paragraph into the pieces that a line is never broken inside.

import type { Dialect, Inline } from "../../syntax/model";
import {
  type CjkBreak,
  charAt,
  charBefore,
  cjkBreakBetween,
  isCjk,
  isCjkText,
  isQuotedSeam,
  isWidePunctuation,
  MAY_HAVE_CJK,
  mayBreakBetween,
} from "../../text/cjk";
import { mergeSpans, type Span, spanFinder } from "../../text/passage";

export interface Word {
  text: string;
  /** Where it starts in the paragraph. */
  offset: number;
  /** What separates it from the word before, on one line. */
  gap: "" | " " | "  ";
  /** When a line may start with it. "sentence": only if a sentence does. */
  breaks: "must" | "may" | "sentence" | "never";
  /** The span, if any, that holds the gap before it and allows one break in all. */
  group?: Span;
}

const WHITE_SPACE = /[ \t\n]+/g;

/** Whether a line end between these characters stands for no space. */
function joinsTight(before: string, after: string, { cjk }: Dialect): boolean {
  if (cjk === "never") return false;
  if (isCjk(before) && isCjk(after)) return true;
  if (cjk !== "beside") return false;
  return isWidePunctuation(before) || isWidePunctuation(after) || (/[!?”]/.test(before) && isCjk(after));
}

/** Sorts the inlines by how they hold their text together. */
function holds(
  text: string,
  inlines: readonly Inline[],
  dialect: Dialect,
  window: Span,
): Record<"whole" | "lines" | "once", Inline[]> {
  const sorted: Record<Inline["hold"], Inline[]> = { whole: [], lines: [], once: [], free: [] };
  for (const inline of inlines) {
    // Its one break is spent if a line end that must stay lies inside it.
    const spent =
      inline.hold === "once" &&
      (inline.start < window.start ||
        inline.end > window.end ||
        text.slice(inline.start, inline.end).split("\n").slice(0, -1).some(dialect.hardBreak));
    sorted[spent ? "lines" : inline.hold].push(inline);
  }
  return {
    whole: mergeSpans([...sorted.whole, ...sorted.lines]),
    lines: mergeSpans(sorted.lines),
    once: mergeSpans(sorted.once),
  };
}

/** The words of `window`, a run of whole lines in the paragraph `text`. */
export function splitWords(
  text: string,
  inlines: readonly Inline[],
  dialect: Dialect,
  window: Span,
  cjkBreaks: boolean,
): Word[] {
  const held = holds(text, inlines, dialect, window);
  const [wholeAt, linesAt, groupAt, wholeAround] = [held.whole, held.lines, held.once, held.whole].map((spans) =>
    spanFinder(spans),
  );
  const endsOf = (test: (inline: Inline) => boolean): Set<number> =>
    new Set(inlines.filter(test).map((inline) => inline.end));
  const commentEnds = endsOf((inline) => inline.role === "comment" && inline.hold === "whole");
  const hasCjk = MAY_HAVE_CJK.test(text);
  const urlEnds = hasCjk ? endsOf((inline) => inline.role === "url") : undefined;
  const words: Word[] = [];
  let word: Word = { text: "", offset: window.start, gap: "", breaks: "must" };
  let from = window.start;

  const begin = (offset: number, gap: Word["gap"], breaks: Word["breaks"]): void => {
    words.push(word);
    word = { text: "", offset, gap, breaks, group: groupAt?.(offset) };
    from = offset;
  };
  const tightBreak = (before: string, after: string): Word["breaks"] =>
    cjkBreaks && mayBreakBetween(before, after) ? "may" : "sentence";
  const isSeam = (end: number, start: number): boolean =>
    hasCjk && dialect.cjk !== "never" && isQuotedSeam(text, end, start);
  const take = (end: number): void => {
    for (let at = from; hasCjk && at < end; ) {
      const before = charAt(text, at);
      at += before.length;
      const after = charAt(text, at);
      if (at >= end || /\s/.test(before + after)) continue;
      const tight = joinsTight(before, after, dialect);
      if (!tight && !isSeam(at, at)) continue;
      if (wholeAround?.(at) || urlEnds?.has(at)) continue;
      word.text += text.slice(from, at);
      begin(at, "", tight ? tightBreak(before, after) : "sentence");
    }
    word.text += text.slice(from, end);
    from = end;
  };

  let lineStart = window.start;
  WHITE_SPACE.lastIndex = window.start;
  for (let run = WHITE_SPACE.exec(text); run && run.index < window.end; run = WHITE_SPACE.exec(text)) {
    const start = run.index;
    const end = start + run[0].length;
    const span = wholeAt?.(start);
    const lineEnd = run[0] === " " ? -1 : run[0].indexOf("\n") + start;
    if (end >= window.end) {
      const matters = span || [window.end, start].some((stop) => dialect.hardBreak(text.slice(lineStart, stop)));
      take(matters ? window.end : start);
      from = window.end;
      break;
    }
    const tight = hasCjk && joinsTight(charBefore(text, start), charAt(text, end), dialect);
    const seam = !tight && isSeam(start, end);
    if (lineEnd < start) {
      if (span) continue;
      take(start);
      // Were the line broken here, the space would be lost.
      begin(end, " ", tight ? (dialect.cjk === "beside" ? "sentence" : "never") : seam ? "sentence" : "may");
      continue;
    }
    const isHard = span?.role !== "code" && dialect.hardBreak(text.slice(lineStart, lineEnd));
    lineStart = lineEnd + 1;
    if (isHard || commentEnds.has(lineEnd) || linesAt?.(lineEnd) || (tight && urlEnds?.has(start))) {
      take(lineEnd);
      begin(end, " ", "must");
    } else if (span) {
      take(span.role === "code" ? lineEnd : start);
      if (!tight || span.role === "code") word.text += " ";
      from = end;
    } else {
      take(start);
      if (tight) begin(end, "", tightBreak(charBefore(text, start), charAt(text, end)));
      else begin(end, seam ? "" : " ", seam ? "sentence" : "may");
    }
  }
  take(window.end);
  words.push(word);
  return words;
}

const TWO_SPACES_AFTER_STOP = /[.!?:]["')\]]* {2,3}$/;

/** Keeps two spaces after each stop that had them, and puts two before each word that `opens` a sentence. */
export function doubleSpace(words: Word[], text: string, opens: (offset: number) => boolean): void {
  for (const word of words) {
    if (word.gap !== " ") continue;
    const before = text.slice(Math.max(0, word.offset - 6), word.offset);
    if (TWO_SPACES_AFTER_STOP.test(before) || opens(word.offset)) word.gap = "  ";
  }
}

/** In Chinese and Japanese, leaves only these kinds of break to a line that is too long. */
export function glueCjk(words: Word[], text: string, kinds: readonly CjkBreak[]): void {
  const isWhollyCjk = isCjkText(text);
  for (let index = 1; index < words.length; index++) {
    const word = words[index] as Word;
    if (word.breaks !== "may" || !(isWhollyCjk || word.gap === "")) continue;
    if (!kinds.includes(cjkBreakBetween(words[index - 1]?.text ?? "", word.text))) word.breaks = "sentence";
  }
}

/** Forbids a break after what is a hard break only at the end of a line, since the next run could not move it. */
export function glueHardBreaks(words: Word[], { hardBreak }: Dialect): void {
  for (let index = 1; index < words.length; index++) {
    const word = words[index] as Word;
    if (word.breaks === "may" && hardBreak(words[index - 1]?.text ?? "")) word.breaks = "sentence";
  }
}

/** Forbids breaks inside `links`, which are offsets into the paragraph. */
export function glueLinks(words: Word[], links: readonly Span[]): void {
  const linkAt = spanFinder(mergeSpans(links));
  for (const word of words) if (word.breaks !== "must" && linkAt(word.offset)) word.breaks = "never";
}

/** Forbids the breaks that would turn prose into markup. */
export function glueUnsafe(words: Word[], dialect: Dialect): void {
  for (let index = 1; index < words.length; index++) {
    const word = words[index] as Word;
    const previous = words[index - 1] as Word;
    if (word.breaks === "must" || word.breaks === "never") continue;
    const alone = index === 1 && dialect.unsafeAlone?.(previous.text);
    if (alone || dialect.unsafeStart(word.text) || dialect.unsafeEnd(previous.text)) word.breaks = "never";
  }
}

/** Forbids breaks inside `spans`, which are sorted offsets into the words joined on one line. */
export function glueInside(words: Word[], spans: readonly Span[]): void {
  const spanAt = spanFinder(mergeSpans(spans));
  let at = 0;
  for (const word of words) {
    if (word.breaks !== "must" && spanAt(at)) word.breaks = "never";
    at += word.gap.length + word.text.length;
  }
}

export function joinWords(words: readonly Word[]): string {
  return words.map((word) => word.gap + word.text).join("");
}
