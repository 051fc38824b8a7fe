// What each side changed in a list of paragraphs, lines or words, and what both of them kept.
import { type Difference, diff } from "../text/diff";
import type { LineRange } from "../text/lines";
import { eachSide, type Side, type Versions } from "./versions";

export interface Change extends Difference {
  /** The items of the base that it may be about. Of "very, very good", either "very," may be the one that went. */
  reach: LineRange;
}

export type Changes = Record<Side, Change[]>;

/** A run of lines or atoms that is compared as one. */
export interface Keyed extends LineRange {
  key: string;
}

export const keysOf = (list: readonly { key: string }[]): string[] => list.map(({ key }) => key);

export const shifted = ({ start, end }: LineRange, by: number): LineRange => ({ start: start + by, end: end + by });

/**
 * An insertion or deletion among equal items could stand in several places. Each goes to the last of them, so that
 * the same change is found alike in both sides. It keeps to the places that pass `startsBlock`, if there are any.
 */
export function settled(
  differences: readonly Difference[],
  base: readonly string[],
  side: readonly string[],
  startsBlock: (key: string | undefined) => boolean = () => true,
): Change[] {
  const changes: Change[] = [];
  for (const [index, { old, fresh }] of differences.entries()) {
    const isInsertion = old.start === old.end;
    if (!isInsertion && fresh.start < fresh.end) {
      changes.push({ old, fresh, reach: { ...old } });
      continue;
    }
    const [keys, { start, end }] = isInsertion ? [side, fresh] : [base, old];
    const roomAbove = old.start - (changes.at(-1)?.old.end ?? 0);
    const roomBelow = (differences[index + 1]?.old.start ?? base.length) - old.end;
    let [up, down] = [0, 0];
    while (up < roomAbove && keys[start - up - 1] === keys[end - up - 1]) up++;
    while (down < roomBelow && keys[start + down] === keys[end + down]) down++;
    const shifts = Array.from({ length: up + down + 1 }, (_, step) => step - up);
    const whole = shifts.filter((by) => startsBlock(keys[start + by]) && startsBlock(keys[end + by]));
    const [first, last] = [whole[0] ?? -up, whole.at(-1) ?? down];
    const reach = { start: old.start + first, end: old.end + last };
    changes.push({ old: shifted(old, last), fresh: shifted(fresh, last), reach });
  }
  return changes;
}

/** For each item of the base, its index in the side; -1 where it lies in the named range of a change. */
function indexesIn(changes: readonly Change[], length: number, extent: "old" | "reach"): Int32Array {
  const indexes = new Int32Array(length);
  let [at, shift] = [0, 0];
  for (const { old, fresh } of changes) {
    for (; at < old.start; at++) indexes[at] = at + shift;
    [at, shift] = [old.end, fresh.end - old.end];
  }
  for (; at < length; at++) indexes[at] = at + shift;
  for (const change of changes) indexes.fill(-1, change[extent].start, change[extent].end);
  return indexes;
}

/** Where each version has the items that neither side changed. */
export function keptItems(changes: Changes, length: number, extent: "old" | "reach"): Versions<number>[] {
  const [ours, theirs] = [indexesIn(changes.ours, length, extent), indexesIn(changes.theirs, length, extent)];
  const kept: Versions<number>[] = [];
  for (let base = 0; base < length; base++) {
    const item = { base, ours: ours[base] as number, theirs: theirs[base] as number };
    if (item.ours >= 0 && item.theirs >= 0) kept.push(item);
  }
  return kept;
}

export function changesOfSides(keys: Versions<readonly string[]>): Changes {
  return eachSide((side) => settled(diff(keys.base, keys[side]), keys.base, keys[side]));
}
