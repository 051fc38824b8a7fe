// What the line ends of one paragraph say about the style that it was written in.
import { type Context, languageOf } from "../../core/context";
import { skipBlanks } from "../../text/lines";
import { displayWidth } from "../../text/width";
import { divide, JOINT, lineWidth, type Piece, piecesOf } from "../layout/clauses";
import type { Measure } from "../layout/lines";
import { measureOf, sentenceOffsets, wordCutter } from "../layout/typeset";
import type { Draft } from "../select/draft";

/** Both ends included. */
export interface Widths {
  least: number;
  most: number;
}

export interface Evidence {
  /** For each style that gives exactly these lines, the widths at which it does. */
  exact: { fill?: Widths; sentences?: Widths; clauses?: Widths };
  /** The widest line that could have been broken. */
  widest: number;
  /** The width of its text without the longest word, which may be an address that no style could break. */
  bulk: number;
  /** How many sentences after the first start a line, and how many start inside one. */
  parted: number;
  joined: number;
  /** How many lines end inside a sentence, and how many of those at a clause. */
  wraps: number;
  atClauses: number;
  /** The mean width that those lines would have with one more word. */
  reach: number;
}

/** Where the text of each line after the first starts. */
function lineStarts({ text, window }: Draft): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf("\n", window.start); at >= 0 && at < window.end; at = text.indexOf("\n", at + 1)) {
    starts.push(skipBlanks(text, at + 1));
  }
  return starts;
}

/** The choice of breaks stays the same until the width lets in a line that was refused. */
function clauseWidths(pieces: readonly Piece[], breaks: readonly number[], measure: Measure): Widths | undefined {
  const least = [0, ...breaks].reduce((widest, from, row) => {
    const to = breaks[row] ?? pieces.length;
    return to - from > 1 ? Math.max(widest, lineWidth(pieces, from, to, measure)) : widest;
  }, 0);
  let most = Infinity;
  const chosen = divide(pieces, (from, to) => {
    const width = lineWidth(pieces, from, to, measure);
    if (width > least) most = Math.min(most, width - 1);
    return width <= least;
  });
  return chosen.join() === breaks.join() ? { least, most } : undefined;
}

export function evidenceOf(context: Context, draft: Draft): Evidence {
  const { doc, settings } = context;
  const language = languageOf(context);
  const measure = measureOf(draft, Infinity, settings);
  const sentences = sentenceOffsets(draft, language);
  const pieces = piecesOf(wordCutter(context, [draft])(draft), sentences, language, measure);
  const longest = pieces.reduce((most, { left, right }) => Math.max(most, right - left), 0);
  const bulk = lineWidth(pieces, 0, pieces.length, measure) - longest;
  const evidence: Evidence = { exact: {}, widest: 0, bulk, parted: 0, joined: 0, wraps: 0, atClauses: 0, reach: 0 };
  const most = { fill: Infinity, sentences: Infinity };
  const breaks: number[] = [];
  let regular = true;
  let next = 0;
  for (const [row, start] of [...lineStarts(draft), Infinity].entries()) {
    const from = next;
    for (; (pieces[next]?.offset ?? Infinity) < start; next++) {
      if (next > from && pieces[next]?.joint === JOINT.sentence) evidence.joined++;
    }
    // The line as it stands, since its author may have put two spaces after a sentence.
    const width = displayWidth(doc.line(draft.start + row).trimEnd(), settings);
    if (next - from > 1) evidence.widest = Math.max(evidence.widest, width);
    if (start === Infinity) break;
    const piece = pieces[next];
    if (piece?.offset !== start) {
      regular = false;
      continue;
    }
    breaks.push(next);
    if (piece.joint === JOINT.hard) continue;
    const reach = width + piece.right - (pieces[next - 1]?.right ?? 0);
    most.fill = Math.min(most.fill, reach - 1);
    if (piece.joint === JOINT.sentence) {
      evidence.parted++;
      continue;
    }
    most.sentences = Math.min(most.sentences, reach - 1);
    evidence.reach += (reach - evidence.reach) / ++evidence.wraps;
    if (piece.joint < JOINT.word) evidence.atClauses++;
  }
  const upTo = (limit: number): Widths | undefined =>
    evidence.widest <= limit ? { least: evidence.widest, most: limit } : undefined;
  if (regular) evidence.exact.fill = upTo(most.fill);
  if (regular && evidence.joined === 0) {
    evidence.exact.sentences = upTo(most.sentences);
    evidence.exact.clauses = clauseWidths(pieces, breaks, measure);
  }
  return evidence;
}
