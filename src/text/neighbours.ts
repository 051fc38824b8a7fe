// The words on either side of a mark that may end a sentence.
import { isCjk } from "./cjk";
import { matchAt } from "./passage";

const OPENING_MARK = String.raw`["'“‘„‚«»‹([{*_~/=+\x60¿¡]|,,|!\[`;
const OPENING_COMMAND = String.raw`\\[a-zA-Z]+\*?\{`;
const OPENING_DASH = String.raw`[—–-]+(?=[\s\p{Lu}¿¡\x60"“])`;
const OMISSION = String.raw`\(\.\.\.\)`;
/** What may stand before a sentence's first word. */
export const OPENING = new RegExp(
  String.raw`(?:${OMISSION}|${OPENING_MARK}|${OPENING_COMMAND}|${OPENING_DASH}|\s){0,40}`,
  "uy",
);
const NEXT_WORD = /[\p{L}\p{M}\p{N}]{1,40}|\\[a-zA-Z]+|./suy;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}.°º'’/@&\ufffc-]/u;

/** The word that ends at `end`, and where it starts. */
export function wordBefore(text: string, end: number): { word: string; start: number } {
  let start = end;
  while (start > 0 && end - start < 40) {
    const char = text[start - 1] ?? "";
    if (!WORD_CHARACTER.test(char) || isCjk(char)) break;
    start--;
  }
  return { word: text.slice(start, end).replace(/^(?:\p{L}['’](?=\p{Lu})|[.'’/-]+)/u, ""), start };
}

export function previousWord(text: string, start: number): string {
  let end = start;
  while (end > 0 && /[\s~]/.test(text[end - 1] ?? "")) end--;
  return end < start ? wordBefore(text, end).word : "";
}

export interface Next {
  word: string;
  kind: "upper" | "lower" | "number" | "opaque" | "other";
  /** Whether it is a single letter with a full stop. */
  initial: boolean;
  opened: string;
}

export function describeNext(text: string, at: number): Next {
  const opened = matchAt(OPENING, text, at)?.[0] ?? "";
  const word = matchAt(NEXT_WORD, text, at + opened.length)?.[0] ?? "";
  const initial = word.length === 1 && text[at + opened.length + 1] === ".";
  let kind: Next["kind"] = "other";
  if (/^[\p{Lu}\p{Lt}\p{Lo}]|^\p{Ll}+\p{Lu}/u.test(word)) kind = "upper";
  else if (/^\p{Ll}/u.test(word)) kind = "lower";
  else if (/^[\p{N}$€£§#]/u.test(word)) kind = "number";
  else if (/^[\ufffc\\@「『（《【]/.test(word)) kind = "opaque";
  return { word, kind, initial, opened };
}

/** Where a sentence starts in lower case, the next may too. */
export function usesNoCapitals(text: string, began: number): boolean {
  return /^\p{Ll}+(?!\p{L})/u.test(text.slice(began, began + 40));
}

export const SPACE = /[ \t\n]+/y;

/** The offset after a match of the sticky `pattern` at `at`. */
export function skip(pattern: RegExp, text: string, at: number): number {
  return at + (matchAt(pattern, text, at)?.[0].length ?? 0);
}
