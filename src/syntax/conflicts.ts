// The conflicts that git marks in a file, whatever its format.
import type { LineRange, Lines } from "../text/lines";

/** The lines between the markers. `base` is there in the styles diff3 and zdiff3. */
export interface Sides {
  ours: LineRange;
  base?: LineRange;
  theirs: LineRange;
}

/** From the first marker through the last. */
export interface Conflict extends LineRange {
  /** How many characters each marker has. */
  size: number;
  /** Missing if a marker was deleted, or if a line of text looks like one, as a title's underline of `=======` does. */
  sides?: Sides;
}

/** git's own size. A shorter marker counts only in a whole conflict, since `>>> ` and `===` are also markup. */
const USUAL_SIZE = 7;
const MARKER = /^\ufeff?(<+|\|+|>+|=+(?=\r?$))(?= |\r?$)/;

/** A text with no such line has no conflict. */
export const MAY_MARK_CONFLICT = /^(?:\ufeff?<+|>{7,}|\|{7,})(?: |\r?$)/;

/** The markers of one size since the last conflict of that size. */
interface Markers {
  opens: number[];
  /** How many of those are not closed yet. */
  depth: number;
  bases: number[];
  separators: number[];
}

function sidesOf({ opens, bases, separators }: Markers, last: number): Sides | undefined {
  const [first] = opens;
  const [base] = bases;
  const [separator, another] = separators.filter((line) => line > (base ?? -1));
  if (first === undefined || separator === undefined) return undefined;
  if (opens.length > 1 || bases.length > 1 || another !== undefined) return undefined;
  return {
    ours: { start: first + 1, end: base ?? separator },
    base: base === undefined ? undefined : { start: base + 1, end: separator },
    theirs: { start: separator + 1, end: last },
  };
}

/** In mail, `>>>>>>> Yes.` stands among other quoted lines. */
const isDeepQuote = (lines: Lines, at: number): boolean =>
  [lines[at - 1], lines[at + 1]].some((line) => line?.startsWith(">"));

/** A conflict inside another, as git writes one when the merge base has conflicts itself, is part of that one. */
function outermost(conflicts: Conflict[]): Conflict[] {
  const kept: Conflict[] = [];
  for (const conflict of conflicts.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (!last || last.end <= conflict.start) kept.push(conflict);
    else if (conflict.end > last.end) Object.assign(last, { end: conflict.end, sides: undefined });
  }
  return kept;
}

/** Sorted, and apart. What is left of a conflict that someone began to resolve counts too. */
export function findConflicts(lines: Lines): Conflict[] {
  const found: Conflict[] = [];
  const pending = new Map<number, Markers>();
  for (let at = 0; at < lines.length; at++) {
    const marker = MARKER.exec(lines[at] ?? "")?.[1];
    if (!marker) continue;
    const size = marker.length;
    const known = pending.get(size);
    const startsAnew = !known || (marker[0] === "<" && (known.depth === 0 || size < USUAL_SIZE));
    const seen: Markers = startsAnew ? { opens: [], depth: 0, bases: [], separators: [] } : known;
    pending.set(size, seen);
    if (marker[0] === "<") {
      seen.opens.push(at);
      seen.depth++;
    } else if (marker[0] === "|") seen.bases.push(at);
    else if (marker[0] === "=") seen.separators.push(at);
    else if (seen.depth > 1) seen.depth--;
    else {
      const [first] = seen.opens;
      const isWhole = first !== undefined && seen.separators.length > 0;
      if (isWhole || (size >= USUAL_SIZE && (first !== undefined || !isDeepQuote(lines, at)))) {
        const start = first ?? seen.bases[0] ?? seen.separators.at(-1) ?? at;
        found.push({ start, end: at + 1, size, sides: sidesOf(seen, at) });
      }
      pending.delete(size);
    }
  }
  for (const [size, { opens, bases, separators }] of pending) {
    const start = opens[0];
    if (size < USUAL_SIZE || start === undefined) continue;
    const last = Math.max(opens.at(-1) ?? start, bases.at(-1) ?? start);
    found.push({ start, end: (separators.find((line) => line > last) ?? last) + 1, size });
  }
  return outermost(found);
}
