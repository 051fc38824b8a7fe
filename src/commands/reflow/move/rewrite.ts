// The way from rearranged paragraphs to checked edits.
import type { Context, Outcome } from "../../../core/context";
import type { Document } from "../../../core/document";
import { sameWords } from "../../../reflow/check/guard";
import type { Draft } from "../../../reflow/select/draft";
import { proseOf, textOf } from "../../../syntax/model";
import { offsetFollower } from "../../../text/alignment";
import { followCursor } from "../../../text/cursor";
import { applyEdits, type Edit, growth } from "../../../text/edits";
import { firstIndex, isBlank, type LineRange, type Position } from "../../../text/lines";
import { Passage } from "../../../text/passage";
import { refuse } from "../../../text/refusal";
import { joined, laidOut, lookOf, type Rearranged } from "./layout";
import type { Sentence } from "./sentences";

/** A paragraph's edit, and where each of its sentences starts in `text`. */
interface Rewrite extends Edit {
  paragraph: Rearranged;
  text: string;
  starts: number[];
}

const MISREAD = "there the sentence would change how the text is read";

/** A paragraph that has lost all its sentences goes, with one of the blank lines around it. */
function emptied(doc: Document, { start, end, block }: Draft): LineRange {
  const isGap = (line: number): boolean =>
    line >= 0 && line < doc.lines.length && (isBlank(doc.line(line)) || doc.line(line).trim() === block.hang.trim());
  const [above, below] = [isGap(start - 1), isGap(end)];
  // In a quote, the blank line with the quote's mark goes, and the one that ends the quote stays.
  const takesAbove = above && (!below ? end === doc.lines.length : !isBlank(doc.line(start - 1)));
  if (takesAbove) return { start: start - 1, end };
  return below && (above || start === 0) ? { start, end: end + 1 } : { start, end };
}

function rewrite(context: Context, paragraph: Rearranged, source: Rearranged): Rewrite {
  const { draft, has } = paragraph;
  if (has.length === 0) return { ...emptied(context.doc, draft), lines: [], paragraph, text: "", starts: [] };
  const look = lookOf(context, paragraph) ?? lookOf(context, source) ?? " ";
  const { text, starts } = joined(paragraph, look);
  const rows = laidOut(context, draft, text, look);
  if (draft.block.dialect.unsafeChange?.(text, rows)) refuse(MISREAD);
  const lines = rows.map((row, at) => (at === 0 ? draft.prefix : draft.block.hang) + row);
  lines[lines.length - 1] += draft.suffix;
  return { start: draft.start, end: draft.end, lines, paragraph, text, starts };
}

/** Refuses unless the blocks in and after the edits are what they were, and each paragraph has its new sentences. */
function checkBlocks(doc: Document, after: Document, rewrites: readonly Rewrite[]): void {
  const start = Math.max(0, (rewrites[0]?.start ?? 0) - 2);
  const end = (rewrites.at(-1)?.end ?? 0) + 2;
  const texts = new Map(rewrites.map(({ paragraph, text }) => [paragraph.draft.start, text]));
  const wanted = doc
    .blocks({ start, end })
    .filter((block) => block.kind !== "paragraph" || texts.get(block.start) !== "");
  const found = after.blocks({ start, end: rewrites.reduce((sum, edit) => sum + growth(edit), end) });
  const isSame = wanted.every((block, index) => {
    const read = found[index];
    if (read?.kind !== "paragraph" || block.kind !== "paragraph") return read?.kind === block.kind;
    return sameWords(texts.get(block.start) ?? proseOf(doc.lines, block), [proseOf(after.lines, read)]);
  });
  if (!isSame || found.length !== wanted.length) refuse(MISREAD);
}

/** Gives the function from an offset in a sentence to its position after the edits. */
function placer(rewrites: readonly Rewrite[]): (sentence: Sentence, offset: number) => Position {
  const places = new Map<Sentence, (offset: number) => Position>();
  let shift = 0;
  for (const edit of rewrites) {
    const { paragraph, text, starts, lines } = edit;
    const { prefix, block } = paragraph.draft;
    const margins = lines.map((_, row) => (row === 0 ? prefix : block.hang).length);
    const passage = new Passage(lines, { start: 0, end: lines.length }, margins);
    const [follow, first] = [offsetFollower(text, passage.text), edit.start + shift];
    for (const [index, sentence] of paragraph.has.entries()) {
      places.set(sentence, (offset) => {
        const { line, column } = passage.positionAt(follow((starts[index] ?? 0) + offset));
        return { line: first + line, column };
      });
    }
    shift += growth(edit);
  }
  return (sentence, offset) => places.get(sentence)?.(offset) ?? refuse("a sentence would be lost");
}

/** The first of `visited` is the paragraph that `moved` came from. */
export function rewritten(context: Context, visited: readonly Rearranged[], moved: readonly Sentence[]): Outcome {
  const { doc, cursor } = context;
  const [source, first] = [visited[0] as Rearranged, moved[0] as Sentence];
  const changed = visited.filter(({ had, has }) => has.length !== had.length || has.some((it, at) => it !== had[at]));
  const passed = changed.flatMap(({ had, has }) =>
    [had, has].flatMap((list) => list.filter((it, at) => it !== had[at])),
  );
  if ([...moved, ...passed].some(({ isUnbalanced }) => isUnbalanced))
    refuse("a bracket is open, so the sentence would enter or leave it");
  const rewrites = changed.map((it) => rewrite(context, it, source)).sort((a, b) => a.start - b.start);
  const edits = rewrites.map(({ start, end, lines }) => ({ start, end, lines }));
  checkBlocks(doc, doc.withLines(applyEdits(doc.lines, edits)), rewrites);
  if ((doc.format.vouch?.(doc, edits) ?? edits).length < edits.length) refuse(MISREAD);

  const place = placer(rewrites);
  const passages = changed.map(({ draft, had }) => ({ had, passage: textOf(doc.lines, draft.block) }));
  const sentenceAt = (position: Position): [Sentence, number] | undefined => {
    const { had, passage } =
      passages.find((it) => it.passage.range.start <= position.line && position.line < it.passage.range.end) ?? {};
    const offset = passage?.offsetAt(position) ?? 0;
    const sentence = had?.[Math.max(0, firstIndex(had, ({ start }) => start > offset) - 1)];
    return sentence && [sentence, Math.max(0, Math.min(offset, sentence.end - 1) - sentence.start)];
  };
  const held = sentenceAt(cursor);
  return {
    edits,
    // On the first of the moved sentences, `.` takes the same ones again.
    cursor: place(first, held?.[0] === first ? held[1] : 0),
    follow: (position) => {
      const found = sentenceAt(position);
      return found ? place(...found) : followCursor(doc.lines, edits, position);
    },
  };
}
