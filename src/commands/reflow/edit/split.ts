// The split of `edit`: a range of the source, in a buffer of its own. Each context here is the source's.
import type { Context } from "../../../core/context";
import type { Place } from "../../../core/document";
import { cleanLines, mergeTexts } from "../../../merge/merge";
import { indexFinder } from "../../../text/bytes";
import { followCursor } from "../../../text/cursor";
import { diff } from "../../../text/diff";
import { applyEdits, type Edit, editsBetween, growth, replaceLines } from "../../../text/edits";
import type { LineRange, Lines, Position } from "../../../text/lines";
import { refuse } from "../../../text/refusal";
import { type Original, originalOf, study } from "./original";
import { editsToFile } from "./restore";
import { edited } from "./view";

/** The source as it last agreed with the split, and the part of it that the split shows. */
export type Agreed = Required<Original>;

export interface OpenedSplit {
  lines: string[];
  cursor: Place;
  agreed: Agreed;
}

/** What the editor holds of a split. */
export interface SplitState {
  lines: string[];
  agreed: Agreed;
  originals: Original[];
}

export function openSplit(context: Context): OpenedSplit {
  const { doc, cursor } = context;
  const range = {
    start: doc.paragraphAt(context.range.start)?.start ?? context.range.start,
    end: doc.paragraphAt(context.range.end - 1)?.end ?? context.range.end,
  };
  const agreed = { ...originalOf(doc), range };
  return { ...edited(doc, range, study(context, agreed).edits, cursor), agreed };
}

/** Where a range of `old` is in `lines`. One that was the whole text still is. */
function followRange(old: Lines, range: LineRange, lines: Lines): LineRange {
  if (range.start === 0 && range.end === old.length) return { start: 0, end: lines.length };
  let { start, end } = range;
  for (const change of diff(old, lines)) {
    const { old: from, fresh: to } = change;
    if (from.end <= range.start) start = range.start + to.end - from.end;
    else if (from.start < range.start) start = to.start;
    if (from.start < range.end) end = Math.max(range.end, from.end) + to.end - from.end;
  }
  start = Math.min(start, lines.length - 1);
  return { start, end: Math.max(end, start + 1) };
}

/** Opens what has become of the agreed range, if there is one. */
export function reopenSplit(context: Context, agreed?: Agreed): OpenedSplit {
  const range = agreed ? followRange(agreed.text.split("\n"), agreed.range, context.doc.lines) : context.range;
  return openSplit({ ...context, range });
}

export interface Carried {
  /** What the source would be if only the split had changed. */
  agreed: Agreed;
  /** For the source as it is now. */
  edits: Edit[];
  /** Where a place of the split is after those edits. */
  follow(place: Place): Position;
}

function merged(context: Context, base: Lines, theirs: Lines): Lines {
  const parts = mergeTexts(context, { base, ours: context.doc.lines, theirs });
  const line = (parts.find(({ lines }) => !lines)?.ours.start ?? 0) + 1;
  return cleanLines(parts) ?? refuse(`the source changed meanwhile, and its line ${line} conflicts with these edits`);
}

/** Carries the split's text to the source, and merges it with what changed there meanwhile. */
export function carry(context: Context, { lines, agreed, originals }: SplitState): Carried {
  const base = agreed.text.split("\n");
  const view = applyEdits(base, [replaceLines(agreed.range, lines)]);
  const range = { start: agreed.range.start, end: agreed.range.start + lines.length };
  const restored = editsToFile({ ...context, doc: context.doc.withLines(view), range }, originals);
  const carried = applyEdits(view, restored);
  const result = originalOf(context.doc).text === agreed.text ? carried : merged(context, base, carried);
  const end = restored.reduce((sum, edit) => sum + growth(edit), range.end);
  const follow = ([row, byte]: Place): Position => {
    const position = { line: range.start + row - 1, column: indexFinder(lines[row - 1] ?? "")(byte) };
    return followCursor(carried, editsBetween(carried, result), followCursor(view, restored, position));
  };
  return {
    agreed: { text: carried.join("\n"), range: { start: range.start, end } },
    edits: editsBetween(context.doc.lines, result),
    follow,
  };
}
