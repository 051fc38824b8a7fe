// Writes a merge's conflicts between markers, in each of git's styles.
import { type Difference, diff } from "../text/diff";
import type { Lines } from "../text/lines";
import type { Merged } from "./merge";
import { eachVersion, type Versions } from "./versions";

export interface Marking {
  /** git's merge.conflictStyle. */
  style: "merge" | "diff3" | "zdiff3";
  size: number;
  labels: Versions<string>;
}

/** In the style "merge", git parts a conflict where its sides share more lines than this. */
const MOST_SHARED_LINES = 3;

/** The runs of a conflict that stand between markers. The rest is the same on both sides. */
function disputedRuns({ ours, theirs }: Versions<Lines>, style: Marking["style"]): Difference[] {
  if (style === "diff3") return [{ old: { start: 0, end: ours.length }, fresh: { start: 0, end: theirs.length } }];
  const runs: Difference[] = [];
  for (const run of diff(ours, theirs)) {
    const last = runs.at(-1);
    if (!last || (style === "merge" && run.old.start - last.old.end > MOST_SHARED_LINES)) runs.push(run);
    else [last.old.end, last.fresh.end] = [run.old.end, run.fresh.end];
  }
  return runs;
}

function marked(conflict: Versions<Lines>, { style, size, labels }: Marking): string[] {
  const { base, ours, theirs } = conflict;
  const runs = disputedRuns(conflict, style);
  const lines = runs.flatMap(({ old, fresh }, index) => [
    ...ours.slice(runs[index - 1]?.old.end ?? 0, old.start),
    `${"<".repeat(size)} ${labels.ours}`,
    ...ours.slice(old.start, old.end),
    ...(style === "merge" ? [] : [`${"|".repeat(size)} ${labels.base}`, ...base]),
    "=".repeat(size),
    ...theirs.slice(fresh.start, fresh.end),
    `${">".repeat(size)} ${labels.theirs}`,
  ]);
  return lines.concat(ours.slice(runs.at(-1)?.old.end ?? 0));
}

export function withMarkers(merged: readonly Merged[], texts: Versions<Lines>, marking: Marking): string[] {
  const linesOf = (part: Merged): Versions<Lines> =>
    eachVersion((version) => texts[version].slice(part[version].start, part[version].end));
  return merged.flatMap((part) => part.lines ?? marked(linesOf(part), marking));
}
