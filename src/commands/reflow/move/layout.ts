// Lays out a paragraph whose sentences have changed, in the style that it had.
import type { Context } from "../../../core/context";
import type { Shape } from "../../../reflow/layout/shape";
import { typesetter } from "../../../reflow/layout/typeset";
import type { Draft } from "../../../reflow/select/draft";
import { ownShape } from "../../../reflow/style/own";
import { charAt, charBefore, isCjk } from "../../../text/cjk";
import { refuse } from "../../../text/refusal";
import { displayWidth } from "../../../text/width";
import type { Sentence } from "./sentences";

/** A paragraph with the sentences that it had, and those that it has now. */
export interface Rearranged {
  draft: Draft;
  had: readonly Sentence[];
  has: Sentence[];
}

/** A shape, or what stands between two sentences that keep their own line ends. */
type Look = Shape | "\n" | " ";

/** In a filled paragraph, each line but the last has this share of the longest. */
const LEAST_FILLED = 0.6;

function rowsIn(context: Context, draft: Draft, shape: Shape): string[] {
  return typesetter(context, [draft], shape)(draft).map((row) => row.text);
}

const gapsOf = ({ draft, had }: Rearranged): string[] =>
  had.slice(1).map(({ start }, index) => draft.text.slice(had[index]?.end, start));

/** The document's style if the paragraph has it, else the paragraph's own. One short sentence shows none. */
export function lookOf(context: Context, paragraph: Rearranged): Look | undefined {
  const { draft } = paragraph;
  const shape = ownShape(context);
  if (shape && rowsIn(context, draft, shape).join("\n") === draft.text) return shape;
  const gaps = gapsOf(paragraph);
  if (gaps.length > 0 && gaps.every((gap) => gap.includes("\n"))) return "\n";
  if (!draft.text.includes("\n")) return gaps.length > 0 ? " " : shape;
  if (shape && shape.width < Infinity) return shape;
  const widths = context.doc.slice(draft).map((line) => displayWidth(line, context.settings));
  const width = widths.reduce((a, b) => Math.max(a, b));
  const isEven = widths.slice(0, -1).every((it) => it >= width * LEAST_FILLED);
  if (isEven && paragraph.had.some(({ text }) => text.includes("\n")))
    return { width, bySentence: false, sentenceSpaces: gaps.includes("  ") ? 2 : undefined };
  return gaps.filter((gap) => gap.includes("\n")).length * 2 >= gaps.length ? "\n" : " ";
}

/** The sentences as one text, and where each starts. The gaps stay in their places, as the author typed them. */
export function joined(paragraph: Rearranged, look: Look): { text: string; starts: number[] } {
  const { draft, had, has } = paragraph;
  const gaps = gapsOf(paragraph);
  const usualGap = look === "\n" ? look : (gaps.find((gap) => /^ +$/.test(gap)) ?? " ");
  const starts: number[] = [];
  let text = draft.text.slice(0, had[0]?.start);
  for (const [index, sentence] of has.entries()) {
    const previous = has[index - 1];
    if (previous) {
      const isWide = isCjk(charBefore(text, text.length)) && (isCjk(charAt(sentence.text, 0)) || gaps.includes(""));
      const own = has.length === had.length && gaps[index - 1];
      const gap = own || (isWide && look !== "\n" ? "" : usualGap);
      text += (previous.endsInComment || endsInBreak(previous)) && !gap.includes("\n") ? "\n" : gap;
    }
    starts.push(text.length);
    text += sentence.text;
  }
  const last = has.at(-1);
  if (last && last !== had.at(-1) && endsInBreak(last))
    refuse("a sentence that ends in a hard line break would end its paragraph");
  const tail = draft.text.slice(had.at(-1)?.end).trimEnd();
  return { text: text + (last?.endsInComment && /^[ \t]*\S/.test(tail) ? "\n" : "") + tail, starts };
}

function endsInBreak({ draft, text }: Sentence): boolean {
  return draft.block.dialect.hardBreak(text.slice(text.lastIndexOf("\n") + 1));
}

/** The lines of the text, without their prefixes. */
export function laidOut(context: Context, draft: Draft, text: string, look: Look): string[] {
  if (typeof look === "string") return text.split("\n");
  const inlines = draft.block.dialect.inlines(text);
  return rowsIn(context, { ...draft, text, inlines, isAscii: false, window: { start: 0, end: text.length } }, look);
}
