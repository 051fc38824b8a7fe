// Cuts a range into the entries that `sort` moves, and puts them back in another order.
import type { Document } from "../../core/document";
import { bracketPairs, type Lexed, lex } from "../../core/tokens";
import { isOrdered, type ListEntry, withMarkers } from "../../prose/lists";
import { isBlank, type LineRange, skipBlanks, trimBlanks, trimBlanksEnd } from "../../text/lines";
import { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { continuationTest, isQualifier } from "./continuations";

export interface Entry extends LineRange {
  /** What it is sorted by. */
  text: string;
  /** The lines of comment above it. */
  comments: string[];
  /** Its other lines, for the place `slot` among `count` entries. */
  render(slot: number, count: number): string[];
}

/** From here on a number is a year or a code, even in a row with its neighbours. */
const LEAST_YEAR = 1000;

/** Whether the list's numbers or letters only count its items. In "21. apples, 4. pears" they are data. */
function onlyCounts(doc: Document, list: readonly ListEntry[]): boolean {
  const values = list.map(({ item: { marker } }) => {
    const [digits, letter = "a"] = [/\d+/.exec(marker)?.[0], /[a-z]/.exec(marker.toLowerCase())?.[0]];
    return digits ? Number(digits) : letter.charCodeAt(0) - "a".charCodeAt(0) + 1;
  });
  const [first = 0] = values;
  // Markup numbers a list afresh, so its writers repeat a number or leave one out.
  const isLoose = first <= 1 && doc.format.kind === "markup";
  const steps = values.slice(1).map((value, index) => value - (values[index] ?? 0));
  return (
    first < LEAST_YEAR && steps.every((step) => step === 1 || (first <= 1 && step === 0) || (isLoose && step === 2))
  );
}

/** With `byNumber`, the items' own numbers are what they are sorted by, if their texts have none. */
export function listItemEntries(doc: Document, items: readonly ListEntry[], byNumber: boolean): Entry[] {
  const textFrom = (entry: ListEntry, column: number): string => doc.slice(entry).join("\n").slice(column).trim();
  const bare = items.map((entry) => textFrom(entry, entry.item.column + entry.item.marker.length));
  const areData = !onlyCounts(doc, items[0]?.siblings ?? []) || (byNumber && !bare.some((text) => /\d/.test(text)));
  return items.map((entry, index) => {
    const { column, marker } = entry.item;
    // Numbers that only count stay where they are, and the items move past them.
    const markerAt = (slot: number): string =>
      isOrdered(marker) && !areData ? (items[slot]?.item.marker ?? marker) : marker;
    return {
      start: entry.start,
      end: entry.end,
      text: isOrdered(marker) && areData ? textFrom(entry, column) : (bare[index] ?? ""),
      comments: [],
      render: (slot) =>
        markerAt(slot) === marker ? doc.slice(entry) : withMarkers(doc, entry, new Map([[entry, markerAt(slot)]])),
    };
  });
}

/** For each line, whether a bracket, string or comment is still open at its end. */
function openLineEnds(range: LineRange, { code, tokens }: Lexed): boolean[] {
  const passage = new Passage(code, { start: 0, end: code.length });
  const { pairs, open, stray } = bracketPairs(passage.text);
  const unmatched = stray[0] ?? open[0];
  if (unmatched !== undefined)
    refuse(`unbalanced ${passage.text[unmatched]} in line ${range.start + passage.positionAt(unmatched).line + 1}`);
  const reach = code.map((_, row) => row);
  const extend = (row: number, last: number): void => {
    reach[row] = Math.max(reach[row] ?? 0, last);
  };
  for (const { start, end } of pairs) extend(passage.positionAt(start).line, passage.positionAt(end - 1).line);
  for (const { from, to, kind, unclosed, open: opener } of tokens) {
    if (to.line < range.start) continue;
    const leaves = from.line < range.start || to.line >= range.end || (unclosed && to.line > from.line);
    if (leaves) refuse(`unbalanced ${kind} in line ${from.line + 1}: it does not lie wholly in the range`);
    // A here-document has no opener of its own: it belongs to the line above.
    extend(Math.max(0, from.line - range.start - (opener === "" ? 1 : 0)), to.line - range.start);
  }
  let furthest = 0;
  return reach.map((last, row) => {
    furthest = Math.max(furthest, last);
    return furthest > row;
  });
}

/** The rows of each entry: where its comments start, where its code starts, and its end. */
function entryRows(doc: Document, range: LineRange, lexed: Lexed): { top: number; start: number; end: number }[] {
  const { code } = lexed;
  const open = openLineEnds(range, lexed);
  const continues = continuationTest(doc, code, range.start);
  const found: { top: number; start: number; end: number }[] = [];
  let top = 0;
  for (const [row, text] of code.entries()) {
    const last = found.at(-1);
    if (last?.end === row && open[row - 1]) last.end = top = row + 1;
    else if (isBlank(text)) top = isBlank(doc.line(range.start + row)) && !open[row] ? row + 1 : top;
    else {
      if (last && continues(last, row)) last.end = row + 1;
      else found.push({ top, start: row, end: row + 1 });
      top = row + 1;
    }
  }
  return found;
}

/** Entries that brackets and strings hold together. Commas between them stay between them. */
export function bracketEntries(doc: Document, range: LineRange): Entry[] {
  const lexed = lex(doc, range);
  const { code } = lexed;
  const lines = doc.slice(range);
  const parts = entryRows(doc, range, lexed).map((rows) => {
    const last = rows.start + code.slice(rows.start, rows.end).findLastIndex((text) => !isBlank(text));
    const bare = trimBlanksEnd(code[last] ?? "");
    const after = /[,;]$/.test(bare) ? bare.slice(-1) : "";
    const before = /^\s*,?\s*/.exec(code[rows.start] ?? "")?.[0] ?? "";
    return { ...rows, last, after, before, cut: bare.length - after.length };
  });
  const separated = parts.slice(0, -1).every((part) => part.after === ",");
  const commaFirst = parts.length > 1 && parts.slice(1).every((part) => part.before.includes(","));
  return parts.map((part) => {
    const body = (before: string | undefined, after: string): string[] => {
      const own = lines.slice(part.start, part.end);
      const last = lines[part.last] ?? "";
      own[part.last - part.start] = last.slice(0, part.cut) + after + last.slice(part.cut + part.after.length);
      if (before !== undefined) own[0] = before + own[0]?.slice(part.before.length);
      return own;
    };
    const rows = [...lines.slice(part.start, part.last), lines[part.last]?.slice(0, part.cut)];
    // A decorator or an attribute counts last.
    const named = Math.max(
      0,
      code.slice(part.start, part.last + 1).findIndex((line) => !isQualifier(line)),
    );
    const text = [...rows.slice(named), ...rows.slice(0, named)].join("\n");
    return {
      start: range.start + part.top,
      end: range.start + part.end,
      text: trimBlanks(text.slice(commaFirst ? part.before.length : skipBlanks(code[part.start + named] ?? ""))),
      comments: lines.slice(part.top, part.start),
      render(slot, count) {
        const after = !separated ? part.after : slot === count - 1 ? (parts.at(-1)?.after ?? "") : ",";
        return body(commaFirst ? parts[slot]?.before : undefined, after);
      },
    };
  });
}
