// Finds the convention that most of some paragraphs follow.
import type { Shape } from "../layout/shape";
import { type Evidence, type LineEvidence, summed } from "./evidence";
import { clauseWidth, NEAR_SCREEN_WIDTH, OVERRUN, roomyWidth, SCREEN_WIDTH, widthOf } from "./width";

/** A style, and how closely its authors keep to it. */
export interface Convention {
  shape: Shape;
  /** The widest line that they let stand. */
  limit: number;
  /** Whether they write a sentence a line, and break a long one between any words. */
  wrapsSentences?: boolean;
  /** Whether they fill by eye, and no program gives their line ends. */
  isByHand?: boolean;
}

export const BY_SENTENCE: Convention = { shape: { width: Infinity, bySentence: true }, limit: Infinity };

export interface Candidate extends Convention {
  /** How many paragraphs follow it; one that might as well follow another counts for less. */
  support: number;
  /** The same, with the paragraphs that only do not speak against it. */
  votes: number;
  /** Their share of the paragraphs that tell anything. */
  share: number;
  /** How many paragraphs are well laid out in some other style. */
  dissent: number;
  hasFirmWidth: boolean;
}

/** A line that would reach this share of the width with one more word was broken for its length. */
export const FULL_LINE = 0.8;
/** The eye misjudges a line by this much. */
const SLIP = 1.1;
/** A line longer than this was not wrapped at any usual width. */
const LONG_LINE = 100;
const SHORT_LINE = 80;
/** Sentences that are broken only beyond this are broken at will, and show no width. */
const WIDEST_MEANT = 120;
/** What a paragraph counts for if another style would give it too. */
const FAINT = 0.5;
/** If this share of paragraphs take a liberty, it is part of the convention. */
const HABIT = 0.08;

const sum = <T>(list: readonly T[], weigh: (element: T) => number | boolean): number =>
  list.reduce((total, element) => total + Number(weigh(element)), 0);

const isHabit = (times: number, chances: number): boolean => times >= 2 && times >= chances * HABIT;

/** Whether its lines are of about one length, up to where its author began a new one on purpose. */
function isEven({ lines, bulk }: Evidence): boolean {
  return lines.every(({ end, reach }) => end !== "word" || reach >= bulk * 0.75);
}

/** Lines that end at a sentence or a clause may be full by chance, so a paragraph needs some other sign of filling. */
export function isWrapped(paragraph: Evidence): boolean {
  const { words, clauses, joined, lines, bulk } = paragraph;
  const isFull = ({ end, reach }: LineEvidence): boolean => end === undefined || reach >= bulk * FULL_LINE;
  return words > 0 ? isEven(paragraph) : joined > 0 && clauses > 0 && lines.every(isFull);
}

/** Each says how far a paragraph speaks for a style, or, below zero, against it. */
type Vote = (paragraph: Evidence) => number;

const voteToFill =
  (width: number): Vote =>
  (paragraph) => {
    const { lines, bulk, joined, sentences, clauses, words } = paragraph;
    if (bulk > width * OVERRUN) return -1;
    if (sentences + clauses + words === 0) {
      const isFull = lines.some(({ end, reach }) => end !== undefined && reach > width);
      return bulk > width * 1.05 ? -FAINT : isFull && joined > 0 ? FAINT : 0;
    }
    const isShort = (line: LineEvidence): boolean => line.reach < width * FULL_LINE;
    if (lines.some((line) => line.end === "word" && line.reach < width * 0.7)) return -1;
    if (joined === 0 && lines.some((line) => line.end === "sentence" && isShort(line))) return -1;
    if (bulk > width * SLIP) return 0;
    if (words > 1 && lines.every((line) => line.end !== "word" || isShort(line))) return -FAINT;
    if (words + joined === 0) return lines.some(isShort) ? -FAINT : clauses > 0 ? FAINT : 0;
    return isWrapped(paragraph) ? 1 : lines.some(isShort) ? 0 : FAINT;
  };

const voteToUnfill: Vote = ({ bulk, joined, sentences, clauses, words }) => {
  if (words + clauses + sentences > 0) return -1;
  if (bulk > LONG_LINE) return joined > 0 ? 1 : FAINT;
  return bulk > SHORT_LINE ? FAINT : joined > 0 ? FAINT / 2 : 0;
};

const voteForSentences =
  ({ wrapsSentences }: Convention): Vote =>
  (paragraph) => {
    const { lines, bulk, joined, sentences, clauses, words } = paragraph;
    if (joined > 0) return -1;
    if (sentences > 0) {
      const isOnPurpose = words === 0 || lines.some(({ end, reach }) => end === "sentence" && reach <= bulk);
      return isOnPurpose ? 1 : FAINT;
    }
    if (words > 0) return wrapsSentences && isWrapped(paragraph) ? 1 : 0;
    return clauses > 0 || bulk > SHORT_LINE ? FAINT : 0;
  };

const isBySentence = ({ joined, sentences }: Evidence): boolean => joined === 0 && sentences > 0;

function limitOf(paragraphs: readonly Evidence[], width: number, isExact: boolean): number {
  const overruns = sum(paragraphs, ({ bulk }) => bulk > width && bulk <= width * OVERRUN);
  if (isHabit(overruns, paragraphs.length)) return Math.floor(width * OVERRUN);
  return isExact && overruns < 2 ? width : Math.floor(width * SLIP);
}

function fillConvention(
  paragraphs: readonly Evidence[],
  given: number | undefined,
): (Convention & { isFirm: boolean }) | undefined {
  const wrapped = paragraphs.filter(isWrapped);
  const all = wrapped.flatMap(({ lines }) => lines);
  // A line that ends for some other reason may be as short as its author likes.
  const full = wrapped.flatMap(({ lines, bulk }) =>
    lines.filter(({ end, reach }) => end === "word" || (end && reach > bulk)),
  );
  const found = widthOf(full, all, given);
  if (!found) return undefined;
  const { width, isExact, isFirm } = found;
  // The screen's width, and one that is set, are limits too for those who fill to a little less.
  const limit = Math.max(
    limitOf(wrapped, width, isExact),
    width >= NEAR_SCREEN_WIDTH ? SCREEN_WIDTH : 0,
    given !== undefined && given <= width * OVERRUN ? given : 0,
  );
  return { shape: { width, bySentence: false }, limit, isByHand: !isExact, isFirm };
}

/** The lines of each sentence. */
function sentencesOf({ lines }: Evidence): Evidence[] {
  const sentences: Evidence[] = [];
  for (let start = 0, row = 0; row < lines.length; row++) {
    const end = lines[row]?.end;
    if (end === "word" || end === "clause" || end === "markup") continue;
    sentences.push(summed(lines.slice(start, row + 1)));
    start = row + 1;
  }
  return sentences;
}

/** A sentence a line, and what its authors do with a long one. */
function sentenceConvention(paragraphs: readonly Evidence[], given: number | undefined): Convention {
  const apart = paragraphs.filter(({ joined }) => joined === 0);
  if (sum(apart, ({ words, clauses }) => words + clauses > 0) < 2) return BY_SENTENCE;
  const own = apart.flatMap(sentencesOf);
  const broken = own.filter(({ words, clauses }) => words + clauses > 0);
  const wrapsSentences = isHabit(
    sum(apart, ({ words }) => words > 0),
    apart.length,
  );
  const inner = broken.flatMap(({ lines }) => lines.slice(0, -1));
  const atClauses = sum(broken, ({ clauses }) => clauses);
  // Nothing but its sense ends a line that had room for the next word.
  const early = sum(broken, ({ lines, bulk }) =>
    sum(lines, ({ end, reach }) => (end === "clause" || end === "word") && reach <= bulk),
  );
  const byClause = atClauses * 2 > inner.length || (early >= 2 && early * 5 > inner.length);
  const all = broken.flatMap(({ lines }) => lines);
  const found = byClause
    ? clauseWidth(
        all,
        own.flatMap(({ lines }) => lines),
        given,
      )
    : widthOf(inner, all, given);
  const width = found && (found.width === given ? given : roomyWidth(found));
  const unbroken = sum(
    own,
    ({ lines, bulk }) => (lines.length === 1 && bulk > 0 ? (lines[0]?.width ?? 0) : bulk) > (width ?? 0),
  );
  if (
    width === undefined ||
    width > WIDEST_MEANT ||
    broken.length < (width > LONG_LINE ? 10 : 3) ||
    unbroken * 3 > broken.length
  )
    return { ...BY_SENTENCE, wrapsSentences };
  const limit =
    found?.isExact && unbroken <= 1 && width <= SHORT_LINE ? Math.floor(width * (found.isFirm ? 1 : SLIP)) : Infinity;
  return { shape: { width, bySentence: true, byClause }, limit, wrapsSentences };
}

/** The styles that any of the paragraphs follow, the likeliest first. `given` is a width that is set somewhere. */
export function elect(paragraphs: readonly Evidence[], given: number | undefined): Candidate[] {
  const fill = fillConvention(paragraphs, given);
  const bySentence = sentenceConvention(paragraphs, given);
  const votes = [fill ? voteToFill(fill.shape.width) : () => 0, voteToUnfill, voteForSentences(bySentence)];
  // An item often has one line whatever the style, as in a list of links or of changes.
  const voters = paragraphs.filter(({ isItem, lines }) => !isItem || lines.length > 1);
  const ballots = voters.map((paragraph) => votes.map((vote) => vote(paragraph)));
  const conventions = [fill, { shape: { width: Infinity, bySentence: false }, limit: Infinity }, bySentence];
  const candidates = conventions.flatMap((convention, index) => {
    const votesFor = sum(ballots, (ballot) => Math.max(0, ballot[index] ?? 0));
    // A paragraph that follows no style is ragged, which says less than one that follows another.
    const against = sum(
      ballots,
      (ballot) => Math.max(0, -(ballot[index] ?? 0)) * (Math.max(...ballot) > 0 ? 1 : FAINT),
    );
    if (!convention || votesFor === 0) return [];
    // Lone sentences, however many, do not show that anyone starts a new line for one.
    const support = convention.shape.bySentence
      ? Math.min(votesFor, 2 * sum(paragraphs, isBySentence) + FAINT)
      : votesFor;
    const dissent = sum(ballots, (ballot) => ballot[index] === -1 && Math.max(...ballot) > 0);
    const hasFirmWidth = convention !== fill || fill.isFirm;
    return { ...convention, support, votes: votesFor, share: votesFor / (votesFor + against), dissent, hasFirmWidth };
  });
  // A style that no paragraph shows for sure does not win by paragraphs that merely allow it.
  const isShown = ({ support }: Candidate): number => Number(support >= 1);
  return candidates.sort((a, b) => isShown(b) - isShown(a) || b.votes * b.share - a.votes * a.share);
}

/** Whether a paragraph shows anything of a style. */
export function isTelling({ lines, bulk, joined }: Evidence): boolean {
  return lines.length > 1 || joined > 0 || bulk > SHORT_LINE || lines[0]?.endsInLink === true;
}
