// Finds the convention that a document is to follow: its own where that is clear, and otherwise its neighbours'.
import type { Context } from "../../core/context";
import type { Paragraph } from "../../syntax/model";
import { type Lines, overlaps } from "../../text/lines";
import { givenWidth, type Shape, styleOf } from "../layout/shape";
import { type Candidate, type Convention, isTelling } from "./elect";
import { type Evidence, evidenceReader } from "./evidence";
import { CLEAR_SHARE, CLEAR_SUPPORT, hasDissent, isClear, isLikely, LEAST_SUPPORT, type Poll, pollOf } from "./poll";
import { rivalsOf } from "./rivals";
import { MOST_OF_A_NEIGHBOUR, neighbourEvidence, sampleOf } from "./sample";
import { isBarelyClear, isContested, isLax, standsAlone, votesOf } from "./tolerance";
import { breaksLinks, cjkBreaksOf, keepsLinksWhole, sentenceSpacesOf } from "./typography";

/** Widths that differ by no more than this share are hard to tell apart. */
const NEAR_WIDTH = 0.125;
/** Where fewer of a page's paragraphs agree, it is mixed. */
const SETTLED_SHARE = 0.9;
const MANY_PARAGRAPHS = 100;
const MANY_EXACT = 10;

export interface Detected extends Convention {
  /** Whether enough paragraphs agree. */
  sure: boolean;
  /** How many nearby documents decided; none if the document itself did. */
  neighbours: number;
  /** Other styles that are common here. A sweep leaves their paragraphs alone. */
  rivals: Convention[];
  /** Whether so much is written in other ways that a sweep should repair only what is ragged. It may read the neighbours. */
  isLax(): boolean;
  /** The neighbours' convention, if the page is too short to overrule it in old text. It may read them. */
  fallback(): Convention | undefined;
  /** Whether it is so weak a choice that a sweep should repair nothing. */
  isContested: boolean;
  /** Whether its authors keep the text of a link on one line. */
  holdsLinks: boolean;
  /** Whether they often break it. */
  breaksLinks: boolean;
}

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

/** A few filled paragraphs fit several widths. The neighbours' is taken if it is about one of those. */
function withNearbyWidth(mine: Candidate, near: Poll | undefined): Candidate {
  if (styleOf(mine.shape) !== "fill" || mine.hasFirmWidth) return mine;
  const theirs = near?.candidates.find(({ shape }) => styleOf(shape) === "fill");
  const [own, other = Infinity] = [mine.shape.width, theirs?.shape.width];
  const fits = Math.abs(own - other) <= Math.max(own, other) * NEAR_WIDTH;
  // Lines that a program ended show their width better than those broken by eye.
  const isBetterKnown = !mine.isByHand && theirs?.isByHand && mine.support >= MANY_EXACT;
  return theirs && fits && !isBetterKnown ? theirs : mine;
}

/** Whether the neighbours' style wins over the document's own. */
function defersTo(near: Poll, own: Poll): boolean {
  const [[mine], [theirs]] = [own.candidates, near.candidates];
  if (!mine || !theirs) return theirs !== undefined;
  if (isClear(own) || !isLikely(near)) return false;
  // Where the neighbours differ among themselves, a document with a leaning of its own keeps it.
  return theirs.share >= CLEAR_SHARE || !isLikely(own) || styleOf(mine.shape) === styleOf(theirs.shape);
}

/**
 * The neighbours' poll, with the page itself as one of them. So the pages of a folder are judged alike, and the repair
 * of one does not tip the vote for the next. Among few paragraphs, a page's own faults would excuse it.
 */
function folderPoll(near: NearbyPoll | undefined, own: Poll): Poll | undefined {
  if (!near || near.evidence.length < MANY_PARAGRAPHS) return near;
  return pollOf([...near.evidence, ...own.evidence.slice(0, MOST_OF_A_NEIGHBOUR)], near.given);
}

/** A page that has in part a sentence a line, as its neighbours have, is on its way there. New text goes with them. */
function isMovingTo(near: Poll, { candidates: [mine, ...others] }: Poll): boolean {
  if (!mine || mine.dissent < LEAST_SUPPORT || mine.share >= SETTLED_SHARE) return false;
  const hasBegun = others.some(({ shape, support }) => shape.bySentence && support >= LEAST_SUPPORT);
  return hasBegun && isLikely(near) && near.candidates[0]?.shape.bySentence === true;
}

export function detect(context: Context): Detected | undefined {
  const own = ownPoll(context);
  const [mine] = own.candidates;
  const near = isClear(own) && mine?.hasFirmWidth && !hasDissent(own) ? undefined : nearbyPoll(context);
  const decider = near && (defersTo(near, own) || (context.only && isMovingTo(near, own))) ? near : undefined;
  const convention = decider ? decider.candidates[0] : mine && withNearbyWidth(mine, near);
  if (!convention) return undefined;
  const evidence = [...own.evidence, ...(near?.evidence ?? [])];
  return {
    ...convention,
    shape: withTypography(context, convention.shape, own.evidence, near?.evidence),
    sure: isLikely(decider ?? own),
    neighbours: decider?.documents ?? 0,
    rivals: rivalsOf(convention, own, near),
    isLax: () =>
      isLax(
        votesOf(own, folderPoll(near ?? (standsAlone(own) ? undefined : nearbyPoll(context)), own)),
        context.doc.format.kind === "text",
      ),
    fallback: () => (isBarelyClear(own) ? nearbyPoll(context)?.candidates[0] : undefined),
    isContested: isContested(convention, votesOf(own, near)),
    holdsLinks: keepsLinksWhole(evidence, convention.shape.width),
    breaksLinks: breaksLinks(evidence, convention.shape.width),
  };
}
