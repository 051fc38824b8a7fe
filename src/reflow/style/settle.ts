// A repair changes the evidence: with fewer paragraphs against it, a style may be asked of more. So a sweep goes on
// until a second run would find nothing.
import type { Document } from "../../core/document";
import { applyEdits, type Edit } from "../../text/edits";

const MOST_ROUNDS = 4;

/** The edits that give `lines`. `origins` holds, for each of those, its number in the old text if it was not touched. */
function editsTo(lines: readonly string[], origins: readonly (number | undefined)[], oldLength: number): Edit[] {
  const edits: Edit[] = [];
  let [from, start] = [0, 0];
  for (const [row, end] of [...origins, oldLength].entries()) {
    if (end === undefined) continue;
    if (row > from || end > start) edits.push({ start, end, lines: lines.slice(from, row) });
    [from, start] = [row + 1, end + 1];
  }
  return edits;
}

/** `first`, and what `sweep` would do to the text after it, as edits to `doc`. */
export function settle(doc: Document, first: Edit[], sweep: (doc: Document) => Edit[]): Edit[] {
  let lines = applyEdits(doc.lines, first);
  const rounds = [first];
  while (rounds.length < MOST_ROUNDS) {
    const edits = sweep(doc.withLines(lines));
    if (edits.length === 0) break;
    rounds.push(edits);
    lines = applyEdits(lines, edits);
  }
  if (rounds.length === 1) return first;
  const origins: (number | undefined)[] = doc.lines.map((_, row) => row);
  for (const { start, end, lines: fresh } of rounds.flatMap((edits) => edits.toReversed()))
    origins.splice(start, end - start, ...fresh.map(() => undefined));
  return editsTo(lines, origins, doc.lines.length);
}
