// The view that `edit` gives of a text: one sentence a line.
import type { Context } from "../../../core/context";
import type { Document, Place } from "../../../core/document";
import { rewrite } from "../../../reflow/check/rewrite";
import type { TypesetLine } from "../../../reflow/layout/lines";
import { typesetter } from "../../../reflow/layout/typeset";
import type { Draft, Drafts } from "../../../reflow/select/draft";
import type { Inline } from "../../../syntax/model";
import { byteLength } from "../../../text/bytes";
import { followCursor } from "../../../text/cursor";
import { applyEdits, type Edit, growth } from "../../../text/edits";
import type { LineRange, Position } from "../../../text/lines";

const isInlineNote = ({ role, hold }: Inline): boolean => role === "note" && hold === "free";

/** A note stays on the line of its sentence, so that `dd` and `p` move the two together. */
function withWholeNotes(draft: Draft): Draft {
  if (!draft.inlines.some(isInlineNote)) return draft;
  const inlines = draft.inlines.map((inline): Inline => (isInlineNote(inline) ? { ...inline, hold: "whole" } : inline));
  return { ...draft, inlines };
}

/** Gives the function that cuts any of the drafts into the lines of the view. */
export function sentenceCutter(context: Context, drafts: readonly Draft[]): (draft: Draft) => TypesetLine[] {
  const held = new Map(drafts.map((draft) => [draft, withWholeNotes(draft)]));
  const typeset = typesetter(context, [...held.values()], { width: Infinity, bySentence: true });
  return (draft) => typeset(held.get(draft) ?? draft);
}

export function editsToView(context: Context, found: Drafts): Edit[] {
  const cut = sentenceCutter(context, found.drafts);
  return rewrite(context.doc, found, (draft) => cut(draft).map(({ text }) => text)).edits ?? [];
}

/**
 * The edits after which their paragraph still reads as that one paragraph. Sentences on lines of their own may look like
 * fields or a list of links, which a write would leave as they are.
 */
export function reversible(doc: Document, edits: Edit[]): Edit[] {
  const view = doc.withLines(applyEdits(doc.lines, edits));
  let shift = 0;
  return edits.filter((edit) => {
    const start = edit.start + shift;
    shift += growth(edit);
    return (view.paragraphAt(start)?.end ?? -1) >= edit.end + shift;
  });
}

/** The lines that each of the blocks has after the edits, which must all lie in them. */
export function blocksAfter(doc: Document, blocks: readonly LineRange[], edits: readonly Edit[]): string[][] {
  let next = 0;
  return blocks.map((block) => {
    const first = next;
    while ((edits[next]?.start ?? Infinity) < block.end) next++;
    return applyEdits(doc.lines, edits.slice(first, next), block);
  });
}

/** The lines of `range` after the edits, and where in them the cursor's word is. */
export function edited(
  doc: Document,
  range: LineRange,
  edits: readonly Edit[],
  cursor: Position,
): { lines: string[]; cursor: Place } {
  const lines = applyEdits(doc.lines, edits, range);
  const { line, column } = followCursor(doc.lines, edits, cursor);
  const row = Math.max(0, Math.min(line - range.start, lines.length - 1));
  return { lines, cursor: [row + 1, row === line - range.start ? byteLength(lines[row]?.slice(0, column) ?? "") : 0] };
}
