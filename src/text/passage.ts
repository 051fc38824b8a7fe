import { firstIndex, type LineRange, type Lines, type Position, type Region } from "./lines";

/** Indexes into a string; `end` is not included. */
export interface Span {
  start: number;
  end: number;
}

/** Consecutive lines as one string, with the way between its offsets and positions in the document. */
export class Passage {
  readonly text: string;
  private readonly starts: number[] = [];

  /** `margins` holds, for each line, the length of a prefix to leave out; `tail` is left off the last line. */
  constructor(
    lines: Lines,
    readonly range: LineRange,
    private readonly margins: readonly number[] = [],
    tail = 0,
  ) {
    const parts: string[] = [];
    let offset = 0;
    for (let line = range.start; line < range.end; line++) {
      const part = (lines[line] ?? "").slice(margins[line - range.start] ?? 0);
      this.starts.push(offset);
      parts.push(part);
      offset += part.length + 1;
    }
    const joined = parts.join("\n");
    this.text = tail > 0 ? joined.slice(0, -tail) : joined;
  }

  offsetAt({ line, column }: Position): number {
    const row = line - this.range.start;
    const start = this.starts[row];
    if (start === undefined) return row < 0 ? 0 : this.text.length;
    return start + Math.max(0, column - (this.margins[row] ?? 0));
  }

  positionAt(offset: number): Position {
    const row = Math.max(0, firstIndex(this.starts, (start) => start > offset) - 1);
    return { line: this.range.start + row, column: offset - (this.starts[row] ?? 0) + (this.margins[row] ?? 0) };
  }

  regionOf({ start, end }: Span): Region {
    return { from: this.positionAt(start), to: this.positionAt(end) };
  }
}

/** Sorts spans and merges those that overlap; the one that starts first gives the other fields. */
export function mergeSpans<T extends Span>(spans: readonly T[]): T[] {
  const merged: T[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else merged.push({ ...span });
  }
  return merged;
}

/** Finds, among merged spans, the one that has an offset strictly inside it. Offsets must be asked in rising order. */
export function spanFinder<T extends Span>(spans: readonly T[]): (at: number) => T | undefined {
  let next = 0;
  return (at) => {
    while (next < spans.length && (spans[next] as T).end <= at) next++;
    const span = spans[next];
    return span && span.start < at ? span : undefined;
  };
}

export function matchSpans(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), (match) => ({ start: match.index, end: match.index + match[0].length }));
}

/** The match of a sticky pattern exactly at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Like `indexOf`, but what is missing lies infinitely far on. */
export function indexAfter(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from);
  return at < 0 ? Infinity : at;
}

/** Whether only blanks lie between `at` and the line end before it. */
export function startsLine(text: string, at: number): boolean {
  let before = at - 1;
  while (text[before] === " " || text[before] === "\t") before--;
  return text[before] === "\n";
}

/** `pattern` has the flag g. */
export const countMatches = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
