// Finds what changed in a text, so that only that is sent to the tokenizer and read again.
import { type Edit, trimEdit } from "../../../text/edits";
import type { Lines } from "../../../text/lines";

/** How far apart two lines may have drifted and still be found by looking. */
const NEARBY = 200;
/** So many equal lines in a row are no accident. */
const RUN = 3;

function nextAgreement(old: Lines, from: number, lines: Lines, to: number): [number, number] | undefined {
  const agree = (a: number, b: number): boolean => {
    for (let step = 0; step < RUN; step++)
      if (old[a + step] === undefined || old[a + step] !== lines[b + step]) return false;
    return true;
  };
  for (let distance = 1; distance <= NEARBY; distance++) {
    for (let skipped = 0; skipped <= distance; skipped++) {
      if (agree(from + skipped, to + distance - skipped)) return [from + skipped, to + distance - skipped];
    }
  }
  return undefined;
}

/** Edits that turn `old` into `lines`. After a large change, the rest is one edit. */
export function changesBetween(old: Lines, lines: Lines): Edit[] {
  const edits: Edit[] = [];
  for (let from = 0, to = 0; ; ) {
    while (from < old.length && old[from] === lines[to]) {
      from++;
      to++;
    }
    const next = from < old.length ? nextAgreement(old, from, lines, to) : undefined;
    if (!next) return [...edits, trimEdit(old, { start: from, end: old.length, lines: lines.slice(to) })];
    edits.push({ start: from, end: next[0], lines: lines.slice(to, next[1]) });
    [from, to] = next;
  }
}
