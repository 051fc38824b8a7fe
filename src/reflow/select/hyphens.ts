// Decides which line-end hyphens came from line breaking.
import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { type Inline, markupSpans } from "../../syntax/model";
import { type Span, spanFinder } from "../../text/passage";
import { type Halves, isSuspended } from "./suspended";

/** A word broken over two lines: `start` is at the hyphen, and `end` at the tail. */
export interface BrokenWord extends Span, Halves {
  hyphen: string;
}

const SOFT_HYPHEN = "\u00ad";
const BREAK = /[-\u2010\u00ad](?<=([\p{L}\p{M}\p{N}]{1,60}).)[ \t]?\n(?=([\p{L}\p{M}\p{N}]+))/gu;
const COMPOUND = /(?<![\p{L}\p{M}\p{N}])([\p{L}\p{M}\p{N}]+)[-\u2010](?=([\p{L}\p{M}\p{N}]+))/gu;

export function brokenWords(text: string, inlines: readonly Inline[], window: Span): BrokenWord[] {
  const markupAt = spanFinder(markupSpans(inlines));
  return Array.from(text.matchAll(BREAK)).flatMap(({ 0: gap, 1: head = "", 2: tail = "", index: start }) => {
    const end = start + gap.length;
    if (markupAt(start) || start < window.start || end > window.end) return [];
    return [
      { start, end, head, hyphen: gap[0] ?? "", tail, after: text.slice(end + tail.length, end + tail.length + 60) },
    ];
  });
}

function compoundsOf(doc: Document): Set<string> {
  return new Set(
    Array.from(doc.lines.join("\n").toLowerCase().matchAll(COMPOUND), (match) => `${match[1]}-${match[2]}`),
  );
}

function wordsOf(doc: Document): Set<string> {
  return new Set(
    doc.lines
      .join("\n")
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu),
  );
}

/** Gives, for each of the words, what stands between its halves. After a suspended hyphen the line end stays. */
export function hyphenJudge(context: Context, words: readonly BrokenWord[]): (word: BrokenWord) => string {
  const { doc, editor, options, settings } = context;
  const asked = [...new Set(words.flatMap(({ head, tail }) => [head, tail, head + tail]))];
  const answers = asked.length > 0 ? editor.knowsWords(asked) : undefined;
  const known = new Set(asked.filter((_, index) => answers?.[index]));
  return (word) => {
    const { head, hyphen, tail } = word;
    if (hyphen === SOFT_HYPHEN) return "";
    const isWord = (text: string): boolean | undefined =>
      (text !== head && doc.cached(wordsOf).has(text.toLowerCase())) || (answers && known.has(text));
    if (isSuspended(word, options.language || settings.spelllang, isWord)) return `${hyphen}\n`;
    const stays =
      /^[\p{Lu}\p{N}]/u.test(tail) ||
      /\p{N}$/u.test(head) ||
      doc.cached(compoundsOf).has(`${head}-${tail}`.toLowerCase()) ||
      (known.has(head) && known.has(tail) && !known.has(head + tail));
    return stays ? hyphen : "";
  };
}
