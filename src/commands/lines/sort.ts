import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { codeIn } from "../../core/tokens";
import { entriesIn, entryAt, type ListEntry, listRange } from "../../prose/lists";
import { linesAround } from "../../prose/neighbours";
import { replaceLines } from "../../text/edits";
import { append, indentWidth, isBlank, type LineRange, withoutBlankEdges } from "../../text/lines";
import { isLabelled, isOneSection } from "./continuations";
import { bracketEntries, type Entry, listItemEntries } from "./entries";
import { ordered } from "./order";
import { sortInline } from "./sort-inline";

const TABLE_RULE = /^(?=.*\|)(?=.*--)[\s|:+-]+$/;

/** A table's head stays above its rows, and its frame around them; so does a section's header. */
function withoutTableHead(doc: Document, lines: LineRange): LineRange {
  if (doc.format.kind === "source") return { ...lines, start: lines.start + Number(isOneSection(doc.slice(lines))) };
  const isRule = (at: number): boolean => at < lines.end && TABLE_RULE.test(doc.line(at));
  const top = lines.start + Number(isRule(lines.start));
  const end = lines.end - Number(lines.end > top + 2 && isRule(lines.end - 1));
  return { start: isRule(top + 1) ? top + 2 : top, end };
}

/** Whether the list that starts at `first` is what the lines hold, and not part of one of several entries. */
function isTheSubject(doc: Document, lines: LineRange, first: ListEntry): boolean {
  if (first.start === lines.start) return true;
  const opening = doc.line(lines.start);
  if (doc.format.kind === "source" || isLabelled(opening)) return false;
  const later = doc.slice({ start: listRange(first).end, end: lines.end }).find((line) => !isBlank(line));
  const isNested = indentWidth(doc.line(first.start)) > indentWidth(opening);
  return !isNested || later === undefined || /^\s*\\end\b/.test(later) || entryAt(doc, lines.start) !== undefined;
}

function entriesOf(context: Context): Entry[] {
  const { doc, range, ranged, cursor } = context;
  const own = ranged ? undefined : entryAt(doc, cursor.line);
  const asked = own ? listRange(own) : ranged ? range : linesAround(doc, cursor.line);
  const lines = withoutTableHead(doc, withoutBlankEdges(doc.lines, asked));
  if (lines.start >= lines.end) return [];
  const [first] = entriesIn(doc, lines);
  if (first && isTheSubject(doc, lines, first)) {
    const items = first.siblings.filter(({ start }) => start >= lines.start && start < lines.end);
    return listItemEntries(doc, items, context.args.flags.has("numeric"));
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
  const inline = region && selection?.length === 1 ? sortInline(context, region) : undefined;
  if (inline) return inline;
  const entries = entriesOf(context);
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last || first === last) return { whyUnchanged: "fewer than two entries" };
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
