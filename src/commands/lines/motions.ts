// The motions to the next and the previous sentence.

import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { charBefore } from "../../text/cjk";
import { isBefore, type Position, type Region, skipBlanks } from "../../text/lines";
import { sentencesAt } from "./text-objects";

export interface Motion {
  forward: boolean;
  count: number;
  /** An operator is waiting for this motion. */
  operating: boolean;
}

/** Code, tables, markup and a heading's underline have no sentences. */
function holdsSentences(doc: Document, line: number): boolean {
  if (doc.paragraphAt(line)) return true;
  if (doc.format.kind === "source" || !/[\p{L}\p{N}]/u.test(doc.line(line))) return false;
  return doc.blocksAt(line).every((block) => block.kind !== "literal" || block.role === "other");
}

/** The sentences in one direction, from the far end of the cursor's paragraph on. */
function* sentencesFrom(context: Context, forward: boolean): Generator<Region> {
  const { doc, cursor } = context;
  for (let line = cursor.line; line >= 0 && line < doc.lines.length; line += forward ? 1 : -1) {
    if (!holdsSentences(doc, line)) continue;
    const { passage, spans } = sentencesAt(context, line);
    const regions = spans.map(({ start, end }) => passage.regionOf({ start: skipBlanks(passage.text, start), end }));
    yield* forward ? regions : regions.reverse();
    line = forward ? passage.range.end - 1 : passage.range.start;
  }
}

function previousSentence(context: Context, count: number): Position | undefined {
  let [found, left] = [undefined as Position | undefined, count];
  for (const { from } of sentencesFrom(context, false)) {
    if (!isBefore(from, context.cursor)) continue;
    found = from;
    if (--left === 0) break;
  }
  return found;
}

function nextSentence(context: Context, { count, operating }: Motion): Position | undefined {
  const { doc, cursor } = context;
  let [passed, left] = [undefined as Position | undefined, count];
  for (const { from, to } of sentencesFrom(context, true)) {
    if (isBefore(cursor, from) && --left === 0) {
      // As `dw` at a line's end, an operator leaves the blank lines and the next paragraph's bullet.
      const leavesParagraph = passed && passed.line < (doc.paragraphAt(from.line)?.start ?? from.line);
      return operating && leavesParagraph ? passed : from;
    }
    if (isBefore(cursor, to)) passed = to;
  }
  if (!passed || operating) return passed;
  // After the last sentence there is only its end, as with Neovim's own `)`.
  const last = { ...passed, column: passed.column - charBefore(doc.line(passed.line), passed.column).length };
  return isBefore(cursor, last) ? last : undefined;
}

export function sentenceMotion(context: Context, motion: Motion): Position | undefined {
  return motion.forward ? nextSentence(context, motion) : previousSentence(context, motion.count);
}
