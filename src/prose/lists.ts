// Lists as trees. An item reaches as far as the lines indented under it; in an environment, to the next item or the list's end.

import type { Document } from "../core/document";
import type { Item } from "../syntax/model";
import { firstIndex, isBlank, type LineRange, skipBlanks, trimBlanksEnd } from "../text/lines";
import { displayWidth } from "../text/width";

/** An item with its children. */
export interface ListEntry extends LineRange {
  item: Item;
  /** The quote marks or comment token that start each of its lines. */
  leader: string;
  /** The marker's column; in an environment, the depth of that. */
  level: number;
  parent?: ListEntry;
  /** The list that it is in, itself included. */
  siblings: ListEntry[];
}

export function isOrdered(marker: string): boolean {
  return /^\(?(?:\d+|[a-zA-Z#])[.)]$/.test(marker);
}

export function inEnvironment(doc: Document, { marker }: Item): boolean {
  return marker === doc.format.lists.environment?.marker;
}

/** "begin" or "end", if the line does that to a list. */
export function boundaryAt(doc: Document, line: number): string | undefined {
  return doc.format.lists.environment?.boundary.exec(doc.line(line))?.[1];
}

function findEntries(doc: Document): ListEntry[] {
  const items = new Map<number, Item>();
  const continued = new Uint8Array(doc.lines.length);
  for (const block of doc.blocks()) {
    if (block.kind !== "item") continued.fill(1, block.start + 1, block.end);
    else if (!items.has(block.start)) items.set(block.start, block);
  }
  const depths = doc.format.lists.depths?.(doc);
  const entries: ListEntry[] = [];
  const open: ListEntry[] = [];
  let textEnd = 0;
  let depth = 0;
  const close = (): ListEntry | undefined => {
    const entry = open.pop();
    if (entry) entry.end = textEnd;
    return entry;
  };
  for (const [at, line] of doc.lines.entries()) {
    const item = items.get(at);
    const leader = open.at(-1)?.leader ?? "";
    if (!item && trimBlanksEnd(line) === leader) continue;
    const boundary = continued[at] ? undefined : boundaryAt(doc, at);
    const holds = (entry: ListEntry): boolean => {
      if (depths) return open.length <= (depths[at] ?? 0);
      if (inEnvironment(doc, entry.item)) return entry.level < depth || (!item && boundary !== "end");
      const text = skipBlanks(line, entry.leader.length);
      return line.startsWith(entry.leader) && displayWidth(line.slice(0, text)) > entry.level;
    };
    let previous: ListEntry | undefined;
    while ((item || !continued[at]) && open.length > 0 && !holds(open.at(-1) as ListEntry)) previous = close();
    if (boundary) depth += boundary === "begin" ? 1 : -1;
    if (item) {
      const before = line.slice(0, item.column);
      const level = inEnvironment(doc, item) ? depth : displayWidth(before);
      const own = trimBlanksEnd(before);
      const siblings =
        previous?.leader === own && isOrdered(previous.item.marker) === isOrdered(item.marker) ? previous.siblings : [];
      const entry = { start: at, end: at + 1, item, leader: own, level, parent: open.at(-1), siblings };
      for (const list of [siblings, entries, open]) list.push(entry);
    }
    if (!isBlank(line)) textEnd = at + 1;
  }
  while (close());
  return entries;
}

/** Every item of the document, in order. */
function listEntries(doc: Document): ListEntry[] {
  return doc.cached(findEntries);
}

/** The innermost item that holds `line`. */
export function entryAt(doc: Document, line: number): ListEntry | undefined {
  const entries = listEntries(doc);
  let entry = entries[firstIndex(entries, (other) => other.start > line) - 1];
  while (entry && entry.end <= line) entry = entry.parent;
  return entry;
}

export function outermost(entry: ListEntry): ListEntry {
  let top = entry;
  while (top.parent) top = top.parent;
  return top;
}

/** The lines of the list that `entry` is in. */
export function listRange({ siblings }: ListEntry): LineRange {
  return { start: siblings[0]?.start ?? 0, end: siblings.at(-1)?.end ?? 0 };
}

export function entriesIn(doc: Document, range: LineRange): ListEntry[] {
  const entries = listEntries(doc);
  const indexAt = (line: number): number => firstIndex(entries, (entry) => entry.start >= line);
  return entries.slice(indexAt(range.start), indexAt(range.end));
}

/** The markers of the items that hold the changed ones or lie among them. */
function markersAround(doc: Document, range: LineRange, changed: ReadonlyMap<ListEntry, string>): string[] {
  const others = entriesIn(doc, range);
  for (let entry = others[0]?.parent; entry; entry = entry.parent) others.push(entry);
  return [...new Set(others.filter((entry) => !changed.has(entry)).map(({ item }) => item.marker))];
}

/** The document's lines in `range` with new markers, and each item's later lines moved to stay under its text. */
export function withMarkers(doc: Document, range: LineRange, markers: ReadonlyMap<ListEntry, string>): string[] {
  const lines = doc.slice(range);
  const { depths, fitMarker } = doc.format.lists;
  const taken = fitMarker ? markersAround(doc, range, markers) : [];
  // Inner items go first, while the columns noted for them still hold.
  for (const [entry, asked] of [...markers].sort(([a], [b]) => b.start - a.start)) {
    const marker = fitMarker?.(asked, taken) ?? asked;
    const { column, marker: old } = entry.item;
    const first = lines[entry.start - range.start] ?? "";
    lines[entry.start - range.start] = first.slice(0, column) + marker + first.slice(column + old.length);
    // Where the indent tells no depth, an indented line may be code.
    const growth = depths || first[column + old.length] === "\t" ? 0 : marker.length - old.length;
    for (
      let at = entry.start + 1 - range.start;
      growth !== 0 && at < Math.min(entry.end, range.end) - range.start;
      at++
    ) {
      const line = lines[at] ?? "";
      const text = skipBlanks(line, entry.leader.length);
      if (text >= line.length || text <= column || !line.startsWith(entry.leader)) continue;
      const kept =
        growth > 0
          ? line.slice(0, text) + " ".repeat(growth)
          : line.slice(0, text).replace(new RegExp(` {0,${-growth}}$`), "");
      lines[at] = kept + line.slice(text);
    }
  }
  return lines;
}
