// A vote among paragraphs, and how much its outcome says.
import { type Candidate, elect } from "./elect";
import type { Evidence } from "./evidence";

/** So many paragraphs, and such a share of them, make a style likely. */
export const LEAST_SUPPORT = 2;
const LEAST_SHARE = 0.5;
export const MAJORITY = 0.55;
/** These make it clear. */
export const CLEAR_SUPPORT = 3;
export const CLEAR_SHARE = 0.8;
/** So many line ends in one paragraph are no accident. */
const TELLING_BREAKS = 3;

export interface Poll {
  /** The likeliest first. */
  candidates: Candidate[];
  /** The paragraphs that took part. */
  evidence: Evidence[];
}

export const pollOf = (evidence: Evidence[], given: number | undefined): Poll => ({
  candidates: elect(evidence, given),
  evidence,
});

export function isLikely({ candidates: [best], evidence }: Poll): boolean {
  if (!best || best.share < LEAST_SHARE) return false;
  const hasLongParagraph = evidence.some(({ lines }) => lines.length > TELLING_BREAKS);
  return best.support >= LEAST_SUPPORT || (best.support >= 1 && best.share === 1 && hasLongParagraph);
}

/** The best style must also lead, or paragraphs that fit two styles decided. */
export function isClear({ candidates: [best, second] }: Poll): boolean {
  if (!best || best.share < CLEAR_SHARE || best.support < CLEAR_SUPPORT) return false;
  return best.votes - (second?.votes ?? 0) >= LEAST_SUPPORT;
}

/** Whether a paragraph has a line for each sentence. Nobody writes one by accident. */
export const hasSentenceLines = ({ joined, sentences, words }: Evidence): boolean =>
  joined === 0 && sentences > 0 && words === 0;

/** One paragraph in another style is a slip. More may be the start of a change, which only the neighbours can tell. */
export function hasDissent({ candidates: [best], evidence }: Poll): boolean {
  if (!best || best.dissent === 0) return false;
  return (
    best.dissent > 1 ||
    (!best.shape.bySentence && evidence.some((each) => each.bulk > best.limit && hasSentenceLines(each)))
  );
}
