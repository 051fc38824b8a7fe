// Cuts a paragraph into the sentences that can change places.
import { type Context, languageOf } from "../../../core/context";
import type { Document } from "../../../core/document";
import type { Fixtures } from "../../../core/format";
import { bracketPairs } from "../../../core/tokens";
import type { Draft } from "../../../reflow/select/draft";
import { type Inline, markupSpans } from "../../../syntax/model";
import { markupSentenceStarts } from "../../../syntax/sentences";
import { matchSpans, mergeSpans, type Span, spanFinder } from "../../../text/passage";

/** One sentence, or several that a quotation, a note or markup holds together. */
export interface Sentence extends Span {
  draft: Draft;
  text: string;
  /** A bracket in it has its other half outside the paragraph. */
  isUnbalanced: boolean;
  /** What followed on its last line would be part of a comment. */
  endsInComment: boolean;
}

const QUOTATION = /“[^“”]*”|„[^„“”]*[“”]|«[^«»]*»|「[^「」]*」|『[^『』]*』|（[^（）]*）|``[^`]*?''|"[^"]*"/g;
const LONGEST_TAIL = 200;
const ESCAPED = /\\[^\p{L}\s]/gu;

/** The text without code, math and escaped characters, whose brackets and quotes pair with none outside. */
function bareText({ text, inlines }: Draft): string {
  let bare = "";
  const opaque = inlines.filter(
    ({ role }) => role === "code" || role === "math" || role === "comment" || role === "url",
  );
  for (const { start, end } of markupSpans(opaque)) bare += text.slice(bare.length, start) + "x".repeat(end - start);
  return (bare + text.slice(bare.length)).replace(ESCAPED, (escaped) => "x".repeat(escaped.length));
}

/** Where the next sentence starts. A comment on the last one's line, after its full stop, goes with that one. */
function pastComment(text: string, comments: readonly Inline[], start: number): number {
  const comment = comments.find((inline) => inline.start === start);
  if (!comment || /\n[ \t]*$/.test(text.slice(Math.max(0, start - 200), start))) return start;
  return text.length - text.slice(comment.end).trimStart().length;
}

/** The part of the text that lies between the paragraph's own markup. */
function bodyOf(text: string, { head, tail }: Fixtures): Span {
  const start = head?.exec(text)?.[0].length ?? 0;
  const end = text.length - (tail?.exec(text.slice(Math.max(start, text.length - LONGEST_TAIL)))?.[0].length ?? 0);
  return { start: text.length - text.slice(start).trimStart().length, end };
}

/** The body alone, with each half of an enclosure as a brace. */
function withBraces(bare: string, body: Span, { enclosures }: Fixtures): string {
  const inner = bare.slice(body.start, body.end);
  const brace = (half: string, opens?: string): string =>
    opens ? "{".padEnd(half.length, "x") : "}".padStart(half.length, "x");
  return " ".repeat(body.start) + (enclosures ? inner.replace(enclosures, brace) : inner);
}

export function movableSentences(context: Context, draft: Draft): Sentence[] {
  const { text, inlines, block } = draft;
  const { fixtures = {} } = context.doc.format;
  const body = bodyOf(text, fixtures);
  const bare = withBraces(bareText(draft), body, fixtures);
  const { pairs, open, stray } = bracketPairs(bare);
  // A parenthesis stands alone in "a)" and ":)", and is no markup.
  const unpaired = [...open, ...stray].filter((at) => !"()".includes(bare[at] ?? ""));
  const emphases = context.doc.format.emphasis.pairs(text, context.options);
  const held: Span[] = [
    ...inlines,
    ...pairs,
    ...matchSpans(bare, QUOTATION),
    ...emphases.map((pair) => ({ start: pair.open.start, end: pair.close.end })),
  ];
  const holder = spanFinder(mergeSpans(held));
  const comments = inlines.filter(({ role }) => role === "comment");
  const later = markupSentenceStarts(text, inlines, languageOf(context))
    .filter((start) => !holder(start))
    .map((start) => pastComment(text, comments, start));
  const starts = [...new Set([body.start, ...later])].filter((at) => at >= body.start && at < body.end);
  const runsOn = (own: string): boolean =>
    block.dialect.inlines(`${own} x`).some(({ role, end }) => role === "comment" && end > own.length);
  return starts.map((start, index) => {
    const own = text.slice(start, starts[index + 1] ?? body.end).trimEnd();
    const end = start + own.length;
    return {
      draft,
      start,
      end,
      text: own,
      isUnbalanced: unpaired.some((at) => at >= start && at < end),
      endsInComment: comments.length > 0 && runsOn(own),
    };
  });
}

const FINISHED = /[.!?…。！？][^\p{L}\p{N}]*$/u;

function isDisplay(doc: Document, line: number): boolean {
  const blocks = line >= 0 && line < doc.lines.length ? doc.blocksAt(line) : [];
  return blocks.some((block) => block.kind === "literal" && (block.role === "math" || block.role === "comment"));
}

/** Whether it is only the start of a sentence, as "We have" above an equation. */
export function goesOnBelow(doc: Document, { draft, end, text }: Sentence): boolean {
  return end >= draft.text.trimEnd().length && !FINISHED.test(text.slice(-200)) && isDisplay(doc, draft.end);
}

/** Whether it is only the end of one, as "where x is small." below an equation. */
export function beganAbove(doc: Document, { draft, start, text }: Sentence): boolean {
  return start === 0 && /^\p{Ll}/u.test(text) && isDisplay(doc, draft.start - 1);
}
