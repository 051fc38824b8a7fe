// Merges git's conflicts in the buffer by words.
import type { Context, Outcome } from "../../core/context";
import { mergeMarked, type WholeConflict } from "../../merge/marked-text";
import { type Conflict, findConflicts } from "../../syntax/conflicts";
import { firstIndex, type LineRange, overlaps } from "../../text/lines";

const counted = (count: number): string => `${count} conflict${count === 1 ? "" : "s"}`;
const isWhole = (conflict: Conflict): conflict is WholeConflict => conflict.sides !== undefined;
const hasBase = ({ sides }: Conflict): boolean => sides?.base !== undefined;

function touchesAny(sorted: readonly LineRange[], range: LineRange): boolean {
  const next = sorted[firstIndex(sorted, ({ end }) => end > range.start)];
  return next !== undefined && overlaps(next, range);
}

export function resolve(context: Context): Outcome {
  const { doc, range, editor } = context;
  const all = findConflicts(doc.lines);
  const asked = all.filter((conflict) => overlaps(conflict, range));
  if (all.length === 0) return { whyUnchanged: "there is no conflict in this buffer" };
  if (asked.length === 0)
    return { whyUnchanged: `no conflict here; :%Galley resolve tries the ${counted(all.length)} elsewhere` };
  const lacksBase = asked.some((conflict) => isWhole(conflict) && !hasBase(conflict));
  const base = lacksBase ? editor.mergeBase?.() : undefined;
  const known = all.filter(isWhole).filter((conflict) => base || hasBase(conflict));
  const wanted = known.filter((conflict) => overlaps(conflict, range));
  const edits = wanted.length > 0 ? mergeMarked(context, known, base).filter((edit) => touchesAny(wanted, edit)) : [];
  const left = all.filter((conflict) => !touchesAny(edits, conflict));
  const failed = left.filter((conflict) => overlaps(conflict, range));
  const tally = `merged ${counted(all.length - left.length)}, ${left.length || "none"} left`;
  if (failed.length === 0) return { edits, message: tally };
  if (lacksBase && !base) return { edits, warning: `${tally}: no base in the markers or in git's index` };
  return { edits, warning: failed.every(isWhole) ? tally : `${tally}: some markers are missing or unclear` };
}
