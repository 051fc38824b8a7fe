// Whether a full stop ends a sentence. The first rule that has an answer decides.
import type { Language } from "./languages";
import { type Next, previousWord, usesNoCapitals, wordBefore } from "./neighbours";

interface Stop {
  text: string;
  /** Where its sentence began. */
  began: number;
  /** The word before the stop, where that starts, and its part after any hyphen, slash or elided article. */
  word: string;
  start: number;
  lastPart: string;
  /** The word before that one. */
  previous: string;
  next: Next;
  /** Whether a closing quote or bracket follows the stop. */
  closed: boolean;
  /** Whether the next word has a capital only at the start of a sentence. */
  starter: boolean;
  language: Language;
  /** Whether the word is in the list, alone or as the end of an abbreviation with a space in it. */
  isIn(words: ReadonlySet<string>): boolean;
}

type Rule = (stop: Stop) => boolean | undefined;

const NUMBER = /^(?:\d{1,3}|[IVX]{1,5})$/;
const ENDS_IN_NUMBER = /(?:\d|^[IVX]+|-[IVX]+)$/;
const DOTTED = /^(?:\p{L}{1,2}\.-?)+\p{L}$/u;
const UP_TO_LAST_PART = /^.*[-/]|^\p{L}*[ln]['’](?=[aeiou]\p{L})/u;

/** "etc. The", but not "etc. (See". */
const closingAbbreviation: Rule = ({ isIn, language, next }) =>
  isIn(language.closing) ? next.kind === "upper" && !next.opened.includes("(") : undefined;

/** "… w 1990 r. Nikt" ends one. In "W 1990 r. Jan …", the date only opens its clause. */
const unitAfterNumber: Rule = ({ text, began, start, word, previous, next, starter, closed, language }) => {
  if (!language.afterNumbers.has(word) || /\p{Lu}/u.test(word) || !ENDS_IN_NUMBER.test(previous)) return undefined;
  const before = text.slice(Math.max(began, start - 80), start).trim();
  const clause = before.slice(before.lastIndexOf(", ") + 1);
  return (
    starter || (next.kind === "upper" && (closed || clause.trim().split(/\s+/).length > (clause === before ? 4 : 3)))
  );
};

/** "Dr. Smith", "e.g. Paris". */
const leadingAbbreviation: Rule = ({ isIn, language, closed, starter }) =>
  isIn(language.abbreviations) ? closed && starter : undefined;

/** "Fig. 3", "vol. II", "Sec. A.1". */
const reference: Rule = ({ isIn, language, next, closed }) => {
  if (closed || !isIn(language.beforeNumbers)) return undefined;
  return next.kind !== "upper" || next.initial || /^(?:[IVXLC]{2,}|[A-Z]\d+)$/.test(next.word) ? false : undefined;
};

/** "2.", "a." or "1.2." opens a sentence, and is none. */
const label: Rule = ({ start, began, word, lastPart }) =>
  start <= began && (NUMBER.test(lastPart) || /^(?:\p{L}|\d{4}|\d+(?:\.\d+)+)$/u.test(word)) ? false : undefined;

/** "am 3. Mai", "na 3. Mezinárodní konferenci". */
const ordinal: Rule = ({ word, lastPart, previous, next, closed, starter, language }) => {
  if (!language.ordinals || closed || !(NUMBER.test(lastPart) || /^\d\d?\.\d\d?$/.test(word))) return undefined;
  const { beforeOrdinals } = language;
  if (starter || beforeOrdinals.size === 0) return starter;
  return next.kind === "upper" && !beforeOrdinals.has(previous) && !/^\p{Lu}{2}/u.test(next.word);
};

/** "J. Smith" and "z. B." go on, while a lone lower-case letter is a variable. */
const singleLetter: Rule = ({ word, lastPart, previous, next, closed, starter, language, isIn }) => {
  if (!/^\p{L}$/u.test(lastPart) || /[\d°]/.test(word)) return undefined;
  if (starter || next.kind !== "upper") return starter;
  const inAnotherScript = /[A-Z]/.test(lastPart) && /^\p{sc=Cyrillic}/u.test(next.word);
  const paired = next.initial || /^\p{L}\.$/u.test(previous);
  const variable = /\p{Ll}/u.test(lastPart) && !paired && !language.ordinals && !isIn(language.ambiguous);
  return closed || variable || (inAnotherScript && !paired);
};

/** "At 5 a.m. Mr. Smith left" goes on, and "He left at 5 a.m. Mr. Smith stayed" does not. */
const timeBeforeTitle: Rule = ({ word, next, start, began }) =>
  /^[ap]\.m$/i.test(word) && /^(?:Mrs?|Ms|Dr)$/.test(next.word) ? start - began > 12 : undefined;

/** "Inc." and "U.S." may stand anywhere in a sentence. */
const ambiguousAbbreviation: Rule = ({ isIn, language, word, starter, closed, next }) =>
  isIn(language.ambiguous) || DOTTED.test(word) ? starter || (closed && next.kind === "upper") : undefined;

/** Lower case starts a sentence only where the writer uses no capitals, or after a word too long for an abbreviation. */
const lowerCaseNext: Rule = ({ text, began, word, next, closed, language }) => {
  if (next.kind !== "lower") return undefined;
  return !closed && !language.ordinals && (usesNoCapitals(text, began) || /^\p{L}\p{Ll}{4,}$/u.test(word));
};

const RULES: readonly Rule[] = [
  closingAbbreviation,
  unitAfterNumber,
  leadingAbbreviation,
  reference,
  label,
  ordinal,
  singleLetter,
  timeBeforeTitle,
  ambiguousAbbreviation,
  lowerCaseNext,
];

export function fullStopEnds(
  text: string,
  dot: number,
  began: number,
  next: Next,
  closed: boolean,
  language: Language,
): boolean {
  if (next.kind === "other") return false;
  const { word, start } = wordBefore(text, dot);
  const lastPart = word.replace(UP_TO_LAST_PART, "");
  const previous = previousWord(text, start);
  const pair = `${previous}${previous.endsWith(".") ? "" : "."}${word}`;
  const starter = (language.starters.has(next.word) && !next.initial) || /[¿¡]/.test(next.opened);
  const isIn = (words: ReadonlySet<string>): boolean => words.has(word) || words.has(lastPart) || words.has(pair);
  const stop = { text, began, word, start, lastPart, previous, next, closed, starter, language, isIn };
  for (const rule of RULES) {
    const ends = rule(stop);
    if (ends !== undefined) return ends;
  }
  return true;
}
