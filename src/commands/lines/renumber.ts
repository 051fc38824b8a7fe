import type { Context, Outcome } from "../../core/context";
import { entriesIn, entryAt, isOrdered, type ListEntry, listRange, outermost, withMarkers } from "../../prose/lists";
import { replaceLines, replaceRegions } from "../../text/edits";
import type { Region } from "../../text/lines";
import { refuse } from "../../text/refusal";

function padded(value: number, width: number): string {
  return (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");
}

/** The widths that some number is padded to. Beside "09", "10" is padded too. */
function paddedWidths(numbers: readonly string[]): Set<number> {
  return new Set(numbers.filter((digits) => /^0\d/.test(digits)).map((digits) => digits.length));
}

function renumberMatches({ doc, args, editor, range: given, ranged, cursor }: Context, pattern: string): Outcome {
  const range = ranged ? given : { start: cursor.line, end: doc.lines.length };
  const matches = editor.match(pattern, doc.slice(range));
  const numbers = matches.flatMap(({ row, start, end }) => {
    const line = range.start + row;
    const last = [...doc.line(line).slice(start, end).matchAll(/\d+/g)].at(-1);
    const column = start + (last?.index ?? 0);
    return last ? [{ digits: last[0], from: { line, column }, to: { line, column: column + last[0].length } }] : [];
  });
  if (numbers.length === 0)
    refuse(matches.length > 0 ? `no match of /${pattern}/ holds a digit` : `pattern not found: ${pattern}`);
  const widths = paddedWidths(numbers.map(({ digits }) => digits));
  const changes: (Region & { text: string })[] = [];
  let answer = args.flags.has("confirm") ? "" : "a";
  for (const { digits, from, to } of numbers) {
    const text = padded(
      (args.number("start") ?? 1) + changes.length * (args.number("step") ?? 1),
      widths.has(digits.length) ? digits.length : 0,
    );
    if (answer !== "a")
      answer = editor.confirm(`replace with ${text} (y/n/a/q/l)?`, "ynaql", doc.place(from), doc.place(to));
    if (/[yal]/.test(answer)) changes.push({ from, to, text });
    if (/[ql]/.test(answer)) break;
  }
  return { edits: replaceRegions(doc.lines, changes) };
}

function renumberList({ doc, args, range: given, ranged, cursor }: Context): Outcome {
  const own = entryAt(doc, cursor.line);
  const entries = ranged ? entriesIn(doc, given) : own ? entriesIn(doc, listRange(outermost(own))) : [];
  const numbered = entries.filter(({ item }) => isOrdered(item.marker));
  const first = numbered[0] ?? refuse("there is no numbered list here; give a /pattern/ to renumber other text");
  const widths = paddedWidths(numbered.map(({ item }) => item.marker.replace(/\D/g, "")));
  const counters = new Map<ListEntry[], number>();
  const markers = new Map<ListEntry, string>();
  for (const entry of numbered) {
    const { marker, column } = entry.item;
    const isTop = entry.parent === first.parent;
    const previous = counters.get(entry.siblings);
    const cookie = /^\s*\[@(\d+)\]/.exec(doc.line(entry.start).slice(column + marker.length))?.[1];
    const [start, step] = isTop ? [args.number("start") ?? 1, args.number("step") ?? 1] : [1, 1];
    const value = cookie ? Number(cookie) : previous === undefined ? start : previous + step;
    if (value < 0) refuse("a list's numbers cannot be negative");
    counters.set(entry.siblings, value);
    const lettered = value >= 1 && value <= 26 && !/^\(?i[.)]/i.test(entry.siblings[0]?.item.marker ?? "");
    const letter = (old: string): string => (lettered ? String.fromCharCode((old < "a" ? 64 : 96) + value) : old);
    markers.set(
      entry,
      marker.replace(/\d+|[a-z]/i, (old) =>
        /\d/.test(old) ? padded(value, widths.has(old.length) ? old.length : 0) : letter(old),
      ),
    );
  }
  const range = { start: first.start, end: numbered.reduce((end, entry) => Math.max(end, entry.end), 0) };
  return { edits: [replaceLines(range, withMarkers(doc, range, markers))] };
}

export function renumber(context: Context): Outcome {
  const { pattern, flags } = context.args;
  if (pattern === undefined && flags.has("confirm")) refuse("confirm needs a /pattern/");
  return pattern === undefined ? renumberList(context) : renumberMatches(context, pattern);
}
