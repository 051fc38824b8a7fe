// How firmly a convention is held, and so how much a sweep may repair.
import { styleOf } from "../layout/shape";
import type { Candidate } from "./elect";
import { hasDissent, isClear, LEAST_SUPPORT, MAJORITY, type Poll } from "./poll";
import { isRunnerUp } from "./rivals";
import { SCREEN_WIDTH } from "./width";

/** Below this share of the neighbours' paragraphs, a repository does not hold its authors to a style. */
const ENFORCED_SHARE = 0.92;
const PLAIN_TEXT_SHARE = 0.88;
/** So many paragraphs, nearly all of a page's, are a convention whatever the other pages do. */
const FIRM_SUPPORT = 20;
/** So many paragraphs in another style are a habit, unless nearly all the others agree. */
const HABITUAL_DISSENT = 5;
const NEARLY_ALL = 0.94;
const WEAK_SHARE = 0.65;
const FEW_PARAGRAPHS = 5;

/** The votes of a page and of its neighbours, and the best style of each. */
export interface Votes {
  own: Poll;
  near: Poll | undefined;
  mine: Candidate | undefined;
  theirs: Candidate | undefined;
}

export const votesOf = (own: Poll, near: Poll | undefined): Votes => ({
  own,
  near,
  mine: own.candidates[0],
  theirs: near?.candidates[0],
});

interface Rule<Facts> {
  name: string;
  /** How many paragraphs have each layout. Several widths stand for lines that were broken by eye. */
  example: { page: Record<string, number>; near?: Record<string, number>; isPlainText?: boolean };
  when(facts: Facts): boolean;
}

const isFill = ({ shape }: Candidate): boolean => styleOf(shape) === "fill";
const differ = (one: Candidate, other: Candidate | undefined): boolean =>
  other !== undefined && styleOf(one.shape) !== styleOf(other.shape);
const isWeak = (best: Candidate | undefined): boolean => best !== undefined && best.share < WEAK_SHARE;

/** Whether the best style has no clear lead over another that is as much in use. */
function isTorn(poll: Poll): boolean {
  const [best, ...others] = poll.candidates;
  return best !== undefined && !isClear(poll) && others.some((other) => isRunnerUp(other, best));
}

/** Where one of these holds, a sweep repairs nothing. */
export const CONTESTS: readonly Rule<Votes & { chosen: Candidate }>[] = [
  {
    name: "neither the page nor its neighbours keep to any style",
    example: { page: { "fill 60": 6, unfill: 4 }, near: { "fill 60": 6, unfill: 4 } },
    when: ({ mine, theirs }) => isWeak(mine) && isWeak(theirs),
  },
  {
    name: "long lines commit a page to more than a refill does, so they need a clear lead",
    example: { page: {}, near: { unfill: 7, "fill 60": 6 } },
    when: ({ chosen, own, near }) =>
      !isFill(chosen) && !isClear(own) && near !== undefined && (isTorn(near) || (isTorn(own) && !isClear(near))),
  },
  {
    name: "a weak style is in doubt if the page or its neighbours put another first",
    example: { page: { unfill: 1 }, near: { "fill 60": 6, sentences: 2, unfill: 2 } },
    when: ({ chosen, mine, theirs }) => isWeak(chosen) && (differ(chosen, mine) || differ(chosen, theirs)),
  },
  {
    name: "neighbours with less to show than the page cannot decide for it",
    example: { page: { unfill: 7, sentences: 3 }, near: { "fill 60": 3 } },
    when: ({ chosen, mine }) => differ(chosen, mine) && chosen.support < (mine?.support ?? 0),
  },
];

export const isContested = (chosen: Candidate, votes: Votes): boolean =>
  CONTESTS.some(({ when }) => when({ ...votes, chosen }));

/** A page that is clear by so few paragraphs may be so by chance. */
export const isBarelyClear = (own: Poll): boolean => isClear(own) && (own.candidates[0]?.support ?? 0) < FEW_PARAGRAPHS;

/** Whether a page is held to its own style, even in a repository that has several. */
export function standsAlone({ candidates: [mine] }: Poll): boolean {
  return mine !== undefined && mine.support >= FIRM_SUPPORT && mine.share >= NEARLY_ALL && !mine.isByHand;
}

/** One or two slips do not divide a repository, however small it is. */
const isDivided = (best: Candidate | undefined): boolean =>
  best !== undefined && best.share < ENFORCED_SHARE && best.dissent >= HABITUAL_DISSENT;
const hasSay = (theirs: Candidate | undefined): theirs is Candidate => (theirs?.support ?? 0) >= LEAST_SUPPORT;

/** The first that holds decides whether only what is ragged is repaired. With none, all is. */
export const LAXITY_RULES: readonly (Rule<Votes & { isPlainText: boolean }> & { isLax: boolean })[] = [
  {
    name: "long lines of no one length, among documents that keep to another width, only look filled",
    example: { page: { "fill 84 91 97 100 88": 10 }, near: { "fill 80": 10 } },
    isLax: true,
    when: ({ own, mine, theirs }) =>
      isClear(own) &&
      mine?.isByHand === true &&
      theirs !== undefined &&
      mine.shape.width > SCREEN_WIDTH &&
      mine.shape.width !== theirs.shape.width,
  },
  {
    name: "a page that is partly filled, among filled ones, may be on its way to their style",
    example: { page: { sentences: 10, "fill 60": 2 }, near: { "fill 80": 10 } },
    isLax: true,
    when: ({ own, near, mine, theirs }) =>
      [own, near].every((poll) => poll && isClear(poll)) &&
      hasDissent(own) &&
      Boolean(mine && theirs && isFill(theirs) && !isFill(mine) && mine.share < ENFORCED_SHARE),
  },
  {
    name: "a clear page is held to its style, unless it is short and the repository is divided",
    example: { page: { "fill 60": 5 }, near: { sentences: 10 } },
    isLax: false,
    when: ({ own, theirs }) => !hasDissent(own) && (standsAlone(own) || (isClear(own) && !isDivided(theirs))),
  },
  {
    name: "many paragraphs of the page in another style are a habit",
    example: { page: { "fill 60": 30, unfill: 5 } },
    isLax: true,
    when: ({ own, mine, theirs }) =>
      mine !== undefined && mine.dissent >= HABITUAL_DISSENT && mine.share < NEARLY_ALL && (isClear(own) || !theirs),
  },
  {
    name: "the neighbours do not hold their authors to a style",
    example: { page: {}, near: { "fill 60": 10, unfill: 2 } },
    isLax: true,
    when: ({ theirs }) => hasSay(theirs) && theirs.share < ENFORCED_SHARE,
  },
  {
    name: "or they do",
    example: { page: { "fill 60": 2, unfill: 2 }, near: { "fill 60": 10 } },
    isLax: false,
    when: ({ theirs }) => hasSay(theirs),
  },
  {
    name: "with no neighbours a page needs a majority, and plain text, which is often notes, needs more",
    example: { page: { "fill 60": 6, unfill: 2 }, isPlainText: true },
    isLax: true,
    when: ({ mine, isPlainText }) => (mine?.share ?? 1) < (isPlainText ? PLAIN_TEXT_SHARE : MAJORITY),
  },
];

export const isLax = (votes: Votes, isPlainText: boolean): boolean =>
  LAXITY_RULES.find(({ when }) => when({ ...votes, isPlainText }))?.isLax ?? false;
