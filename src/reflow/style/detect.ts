// Finds the convention that a document is to follow: its own where that is clear, and otherwise its neighbours'.
import type { Context } from "../../core/context";
import type { Paragraph } from "../../syntax/model";
import { type Lines, overlaps } from "../../text/lines";
import { givenWidth, type Shape, styleOf } from "../layout/shape";
import { type Candidate, type Convention, elect, isTelling } from "./elect";
import { type Evidence, evidenceReader } from "./evidence";
import { neighbourEvidence, sampleOf } from "./sample";
import { cjkBreaksOf, keepsLinksWhole, sentenceSpacesOf } from "./typography";

/** So many paragraphs, and such a share of them, make a style likely. */
const LEAST_SUPPORT = 2;
const LEAST_SHARE = 0.5;
/** These make it clear, so that no other document is read. */
const CLEAR_SUPPORT = 3;
const CLEAR_SHARE = 0.8;
/** So many line ends in one paragraph are no accident. */
const TELLING_BREAKS = 3;
/** A second style with this share is at home here too. */
const RIVAL_SHARE = 0.3;
/** Widths that differ by no more than this share are hard to tell apart. */
const NEAR_WIDTH = 0.125;
/** Below this share a style is too weak to be imposed on old text. A document with no neighbours needs less. */
const IMPOSED_SHARE = 0.75;
const IMPOSED_SHARE_ALONE = 0.55;
/** What a sweep then asks: only that no line ends after a few words, in the middle of a phrase. */
const NOT_RAGGED: Convention = { shape: { width: 72, bySentence: false }, limit: Infinity, isByHand: true };

export interface Detected extends Convention {
  /** Whether enough paragraphs agree. */
  sure: boolean;
  /** How many nearby documents decided; none if the document itself did. */
  neighbours: number;
  /** Other styles that are common here. A sweep leaves their paragraphs alone. */
  rivals: Convention[];
  /** Whether its authors keep the text of a link on one line. */
  holdsLinks: boolean;
}

/** The outcome of a vote, and the paragraphs that took part. */
export interface Poll {
  candidates: Candidate[];
  evidence: Evidence[];
}

export function isLikely({ candidates: [best], evidence }: Poll): boolean {
  if (!best || best.share < LEAST_SHARE) return false;
  const hasLongParagraph = evidence.some(({ lines }) => lines.length > TELLING_BREAKS);
  return best.support >= LEAST_SUPPORT || (best.support >= 1 && best.share === 1 && hasLongParagraph);
}

/** The best style must also lead, or paragraphs that fit two styles decided. */
export function isClear({ candidates: [best, second] }: Poll): boolean {
  if (!best || best.share < CLEAR_SHARE || best.support < CLEAR_SUPPORT) return false;
  return best.support - (second?.support ?? 0) >= LEAST_SUPPORT;
}

/** One paragraph in another style is a slip. More may be the start of a change. */
const hasDissent = ({ candidates: [best] }: Poll): boolean => (best?.dissent ?? 0) > 1;

export const pollOf = (evidence: Evidence[], given: number | undefined): Poll => ({
  candidates: elect(evidence, given),
  evidence,
});

function ownPoll(context: Context): Poll {
  const { doc, only } = context;
  const [given, read, blocks] = [givenWidth(context), evidenceReader(context), sampleOf(doc)];
  const evidenceOf = (some: Paragraph[]): Evidence[] => some.map(read).filter(isTelling);
  const overall = pollOf(evidenceOf(blocks), given);
  if (!only) return overall;
  // What was just written is the least likely to be in the house style. It may still tell which width is meant.
  const settled = evidenceOf(blocks.filter((block) => !only.some((range) => overlaps(range, block))));
  const width = overall.candidates.find(({ shape }) => styleOf(shape) === "fill")?.shape.width;
  const poll = pollOf(settled, given ?? width);
  return isLikely(poll) || (nearbyPoll(context)?.candidates.length ?? 0) > 0 ? poll : overall;
}

type NearbyPoll = Poll & { documents: number; given: number | undefined; first: Evidence[] | undefined };

/** The files of one folder have the same neighbours, whose votes are counted once. */
const nearbyPolls = new WeakMap<readonly Lines[], NearbyPoll>();

function nearbyPoll(context: Context): NearbyPoll | undefined {
  const texts = context.nearby?.() ?? [];
  if (texts.length === 0) return undefined;
  const given = givenWidth(context);
  const each = texts.map((lines) => neighbourEvidence(context, lines));
  const old = nearbyPolls.get(texts);
  if (old && old.given === given && old.first === each[0]) return old;
  const documents = each.filter(({ length }) => length > 0).length;
  const poll = { ...pollOf(each.flat(), given), documents, given, first: each[0] };
  nearbyPolls.set(texts, poll);
  return poll;
}

/** The shape with the habits of the first of the sets of paragraphs that shows each. */
export function withTypography(context: Context, shape: Shape, own: Evidence[], others: Evidence[] = []): Shape {
  const sentenceSpaces =
    context.options.sentence_spaces ?? sentenceSpacesOf(own, CLEAR_SUPPORT) ?? sentenceSpacesOf([...own, ...others]);
  const cjkBreaks = cjkBreaksOf(own) ?? cjkBreaksOf(others) ?? [];
  // In source code each comment shows its own spacing, and no engine draws its line ends.
  if (context.doc.format.kind === "source") return { ...shape, sentenceSpaces: context.options.sentence_spaces };
  return { ...shape, sentenceSpaces, cjkBreaks };
}

function rivalsIn({ candidates }: Poll): Convention[] {
  const [best, ...others] = candidates;
  return best && best.share < CLEAR_SHARE ? others.filter(({ share }) => share >= RIVAL_SHARE) : [];
}

/** A few filled paragraphs fit several widths. The neighbours' is taken if it is about one of those. */
function withNearbyWidth(mine: Candidate, near: Poll | undefined): Candidate {
  if (styleOf(mine.shape) !== "fill" || mine.hasFirmWidth) return mine;
  const theirs = near?.candidates.find(({ shape }) => styleOf(shape) === "fill");
  const [own, other = Infinity] = [mine.shape.width, theirs?.shape.width];
  const fits = Math.abs(own - other) <= other * NEAR_WIDTH;
  return theirs && fits ? { ...theirs, share: mine.share } : mine;
}

type Choice = Pick<Detected, "sure" | "neighbours" | "rivals"> & { convention: Candidate };

function choose(own: Poll, near: NearbyPoll | undefined): Choice | undefined {
  const [[mine], [theirs] = []] = [own.candidates, near?.candidates];
  const keep = (convention: Candidate, rivals: Convention[]): Choice => ({
    convention,
    rivals,
    sure: isLikely(own),
    neighbours: 0,
  });
  // A repository on its way from one style to another is not turned back.
  const others = near && theirs && hasDissent(own) ? [theirs, ...rivalsIn(near)] : [];
  if (mine && isClear(own))
    return keep(
      withNearbyWidth(mine, near),
      others.filter(({ shape }) => styleOf(shape) !== styleOf(mine.shape)),
    );
  if (!near || !theirs || (mine && !isLikely(near))) return mine && keep(mine, near ? rivalsIn(own) : []);
  // Where the neighbours differ among themselves, a document with a leaning of its own keeps it.
  const isDivided = theirs.share < CLEAR_SHARE;
  if (mine && isDivided && isLikely(own) && styleOf(mine.shape) !== styleOf(theirs.shape))
    return keep(mine, [theirs, ...rivalsIn(own)]);
  const isAlike = mine?.shape.bySentence && theirs.shape.bySentence;
  const rivals = [...rivalsIn(near), ...(mine && (isDivided || isAlike) ? [mine] : [])];
  return { convention: theirs, rivals, sure: isLikely(near), neighbours: near.documents };
}

export function detect(context: Context): Detected | undefined {
  const own = ownPoll(context);
  const near = isClear(own) && own.candidates[0]?.hasFirmWidth && !hasDissent(own) ? undefined : nearbyPoll(context);
  const choice = choose(own, near);
  if (!choice) return undefined;
  const { convention, sure, neighbours } = choice;
  const isWeak = convention.share < (near ? IMPOSED_SHARE : IMPOSED_SHARE_ALONE);
  const rivals = isWeak ? [...choice.rivals, NOT_RAGGED] : choice.rivals;
  const shape = withTypography(context, convention.shape, own.evidence, near?.evidence);
  const holdsLinks = keepsLinksWhole([...own.evidence, ...(near?.evidence ?? [])], shape.width);
  return { ...convention, shape, holdsLinks, sure, neighbours, rivals };
}
