// The one diff, for lines, paragraphs and words. It finds the fewest changes where that is cheap, and nearly the
// fewest where it is not, so that its time is linear. Its limits count steps, so a result never depends on the machine.
import diffSequences from "@jest/diff-sequences";
import { firstIndex, type LineRange } from "./lines";

/** A run of the old list, and the run of the new one that stands in its place. One of them may be empty. */
export interface Difference {
  old: LineRange;
  fresh: LineRange;
}

/** The items that are still to be paired: a number for each one's text, and its index in the whole list. */
interface Items {
  ids: number[];
  indexes: number[];
}

/** Takes each pair of equal items, in order. */
type Pairing = (old: number, fresh: number) => void;

/** The comparisons that a search for the fewest changes may make. */
const STEPS_PER_ITEM = 40;
const LEAST_STEPS = 20_000;
/** So many items are compared at a time where nothing else helps. */
const WINDOW = 128;
const TOO_COSTLY = new Error("too many steps");

const part = ({ ids, indexes }: Items, start: number, end?: number): Items => ({
  ids: ids.slice(start, end),
  indexes: indexes.slice(start, end),
});

/** Myers's algorithm: the positions of a longest common subsequence, unless that takes more than `steps`. */
function commonItems(old: number[], fresh: number[], steps: number): [number, number][] | undefined {
  const pairs: [number, number][] = [];
  let left = steps;
  const areEqual = (a: number, b: number): boolean => {
    if (left-- === 0) throw TOO_COSTLY;
    return old[a] === fresh[b];
  };
  try {
    diffSequences(old.length, fresh.length, areEqual, (count, a, b) => {
      for (let step = 0; step < count; step++) pairs.push([a + step, b + step]);
    });
  } catch (error) {
    if (error === TOO_COSTLY) return undefined;
    throw error;
  }
  return pairs;
}

function solePositions(ids: readonly number[]): Map<number, number | undefined> {
  const positions = new Map<number, number | undefined>();
  for (const [at, id] of ids.entries()) positions.set(id, positions.has(id) ? undefined : at);
  return positions;
}

/** As in patience diff: of the items that each list has just once, the most that stand in the same order. */
function landmarks(old: number[], fresh: number[]): [number, number][] {
  type Link = { pair: [number, number]; previous?: Link };
  const inFresh = solePositions(fresh);
  const chains: Link[] = [];
  for (const [id, a] of solePositions(old)) {
    const b = inFresh.get(id);
    if (a === undefined || b === undefined) continue;
    const length = firstIndex(chains, ({ pair }) => pair[1] > b);
    chains[length] = { pair: [a, b], previous: chains[length - 1] };
  }
  const pairs: [number, number][] = [];
  for (let link = chains.at(-1); link; link = link.previous) pairs.push(link.pair);
  return pairs.reverse();
}

/** Trusts the first half of each window's pairs, since the rest may change with what lies beyond it. */
function pairByWindows(old: Items, fresh: Items, pair: Pairing): void {
  for (let [a, b] = [0, 0]; a < old.ids.length && b < fresh.ids.length; ) {
    const found = commonItems(old.ids.slice(a, a + WINDOW), fresh.ids.slice(b, b + WINDOW), Infinity) ?? [];
    const next = found.findIndex(([x, y]) => x + y >= WINDOW);
    const trusted = next < 0 ? found : found.slice(0, next + 1);
    for (const [x, y] of trusted) pair(old.indexes[a + x] as number, fresh.indexes[b + y] as number);
    const [x, y] = next < 0 ? [WINDOW - 1, WINDOW - 1] : (found[next] as [number, number]);
    [a, b] = [a + x + 1, b + y + 1];
  }
}

/** Leaves out the items that the other list lacks, which after a reflow are nearly all of its lines. */
function shared(items: Items, other: Items): Items {
  const known = new Set(other.ids);
  return {
    ids: items.ids.filter((id) => known.has(id)),
    indexes: items.indexes.filter((_, at) => known.has(items.ids[at] as number)),
  };
}

function pairItems(allOld: Items, allFresh: Items, pair: Pairing, triesLandmarks: boolean): void {
  if (allOld.ids.length === 0 || allFresh.ids.length === 0) return;
  const [old, fresh] = [shared(allOld, allFresh), shared(allFresh, allOld)];
  const pairAt = (a: number, b: number): void => pair(old.indexes[a] as number, fresh.indexes[b] as number);
  const fewest = commonItems(old.ids, fresh.ids, LEAST_STEPS + STEPS_PER_ITEM * (old.ids.length + fresh.ids.length));
  if (fewest) for (const [a, b] of fewest) pairAt(a, b);
  else if (!triesLandmarks) pairByWindows(old, fresh, pair);
  else {
    let [oldFrom, freshFrom] = [0, 0];
    for (const [a, b] of landmarks(old.ids, fresh.ids)) {
      pairItems(part(old, oldFrom, a), part(fresh, freshFrom, b), pair, false);
      pairAt(a, b);
      [oldFrom, freshFrom] = [a + 1, b + 1];
    }
    pairItems(part(old, oldFrom), part(fresh, freshFrom), pair, false);
  }
}

function numbered(texts: readonly string[], { start, end }: LineRange, ids: Map<string, number>): Items {
  const items: Items = { ids: [], indexes: [] };
  for (let index = start; index < end; index++) {
    const text = texts[index] as string;
    let id = ids.get(text);
    if (id === undefined) {
      id = ids.size;
      ids.set(text, id);
    }
    items.ids.push(id);
    items.indexes.push(index);
  }
  return items;
}

/** Where two lists differ, in order. At least one equal item lies between two differences. */
export function diff(old: readonly string[], fresh: readonly string[]): Difference[] {
  let [start, oldEnd, freshEnd] = [0, old.length, fresh.length];
  while (start < oldEnd && start < freshEnd && old[start] === fresh[start]) start++;
  while (start < oldEnd && start < freshEnd && old[oldEnd - 1] === fresh[freshEnd - 1]) {
    oldEnd--;
    freshEnd--;
  }
  const differences: Difference[] = [];
  let [oldFrom, freshFrom] = [start, start];
  const pair: Pairing = (a, b) => {
    if (a > oldFrom || b > freshFrom)
      differences.push({ old: { start: oldFrom, end: a }, fresh: { start: freshFrom, end: b } });
    oldFrom = a + 1;
    freshFrom = b + 1;
  };
  if (start < oldEnd && start < freshEnd) {
    const ids = new Map<string, number>();
    pairItems(numbered(old, { start, end: oldEnd }, ids), numbered(fresh, { start, end: freshEnd }, ids), pair, true);
  }
  pair(oldEnd, freshEnd);
  return differences;
}
