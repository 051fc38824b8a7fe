// Whether an ellipsis, a question mark or an exclamation mark ends a sentence. The first rule that has an answer decides.
import type { SentenceRule } from "./full-stop";
import type { Language } from "./languages";
import { type Next, usesNoCapitals, wordBefore } from "./neighbours";

export interface StopMark {
  text: string;
  /** Where it stands, and where its sentence began. */
  at: number;
  began: number;
  /** The quotes, brackets and markup that follow it. */
  closers: string;
  next: Next;
  language: Language;
}

export interface Ellipsis extends StopMark {
  dots: number;
  isSpaced: boolean;
}

const NAMES_WITH_MARK = new Set(["Yahoo", "Jeopardy", "Wham", "Panic"]);

const opensBracket = ({ text, at }: StopMark): boolean => /[[(]/.test(text[at - 1] ?? "");
const followsWord = ({ text, at }: StopMark): boolean => /[\p{L}\ufffc]/u.test(text[at - 1] ?? "");

export const ELLIPSIS_RULES: readonly SentenceRule<Ellipsis>[] = [
  {
    name: "an omission ends none",
    example: "He wrote that the [...] Thames froze . . . Londoners say.",
    ends: (mark) =>
      opensBracket(mark) || (mark.isSpaced && mark.dots === 3 && !mark.language.starters.has(mark.next.word))
        ? false
        : undefined,
  },
  {
    name: 'a capital starts one, but "I" has one anyway',
    example: "Well... I waited...|Nobody came.",
    ends: ({ next, dots }) => (next.kind === "upper" ? dots !== 3 || next.word !== "I" : undefined),
  },
  {
    name: "after a word that trails off, a line end tells",
    example: "That is an error...|well, almost.",
    ends: (mark) => followsWord(mark) && mark.closers === "" && mark.next.mayStart && "at line end",
  },
];

export const EXCLAMATION_RULES: readonly SentenceRule<StopMark>[] = [
  {
    name: "a mark in brackets or in a name ends one only before a word that only starts sentences",
    example: "It took 3 (!) Mondays at Yahoo! Mail, says Yahoo!|The rest is lost.",
    ends: (mark) =>
      opensBracket(mark) || NAMES_WITH_MARK.has(wordBefore(mark.text, mark.at).word)
        ? mark.language.starters.has(mark.next.word)
        : undefined,
  },
  {
    name: "a capital, a number or code starts one",
    example: "Is it dry?|Yes!|3 days now.",
    ends: ({ next }) => (next.kind === "lower" ? undefined : next.kind !== "other"),
  },
  {
    name: "after a closing quote or bracket, lower case goes on with the sentence",
    example: 'It is safe (and wise!) to ask "Why?" twice.',
    ends: ({ closers }) => (/^[*_]*$/.test(closers) ? undefined : false),
  },
  {
    name: "a name or a subject starts one, and so does any word where the writer uses no capitals",
    example: "That is all!|webpack does the rest, right?|we hope so!|good luck.",
    ends(mark) {
      const { next, language, closers, text, began } = mark;
      const isName = next.isName || (/[*_[]$/.test(next.opened) && !next.joins);
      if (followsWord(mark) && (isName || language.subjects.has(next.word))) return true;
      return (closers === "" && usesNoCapitals(text, began)) || undefined;
    },
  },
  {
    name: "the mark may be part of a name, so only a line end tells, and not before a joining word",
    example: "Is the println! macro slow?|gauge will tell.",
    ends: (mark) => followsWord(mark) && !mark.next.joins && "at line end",
  },
];
