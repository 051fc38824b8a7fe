// The words on either side of a mark that may end a sentence.
import { isCjk } from "./cjk";
import type { Language } from "./languages";
import { PROGRAMS } from "./languages/programs";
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
  /** Whether it is in lower case even at the start of a sentence, as "npm" is. */
  isName: boolean;
  /** Whether it is a small word such as "of" or "and", with which a sentence goes on after an abbreviation. */
  joins: boolean;
  /** False for punctuation that belongs to what precedes it. */
  mayStart: boolean;
}

/** What counts as a word, and says nothing about the sentence. */
export const SYMBOL: Next = {
  word: "",
  kind: "opaque",
  initial: false,
  opened: "",
  isName: false,
  joins: false,
  mayStart: true,
};

/** `.NET`, `./configure`, `--force`. */
const CODE_WORD = /\.\p{L}{2}|\.{1,2}\/|--[a-z]{2}/uy;
/** `k8s`, `read_file`, `setup.py`, `open()`, `systemctl`, and what has no vowel, such as `sshd`. */
const NAME_SHAPE = /[a-z]{1,40}(?:\d|_[a-z]|\.[a-z]{2,4}\b(?!\.)|\(\)|ctl\b)|[b-df-hj-np-tv-xz]{3,9}(?=[\s,'’-])/y;

function isJoining(word: string, { conjunctions, prepositions, articles, starters }: Language): boolean {
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  return conjunctions.has(word) || prepositions.has(word) || articles.has(word) || starters.has(capitalised);
}

export function describeNext(text: string, at: number, language: Language): Next {
  const opened = matchAt(OPENING, text, at)?.[0] ?? "";
  const start = at + opened.length;
  const word = matchAt(NEXT_WORD, text, start)?.[0] ?? "";
  const initial = word.length === 1 && text[start + 1] === ".";
  let kind: Next["kind"] = "other";
  if (/^[\p{Lu}\p{Lt}\p{Lo}]|^\p{Ll}+\p{Lu}/u.test(word)) kind = "upper";
  else if (/^\p{Ll}/u.test(word)) kind = "lower";
  else if (/^[\p{N}$€£§#]/u.test(word)) kind = "number";
  else if (/^[\ufffc\\@「『（《【]/.test(word) || matchAt(CODE_WORD, text, start)) kind = "opaque";
  const joins = kind === "lower" && isJoining(word, language);
  const isName = kind === "lower" && !joins && (PROGRAMS.has(word) || matchAt(NAME_SHAPE, text, start) !== null);
  return { word, kind, initial, opened, isName, joins, mayStart: /^[^,;:.!?)\]}\ufff9]/.test(word) };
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
