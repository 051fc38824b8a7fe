// The runs of a paragraph's lines that a repair judges, and lays out, each on its own.
import type { Context } from "../../core/context";
import { textOf } from "../../syntax/model";
import type { LineRange } from "../../text/lines";
import type { Draft } from "../select/draft";
import { type Convention, FULL_LINE, isWrapped } from "./elect";
import { type Evidence, type LineEvidence, summed } from "./evidence";
import { obeysAsOld } from "./obey";
import { OVERRUN } from "./width";

export function runsOf({ lines, bulk }: Evidence, rows: LineRange, { shape }: Convention): LineRange[] {
  const hasWraps = lines.some(({ end }) => end === "word");
  // A filled line may end before a capital by chance.
  const isFull = ({ reach, bulk: own }: LineEvidence): boolean =>
    own > 0 &&
    (hasWraps
      ? reach >= Math.min(shape.width, bulk) * FULL_LINE
      : reach >= shape.width * FULL_LINE && own <= shape.width * OVERRUN);
  const keepsCjkPauses = shape.width < Infinity && shape.cjkBreaks?.includes("character") === false;
  const runs: LineRange[] = [];
  for (let start = rows.start, row = start; row < rows.end; row++) {
    const line = lines[row] as LineEvidence;
    const isApart = line.end === "apart" && !isFull(line);
    // Joined, these lines would need a space where the engine shows their line end as one.
    const isCjkPause = line.cjkBreak !== undefined && (line.end === "sentence" || line.end === "clause");
    const stays = isApart || (shape.bySentence && line.end === "sentence") || (isCjkPause && keepsCjkPauses);
    if (line.end !== undefined && !stays && row + 1 < rows.end) continue;
    runs.push({ start, end: row + 1 });
    start = row + 1;
  }
  return runs;
}

/** A run's last line end is not its own. */
export const evidenceOfRun = ({ lines }: Evidence, { start, end }: LineRange): Evidence =>
  summed(lines.slice(start, end).map((line, row) => (start + row + 1 < end ? line : { ...line, end: undefined })));

/** Where authors break at any phrase, their lines stay, and one that holds two sentences is split on its own. */
export function byPhrase(evidence: Evidence, run: LineRange, convention: Convention): LineRange[] {
  if (!convention.shape.byClause && !convention.wrapsSentences) return [run];
  const own = evidenceOfRun(evidence, run);
  const wouldLeaveStub = own.lines.some(({ joined, end }) => joined > 0 && end === "word");
  if (wouldLeaveStub || isWrapped(own) || !obeysAsOld(own, convention)) return [run];
  return own.lines.map((_, row) => ({ start: run.start + row, end: run.start + row + 1 }));
}

export function partOf({ doc }: Context, draft: Draft, rows: LineRange): Draft {
  const { block, text } = draft;
  const [start, end] = [block.start + rows.start, block.start + rows.end];
  if (start === draft.start && end === draft.end) return draft;
  const passage = textOf(doc.lines, block);
  const window = {
    start: passage.offsetAt({ line: start, column: 0 }),
    end: end < block.end ? passage.offsetAt({ line: end, column: 0 }) - 1 : text.length,
  };
  const prefix = doc.line(start).slice(0, block.margins[rows.start]);
  return { ...draft, start, end, window, prefix, suffix: end === draft.end ? draft.suffix : "" };
}
