// The width at which lines were wrapped.
import type { LineEvidence } from "./evidence";

const NARROWEST = 20;
const WIDEST = 160;
/** Those who fill to a little less than a screen's width mostly do so to stay within it. */
export const SCREEN_WIDTH = 80;
const MAIL_WIDTH = 72;
export const NEAR_SCREEN_WIDTH = 68;
/** Of widths that explain the text equally well, people choose these. */
const USUAL_WIDTHS = [80, 72, 79, 100, 120, 88];
/** Such a width is preferred to one that explains this share of the lines more. */
const USUAL_BONUS = 0.04;
/** The limits that people keep to by eye. Lines may often pass a roomy one, since most people aim at those. */
const LIMITS_BY_HAND = [20, 30, 40, 50, 60, 70, 72, 80, 90, 100, 120];
const ROOMY_LIMITS = [80, 100, 120];
const OFTEN = 0.2;
const MOST = 0.6;
const NEARLY_ALL = 0.75;
const SELDOM = 0.02;
const NEARLY_AS_LONG = 1.1;
/** A line up to this much over the width was meant to fit. A longer one was never wrapped. */
export const OVERRUN = 1.25;
/** The share of line ends that a width must explain, if a program is to have made them. */
const EXACT_SHARE = 0.7;
const SURE_SHARE = 0.9;
/** With fewer line ends than this, an odd width may fit them by chance. */
const MANY_LINES = 20;
const BEYOND_CHANCE = 50;
const FEW_LINES = 5;

export interface FoundWidth {
  width: number;
  /** Whether so many lines show it that no other document need be asked. */
  isFirm: boolean;
  /** Whether the lines end where a program would end them. */
  isExact: boolean;
}

/** For each width, how many of the ranges hold it. Both ends are included. */
function tally(ranges: readonly (readonly [number, number])[]): Int32Array {
  const counts = new Int32Array(WIDEST + 2);
  for (const [least, most] of ranges) {
    if (least > WIDEST || least > most) continue;
    const after = Math.min(most, WIDEST) + 1;
    counts[least] = (counts[least] ?? 0) + 1;
    counts[after] = (counts[after] ?? 0) - 1;
  }
  for (let width = 1; width <= WIDEST; width++) counts[width] = (counts[width] ?? 0) + (counts[width - 1] ?? 0);
  return counts;
}

const ALL_WIDTHS = Array.from({ length: WIDEST - NARROWEST + 1 }, (_, index) => NARROWEST + index);

/** The width at which a program would end most of the lines where they end. */
function exactWidth(
  wrapped: readonly LineEvidence[],
  overruns: Int32Array,
  given: number | undefined,
): FoundWidth | undefined {
  const count = wrapped.length;
  const explained = tally(wrapped.map(({ bulk, reach }) => [bulk, reach - 1]));
  const shareAt = (width: number): number => ((explained[width] ?? 0) - (overruns[width] ?? 0)) / count;
  const best = Math.max(...ALL_WIDTHS.map(shareAt));
  const bestWidths = ALL_WIDTHS.filter((width) => shareAt(width) === best);
  const usual = [given ?? 0, ...USUAL_WIDTHS].find((width) => shareAt(width) >= best - USUAL_BONUS);
  const width = usual ?? bestWidths.find((each) => each % 10 === 0) ?? bestWidths[0] ?? 0;
  // Where whole phrases move to the next line, many widths fit by chance.
  const isByPhrase =
    wrapped.some(({ cjkBreak }) => cjkBreak === "punctuation") &&
    !wrapped.some(({ cjkBreak }) => cjkBreak === "character");
  const isOdd = usual === undefined && width > SCREEN_WIDTH;
  if (best < (isByPhrase || isOdd ? SURE_SHARE : EXACT_SHARE)) return undefined;
  // Nobody sets 81 or 116, so only many lines with hardly an exception show such a width.
  if (isOdd && width % 10 !== 0 && (count < MANY_LINES || best < 1 - SELDOM)) return undefined;
  // A width that many lines pass is their mean, and not their limit, unless it explains too many for that.
  const isBeyondChance = usual !== undefined && count >= BEYOND_CHANCE;
  if (width < SCREEN_WIDTH && (overruns[width] ?? 0) > count * 0.05 && !isBeyondChance) return undefined;
  const mayMeanScreen =
    width >= NEAR_SCREEN_WIDTH &&
    width < SCREEN_WIDTH - 1 &&
    (best < SURE_SHARE || (usual === undefined && width > 72));
  return {
    width,
    isExact: true,
    isFirm: !mayMeanScreen && !(isOdd && best < 1) && count >= (usual || width % 10 === 0 ? FEW_LINES : MANY_LINES),
  };
}

const shareWithin = (lines: readonly LineEvidence[], width: number): number =>
  lines.filter(({ bulk }) => bulk <= width).length / lines.length;

/** Where most lines were broken to stay within a roomy limit, that is the aim, and the longer ones are slips. */
const aimWithin = (limit: number, wrapped: readonly LineEvidence[]): number =>
  ROOMY_LIMITS.find((width) => width < limit && shareWithin(wrapped, width) >= MOST) ?? limit;

/** Lines that were broken by eye show only a limit that they seldom pass. */
function widthByHand(
  wrapped: readonly LineEvidence[],
  overruns: Int32Array,
  given: number | undefined,
): FoundWidth | undefined {
  const count = wrapped.length;
  const isKept = (width: number, share: number): boolean =>
    (overruns[width] ?? 0) <= count * share && wrapped.filter(({ bulk }) => bulk > width).length <= count * 0.3;
  const limit = LIMITS_BY_HAND.find((width) => isKept(width, ROOMY_LIMITS.includes(width) ? OFTEN : SELDOM));
  if (limit === undefined) return undefined;
  const isGiven = given !== undefined && given <= limit * OVERRUN && isKept(given, SELDOM);
  const width = isGiven ? given : aimWithin(limit, wrapped);
  // These may have been filled to 72 and then edited, which only other documents can tell.
  const isNarrower = shareWithin(wrapped, MAIL_WIDTH) >= NEARLY_ALL;
  return { width, isExact: false, isFirm: count >= MANY_LINES && (isGiven || (limit === SCREEN_WIDTH && !isNarrower)) };
}

/**
 * `wrapped` are the lines that were broken for their length, and `all` those and the others of their paragraphs.
 * `given` is preferred where it does as well as any.
 */
export function widthOf(
  wrapped: readonly LineEvidence[],
  all: readonly LineEvidence[],
  given: number | undefined,
): FoundWidth | undefined {
  if (wrapped.length === 0) return undefined;
  const overruns = tally(all.map(({ bulk }) => [Math.ceil(bulk / OVERRUN), bulk - 1]));
  return exactWidth(wrapped, overruns, given) ?? widthByHand(wrapped, overruns, given);
}

/**
 * Lines that end at clauses are seldom full, so only the longest of them show the width. `broken` are the lines of
 * sentences that have several, and `all` those and the others.
 */
export function clauseWidth(
  broken: readonly LineEvidence[],
  all: readonly LineEvidence[],
  given: number | undefined,
): FoundWidth {
  const bulks = broken.map(({ bulk }) => bulk).sort((a, b) => a - b);
  const nearlyAll = bulks[Math.ceil((bulks.length - 1) * (1 - SELDOM))] ?? 0;
  const longest = all.reduce(
    (most, { bulk }) => (bulk > most && bulk <= nearlyAll * NEARLY_AS_LONG ? bulk : most),
    nearlyAll,
  );
  const isFirm = broken.length >= MANY_LINES;
  const fits = (width: number): boolean => width >= longest && width <= longest + (isFirm ? 2 : 4);
  const width = [given ?? 0, ...USUAL_WIDTHS, ...LIMITS_BY_HAND].find(fits) ?? longest;
  return { width, isFirm, isExact: bulks.every((bulk) => bulk <= width) };
}

/** The width itself if it is beyond doubt, and otherwise the next of the widths that most people choose. */
export function roomyWidth({ width, isExact, isFirm }: FoundWidth): number {
  if (isExact && (width < NEAR_SCREEN_WIDTH || (isFirm && width % 10 === 0) || (isFirm && width === 72))) return width;
  return ROOMY_LIMITS.find((limit) => limit >= width) ?? width;
}
