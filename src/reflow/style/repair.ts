// Which lines break a convention. `format` lays those out afresh, and leaves the rest as their author made them.
import { type Context, languageOf } from "../../core/context";
import { type Paragraph, proseOf } from "../../syntax/model";
import type { LineRange } from "../../text/lines";
import { startsLine } from "../../text/passage";
import { displayWidth } from "../../text/width";
import { styleOf } from "../layout/shape";
import { sentenceOffsets } from "../layout/typeset";
import type { Draft } from "../select/draft";
import { isWrapped } from "./elect";
import { type Evidence, evidenceReader } from "./evidence";
import { habitualHang } from "./hang";
import { isMoreEven, isUneven, obeys, obeysAsNew } from "./obey";
import type { OwnStyle } from "./own";
import { byPhrase, evidenceOfRun, partOf, runsOf } from "./runs";
import { sampleOf } from "./sample";
import { SPARED } from "./spared";
import { SCREEN_WIDTH } from "./width";

const MANY_ITEMS = 3;
const LONG_AND_OPEN = /^.{50,}\p{Ll}$/u;
const BROKEN_WORD = /[-‐\u00ad][ \t]*\n/;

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
    const { width } = style.shape;
    const isVague = context.doc.format.kind === "text" || (style.isByHand && width > SCREEN_WIDTH);
    if (isUneven(evidence, style.shape.byClause) && !isVague && !style.isContested) return true;
    // Its lines would be made long, among authors who often wrap theirs.
    if (style.wrapsSentences && width === Infinity && isWrapped(evidence)) return false;
    if (this.followsNeighbours(evidence)) return false;
    this.isLax ??= style.isContested || style.isLax?.();
    return !this.isLax;
  }

  private followsNeighbours(evidence: Evidence): boolean {
    const { shape, fallback } = this.style;
    const theirs = evidence.lines.length > 1 ? fallback?.() : undefined;
    return theirs !== undefined && styleOf(theirs.shape) !== styleOf(shape) && obeys(evidence, theirs, true);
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
    const judged = isSweep ? runs.flatMap((run) => byPhrase(evidence, run, style)) : runs;
    return judged.flatMap((run) => {
      const part = partOf(context, draft, run);
      const { start, end } = part.window;
      const own = evidenceOfRun(evidence, run);
      // In old text only a plain sentence end counts.
      if (!isSweep || own.joined > 0) own.joined = joined.filter((offset) => start < offset && offset < end).length;
      const hasBrokenWord = this.joinsHyphens && BROKEN_WORD.test(text.slice(start, end));
      if (obeys(own, style, isSweep) && !hasBrokenWord) return [];
      const hang = habitualHang(context.doc, block);
      const faulty = { ...part, block: hang === block.hang ? block : { ...block, hang } };
      this.evidenceOf.set(faulty, own);
      return faulty;
    });
  }

  isGain(part: Draft, rows: readonly string[]): boolean {
    const { context, style, isSweep } = this;
    const old = this.evidenceOf.get(part);
    if (!isSweep || !style.isWidthGuessed || style.shape.bySentence || !old) return true;
    const widths = rows.map((text, row) =>
      displayWidth((row === 0 ? part.prefix : part.block.hang) + text, context.settings),
    );
    return isMoreEven(widths, old, style.shape.width);
  }
}
