// Decides which line-end hyphens came from line breaking.
import type { Context } from "../context";
import type { Document } from "../syntax/document";
import { type Inline, markupSpans } from "../syntax/model";
import { type Span, spanFinder } from "../text/passage";

/** A word broken over two lines: `start` is at the hyphen, and `end` at the tail. */
export interface BrokenWord extends Span {
  head: string;
  hyphen: string;
  tail: string;
}

const SOFT_HYPHEN = "\u00ad";
const BREAK = /[-\u2010\u00ad](?<=([\p{L}\p{M}\p{N}]{1,60}).)[ \t]?\n(?=([\p{L}\p{M}\p{N}]+))/gu;
const SUSPENDS = /^(?:and|or|nor|to|und|oder|bzw|bis|sowie|et|ou|y|o)$/;
const COMPOUND = /(?<![\p{L}\p{M}\p{N}])([\p{L}\p{M}\p{N}]+)[-\u2010](?=([\p{L}\p{M}\p{N}]+))/gu;

export function brokenWords(text: string, inlines: readonly Inline[], window: Span): BrokenWord[] {
  const markupAt = spanFinder(markupSpans(inlines));
  return Array.from(text.matchAll(BREAK)).flatMap(({ 0: gap, 1: head = "", 2: tail = "", index: start }) => {
    const end = start + gap.length;
    const hyphen = gap[0] ?? "";
    const inMarkup = markupAt(start) !== undefined;
    const suspended =
      hyphen !== SOFT_HYPHEN &&
      SUSPENDS.test(tail) &&
      /^\.?\s+\S/.test(text.slice(end + tail.length, end + tail.length + 9));
    return inMarkup || suspended || start < window.start || end > window.end
      ? []
      : [{ start, end, head, hyphen, tail }];
  });
}

function compoundsOf(doc: Document): Set<string> {
  return new Set(
    Array.from(doc.lines.join("\n").toLowerCase().matchAll(COMPOUND), (match) => `${match[1]}-${match[2]}`),
  );
}

/** Gives, for each of the words, what stands between its halves when they are joined. */
export function hyphenJudge({ doc, editor }: Context, words: readonly BrokenWord[]): (word: BrokenWord) => string {
  const asked = [...new Set(words.flatMap(({ head, tail }) => [head, tail, head + tail]))];
  const answers = asked.length > 0 ? editor.knowsWords(asked) : undefined;
  const known = new Set(asked.filter((_, index) => answers?.[index]));
  return ({ head, hyphen, tail }) => {
    const stays =
      /^[\p{Lu}\p{N}]/u.test(tail) ||
      /\p{N}$/u.test(head) ||
      doc.cached(compoundsOf).has(`${head}-${tail}`.toLowerCase()) ||
      (known.has(head) && known.has(tail) && !known.has(head + tail));
    return stays && hyphen !== SOFT_HYPHEN ? hyphen : "";
  };
}
