// The layout of a plain paragraph, found a line at a time. It gives what words.ts and layout.ts give, without
// making an object of each word; a paragraph that needs more than this is left to them.

import type { Dialect, Inline } from "../../syntax/model";
import { indexAfter, mergeSpans, type Span } from "../../text/passage";
import type { Draft } from "../select/draft";
import type { Measure, TypesetLine } from "./lines";

/** Anything but characters of one cell. */
const NOT_NARROW = /[^\n -~\u00a0-\u017f\u0391-\u03c9\u0400-\u045f\u2010-\u2026\u2190-\u2193]/;
const TWO_SPACES = / {2}/;

/** Stands for a space that is no gap. */
const HELD = "\0";

/** `flat` with the spaces hidden at which no line may break; nothing if a span has rules for its line ends. */
function withHeldSpaces(text: string, flat: string, inlines: readonly Inline[]): string | undefined {
  let masked = "";
  // Each search goes on from the one before, so nested spans cost one pass.
  let space = -1;
  let lineEnd = -1;
  for (let index = 0; index < inlines.length; index++) {
    const { start, end, hold, role } = inlines[index] as Inline;
    if (hold === "once" || role === "comment" || start < (inlines[index - 1]?.start ?? 0)) return undefined;
    if (hold === "free") continue;
    if (lineEnd < start) lineEnd = indexAfter(text, "\n", start);
    if (hold === "lines" && lineEnd < end) return undefined;
    if (space <= start) space = indexAfter(flat, " ", start + 1);
    for (; space < end; space = indexAfter(flat, " ", space + 1)) masked += flat.slice(masked.length, space) + HELD;
  }
  return masked + flat.slice(masked.length);
}

function hasHardBreak({ text, block }: Draft): boolean {
  for (let start = 0, end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
    if (block.dialect.hardBreak(text.slice(start, end))) return true;
  }
  return false;
}

/** One line of text, and the spaces at which it may be broken: those that are left in `gaps`. */
class Flat {
  constructor(
    readonly text: string,
    private readonly gaps: string,
    private readonly dialect: Dialect,
  ) {}

  /** The last gap between words at or before `at`, or -1. */
  gapBefore(at: number): number {
    return this.gaps.lastIndexOf(" ", at);
  }

  /** The first gap at or after `at`, or the end of the text. */
  gapAfter(at: number): number {
    const gap = this.gaps.indexOf(" ", at);
    return gap < 0 ? this.text.length : gap;
  }

  mayBreak(gap: number): boolean {
    const { text, dialect } = this;
    const start = this.gapBefore(gap - 1) + 1;
    const before = text.slice(start, gap);
    if (dialect.unsafeEnd(before) || (start === 0 && dialect.unsafeAlone?.(before))) return false;
    return !dialect.unsafeStart(text.slice(gap + 1, this.gapAfter(gap + 1)));
  }

  /** Where the line from `start` ends: at the last break up to `limit`, else at the first one after it. */
  lineEnd(start: number, limit: number, end: number): number {
    let gap = this.gapBefore(Math.min(limit, end - 1));
    while (gap > start && !this.mayBreak(gap)) gap = this.gapBefore(gap - 1);
    if (gap > start) return gap;
    gap = this.gapAfter(Math.max(start, limit + 1));
    while (gap < end && !this.mayBreak(gap)) gap = this.gapAfter(gap + 1);
    return Math.min(gap, end);
  }
}

export function quickRows(draft: Draft, sentences: ReadonlySet<number>, measure: Measure): TypesetLine[] | undefined {
  const { text, window, block } = draft;
  if (window.start > 0 || window.end < text.length || block.doubleSpaced || measure.tail > 0) return undefined;
  if (!draft.isAscii && (measure.metrics.ambiguousWide || NOT_NARROW.test(text))) return undefined;
  const joined = text.replaceAll("\n", " ");
  if (joined[0] === " " || joined.endsWith(" ") || TWO_SPACES.test(joined) || hasHardBreak(draft)) return undefined;
  const gaps = withHeldSpaces(text, joined, draft.inlines);
  if (gaps === undefined) return undefined;
  const flat = new Flat(joined, gaps, block.dialect);
  const ends: number[] = [];
  for (const start of sentences)
    if (flat.gapAfter(start - 1) === start - 1 && flat.mayBreak(start - 1)) ends.push(start - 1);
  ends.push(text.length);
  const rows: TypesetLine[] = [];
  let offset = 0;
  for (const end of ends) {
    while (offset < end) {
      const limit = offset + measure.width - (offset === 0 ? measure.first : measure.hang);
      const stop = end <= limit ? end : flat.lineEnd(offset, limit, end);
      const row = flat.text.slice(offset, stop);
      if (block.dialect.unsafeLine?.(row)) return undefined;
      rows.push({ text: row, offset });
      offset = stop + 1;
    }
  }
  return rows;
}

/** The draft with one space for each run of them, unless a run may matter. Its offsets are not the document's. */
export function singleSpaced(draft: Draft): Draft | undefined {
  const { text, window, block, inlines } = draft;
  if (window.start > 0 || window.end < text.length) return undefined;
  const single = text.replace(/ {2,}/g, " ");
  if (single.length === text.length || hasHardBreak(draft)) return undefined;
  const hasRun = ({ start, end }: Span): boolean => text.slice(Math.max(0, start - 1), end + 1).includes("  ");
  if (mergeSpans(inlines).some(hasRun)) return undefined;
  return { ...draft, text: single, window: { start: 0, end: single.length }, inlines: block.dialect.inlines(single) };
}
