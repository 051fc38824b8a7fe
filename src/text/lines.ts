/** Lines counted from 0; `end` is not included. */
export interface LineRange {
  start: number;
  end: number;
}

/** A line counted from 0, and an index into its string. */
export interface Position {
  line: number;
  column: number;
}

/** The characters from `from` up to, and not including, `to`. */
export interface Region {
  from: Position;
  to: Position;
}

export type Lines = readonly string[];

/** The index of the first character at or after `from` that is no space or tab. */
export function skipBlanks(line: string, from = 0): number {
  let at = from;
  for (let code = line.charCodeAt(at); code === 32 || code === 9; ) code = line.charCodeAt(++at);
  return at;
}

/** A page break on a line of its own is blank too. */
export function isBlank(line: string | undefined): boolean {
  return line === undefined || skipBlanks(line) === line.length || line === "\f";
}

export function indentOf(line: string): string {
  return line.slice(0, skipBlanks(line));
}

/** Unlike `trimEnd`, this keeps no-break and ideographic spaces, which are text. */
export function trimBlanksEnd(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

export function trimBlanks(line: string): string {
  return trimBlanksEnd(line.slice(skipBlanks(line)));
}

/** The column of the first character that is no space or tab. */
export function indentWidth(line: string, tabstop = 8): number {
  let column = 0;
  for (let at = 0; line[at] === " " || line[at] === "\t"; at++) {
    column += line[at] === " " ? 1 : tabstop - (column % tabstop);
  }
  return column;
}

/** The indent that all lines with text share. */
export function commonIndent(lines: Lines): string {
  let common: string | undefined;
  for (const line of lines) {
    if (isBlank(line)) continue;
    common ??= indentOf(line);
    while (!line.startsWith(common)) common = common.slice(0, -1);
  }
  return common ?? "";
}

/** The first line at or after `from` that passes `test`, or the number of lines. */
export function findLine(lines: Lines, from: number, test: (line: string) => boolean): number {
  let at = from;
  while (at < lines.length && !test(lines[at] ?? "")) at++;
  return at;
}

export function withoutBlankEdges(lines: Lines, range: LineRange): LineRange {
  let { start, end } = range;
  while (start < end && isBlank(lines[start])) start++;
  while (end > start && isBlank(lines[end - 1])) end--;
  return { start, end };
}

/** The run of lines around `line` that pass `test`. */
export function runAround(lines: Lines, line: number, test: (text: string, line: number) => boolean): LineRange {
  let start = line;
  let end = line + 1;
  while (start > 0 && test(lines[start - 1] ?? "", start - 1)) start--;
  while (end < lines.length && test(lines[end] ?? "", end)) end++;
  return { start, end };
}

export function overlaps(a: LineRange, b: LineRange): boolean {
  return a.start < b.end && b.start < a.end;
}

export function intersection(a: LineRange, b: LineRange): LineRange {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** The index of the first element that passes `test`, in a list where all later ones pass too. */
export function firstIndex<T>(list: readonly T[], test: (element: T) => boolean): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(list[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const MOST_ARGUMENTS = 5000;

/** Like `push(...more)`, which overflows the stack on a long list. */
export function append<T>(list: T[], more: readonly T[]): void {
  if (more.length <= MOST_ARGUMENTS) list.push(...more);
  else for (const element of more) list.push(element);
}

/** Like `splice(start, count, ...inserted)`, for any number of elements. */
export function spliced<T>(list: T[], start: number, count: number, inserted: readonly T[]): T[] {
  if (inserted.length > MOST_ARGUMENTS) return list.slice(0, start).concat(inserted, list.slice(start + count));
  list.splice(start, count, ...inserted);
  return list;
}

export const isBefore = (a: Position, b: Position): boolean => (a.line - b.line || a.column - b.column) < 0;

export const sameLines = (a: Lines, b: Lines): boolean =>
  a.length === b.length && a.every((line, at) => line === b[at]);
