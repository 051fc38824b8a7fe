// Which lines break a convention. `format` lays those out afresh, and leaves the rest as their author made them.
import { type Context, languageOf } from "../../core/context";
import { type Paragraph, proseOf, textOf } from "../../syntax/model";
import type { LineRange } from "../../text/lines";
import { startsLine } from "../../text/passage";
import { displayWidth } from "../../text/width";
import { styleOf } from "../layout/shape";
import { sentenceOffsets } from "../layout/typeset";
import type { Draft } from "../select/draft";
import { type Convention, FULL_LINE } from "./elect";
import { type Evidence, evidenceReader, type LineEvidence, summed } from "./evidence";
import { habitualHang } from "./hang";
import type { OwnStyle } from "./own";
import { sampleOf } from "./sample";
import { SPARED } from "./spared";
import { OVERRUN, SCREEN_WIDTH } from "./width";

/** In a sweep, a line is ragged if it reaches less than this share of its paragraph's width. */
const RAGGED_LINE = 0.65;
const RAGGED_BY_HAND = 0.5;
/** A paragraph that is narrower than this share of the width is not filled to it. */
const NARROWEST = 0.75;
/** Those who wrap long sentences do so at any phrase, but not after so little. */
const WRAPPED_SENTENCE = 30;

const MANY_ITEMS = 3;
const LONG_AND_OPEN = /^.{50,}\p{Ll}$/u;
const BROKEN_WORD = /[-‐\u00ad][ \t]*\n/;

/** Text that was just written, or is pointed at, may break at clauses, and elsewhere only where a filled line is full. */
function obeysAsNew({ lines }: Evidence, { shape }: Convention): boolean {
  const least = shape.bySentence ? Infinity : shape.width * FULL_LINE;
  return lines.every(
    ({ end, reach, width, bulk }) =>
      (width <= shape.width || bulk === 0) && ((end !== "word" && end !== "markup") || reach >= least),
  );
}

/** Old text may also take the liberties that its authors take. */
function obeysAsOld({ lines, bulk }: Evidence, { shape, limit, wrapsSentences, isByHand }: Convention): boolean {
  const { width, bySentence, byClause } = shape;
  if (bulk > limit) return false;
  let least = width * FULL_LINE;
  if (bySentence && wrapsSentences) least = Math.min(least, WRAPPED_SENTENCE);
  else if (!bySentence && width < Infinity)
    least = (isByHand ? RAGGED_BY_HAND : RAGGED_LINE) * Math.min(width, Math.max(bulk, width * NARROWEST));
  return lines.every(({ end, reach, dangles }) => end !== "word" || reach >= least || (byClause && !dangles));
}

function obeys(evidence: Evidence, convention: Convention, isSweep: boolean): boolean {
  if (convention.shape.bySentence && evidence.joined > 0) return false;
  return isSweep ? obeysAsOld(evidence, convention) : obeysAsNew(evidence, convention);
}

/**
 * Ragged in any style: a line stops in the middle of a phrase, at half the length of another and of a screen; or after
 * an article, well short of another.
 */
const isUneven = ({ lines, bulk }: Evidence): boolean =>
  lines.some(
    ({ end, reach, dangles }) =>
      end === "word" && reach < (dangles ? bulk * RAGGED_LINE : Math.min(bulk, SCREEN_WIDTH) * RAGGED_BY_HAND),
  );

/** The runs of lines that are judged, and laid out, each on its own. */
function runsOf({ lines, bulk }: Evidence, rows: LineRange, { shape }: Convention): LineRange[] {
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

function partOf({ doc }: Context, draft: Draft, rows: LineRange): Draft {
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

/** Judges the paragraphs of a document by its style. */
export class Repairs {
  private readonly read: (block: Paragraph) => Evidence;
  private readonly joinsHyphens: boolean;
  /** Of the parts that are to be laid out. */
  private readonly evidenceOf = new WeakMap<Draft, Evidence>();
  private hasOtherItems?: boolean;
  /** Whether a paragraph in another style was let pass. It is found out at the first one. */
  isLax?: boolean;

  constructor(
    private readonly context: Context,
    private readonly style: OwnStyle,
    private readonly isSweep: boolean,
  ) {
    this.read = evidenceReader(context);
    this.joinsHyphens = context.args.flags.has("dehyphenate") || context.options.dehyphenate;
  }

  /** A quick test. A paragraph that fails it needs no repair. */
  mayNeed(block: Paragraph): boolean {
    const { context, style, isSweep } = this;
    const evidence = this.read(block);
    const text = (): string => proseOf(context.doc.lines, block);
    if (this.joinsHyphens && BROKEN_WORD.test(text())) return true;
    if (!isSweep) return style.shape.bySentence || !obeysAsNew(evidence, style);
    if ([style, ...style.rivals].some((convention) => obeys(evidence, convention, true))) return false;
    const passed = {
      evidence,
      text: text(),
      hang: block.hang,
      margins: block.margins,
      above: context.doc.line(block.start - 1),
      convention: style,
      itemsDiffer: this.itemsDiffer,
      obeysUpTo: (limit: number) => obeys(evidence, { ...style, limit }, true),
    };
    if (SPARED.some(({ when }) => when(passed))) return false;
    // Where styles differ, plain text may be notes, and long lines of no one length show no width to repair to.
    const isVague = context.doc.format.kind === "text" || (style.isByHand && style.shape.width > SCREEN_WIDTH);
    if (isUneven(evidence) && !isVague && !style.isContested) return true;
    const fallback = style.fallback?.();
    if (
      fallback &&
      styleOf(fallback.shape) !== styleOf(style.shape) &&
      evidence.lines.length > 1 &&
      obeys(evidence, fallback, true)
    )
      return false;
    this.isLax ??= style.isContested || style.isLax?.();
    return !this.isLax;
  }

  /** Whether many of the list items that could be broken have one line, against the style. */
  private readonly itemsDiffer = (): boolean => {
    if (this.hasOtherItems === undefined) {
      const items = sampleOf(this.context.doc)
        .map(this.read)
        .filter(({ isItem }) => isItem);
      const single = items.filter(
        (item) => item.lines.length === 1 && !obeys({ ...item, bulk: item.lines[0]?.width ?? 0 }, this.style, true),
      ).length;
      const broken = items.filter(({ lines }) => lines.length > 1).length;
      this.hasOtherItems = this.context.options.style === "detect" && single >= MANY_ITEMS && single * 3 > broken;
    }
    return this.hasOtherItems;
  };

  /** In a paragraph that was filled, a line ends at a comma by chance. */
  keepsClauses({ block }: Draft): boolean {
    const { words, clauses } = this.read(block);
    return words < 2 || words <= clauses;
  }

  /** The parts of a draft that break the convention. */
  partsOf(draft: Draft): Draft[] {
    const { context, style, isSweep } = this;
    const { block, text } = draft;
    const evidence = this.read(block);
    const starts = style.shape.bySentence ? [...sentenceOffsets(draft, languageOf(context))] : [];
    const joined = starts.filter((offset) => !startsLine(text, offset));
    const rows = { start: draft.start - block.start, end: draft.end - block.start };
    const runs = runsOf(evidence, rows, style);
    // A long line may go on in the next after all, and its sentence would then be repaired by half.
    const mayGoOn = ({ end }: LineRange): boolean =>
      evidence.lines[end - 1]?.end === "apart" && LONG_AND_OPEN.test(context.doc.line(block.start + end - 1));
    if (isSweep && runs.some(mayGoOn)) return [];
    return runs.flatMap((run) => {
      const part = partOf(context, draft, run);
      const { start, end } = part.window;
      const lines = evidence.lines.slice(run.start, run.end);
      // The run's last line end is not its own, and in old text only a plain sentence end counts.
      const own = summed(lines.map((line, row) => (row + 1 < lines.length ? line : { ...line, end: undefined })));
      if (!isSweep || own.joined > 0) own.joined = joined.filter((offset) => start < offset && offset < end).length;
      const hasBrokenWord = this.joinsHyphens && BROKEN_WORD.test(text.slice(start, end));
      if (obeys(own, style, isSweep) && !hasBrokenWord) return [];
      const hang = habitualHang(context.doc, block);
      const faulty = { ...part, block: hang === block.hang ? block : { ...block, hang } };
      this.evidenceOf.set(faulty, own);
      return faulty;
    });
  }

  /** Long addresses and names may leave a refill as uneven as the lines were. It is then not worth its diff. */
  isGain(part: Draft, rows: readonly string[]): boolean {
    const { context, style, isSweep } = this;
    const { width, bySentence } = style.shape;
    const old = this.evidenceOf.get(part);
    if (!isSweep || !style.isWidthGuessed || bySentence || !old || old.bulk > width * OVERRUN) return true;
    const prefixes = rows.map((_, row) => (row === 0 ? part.prefix : part.block.hang));
    const widths = rows.map((text, row) => displayWidth(prefixes[row] + text, context.settings));
    const faultsIn = (all: readonly number[]): number =>
      all.filter((each, row) => each > width || (row + 1 < all.length && each < width * RAGGED_BY_HAND)).length;
    const faults = faultsIn(widths);
    return faults === 0 || (isUneven(old) && faults < faultsIn(old.lines.map((line) => line.width)));
  }
}
