import type { Context, Outcome } from "../context";
import { entriesIn, entryAt, listRange } from "../syntax/lists";
import { bracketPairs, codeIn, commaSeparated } from "../syntax/tokens";
import { replaceLines, replaceRegions } from "../text/edits";
import { append, type Region, withoutBlankEdges } from "../text/lines";
import { refuse } from "../text/refusal";
import { bracketEntries, type Entry, listItemEntries } from "./entries";

type Key = (string | number)[];

function compareKeys(a: Key, b: Key): number {
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const [left = 0, right = 0] = [a[at], b[at]];
    if (left !== right) return left < right ? -1 : 1;
  }
  return a.length - b.length;
}

/** What has no key sorts first, as with `:sort`. */
function keysOf({ args, editor }: Context, texts: string[]): Key[] {
  const { flags } = args;
  if (flags.has("numeric") && flags.has("natural")) refuse("choose one of numeric and natural");
  const pattern = args.values.get("key");
  const sources: (string | undefined)[] = pattern === undefined ? texts : texts.map(() => undefined);
  for (const { row, start, end, groups } of pattern === undefined ? [] : editor.match(pattern, texts)) {
    sources[row] ??= groups[0] || texts[row]?.slice(start, end);
  }
  return sources.map((source) => {
    if (source === undefined) return [];
    const text = flags.has("icase") ? source.toLowerCase() : source;
    if (flags.has("numeric")) return (/(?:(?<!\w)-)?\d+(?:\.\d+)?(?:e[-+]?\d+)?/i.exec(text) ?? []).map(Number);
    return flags.has("natural") ? text.split(/(\d+)/).map((part, index) => (index % 2 ? Number(part) : part)) : [text];
  });
}

/** Sorts, and gives with each element its later duplicates if those are to go. */
function ordered<T extends { text: string }>(context: Context, elements: T[]): [T, ...T[]][] {
  const { flags } = context.args;
  const keys = keysOf(
    context,
    elements.map(({ text }) => text),
  );
  const groups = new Map<string | number, [T, ...T[]]>();
  const order = [...elements.keys()].sort(
    (a, b) => compareKeys(keys[a] ?? [], keys[b] ?? []) * (context.bang ? -1 : 1),
  );
  for (const index of order) {
    const element = elements[index] as T;
    const identity = !flags.has("unique") ? index : flags.has("icase") ? element.text.toLowerCase() : element.text;
    if (!groups.get(identity)?.push(element)) groups.set(identity, [element]);
  }
  return [...groups.values()];
}

/** Sorts what commas separate in part of one line. */
function sortInLine(context: Context, { from, to }: Region): Outcome {
  const { doc } = context;
  const code = codeIn(doc, { start: from.line, end: from.line + 1 })[0]?.slice(from.column, to.column) ?? "";
  const { open, stray } = bracketPairs(code);
  if (open.length + stray.length > 0) refuse(`unbalanced brackets in line ${from.line + 1}`);
  const source = doc.line(from.line).slice(from.column, to.column);
  const parts = commaSeparated(code).map(({ start, end }) => source.slice(start, end));
  const filled = parts.filter((part) => part.trim() !== "");
  const sorted = ordered(
    context,
    filled.map((part) => ({ text: part.trim() })),
  );
  const text = sorted.map(([first], slot) => (/^\s*/.exec(filled[slot] ?? "")?.[0] ?? "") + first.text).join(",");
  return { edits: replaceRegions(doc.lines, [{ from, to, text: text + (/,?\s*$/.exec(source)?.[0] ?? "") }]) };
}

function entriesOf({ doc, range, ranged, cursor }: Context): Entry[] {
  const own = ranged ? undefined : entryAt(doc, cursor.line);
  const lines = withoutBlankEdges(doc.lines, own ? listRange(own) : ranged ? range : doc.chunkAt(cursor.line));
  if (lines.start === lines.end) return [];
  const [first] = entriesIn(doc, lines);
  if (first && (first.start === lines.start || doc.format.kind !== "source")) {
    const items = first.siblings.filter(({ start }) => start >= lines.start && start < lines.end);
    return listItemEntries(doc, items);
  }
  const entries = bracketEntries(doc, lines);
  const [only] = entries;
  const isEverything = !ranged || (lines.start === 0 && lines.end >= withoutBlankEdges(doc.lines, doc.all).end);
  const code = only && entries.length === 1 && isEverything ? codeIn(doc, only).slice(only.comments.length) : [];
  // One bracket around everything: its content is meant.
  const enclosed = only && code.length > 2 && /[([{]\s*$/.test(code[0] ?? "") && /^\s*[)\]}]/.test(code.at(-1) ?? "");
  const inner = enclosed ? bracketEntries(doc, { start: only.end - code.length + 1, end: only.end - 1 }) : [];
  return code.slice(1, -1).some((line) => /,\s*$/.test(line)) && inner.length > 0 ? inner : entries;
}

export function sort(context: Context): Outcome {
  const { doc, selection } = context;
  const [region] = selection ?? [];
  if (region && selection?.length === 1 && region.from.line === region.to.line) return sortInLine(context, region);
  const entries = entriesOf(context);
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) return {};
  const sorted = ordered(context, entries);
  const lines: string[] = [];
  for (const [slot, entry] of entries.entries()) {
    const group = sorted[slot];
    const gap = doc.slice({ start: entries[slot - 1]?.end ?? entry.start, end: entry.start });
    if (group || gap.some((line) => line.trim() !== "")) append(lines, gap);
    if (!group) continue;
    append(
      lines,
      group.flatMap((twin) => twin.comments),
    );
    append(lines, group[0].render(slot, sorted.length));
  }
  return { edits: [replaceLines({ start: first.start, end: last.end }, lines)] };
}
