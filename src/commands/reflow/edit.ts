// Opens a text one sentence a line. The editor keeps the `SourceRecord` of it, so that saving needs no state in the host.
import type { Context, Outcome } from "../../core/context";
import type { Document, Place } from "../../core/document";
import { rewrite } from "../../reflow/check/rewrite";
import type { Shape } from "../../reflow/layout/shape";
import { typesetter } from "../../reflow/layout/typeset";
import { type Drafts, draftsIn } from "../../reflow/select/draft";
import { detect } from "../../reflow/style/detect";
import { ownShape } from "../../reflow/style/own";
import { byteLength } from "../../text/bytes";
import { followCursor } from "../../text/cursor";
import { applyEdits, type Edit } from "../../text/edits";
import type { LineRange, Position } from "../../text/lines";

/** A paragraph as it was shown, and as the source had it. */
export interface Origin {
  shown: string[];
  source: string[];
}

export interface SourceRecord {
  origins: Origin[];
  /** The source's style, if it has one. JSON turns an endless width into null. */
  shape?: Omit<Shape, "width"> & { width: number | null };
  /** The lines of comments that are not running prose. A comment that has one is saved as typed. */
  fixed: string[];
}

export function layOutDrafts(context: Context, found: Drafts, shape: Shape): Edit[] {
  const rowsOf = typesetter(context, found.drafts, shape);
  return rewrite(context.doc, found, (draft) => rowsOf(draft).map((row) => row.text)).edits ?? [];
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

function originsOf(doc: Document, range: LineRange, edits: readonly Edit[]): Origin[] {
  let next = 0;
  return doc.paragraphs(range).map((block) => {
    const first = next;
    while ((edits[next]?.start ?? Infinity) < block.end) next++;
    return { shown: applyEdits(doc.lines, edits.slice(first, next), block), source: doc.slice(block) };
  });
}

function fixedLines(doc: Document, range: LineRange, { drafts }: Drafts): string[] {
  if (!doc.format.sweepable) return [];
  const loose = new Uint8Array(range.end);
  for (const { start, end } of drafts) loose.fill(1, start, end);
  return doc.paragraphs(range).flatMap((block) => doc.slice(block).filter((_, row) => !loose[block.start + row]));
}

export function edit(context: Context): Outcome {
  const { doc, cursor } = context;
  const { language, abbreviations, unbreakable } = context.options;
  const range = {
    start: doc.paragraphAt(context.range.start)?.start ?? context.range.start,
    end: doc.paragraphAt(context.range.end - 1)?.end ?? context.range.end,
  };
  // A faint sign of a style is better than none, since the paragraph must be laid out somehow.
  const shape = ownShape(context) ?? detect(context)?.shape;
  const found = draftsIn(doc, range, { width: shape?.width ?? Infinity });
  const edits = layOutDrafts(context, found, { width: Infinity, bySentence: true });
  const memory: SourceRecord = { origins: originsOf(doc, range, edits), shape, fixed: fixedLines(doc, range, found) };
  return {
    effect: {
      kind: "edit",
      ...edited(doc, range, edits, cursor),
      range: [range.start + 1, range.end],
      // The new buffer has no path from which to find galley.toml.
      options: { language, abbreviations, unbreakable },
      memory: JSON.stringify(memory),
    },
  };
}
