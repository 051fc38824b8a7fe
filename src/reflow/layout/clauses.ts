// Chooses where a sentence over the width breaks.
import type { Language } from "../../text/languages";
import { displayWidth } from "../../text/width";
import type { Measure } from "./lines";
import type { Word } from "./words";

/** The kinds of place where a line may start, the best first. */
export const JOINT = { hard: 0, sentence: 1, pause: 2, comma: 3, conjunction: 4, word: 5 };

/** Words that are never parted. */
export interface Piece {
  /** Where it starts in the paragraph. */
  offset: number;
  /** The kind of place before it. */
  joint: number;
  /** Its cells, were the whole paragraph on one line. */
  left: number;
  right: number;
}

const NOTE_MARK = String.raw`\[\^?[\w-]+\]`;
const CLOSERS = String.raw`(?:["'”’“»)\]}*_/]|${NOTE_MARK})*$`;
const ENTITY = String.raw`&#?\w+`;
const PAUSE = new RegExp(String.raw`(?:(?<!${ENTITY}|\\)[;:]|[；：—–]|&[mn]dash;|^--?|---)${CLOSERS}`);
const COMMA = new RegExp(String.raw`(?<!\\)[,，、]${CLOSERS}`);
const ENDS_IN_LETTER = /[a-z]$/;
/** Enough of a word's end to hold its punctuation and closers. */
const ENDING = 24;

function jointBetween(before: string, after: string, { conjunctions }: Language): number {
  if (!ENDS_IN_LETTER.test(before)) {
    const ending = before.slice(-ENDING);
    if (PAUSE.test(ending)) return JOINT.pause;
    if (COMMA.test(ending)) return JOINT.comma;
  }
  // "and if" opens one clause, not two.
  return conjunctions.has(after) && !conjunctions.has(before) ? JOINT.conjunction : JOINT.word;
}

export function piecesOf(
  words: readonly Word[],
  sentences: ReadonlySet<number>,
  language: Language,
  { metrics, tail }: Measure,
): Piece[] {
  const pieces: Piece[] = [];
  let before = "";
  for (const { text, offset, gap, breaks, group } of words) {
    const last = pieces.at(-1);
    const left = (last?.right ?? 0) + gap.length;
    const right = left + displayWidth(text.trimEnd(), metrics);
    let joint: number | undefined;
    if (breaks === "must") joint = JOINT.hard;
    else if (breaks !== "never" && sentences.has(offset)) joint = JOINT.sentence;
    // A span that allows one break only is left to the layout, which counts them.
    else if (breaks === "may") joint = group ? JOINT.word : jointBetween(before, text, language);
    if (joint !== undefined) pieces.push({ offset, joint, left, right });
    else if (last) last.right = right;
    before = text;
  }
  const last = pieces.at(-1);
  if (last) last.right += tail;
  return pieces;
}

/** The width of a line that holds the pieces from `from` up to `to`. */
export function lineWidth(pieces: readonly Piece[], from: number, to: number, { first, hang }: Measure): number {
  return (from === 0 ? first : hang) + (pieces[to - 1]?.right ?? 0) - (pieces[from]?.left ?? 0);
}

/**
 * The indexes of the pieces that start the second and later lines. A sentence that does not fit is cut at the fewest
 * joints of the best kind, and only a part that still does not fit is cut at the next kind.
 */
export function divide(pieces: readonly Piece[], fits: (from: number, to: number) => boolean): number[] {
  const breaks: number[] = [];
  const cut = (from: number, to: number, joint: number): void => {
    const optional = joint > JOINT.sentence;
    if (joint > JOINT.word || to - from < 2 || (optional && fits(from, to))) return;
    let [start, latest] = [from, from];
    for (let next = from + 1; next <= to; next++) {
      if (next < to && pieces[next]?.joint !== joint) continue;
      if (latest > start && !(optional && fits(start, next))) {
        cut(start, latest, joint + 1);
        breaks.push(latest);
        start = latest;
      }
      latest = next;
    }
    cut(start, to, joint + 1);
  };
  cut(0, pieces.length, JOINT.hard);
  return breaks;
}

/** The offsets of the clauses that start a line. Breaks between mere words are left to the layout. */
export function clauseStarts(pieces: readonly Piece[], measure: Measure): number[] {
  return divide(pieces, (from, to) => lineWidth(pieces, from, to, measure) <= measure.width).flatMap((index) => {
    const piece = pieces[index];
    return piece && piece.joint < JOINT.word ? piece.offset : [];
  });
}
