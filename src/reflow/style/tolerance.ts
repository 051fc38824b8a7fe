// What a sweep lets pass beside the style that won. A repository that has several is not forced into one.
import type { Document } from "../../core/document";
import { styleOf } from "../layout/shape";
import { BY_SENTENCE, type Candidate, type Convention } from "./elect";
import { CLEAR_SHARE, CLEAR_SUPPORT, hasDissent, hasSentenceLines, isClear, LEAST_SUPPORT, type Poll } from "./poll";
import { SCREEN_WIDTH } from "./width";

/** A second style with this share is at home here too. A sentence a line needs less, since it is never an accident. */
const RIVAL_SHARE = 0.3;
const BY_SENTENCE_SHARE = 0.03;
/** Below this share of the neighbours' paragraphs, a repository does not hold its authors to a style. */
const ENFORCED_SHARE = 0.92;
/** Plain text is often notes, with a line for each remark. */
const PLAIN_TEXT_SHARE = 0.88;
/** So many paragraphs, nearly all of a page's, are a convention whatever the other pages do. */
const FIRM_SUPPORT = 20;
/** A short document that has no neighbours needs only a majority. */
const MAJORITY = 0.55;
/** So many paragraphs in another style are a habit, unless nearly all the others agree. */
const HABITUAL_DISSENT = 5;
const NEARLY_ALL = 0.94;
const WEAK_SHARE = 0.65;
const OUTWEIGHED = 4;
const FEW_PARAGRAPHS = 5;

/** One or two slips do not divide a repository, however small it is. */
const isDivided = ({ share, dissent }: Candidate): boolean => share < ENFORCED_SHARE && dissent >= HABITUAL_DISSENT;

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

/** The other conventions whose paragraphs stay. */
export function rivalsOf(chosen: Convention, own: Poll, near: Poll | undefined): Convention[] {
  return [...wellRooted(own), ...(near && (!isClear(own) || hasDissent(own)) ? nearbyRivals(chosen, own, near) : [])];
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

/** Much of what is filled also passes for wrapped sentences. This is the fill, if it has about as much to show. */
function fillBesideSentences({ candidates: [best, ...others] }: Poll): Candidate | undefined {
  if (!best?.shape.bySentence) return undefined;
  return others.find(
    ({ shape, support, share }) => styleOf(shape) === "fill" && share >= 0.5 && support * 2 >= best.support,
  );
}

const isTorn = (poll: Poll): boolean => !isClear(poll) && fillBesideSentences(poll) !== undefined;

/** Whether the page or its neighbours lean another way, and the style that won has little more to show than that. */
export function isContested(chosen: Candidate, own: Poll, near: Poll | undefined): boolean {
  if (chosen.shape.bySentence && !isClear(own) && near && (isTorn(near) || (isTorn(own) && !isClear(near))))
    return true;
  return [own, near].some((poll) => {
    const other = poll?.candidates[0];
    if (!other || styleOf(other.shape) === styleOf(chosen.shape)) return false;
    return chosen.share < WEAK_SHARE || (poll === own && chosen.support * OUTWEIGHED < other.support);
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
  if (!hasDissent(own) && (standsAlone(own) || (isClear(own) && !(theirs && isDivided(theirs))))) return false;
  const isHabit = mine !== undefined && mine.dissent >= HABITUAL_DISSENT && mine.share < NEARLY_ALL;
  if (isHabit && (isClear(own) || !theirs)) return true;
  if (theirs && theirs.support >= LEAST_SUPPORT) return theirs.share < ENFORCED_SHARE;
  return (mine?.share ?? 1) < (doc.format.kind === "text" ? PLAIN_TEXT_SHARE : MAJORITY);
}
