// How firmly a convention is held, and so how much a sweep may repair.
import type { Document } from "../../core/document";
import { styleOf } from "../layout/shape";
import type { Candidate } from "./elect";
import { hasDissent, isClear, LEAST_SUPPORT, MAJORITY, type Poll } from "./poll";
import { isRunnerUp } from "./rivals";
import { SCREEN_WIDTH } from "./width";

/** Below this share of the neighbours' paragraphs, a repository does not hold its authors to a style. */
const ENFORCED_SHARE = 0.92;
/** Plain text is often notes, with a line for each remark. */
const PLAIN_TEXT_SHARE = 0.88;
/** So many paragraphs, nearly all of a page's, are a convention whatever the other pages do. */
const FIRM_SUPPORT = 20;
/** So many paragraphs in another style are a habit, unless nearly all the others agree. */
const HABITUAL_DISSENT = 5;
const NEARLY_ALL = 0.94;
/** With less, a style is in doubt as soon as the page or its neighbours put another first. */
const WEAK_SHARE = 0.65;
const FEW_PARAGRAPHS = 5;

/** One or two slips do not divide a repository, however small it is. */
const isDivided = ({ share, dissent }: Candidate): boolean => share < ENFORCED_SHARE && dissent >= HABITUAL_DISSENT;

/** Whether the best style has no clear lead over another that is as much in use. */
function isTorn(poll: Poll): boolean {
  const [best, ...others] = poll.candidates;
  return best !== undefined && !isClear(poll) && others.some((other) => isRunnerUp(other, best));
}

/** Whether the page or its neighbours lean another way, and the style that won has little more to show than that. */
export function isContested(chosen: Candidate, own: Poll, near: Poll | undefined): boolean {
  if (near && [own, near].every(({ candidates: [best] }) => best && best.share < WEAK_SHARE)) return true;
  // To refill what is ragged commits a page to less than to give it long lines.
  if (styleOf(chosen.shape) !== "fill" && !isClear(own) && near && (isTorn(near) || (isTorn(own) && !isClear(near))))
    return true;
  return [own, near].some((poll) => {
    const other = poll?.candidates[0];
    if (!other || styleOf(other.shape) === styleOf(chosen.shape)) return false;
    // Neighbours with less to show than the page cannot decide for it.
    return chosen.share < WEAK_SHARE || (poll === own && chosen.support < other.support);
  });
}

/** A page that is clear by so few paragraphs may be so by chance. */
export const isBarelyClear = (own: Poll): boolean => isClear(own) && (own.candidates[0]?.support ?? 0) < FEW_PARAGRAPHS;

/** Whether a page is held to its own style, even in a repository that has several. */
export function standsAlone({ candidates: [mine] }: Poll): boolean {
  return mine !== undefined && mine.support >= FIRM_SUPPORT && mine.share >= NEARLY_ALL && !mine.isByHand;
}

/** Whether so much is written in other ways that only what is ragged should be repaired. */
export function isLax(doc: Document, own: Poll, near: Poll | undefined): boolean {
  const [[mine], [theirs] = []] = [own.candidates, near?.candidates];
  // Long lines of no one length, among documents that keep to another width, only look filled.
  if (
    mine?.isByHand &&
    isClear(own) &&
    theirs &&
    mine.shape.width > SCREEN_WIDTH &&
    mine.shape.width !== theirs.shape.width
  )
    return true;
  // A page that is only mostly unfilled, among filled ones, may as well be on its way to their style.
  const isAmongFilled = near !== undefined && isClear(near) && theirs !== undefined && styleOf(theirs.shape) === "fill";
  if (
    isAmongFilled &&
    isClear(own) &&
    hasDissent(own) &&
    mine &&
    styleOf(mine.shape) !== "fill" &&
    mine.share < ENFORCED_SHARE
  )
    return true;
  if (!hasDissent(own) && (standsAlone(own) || (isClear(own) && !(theirs && isDivided(theirs))))) return false;
  const isHabit = mine !== undefined && mine.dissent >= HABITUAL_DISSENT && mine.share < NEARLY_ALL;
  if (isHabit && (isClear(own) || !theirs)) return true;
  if (theirs && theirs.support >= LEAST_SUPPORT) return theirs.share < ENFORCED_SHARE;
  // A short document that has no neighbours needs only a majority.
  return (mine?.share ?? 1) < (doc.format.kind === "text" ? PLAIN_TEXT_SHARE : MAJORITY);
}
