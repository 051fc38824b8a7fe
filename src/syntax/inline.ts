// What the dialects share for finding inline markup in linear time.
import { matchAt } from "../text/passage";
import type { Inline, InlineRole } from "./model";

export const URL_START = String.raw`\b(?:(?:https?|ftps?|file|ssh|git):\/\/|mailto:|www\.)`;
export const MAY_HAVE_URL = /:\/\/|mailto:|www\./;
const URL_REST = /[^\s<>\u3001\u3002\uff01-\uff1f]*/y;
const AFTER_URL = /[.,;:!?'"*_~)\]}]/;

/** The state of one pass over a paragraph's text. */
export class InlineScan {
  readonly found: Inline[] = [];
  /** Where the latest math ended, so that its closing dollar opens nothing. */
  mathEnd = 0;
  private nextMatches?: Map<RegExp | string, number>;
  private closers?: Map<string, Map<number, number>>;
  private urlEnd = 0;

  constructor(readonly text: string) {}

  /** Records a span, and returns its end. */
  add(start: number, end: number, role: InlineRole, hold: Inline["hold"] = "whole"): number {
    this.found.push({ start, end, role, hold });
    return end;
  }

  /** Records the match of a sticky pattern at `at`, and returns its end. */
  addMatch(pattern: RegExp, at: number, role: InlineRole, hold?: Inline["hold"]): number | undefined {
    const match = matchAt(pattern, this.text, at);
    return match ? this.add(at, at + match[0].length, role, hold) : undefined;
  }

  /** Records a span up to the next `closer`, and returns its end. */
  addUpTo(closer: string, start: number, from: number, role: InlineRole, hold?: Inline["hold"]): number | undefined {
    const close = this.next(closer, from);
    return close < 0 ? undefined : this.add(start, close + closer.length, role, hold);
  }

  addUrl(at: number): void {
    if (at < this.urlEnd) return;
    let end = at + (matchAt(URL_REST, this.text, at)?.[0].length ?? 0);
    this.urlEnd = end;
    while (end > at && AFTER_URL.test(this.text[end - 1] ?? "")) end--;
    this.add(at, end, "url");
  }

  /** The next match of a string or global pattern, or -1. It remembers, so many unclosed openers cost one search. */
  next(needle: RegExp | string, from: number): number {
    this.nextMatches ??= new Map();
    const known = this.nextMatches.get(needle);
    if (known !== undefined && (known < 0 || known >= from)) return known;
    const at =
      typeof needle === "string" ? this.text.indexOf(needle, from) : (matchAt(needle, this.text, from)?.index ?? -1);
    this.nextMatches.set(needle, at);
    return at;
  }

  /** The offset just after the bracket that closes the one at `at`. A backslash escapes. */
  afterBracket(at: number): number | undefined {
    const open = this.text[at] ?? "";
    const close = { "(": ")", "[": "]", "{": "}" }[open];
    if (!close) return undefined;
    this.closers ??= new Map();
    let pairs = this.closers.get(open);
    if (!pairs) {
      pairs = new Map();
      const stack: number[] = [];
      for (let index = 0; index < this.text.length; index++) {
        const char = this.text[index];
        if (char === "\\") index++;
        else if (char === open) stack.push(index);
        else if (char === close && stack.length > 0) pairs.set(stack.pop() ?? 0, index + 1);
      }
      this.closers.set(open, pairs);
    }
    return pairs.get(at);
  }
}

/** Calls `read` at each match of the global pattern `trigger`; it may return an offset to go on from. */
export function scanInlines(
  text: string,
  trigger: RegExp,
  read: (scan: InlineScan, at: number, token: string) => number | undefined,
): Inline[] {
  const scan = new InlineScan(text);
  for (let match = matchAt(trigger, text, 0); match; ) {
    const resume = read(scan, match.index, match[0]) ?? match.index + match[0].length;
    match = matchAt(trigger, text, resume);
  }
  return scan.found;
}

/** Records a span between two equal runs of backticks. */
export function readBackticks(scan: InlineScan, at: number, run: string): number | undefined {
  const close = scan.next(closingRun(run.length), at + run.length);
  return close < 0 ? undefined : scan.add(at, close + run.length, "code");
}

const closingRuns: RegExp[] = [];

function closingRun(length: number): RegExp {
  closingRuns[length] ??= new RegExp(`(?<!\`)\`{${length}}(?!\`)`, "g");
  return closingRuns[length];
}

const DOLLAR = /(?<!\\)\$/g;

/** Records `$…$` where prices may stand too: the dollars hug their content, and no digit follows. */
export function readDollarMath(scan: InlineScan, at: number): number | undefined {
  const { text } = scan;
  const close = /\s/.test(text[at + 1] ?? " ") ? -1 : scan.next(DOLLAR, at + 1);
  if (close < 0 || /\s/.test(text[close - 1] ?? "") || /\d/.test(text[close + 1] ?? "")) return undefined;
  return scan.add(at, close + 1, "math");
}

export function endsInBackslash(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
}

export function longestRun(text: string, char: string): number {
  return Array.from(text.matchAll(new RegExp(`[${char}]+`, "g"))).reduce(
    (most, [run]) => Math.max(most, run.length),
    0,
  );
}
