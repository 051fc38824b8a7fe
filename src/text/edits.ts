import { diff } from "./diff";
import { append, type LineRange, type Lines, type Position, type Region } from "./lines";

/** Replaces a range of lines. A list of edits is sorted, free of overlaps, and counts lines as they were. */
export interface Edit extends LineRange {
  lines: string[];
}

export function replaceLine(line: number, ...lines: string[]): Edit {
  return { start: line, end: line + 1, lines };
}

export function insertLines(before: number, lines: string[]): Edit {
  return { start: before, end: before, lines };
}

export function replaceLines({ start, end }: LineRange, lines: string[]): Edit {
  return { start, end, lines };
}

/** How many lines the edit adds; negative if it removes some. */
export function growth({ start, end, lines }: Edit): number {
  return lines.length - (end - start);
}

export function regionText(lines: Lines, { from, to }: Region): string {
  const parts = lines.slice(from.line, to.line + 1);
  parts[parts.length - 1] = (parts.at(-1) ?? "").slice(0, to.column);
  return parts.join("\n").slice(from.column);
}

/** One edit that replaces several sorted regions. */
export function replaceRegions(lines: Lines, changes: readonly (Region & { text: string })[]): Edit[] {
  const first = changes[0];
  if (!first) return [];
  let at: Position = { line: first.from.line, column: 0 };
  let text = "";
  for (const change of changes) {
    text += regionText(lines, { from: at, to: change.from }) + change.text;
    at = change.to;
  }
  text += (lines[at.line] ?? "").slice(at.column);
  return [{ start: first.from.line, end: at.line + 1, lines: text.split("\n") }];
}

/** The lines of `range` after the edits, which must all lie in it. */
export function applyEdits(lines: Lines, edits: readonly Edit[], range = { start: 0, end: lines.length }): string[] {
  const result: string[] = [];
  let at = range.start;
  for (let index = 0; index < edits.length; index++) {
    const edit = edits[index] as Edit;
    while (at < edit.start) result.push(lines[at++] ?? "");
    append(result, edit.lines);
    at = edit.end;
  }
  while (at < range.end) result.push(lines[at++] ?? "");
  return result;
}

/** The edit without the lines at its two ends that it would leave as they are. */
export function trimEdit(lines: Lines, edit: Edit): Edit {
  const most = Math.min(edit.end - edit.start, edit.lines.length);
  let head = 0;
  let tail = 0;
  while (head < most && lines[edit.start + head] === edit.lines[head]) head++;
  while (head + tail < most && lines[edit.end - 1 - tail] === edit.lines[edit.lines.length - 1 - tail]) tail++;
  if (head + tail === 0) return edit;
  return { start: edit.start + head, end: edit.end - tail, lines: edit.lines.slice(head, edit.lines.length - tail) };
}

/** The edits that turn `old` into `lines`, and touch no line that can stay. */
export function editsBetween(old: Lines, lines: Lines): Edit[] {
  return diff(old, lines).map((change) => replaceLines(change.old, lines.slice(change.fresh.start, change.fresh.end)));
}

/** Up to so many new lines, looking for each among the old ones is quicker than a diff. */
const FEW_LINES = 12;

function sharesNoLine(lines: Lines, { start, end, lines: fresh }: Edit): boolean {
  if (fresh.length > FEW_LINES || (start === end && fresh.length === 0)) return false;
  for (let line = start; line < end; line++) if (fresh.includes(lines[line] as string)) return false;
  return true;
}

/** Splits edits around the lines that they leave as they are, so that marks on those stay. */
export function minimise(lines: Lines, edits: readonly Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const whole of edits) {
    const edit = trimEdit(lines, whole);
    if (sharesNoLine(lines, edit)) result.push(edit);
    else
      for (const { start, end, lines: fresh } of editsBetween(lines.slice(edit.start, edit.end), edit.lines))
        result.push({ start: edit.start + start, end: edit.start + end, lines: fresh });
  }
  return result;
}
