// Whether the lines of a paragraph keep to a convention.
import { type Convention, FULL_LINE } from "./elect";
import type { Evidence } from "./evidence";
import { OVERRUN, SCREEN_WIDTH } from "./width";

/** In a sweep, a line is ragged if it reaches less than this share of its paragraph's width. */
const RAGGED_LINE = 0.65;
const RAGGED_BY_HAND = 0.5;
/** A paragraph that is narrower than this share of the width is not filled to it. */
const NARROWEST = 0.75;
/** Those who wrap long sentences do so at any phrase, but not after so little. */
const WRAPPED_SENTENCE = 30;

/** Text that was just written, or is pointed at, may break at clauses, and elsewhere only where a filled line is full. */
export function obeysAsNew({ lines }: Evidence, { shape }: Convention): boolean {
  const least = shape.bySentence ? Infinity : shape.width * FULL_LINE;
  return lines.every(
    ({ end, reach, width, bulk }) =>
      (width <= shape.width || bulk === 0) && ((end !== "word" && end !== "markup") || reach >= least),
  );
}

/** Old text may also take the liberties that its authors take. */
export function obeysAsOld({ lines, bulk }: Evidence, { shape, limit, wrapsSentences, isByHand }: Convention): boolean {
  const { width, bySentence, byClause } = shape;
  if (bulk > limit) return false;
  let least = width * FULL_LINE;
  if (bySentence && wrapsSentences) least = Math.min(least, WRAPPED_SENTENCE);
  else if (!bySentence && width < Infinity)
    least = (isByHand ? RAGGED_BY_HAND : RAGGED_LINE) * Math.min(width, Math.max(bulk, width * NARROWEST));
  return lines.every(({ end, reach, dangles }) => end !== "word" || reach >= least || (byClause && !dangles));
}

export function obeys(evidence: Evidence, convention: Convention, isSweep: boolean): boolean {
  if (convention.shape.bySentence && evidence.joined > 0) return false;
  return isSweep ? obeysAsOld(evidence, convention) : obeysAsNew(evidence, convention);
}

/**
 * Ragged in any style: a line stops in the middle of a phrase, at half the length of another and of a screen; or after
 * an article, well short of another. Among authors who break at any phrase, only the second shows.
 */
export function isUneven({ lines, bulk }: Evidence, breaksAtPhrases = false): boolean {
  const least = breaksAtPhrases ? 0 : Math.min(bulk, SCREEN_WIDTH) * RAGGED_BY_HAND;
  return lines.some(({ end, reach, dangles }) => end === "word" && reach < (dangles ? bulk * RAGGED_LINE : least));
}

/** Whether lines of these widths are worth their diff. Long addresses and names may leave a refill no better. */
export function isMoreEven(widths: readonly number[], old: Evidence, width: number): boolean {
  const longIn = (all: readonly number[]): number => all.filter((each) => each > width).length;
  const faultsIn = (all: readonly number[]): number =>
    longIn(all) + all.slice(0, -1).filter((each) => each < width * RAGGED_BY_HAND).length;
  const before = old.lines.map((line) => line.width);
  if (old.bulk > width * OVERRUN) return isUneven(old) || longIn(widths) < Math.max(2, longIn(before));
  return faultsIn(widths) === 0 || (isUneven(old) && faultsIn(widths) < faultsIn(before));
}
