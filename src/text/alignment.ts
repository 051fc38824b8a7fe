// Lines up a text with its reflowed self, to tell which gaps changed and where each position went.
import { MAY_HAVE_CJK } from "./cjk";
import { diff } from "./diff";
import { firstIndex } from "./lines";
import { matchSpans, type Span } from "./passage";

/** What stood between two words, and what stands there now: white space, a line's prefix, a hyphen. */
export interface Gap {
  old: Span;
  fresh: Span;
}

const WORD = /\S+/g;
const CHARACTER = /\S/gu;

/** Quote marks, bullets and comment tokens. Paired like words, they could take a word's place in the diff. */
const PREFIX = /^(?:[ \t]*(?:@?rem|dnl)\b|[\t -/:-@[-`{-~]*)[ \t]/gim;

const withoutPrefixes = (text: string): string => text.replace(PREFIX, (prefix) => " ".repeat(prefix.length));
const lettersOf = (text: string): string => withoutPrefixes(text).replace(/[^\p{L}\p{N}]+/gu, "");

function isSubsequence(short: string, long: string): boolean {
  let found = 0;
  for (let at = 0; at < long.length && found < short.length; at++) if (long[at] === short[found]) found++;
  return found === short.length;
}

/** Whether `after` has the words of `before` in their order, and only adds or only drops some, as a bullet or a tag. */
export function keepsWords(before: string, after: string): boolean {
  const [old, fresh] = [lettersOf(before), lettersOf(after)];
  if (old === "" || fresh === "") return false;
  return old.length < fresh.length ? isSubsequence(old, fresh) : isSubsequence(fresh, old);
}

/** Calls `keep` with each piece that both stretches have. Words that differ are compared by their characters. */
function keptPieces(before: string, after: string, within: Gap, piece: RegExp, keep: (kept: Gap) => void): void {
  const cut = (text: string, { start, end }: Span): Span[] =>
    matchSpans(text.slice(start, end), piece).map((span) => ({ start: start + span.start, end: start + span.end }));
  const texts = (text: string, spans: Span[]): string[] => spans.map(({ start, end }) => text.slice(start, end));
  const joined = (spans: Span[], { start, end }: Span): Span => ({
    start: spans[start]?.start ?? 0,
    end: spans[end - 1]?.end ?? 0,
  });
  const [old, fresh] = [cut(before, within.old), cut(after, within.fresh)];
  let [a, b] = [0, 0];
  const keepUpTo = (end: number): void => {
    while (a < end) keep({ old: old[a++] as Span, fresh: fresh[b++] as Span });
  };
  for (const changed of diff(texts(before, old), texts(after, fresh))) {
    keepUpTo(changed.old.start);
    if (piece === WORD && changed.old.end > a && changed.fresh.end > b)
      keptPieces(
        before,
        after,
        { old: joined(old, changed.old), fresh: joined(fresh, changed.fresh) },
        CHARACTER,
        keep,
      );
    [a, b] = [changed.old.end, changed.fresh.end];
  }
  keepUpTo(old.length);
}

/** The gaps that differ, in order. Replacing them turns `before` into `after`. */
export function changedGaps(before: string, after: string): Gap[] {
  const gaps: Gap[] = [];
  let [oldFrom, freshFrom] = [0, 0];
  const keep = ({ old, fresh }: Gap): void => {
    if (before.slice(oldFrom, old.start) !== after.slice(freshFrom, fresh.start))
      gaps.push({ old: { start: oldFrom, end: old.start }, fresh: { start: freshFrom, end: fresh.start } });
    [oldFrom, freshFrom] = [old.end, fresh.end];
  };
  const whole = { old: { start: 0, end: before.length }, fresh: { start: 0, end: after.length } };
  // CJK text has no spaces to tell its words.
  const piece = MAY_HAVE_CJK.test(before) ? CHARACTER : WORD;
  keptPieces(withoutPrefixes(before), withoutPrefixes(after), whole, piece, keep);
  keep({ old: { start: before.length, end: before.length }, fresh: { start: after.length, end: after.length } });
  return gaps;
}

/** Gives the function from an offset in `before` to the same place in `after`. `ends` says that a range ends there. */
export function offsetFollower(
  before: string,
  after: string,
  gaps: readonly Gap[] = changedGaps(before, after),
): (offset: number, ends?: boolean) => number {
  return (offset, ends = false) => {
    const gap = gaps[firstIndex(gaps, ({ old }) => old.end >= offset)];
    if (!gap) return offset + after.length - before.length;
    const { old, fresh } = gap;
    if (offset < old.start || (offset === old.start && (ends || offset < old.end)))
      return offset + fresh.start - old.start;
    const [head, tail] = [before.slice(old.start, offset), before.slice(offset, old.end)];
    const replacement = after.slice(fresh.start, fresh.end);
    // A range of whole lines ends at the start of the next one.
    if (ends && head.endsWith("\n")) return fresh.start + replacement.indexOf("\n") + 1;
    const isInPrefix = !tail.includes("\n") && (head.includes("\n") || old.start === 0);
    if (tail === "" || isInPrefix) return fresh.end - (replacement.endsWith(tail) ? tail.length : 0);
    return fresh.start + (replacement.startsWith(head) ? head.length : 0);
  };
}
