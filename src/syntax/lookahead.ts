// Searches for a closing line. It remembers, so that many unclosed openers cost one search.
import type { Lines } from "../text/lines";

type Test = RegExp | ((lines: Lines, at: number) => boolean);

const searches = new WeakMap<Lines, Map<Test, { from: number; found: number }>>();

/** The first line at or after `from` that passes `test`, or the number of lines. `test` must be a constant. */
export function nextMatch(lines: Lines, from: number, test: Test): number {
  const known = searches.get(lines) ?? new Map();
  const last = known.get(test);
  if (last && last.from <= from && from <= last.found) return last.found;
  let found = from;
  while (found < lines.length && !(test instanceof RegExp ? test.test(lines[found] ?? "") : test(lines, found)))
    found++;
  searches.set(lines, known.set(test, { from, found }));
  return found;
}

/** The first line in `from` to `limit` that matches the constant `family` and passes `test`. */
export function findCloser(
  lines: Lines,
  from: number,
  limit: number,
  family: RegExp,
  test: (line: string) => boolean = () => true,
): number | undefined {
  const end = Math.min(limit, lines.length);
  for (let at = nextMatch(lines, from, family); at < end; at++) {
    const line = lines[at] ?? "";
    if (test(line) && family.test(line)) return at;
  }
  return undefined;
}

/** To be called when lines were changed in place. */
export function forgetSearches(lines: Lines): void {
  searches.delete(lines);
}
