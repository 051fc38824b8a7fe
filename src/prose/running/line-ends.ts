// Tells the line ends that a width made from those that a writer meant.
import { endsOpen, firstWord, lastWord, mayOpenRemark, opensSentence, readsAsCode, startsJoined } from "./evidence";
import { type BreakRule, type BreakVerdict, type LineBreak, looksLikeEntry } from "./measure";
import { BY_SENTENCE_SHAPE } from "./mid-sentence";
import { verdictOf } from "./rule";

/** A step's number, an issue's, or a box to tick. */
const NUMBERED = /^(?:\d+[-:/]|#\d+:?|\[[\w ]{0,3}\]|(?:Step|Case) \d\S*)(?: |$)/;
const ARROW = / (?:->|=>|→) /;
const PLAIN_STOP = /[\p{L}\d`)][.!?]$/u;
const BROKEN_WORD = /[\p{L}`)][-/]$|[([]$/u;

const BY_LAYOUT: BreakRule[] = [
  {
    name: "an address has its line to itself",
    example: ["The pond is described at", "https://example.com/pond", "in some detail."],
    verdict: "meant",
    when: ({ line, next }) => line.isAddress || next.isAddress,
  },
  {
    name: "each entry of a list starts a line",
    example: ["These are the colours of the lamp by the gate", "red -> stop here", "green -> go on"],
    verdict: "meant",
    when: ({ next }) => next.isListEntry,
  },
  {
    name: "a colon announces what follows",
    example: ["The keeper has one rule for all of the ducks:", "be kind."],
    verdict: "meant",
    when: ({ line, isEnclosed }) => line.text.endsWith(":") && !isEnclosed,
  },
];

const AFTER_SENTENCE: BreakRule[] = [
  {
    name: "sentences are not joined with one space in a file that puts two",
    filetype: "sh",
    example: ["# It is dry.  So it is.", "x", "# The keeper counts all the ducks at noon.", "# Geese come later."],
    verdict: "meant",
    when: ({ paragraph }) => paragraph.keepsSentenceEnds,
  },
  {
    name: "after dots or a quote, a small letter may go on",
    example: ["The keeper counts one, two, three, four...", "and then he stops."],
    verdict: "doubtful",
    when: ({ line, next }) => /^\p{Ll}/u.test(next.text) && !PLAIN_STOP.test(line.text),
  },
  {
    name: "what follows a sentence and is none may be for a tool",
    example: ["The keeper counts all of the ducks at noon.", "NOCHECKIN"],
    verdict: "meant",
    when: ({ next }) => !next.punctuated,
  },
  {
    name: "code after a sentence starts a line",
    example: ["The keeper counts all of the ducks at noon.", "count --all --at=noon ."],
    verdict: "meant",
    when: ({ next }) => readsAsCode(next.text),
  },
  {
    name: "a numbered step after a sentence starts a line",
    example: ["The keeper counts all of the ducks at noon.", "Step 2 is to feed them."],
    verdict: "meant",
    when: ({ next }) => NUMBERED.test(next.text),
  },
  {
    name: "an entry after a sentence starts a line",
    example: ["The keeper counts all of the ducks at noon.", "0 -> there are none."],
    verdict: "meant",
    when: ({ next }) => looksLikeEntry(next.text),
  },
  {
    name: "a sentence that ends with room to spare ends its line",
    example: ["Opens the file.", "Then reads it."],
    verdict: "meant",
    when: ({ isShort }) => isShort,
  },
];

/** Lines that stop far short of the width may be code, or a list without bullets. */
const mayBeListed = ({ isFarShort, next }: LineBreak): boolean => isFarShort && !next.punctuated;

const IN_LIST: BreakRule[] = [
  {
    name: "a space would split a word, or follow a bracket",
    example: ["It is safe to be eta-", "reduced here."],
    verdict: "doubtful",
    when: ({ line }) => BROKEN_WORD.test(line.text.slice(-3)),
  },
  {
    name: "a number or a box may start a step",
    example: ["check that the ducks are fed, and", "[] count them"],
    verdict: "doubtful",
    when: ({ next }) => NUMBERED.test(next.text),
  },
  {
    name: "lines that each have an arrow are a list",
    example: ["a duck on the pond -> it is fed, or", "a goose on the bank -> it is not"],
    verdict: "doubtful",
    when: ({ line, next }) => ARROW.test(line.text) && ARROW.test(next.text),
  },
  {
    name: "a short line of code stays, unless it ends in a joining word",
    example: ["git fetch origin", "to get all of the ducks."],
    verdict: "doubtful",
    when: ({ line, isFarShort }) =>
      isFarShort && readsAsCode(line.text) && !(endsOpen(line.text) && /\p{L}$/u.test(line.text)),
  },
  {
    name: "short lines that start alike are a list",
    example: ["with the ducks", "with the geese"],
    verdict: "doubtful",
    when: (at) => mayBeListed(at) && firstWord(at.line.text) === firstWord(at.next.text),
  },
  {
    name: "short lines that end alike are a list",
    example: ["the gate is read only", "a pond is write only"],
    verdict: "doubtful",
    when: (at) => mayBeListed(at) && lastWord(at.line.text) === lastWord(at.next.text),
  },
  {
    name: "a short line that ends in a comma is an item",
    example: ["depth,", "the ponds have no other key"],
    verdict: "doubtful",
    when: (at) => mayBeListed(at) && at.line.text.endsWith(",") && !startsJoined(at.next.text),
  },
  {
    name: "short lines with no sentence among them are a list",
    example: ["select name", "from ducks"],
    verdict: "doubtful",
    when: (at) => mayBeListed(at) && !at.paragraph.hasSentence(),
  },
  {
    name: "code under a short line stays",
    example: ["It is the same as", "make -C pond install"],
    verdict: "doubtful",
    when: (at) => mayBeListed(at) && readsAsCode(at.next.text),
  },
];

const BY_WORDS: BreakRule[] = [
  {
    name: "brackets and code spans go on",
    example: ["count them (ducks, geese", "swans) at noon"],
    verdict: "wrapped",
    when: ({ isEnclosed }) => isEnclosed,
  },
  {
    name: "a sentence may start after an unfinished one",
    example: ["It is the depth at noon, and not at", "Otherwise it is dry and has no ducks on it."],
    verdict: "doubtful",
    when: ({ line, next, startsAnew }) => startsAnew && endsOpen(line.text) && opensSentence(next.text),
  },
  {
    name: "a capital after a comma may start a remark",
    example: ["The gate is shut at night,", "Keepers have a key."],
    verdict: "doubtful",
    when: ({ line, startsAnew }) => startsAnew && /[,;]$/.test(line.text),
  },
  {
    name: "a line that ends in a joining word or a comma goes on",
    example: ["counts the ducks and", "the geese"],
    verdict: "wrapped",
    when: ({ line }) => endsOpen(line.text) && !line.text.endsWith(";"),
  },
  {
    name: "a semicolon goes on to a full stop",
    example: ["the gate is shut;", "keepers have a key."],
    verdict: "wrapped",
    when: ({ line, next }) => line.text.endsWith(";") && next.punctuated,
  },
  {
    name: "a capitalised verb or opening word starts a remark",
    example: ["Open the file that the keeper has written", "Read all of it."],
    verdict: "meant",
    when: ({ next, startsAnew }) => startsAnew && mayOpenRemark(next.text),
  },
  {
    name: "a capital with no full stop after it starts a remark",
    example: ["Helpers for the pond and for all of its ducks", "Written by the keeper"],
    verdict: "meant",
    when: ({ next, startsAnew }) => startsAnew && !next.punctuated,
  },
  {
    name: "any other capital may be a name or a new remark",
    example: ["The keeper counts all of the ducks today", "Geese come later."],
    verdict: "doubtful",
    when: ({ startsAnew }) => startsAnew,
  },
  {
    name: "a line that starts with a connective goes on from the one above",
    example: ["counts the ducks", "on the pond"],
    verdict: "wrapped",
    when: ({ next }) => startsJoined(next.text),
  },
];

const SENTENCE_RULES = [...BY_LAYOUT, ...AFTER_SENTENCE];
const OTHER_RULES = [...BY_LAYOUT, ...IN_LIST, ...BY_WORDS, ...BY_SENTENCE_SHAPE];
export const LINE_END_RULES = [...AFTER_SENTENCE, ...OTHER_RULES];

/** A sentence that fills its line was wrapped there. Elsewhere, only evidence removes the doubt. */
export function lineEnd(at: LineBreak): BreakVerdict {
  return at.line.endsSentence
    ? (verdictOf(SENTENCE_RULES, at) ?? "wrapped")
    : (verdictOf(OTHER_RULES, at) ?? "doubtful");
}
