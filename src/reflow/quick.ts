// The layout of a plain paragraph, found a line at a time. It gives what words.ts and layout.ts give, without
// making an object of each word; a paragraph that needs more than this is left to them.

import type { Dialect, Inline } from "../syntax/model";
import { firstIndex } from "../text/lines";
import { mergeSpans, type Span } from "../text/passage";
import type { Draft } from "./draft";
import type { Measure, Row } from "./layout";

/** Anything but single blanks between characters of one cell. */
const NOT_PLAIN = /[^\n -~]|[ \n][ \n]|^ | $/;
const NOT_NARROW = /[^\n -~\u00a0-\u017f\u0391-\u03c9\u0400-\u045f\u2010-\u2026\u2190-\u2193]|[ \n][ \n]|^ | $/;

/** The spans that are not broken, unless one of them has rules for its line ends. */
function heldSpans(text: string, inlines: readonly Inline[]): Span[] | undefined {
  if (inlines.length === 0) return [];
  if (inlines.some(({ hold, role }) => hold === "once" || role === "comment")) return undefined;
  const kept = text.includes("\n") ? mergeSpans(inlines.filter(({ hold }) => hold === "lines")) : [];
  if (kept.some(({ start, end }) => text.slice(start, end).includes("\n"))) return undefined;
  return mergeSpans(inlines.filter(({ hold }) => hold !== "free"));
}

function hasHardBreak({ text, block }: Draft): boolean {
  for (let start = 0, end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
    if (block.dialect.hardBreak(text.slice(start, end))) return true;
  }
  return false;
}

/** One line of text, and the spaces at which it may be broken. */
class Flat {
  constructor(
    readonly text: string,
    private readonly held: readonly Span[],
    private readonly dialect: Dialect,
  ) {}

  private heldAt(at: number): Span | undefined {
    const { held } = this;
    const span = held.length > 0 ? held[firstIndex(held, ({ end }) => end > at)] : undefined;
    return span && span.start < at ? span : undefined;
  }

  /** The last gap between words at or before `at`, or -1. */
  gapBefore(at: number): number {
    let gap = this.text.lastIndexOf(" ", at);
    for (let span = this.heldAt(gap); span; span = this.heldAt(gap)) gap = this.text.lastIndexOf(" ", span.start);
    return gap;
  }

  /** The first gap at or after `at`, or the end of the text. */
  gapAfter(at: number): number {
    let gap = this.text.indexOf(" ", at);
    for (let span = this.heldAt(gap); span; span = this.heldAt(gap)) gap = this.text.indexOf(" ", span.end);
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

export function quickRows(draft: Draft, sentences: ReadonlySet<number>, measure: Measure): Row[] | undefined {
  const { text, window, block } = draft;
  if (window.start > 0 || window.end < text.length || block.doubleSpaced || measure.tail > 0) return undefined;
  if ((measure.metrics.ambiguousWide ? NOT_PLAIN : NOT_NARROW).test(text) || hasHardBreak(draft)) return undefined;
  const held = heldSpans(text, draft.inlines);
  if (!held) return undefined;
  const flat = new Flat(text.replaceAll("\n", " "), held, block.dialect);
  const ends: number[] = [];
  for (const start of sentences)
    if (flat.gapAfter(start - 1) === start - 1 && flat.mayBreak(start - 1)) ends.push(start - 1);
  ends.push(text.length);
  const rows: Row[] = [];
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
