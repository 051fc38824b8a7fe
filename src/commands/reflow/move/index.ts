// Moves sentences past their neighbours, and on into other paragraphs.
import type { Context, Outcome } from "../../../core/context";
import { type Draft, draftsIn } from "../../../reflow/select/draft";
import { whyUnchanged } from "../../../reflow/select/why-unchanged";
import { type Paragraph, textOf } from "../../../syntax/model";
import { withoutBlankEdges } from "../../../text/lines";
import { refuse } from "../../../text/refusal";
import type { Rearranged } from "./layout";
import { rewritten } from "./rewrite";
import { beganAbove, goesOnBelow, movableSentences, type Sentence } from "./sentences";

function paragraphOf(context: Context, block: Paragraph): Rearranged | undefined {
  const [draft] = draftsIn(context.doc, block).drafts;
  // Reflow is switched off for part of it.
  if (!draft || draft.start > block.start || draft.end < block.end) return undefined;
  const had = movableSentences(context, draft);
  return had.length > 0 ? { draft, had, has: [...had] } : undefined;
}

/** The next paragraph before a heading. A sentence stays in its comment, and enters none. */
function neighbourOf(context: Context, { block, unit }: Draft, step: number): Rearranged | undefined {
  const { doc } = context;
  const isComment = block.aside || doc.format.kind === "source" || doc.format.kind === "tags";
  const { start, end } = isComment ? unit : doc.all;
  for (let line = step > 0 ? block.end : block.start - 1; line >= start && line < end; line += step) {
    for (const other of doc.blocksAt(line)) {
      if (other.kind === "heading") return undefined;
      if (other.kind !== "paragraph" || other.aside !== block.aside) continue;
      const found = paragraphOf(context, other);
      // Between delimiters it is a caption or an argument, and no part of the running text.
      const isEnclosed = !isComment && (other.tail || found?.had.some(({ isUnbalanced }) => isUnbalanced));
      if (found && !isEnclosed) return found;
      line = step > 0 ? other.end - 1 : other.start;
    }
  }
  return undefined;
}

/** The sentences that the selection or the range touches, else those from the cursor on. */
function chosenIn({ doc, args, cursor, selection, range, ranged }: Context, { draft, had }: Rearranged): Sentence[] {
  const passage = textOf(doc.lines, draft.block);
  const indexAt = (offset: number): number =>
    Math.max(
      0,
      had.findLastIndex(({ start }) => start <= offset),
    );
  const many = args.number("sentences");
  if (many !== undefined || !ranged) {
    const first = indexAt(passage.offsetAt(cursor));
    return had.slice(first, first + (many ?? 1));
  }
  const from = selection?.[0]?.from ?? { line: range.start, column: 0 };
  const to = selection?.at(-1)?.to ?? { line: range.end - 1, column: doc.line(range.end - 1).length };
  const others = doc.paragraphs({ start: draft.end, end: to.line + (to.column > 0 ? 1 : 0) });
  if (to.line >= draft.end && others.length > 0) refuse("move takes the sentences of one paragraph");
  const [start, end] = [passage.offsetAt(from), passage.offsetAt(to)];
  const touched = had.filter((sentence) => sentence.start < end && start < sentence.end);
  return touched.length > 0 ? touched : had.slice(indexAt(start), indexAt(start) + 1);
}

/** Whether it has a bullet, a label or a delimiter, which cannot stand with no text. */
function isMarked({ draft: { prefix, suffix, block, text }, had }: Rearranged): boolean {
  const around = text.slice(0, had[0]?.start) + text.slice(had.at(-1)?.end) + suffix;
  return prefix.trim() !== block.hang.trim() || around.trim() !== "";
}

/** Whether markup above it, such as an admonition's or an environment's start, would hold nothing without it. */
function fillsItsBlock({ doc }: Context, { start, end, block }: Draft): boolean {
  const above = doc.blocksAt(Math.max(0, withoutBlankEdges(doc.lines, { start: 0, end: start }).end - 1));
  const below = doc.paragraphAt(withoutBlankEdges(doc.lines, { start: end, end: doc.lines.length }).start);
  return above.some((it) => it.kind === "literal" && it.role === "markup") && below?.hang !== block.hang;
}

/** Moves them one place, and gives the paragraph that they are then in. */
function stepOnce(context: Context, here: Rearranged, moved: Sentence[], step: number): Rearranged | undefined {
  const at = here.has.indexOf(moved[0] as Sentence);
  if (step > 0 ? at + moved.length < here.has.length : at > 0) {
    here.has.splice(at, moved.length);
    here.has.splice(at + step, 0, ...moved);
    return here;
  }
  const there = neighbourOf(context, here.draft, step);
  if (!there) return undefined;
  here.has.splice(at, moved.length);
  if (here.has.length === 0 && !isMarked(here) && fillsItsBlock(context, here.draft))
    refuse("that would leave its block with no text");
  if (here.has.length === 0 && isMarked(here)) {
    if (!isMarked(there)) refuse("that would leave a bullet or label with no text");
    // From one item to the next, they trade places with the sentence that they meet.
    here.has = there.has.splice(step > 0 ? 0 : -1, 1);
  }
  there.has.splice(step > 0 ? 0 : there.has.length, 0, ...moved);
  return there;
}

/** An equation can cut a sentence in two, and no other may come between the halves. */
function isInsideSentence({ doc }: Context, { has }: Rearranged, moved: Sentence[]): boolean {
  const at = has.indexOf(moved[0] as Sentence);
  const [before, after] = [has[at - 1], has[at + moved.length]];
  return (before !== undefined && goesOnBelow(doc, before)) || (after !== undefined && beganAbove(doc, after));
}

export function move(context: Context): Outcome {
  const { doc, args, cursor, range, ranged } = context;
  const way = args.words[0] ?? refuse("move needs up or down");
  const count = args.number("count") ?? 1;
  const isAtCursor = !ranged || args.number("sentences") !== undefined;
  const block = isAtCursor ? doc.paragraphAt(cursor.line) : doc.paragraphs(range)[0];
  const source = block && paragraphOf(context, block);
  if (!source) return { whyUnchanged: whyUnchanged(context) };
  const moved = chosenIn(context, source);
  if (moved.some((sentence) => goesOnBelow(doc, sentence) || beganAbove(doc, sentence)))
    refuse("an equation or a comment cuts this sentence in two");
  const visited = [source];
  let steps = 0;
  for (let here: Rearranged | undefined = source; here && steps < count; ) {
    here = stepOnce(context, here, moved, way === "down" ? 1 : -1);
    if (here && !isInsideSentence(context, here, moved)) steps++;
    if (here && here !== visited.at(-1)) visited.push(here);
  }
  if (steps === 0) return { whyUnchanged: `no sentence of this section comes ${way === "down" ? "after" : "before"}` };
  const repeatWith = `${way} ${count} sentences=${moved.length}`;
  return { ...rewritten(context, visited, moved), repeatWith, dotRepeats: `move ${repeatWith}` };
}
