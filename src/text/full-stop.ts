// Whether a full stop ends a sentence. The first rule that has an answer decides.
import type { Language } from "./languages";
import { type Next, previousWord, usesNoCapitals, wordBefore } from "./neighbours";

/** "at line end": the words do not tell, so a sentence ends only if its author also ended the line there. */
export type Verdict = boolean | "at line end";

export interface SentenceRule<Mark> {
  name: string;
  /** With "|" for each space or line end at which a sentence starts. English, unless a language is named. */
  example: string;
  language?: string;
  ends(mark: Mark): Verdict | undefined;
}

export function firstVerdict<Mark>(rules: readonly SentenceRule<Mark>[], mark: Mark): Verdict | undefined {
  for (const rule of rules) {
    const verdict = rule.ends(mark);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

interface Stop {
  text: string;
  /** Where it stands, and where its sentence began. */
  dot: number;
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

const NUMBER = /^(?:\d{1,3}|[IVX]{1,5})$/;
const ENDS_IN_NUMBER = /(?:\d|^[IVX]+|-[IVX]+)$/;
const DOTTED = /^(?:\p{L}{1,2}\.-?)+\p{L}$/u;
const UP_TO_LAST_PART = /^.*[-/]|^\p{L}*[ln]['’](?=[aeiou]\p{L})/u;
const LONG_WORD = /^\p{L}\p{Ll}{4,}$/u;
/** Code, a bracket or a quotation, an acronym, a version, a compound, or a word with an apostrophe. */
const NO_ABBREVIATION =
  /(?:[\ufffc\ufff9)\]"”»%>]|\p{Lu}{2}s?|\d[.,]\d+|\d{4}|\p{L}\d+|\p{L}{3}['’]\p{Ll}+|[-/]\p{L}{5,})$/u;
const KEY_CHORD = /(?:ctrl|shift|alt|cmd|meta) ?[+-] ?[A-Z]$/i;
const SENTENCE_IN_BRACKETS = /^\s+\(\p{Lu}[^()]{0,400}[.!?]\)/u;

/** Whether what precedes the stop is surely not cut short. */
function isWhole({ text, dot, language }: Stop): boolean {
  const before = text.slice(Math.max(0, dot - 40), dot).replace(/[*_}]{1,3}$/, "");
  const { word } = wordBefore(before, before.length);
  const hasFullEnding = /^\p{L}{2,}$/u.test(word) && language.wordEndings.has(word.slice(-1));
  return NO_ABBREVIATION.test(before) || LONG_WORD.test(word) || language.shortWords.has(word) || hasFullEnding;
}

export const FULL_STOP_RULES: readonly SentenceRule<Stop>[] = [
  {
    name: "a line that starts with a symbol starts a sentence",
    example: "The gate is closed.|→ Take the lane.",
    ends: (stop) => (stop.next.kind === "other" ? stop.next.mayStart && isWhole(stop) && "at line end" : undefined),
  },
  {
    name: "an abbreviation that closes a phrase ends one before a capital, or before a sentence in brackets",
    example: "Sow peas etc. (See below) and beans etc.|Water them etc.|(Rain will do.)",
    ends({ isIn, language, next, text, dot }) {
      if (!isIn(language.closing)) return undefined;
      if (next.opened.includes("(")) return SENTENCE_IN_BRACKETS.test(text.slice(dot + 1, dot + 420));
      return next.kind === "upper";
    },
  },
  {
    name: "a unit after a number may end one, but not where the date only opens its clause",
    example: "W 1990 r. Jan wyjechał z kraju na zawsze w 2001 r.|Rodzina została.",
    language: "pl",
    ends({ text, began, start, word, previous, next, starter, closed, language }) {
      if (!language.afterNumbers.has(word) || /\p{Lu}/u.test(word) || !ENDS_IN_NUMBER.test(previous)) return undefined;
      const before = text.slice(Math.max(began, start - 80), start).trim();
      const clause = before.slice(before.lastIndexOf(", ") + 1);
      const isLate = clause.trim().split(/\s+/).length > (clause === before ? 4 : 3);
      return starter || (next.kind === "upper" && (closed || isLate));
    },
  },
  {
    name: "an abbreviation that leads up to something ends none",
    example: "Ask Dr. Smith, e.g. Tuesday.",
    ends: ({ isIn, language, closed, starter }) => (isIn(language.abbreviations) ? closed && starter : undefined),
  },
  {
    name: "a capital that names a key or a part is no initial, nor is one before code",
    example: "Press Shift + S.|Beans follow plan B.|Peas are read into R.|@fig-peas shows them.",
    ends({ text, dot, word, lastPart, previous, next, language }) {
      if (!/^[A-Z]$/.test(lastPart) || language.ordinals || next.initial) return undefined;
      if (next.isName || /^[\ufffc@]/.test(next.word))
        return (/^\p{Ll}/u.test(previous) && word === lastPart) || undefined;
      const isNamed = language.beforeLetters.has(previous) || KEY_CHORD.test(text.slice(Math.max(0, dot - 12), dot));
      return (isNamed && next.kind === "upper") || undefined;
    },
  },
  {
    name: "an abbreviation before its number ends none, unless an article shows it to be a word",
    example: "See Fig. 3, vol. II and Sec. A.1 or open the app.|npm does the rest.",
    ends({ isIn, language, next, closed, word, previous }) {
      if (closed || !isIn(language.beforeNumbers)) return undefined;
      const isNoun = language.shortWords.has(word) && language.articles.has(previous) && /^\p{Ll}/u.test(word);
      if (isNoun && (next.isName || next.kind === "opaque")) return undefined;
      return next.kind !== "upper" || next.initial || /^(?:[IVXLC]{2,}|[A-Z]\d+)$/.test(next.word) ? false : undefined;
    },
  },
  {
    name: "a label opens a sentence, and is none",
    example: "II. Watering",
    ends: ({ start, began, word, lastPart }) =>
      start <= began && (NUMBER.test(lastPart) || /^(?:\p{L}|\d{4}|\d+(?:\.\d+)+)$/u.test(word)) ? false : undefined,
  },
  {
    name: "an ordinal ends none",
    example: "Wir säen am 3. Mai auf Feld 4.|Dann regnet es.",
    language: "de",
    ends({ word, lastPart, previous, next, closed, starter, language }) {
      if (!language.ordinals || closed || !(NUMBER.test(lastPart) || /^\d\d?\.\d\d?$/.test(word))) return undefined;
      const { beforeOrdinals } = language;
      if (starter || beforeOrdinals.size === 0) return starter;
      return next.kind === "upper" && !beforeOrdinals.has(previous) && !/^\p{Lu}{2}/u.test(next.word);
    },
  },
  {
    name: "an initial ends none, while a lone lower-case letter is a variable",
    example: "J. Smith solved it for x.|Jones agreed.",
    ends({ word, lastPart, previous, next, closed, starter, language, isIn }) {
      if (!/^\p{L}$/u.test(lastPart) || /[\d°]/.test(word)) return undefined;
      if (starter || next.kind !== "upper") return starter;
      const inAnotherScript = /[A-Z]/.test(lastPart) && /^\p{sc=Cyrillic}/u.test(next.word);
      const paired = next.initial || /^\p{L}\.$/u.test(previous);
      const variable = /\p{Ll}/u.test(lastPart) && !paired && !language.ordinals && !isIn(language.ambiguous);
      return closed || variable || (inAnotherScript && !paired);
    },
  },
  {
    name: "a time before a title ends one, unless it opens its sentence",
    example: "At 5 a.m. Mr. Smith left, and we at 6 a.m.|Mr. Jones stayed.",
    ends: ({ word, next, start, began }) =>
      /^[ap]\.m$/i.test(word) && /^(?:Mrs?|Ms|Dr)$/.test(next.word) ? start - began > 12 : undefined,
  },
  {
    name: "an abbreviation that may stand anywhere ends one before a word that only starts sentences",
    example: "The U.S. Senate paid Mill Inc.|The mill was glad.",
    ends: ({ isIn, language, word, starter, closed, next }) =>
      isIn(language.ambiguous) || DOTTED.test(word) ? starter || (closed && next.kind === "upper") : undefined,
  },
  {
    name: "a capital, a number or code starts one",
    example: "It rained.|Three days passed.|4 were dry.|.NET was down.",
    ends: ({ next }) => (next.kind === "lower" ? undefined : true),
  },
  {
    name: "after a closing quote or bracket, lower case goes on with the sentence unless it is a name",
    example: 'The "Done." sign is up.|(It was due.)|npm shows it.',
    ends: (stop) => (stop.closed ? stop.next.isName && stop.text[stop.dot + 1] === ")" && isWhole(stop) : undefined),
  },
  {
    name: "a name that is written in lower case starts one",
    example: "The script had a typo.|npm runs version 2.|k8s is next.",
    ends: (stop) => (stop.next.isName && ((stop.word !== "" && !stop.language.ordinals) || isWhole(stop))) || undefined,
  },
  {
    name: "where ordinals have full stops, abbreviations are too many for lower case to start one",
    example: "Das gilt entspr. auch für Erbsen.",
    language: "de",
    ends: ({ language }) => (language.ordinals ? false : undefined),
  },
  {
    name: "lower case starts one after what is no abbreviation, or where the writer uses no capitals",
    example: "We turned it off.|mill reads the API.|gauge does not.",
    ends: (stop) => (isWhole(stop) || usesNoCapitals(stop.text, stop.began) ? true : undefined),
  },
  {
    name: "a short word may be an abbreviation, so only a line end tells, and not before a joining word",
    example: "Set the env. variable for the eel.|gauge reads it.",
    ends: ({ next, word }) => /^\p{L}/u.test(word) && !next.joins && "at line end",
  },
];

export function fullStopEnds(
  text: string,
  dot: number,
  began: number,
  next: Next,
  closed: boolean,
  language: Language,
): Verdict {
  const { word, start } = wordBefore(text, dot);
  const lastPart = word.replace(UP_TO_LAST_PART, "");
  const previous = previousWord(text, start);
  const pair = `${previous}${previous.endsWith(".") ? "" : "."}${word}`;
  const starter = (language.starters.has(next.word) && !next.initial) || /[¿¡]/.test(next.opened);
  const isIn = (words: ReadonlySet<string>): boolean => words.has(word) || words.has(lastPart) || words.has(pair);
  const stop = { text, dot, began, word, start, lastPart, previous, next, closed, starter, language, isIn };
  return firstVerdict(FULL_STOP_RULES, stop) ?? false;
}
