// The styles that a sweep lets pass beside the one that won. A repository that has several is not forced into one.
import { styleOf } from "../layout/shape";
import { BY_SENTENCE, type Candidate, type Convention } from "./elect";
import { CLEAR_SHARE, CLEAR_SUPPORT, hasDissent, hasSentenceLines, isClear, MAJORITY, type Poll } from "./poll";

/** A second style with this share is at home here too. A sentence a line needs less, since it is never an accident. */
const RIVAL_SHARE = 0.3;
const BY_SENTENCE_SHARE = 0.03;
const RUNNER_UP_SHARE = 0.45;

export const isRunnerUp = ({ share, support }: Candidate, best: Candidate): boolean =>
  share >= RUNNER_UP_SHARE && support * 2 >= best.support;

/** Much of what is filled also passes for wrapped sentences. This is the fill, if it has about as much to show. */
function fillBesideSentences({ candidates: [best, ...others] }: Poll): Candidate | undefined {
  if (!best?.shape.bySentence) return undefined;
  return others.find((other) => styleOf(other.shape) === "fill" && isRunnerUp(other, best));
}

/** The best style, and those beside it where the vote was divided. */
function commonIn({ candidates }: Poll): Convention[] {
  const isClose = (candidates[0]?.share ?? 1) < CLEAR_SHARE;
  return candidates.filter(({ share }, index) => index === 0 || (isClose && share >= RIVAL_SHARE));
}

/** The ways of filling that a good part of the page itself has, whichever style won. */
function wellRooted({ candidates }: Poll): Convention[] {
  const least = Math.max(CLEAR_SUPPORT, (candidates[0]?.support ?? 0) / 2);
  return candidates.filter(({ shape, support, share }) => !shape.bySentence && support >= least && share >= MAJORITY);
}

function nearbyRivals(chosen: Convention, own: Poll, near: Poll): Convention[] {
  const [[mine], [theirs]] = [own.candidates, near.candidates];
  const rivals = commonIn(near).filter(({ shape }) => !isClear(own) || styleOf(shape) !== styleOf(chosen.shape));
  const fill = fillBesideSentences(near);
  if (fill && !isClear(own)) rivals.push(fill);
  if (!isClear(own) && !isClear(near)) rivals.push(...commonIn(own));
  // Those who write by sentence differ in what they do with a long one.
  if (mine?.shape.bySentence && theirs?.shape.bySentence) rivals.push(mine);
  const all = [...own.evidence, ...near.evidence];
  const isCommon = all.filter(hasSentenceLines).length >= Math.max(CLEAR_SUPPORT, all.length * BY_SENTENCE_SHARE);
  return isCommon && !chosen.shape.bySentence ? [...rivals, BY_SENTENCE] : rivals;
}

/** The other conventions whose paragraphs stay. */
export function rivalsOf(chosen: Convention, own: Poll, near: Poll | undefined): Convention[] {
  return [...wellRooted(own), ...(near && (!isClear(own) || hasDissent(own)) ? nearbyRivals(chosen, own, near) : [])];
}
