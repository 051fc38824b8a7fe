// Merges the conflicts that are marked in a text. The three whole versions are rebuilt and merged, since markers
// may cut a paragraph anywhere, and the result is then taken apart at the lines that it left as they were.
import type { Context } from "../core/context";
import type { Conflict, Sides } from "../syntax/conflicts";
import type { Edit } from "../text/edits";
import { append, isBlank, type LineRange, type Lines } from "../text/lines";
import { changesOfSides, keptItems } from "./changes";
import { type Merged, mergeTexts } from "./merge";
import { eachVersion, type Side, type Versions } from "./versions";

export type WholeConflict = Conflict & { sides: Sides };

/** A line outside the markers that the result has too: where the marked text has it, and where the result does. */
interface Anchor {
  line: number;
  merged: number;
}

/** For each line of a version, where the marked text has it. */
function linesOfVersion(
  length: number,
  conflicts: readonly WholeConflict[],
  pick: (sides: Sides) => LineRange,
): number[] {
  const sources: number[] = [];
  const add = ({ start, end }: LineRange): void => {
    for (let line = start; line < end; line++) sources.push(line);
  };
  for (const [index, { start, sides }] of conflicts.entries()) {
    add({ start: conflicts[index - 1]?.end ?? 0, end: start });
    add(pick(sides));
  }
  add({ start: conflicts.at(-1)?.end ?? 0, end: length });
  return sources;
}

/** The lines of a merged part that both sides have. A blank line is like any other, and so counts only at an edge. */
function sharedLines(part: Merged, lines: Lines, texts: Versions<Lines>): Versions<number>[] {
  const of = (side: Side): Lines => texts[side].slice(part[side].start, part[side].end);
  const own = { base: lines, ours: of("ours"), theirs: of("theirs") };
  const isAtEdge = (kept: Versions<number>): boolean =>
    kept.base + kept.ours + kept.theirs === 0 || (kept.base === lines.length - 1 && kept.ours === own.ours.length - 1);
  return keptItems(changesOfSides(own), lines.length, "old").filter(
    (kept) => !isBlank(lines[kept.base]) || isAtEdge(kept),
  );
}

/** The edits that each replace one or more conflicts, all of which merge. Without `base`, the markers hold it. */
export function mergeMarked(context: Context, conflicts: readonly WholeConflict[], base?: Lines): Edit[] {
  const { doc } = context;
  const sources = eachVersion((version) =>
    linesOfVersion(doc.lines.length, conflicts, (sides) => sides[version] ?? sides.ours),
  );
  const texts = eachVersion(
    (version) => (version === "base" && base) || sources[version].map((line) => doc.line(line)),
  );
  /** A conflict that remains takes one place here, with no text. */
  const result: (string | undefined)[] = [];
  const anchors: Anchor[] = [{ line: -1, merged: -1 }];
  for (const part of mergeTexts(context, texts)) {
    for (const kept of part.lines ? sharedLines(part, part.lines, texts) : []) {
      const line = sources.ours[part.ours.start + kept.ours] as number;
      if (line === sources.theirs[part.theirs.start + kept.theirs])
        anchors.push({ line, merged: result.length + kept.base });
    }
    append(result, part.lines ?? [undefined]);
  }
  anchors.push({ line: doc.lines.length, merged: result.length });
  const edits: Edit[] = [];
  let next = 0;
  for (const [index, to] of anchors.slice(1).entries()) {
    const from = anchors[index] as Anchor;
    const range = { start: from.line + 1, end: to.line };
    const lines = result.slice(from.merged + 1, to.merged);
    const first = next;
    while ((conflicts[next]?.start ?? Infinity) < range.end) next++;
    if (next > first && lines.every((line) => line !== undefined)) edits.push({ ...range, lines });
    // Words that went astray belong to some conflict, and would be lost with its markers.
    if (next === first && lettersOf(lines) !== lettersOf(doc.slice(range))) return [];
  }
  return edits;
}

const lettersOf = (lines: readonly (string | undefined)[]): string => lines.join("").replace(/[\s>]+/g, "");
