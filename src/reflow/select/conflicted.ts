// The lines that git's conflicts put out of a reflow's reach.
import type { Document } from "../../core/document";
import { type Conflict, findConflicts, MAY_MARK_CONFLICT } from "../../syntax/conflicts";
import type { LineRange } from "../../text/lines";
import { mergeSpans } from "../../text/passage";

/** With the paragraphs that end right above it or start right below it, since either side may go on in them. */
function withNeighbours(doc: Document, { start, end }: LineRange): LineRange {
  const touching = doc.paragraphs({ start: Math.max(0, start - 1), end: end + 1 });
  return { start: Math.min(start, touching[0]?.start ?? start), end: Math.max(end, touching.at(-1)?.end ?? end) };
}

/** The numbers of the lines that are left if one side is taken in every conflict. */
function linesOfSide(doc: Document, conflicts: readonly Conflict[], side: "ours" | "theirs"): number[] {
  const dropped = new Uint8Array(doc.lines.length);
  for (const { start, end, sides } of conflicts) {
    if (sides) dropped.fill(1, start, end).fill(0, sides[side].start, sides[side].end);
  }
  return [...doc.lines.keys()].filter((line) => !dropped[line]);
}

/**
 * The paragraphs that are none once a side is taken. If both sides close one fence, the second mark seems to open
 * another, and from there on code looks like prose.
 */
function falseParagraphs(doc: Document, kept: readonly number[]): LineRange[] {
  const resolved = doc.withLines(kept.map((line) => doc.line(line)));
  const ends = new Map(resolved.paragraphs().map(({ start, end }) => [kept[start], kept[end - 1]]));
  return doc.paragraphs().filter(({ start, end }) => ends.get(start) !== end - 1);
}

function findConflicted(doc: Document): LineRange[] {
  const conflicts = doc.linesMatching(MAY_MARK_CONFLICT).length > 0 ? findConflicts(doc.lines) : [];
  if (conflicts.length === 0) return [];
  const misread = (["ours", "theirs"] as const).flatMap((side) =>
    falseParagraphs(doc, linesOfSide(doc, conflicts, side)),
  );
  const ranges = [...conflicts.map((conflict) => withNeighbours(doc, conflict)), ...misread];
  return mergeSpans(ranges.map(({ start, end }) => ({ start, end })));
}

/** Sorted, and apart. */
export function conflictedLines(doc: Document): readonly LineRange[] {
  return doc.cached(findConflicted);
}
