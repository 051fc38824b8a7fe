// The three versions that a merge starts from.
import type { LineRange } from "../text/lines";

export const SIDES = ["ours", "theirs"] as const;
export type Side = (typeof SIDES)[number];
export type Version = "base" | Side;
export type Versions<T> = Record<Version, T>;

/** A place in each version: lines, or indexes into any other three lists. */
export type Ranges = Versions<LineRange>;

export const otherSide = (side: Side): Side => (side === "ours" ? "theirs" : "ours");

export function eachSide<T>(make: (side: Side) => T): Record<Side, T> {
  return { ours: make("ours"), theirs: make("theirs") };
}

export function eachVersion<T>(make: (version: Version) => T): Versions<T> {
  return { base: make("base"), ours: make("ours"), theirs: make("theirs") };
}

/** The value of the side that changed it. If both did, `first` wins. */
export function changedValue<T>(values: Versions<T>, first: Side = "ours"): T {
  return values[first] === values.base ? values[otherSide(first)] : values[first];
}

export function rangesBetween(start: Versions<number>, end: Versions<number>): Ranges {
  return eachVersion((version) => ({ start: start[version], end: end[version] }));
}

export const startsOf = (ranges: Ranges): Versions<number> => eachVersion((version) => ranges[version].start);
export const endsOf = (ranges: Ranges): Versions<number> => eachVersion((version) => ranges[version].end);

/** `whole`, cut at each of the sorted places. Parts that are empty in all versions are left out. */
export function cutAt(whole: Ranges, places: readonly Versions<number>[]): Ranges[] {
  const edges = [startsOf(whole), ...places, endsOf(whole)];
  return edges
    .slice(1)
    .map((end, index) => rangesBetween(edges[index] as Versions<number>, end))
    .filter((ranges) => Object.values(ranges).some(({ start, end }) => start < end));
}
