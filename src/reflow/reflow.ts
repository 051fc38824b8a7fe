import { type Context, languageOf, type Outcome } from "../core/context";
import { markupSentenceStarts } from "../syntax/sentences";
import type { Language } from "../text/languages";
import { escapeRegExp } from "../text/lines";
import type { Span } from "../text/passage";
import { displayWidth, type Metrics } from "../text/width";
import { Rewriter } from "./check/rewrite";
import { clauseStarts, piecesOf } from "./layout/clauses";
import { layOutSafely, type Measure, type Row } from "./layout/lines";
import { quickRows, singleSpaced } from "./layout/quick";
import { doubleSpace, glueInside, glueUnsafe, joinWords, splitWords, type Word } from "./layout/words";
import { type Draft, dehyphenated, draftBatches } from "./select/draft";
import { whyIdle } from "./select/why-unchanged";

const DEFAULT_WIDTH = 79;
/** Drafts that are dropped soon cost the garbage collector nothing. */
const BATCH_LINES = 32;
const NO_SENTENCES: ReadonlySet<number> = new Set();

export interface Shape {
  width: number;
  bySentence: boolean;
  /** Whether a sentence over the width breaks at its clauses. */
  byClause?: boolean;
}

function askedWidth({ args, options }: Context): number | undefined {
  return args.number("width") ?? (options.width || undefined);
}

/** The width, if one is set anywhere. */
export function givenWidth(context: Context): number | undefined {
  return askedWidth(context) ?? (context.settings.textwidth || undefined);
}

export type Style = "fill" | "unfill" | "sentences" | "clauses";

export function shapeFor(context: Context, style: Style): Shape {
  if (style === "unfill") return { width: Infinity, bySentence: false };
  if (style === "sentences") return { width: askedWidth(context) ?? Infinity, bySentence: true };
  const byClause = style === "clauses";
  return { width: givenWidth(context) ?? DEFAULT_WIDTH, bySentence: byClause, byClause };
}

/** Matches any of the phrases where a word starts, the longest first. */
function phrasePattern(phrases: readonly string[]): RegExp | undefined {
  const spaced = phrases.map((phrase) => phrase.trim().replace(/[ \t\n]+/g, " ")).filter((phrase) => phrase !== "");
  const choices = spaced.sort((a, b) => b.length - a.length).map(escapeRegExp);
  // A lookahead, so that phrases may overlap.
  return choices.length > 0 ? new RegExp(String.raw`(?<!\p{LC}(?=\p{LC}))(?=(${choices.join("|")}))`, "gu") : undefined;
}

function phraseSpans(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 1: phrase = "", index }) => ({
    start: index,
    end: index + phrase.length,
  }));
}

export function sentenceOffsets({ text, inlines }: Draft, language: Language): Set<number> {
  return new Set(markupSentenceStarts(text, inlines, language));
}

/** Gives the function that cuts a draft into words. The user's patterns are matched in one go for all drafts. */
export function wordCutter(context: Context, drafts: readonly Draft[]): (draft: Draft) => Word[] {
  const { options, editor } = context;
  const cut = ({ text, inlines, block, window }: Draft): Word[] =>
    splitWords(text, inlines, block.dialect, window, options.cjk_breaks);
  const unbroken = new Map<Draft | undefined, Span[]>();
  const texts = options.nobreak.length > 0 ? drafts.map((draft) => joinWords(cut(draft))) : [];
  for (const match of options.nobreak.flatMap((pattern) => editor.match(pattern, texts))) {
    const spans = unbroken.get(drafts[match.row]) ?? [];
    spans.push(match);
    unbroken.set(drafts[match.row], spans);
  }
  const phrases = phrasePattern(options.unbreakable);
  return (draft) => {
    const words = cut(draft);
    if (phrases) glueInside(words, phraseSpans(joinWords(words), phrases));
    glueUnsafe(words, draft.block.dialect);
    if (unbroken.has(draft)) glueInside(words, unbroken.get(draft) ?? []);
    if (draft.block.doubleSpaced) doubleSpace(words, draft.text, sentenceOffsets(draft, languageOf(context)));
    return words;
  };
}

export function measureOf(draft: Draft, width: number, metrics: Metrics): Measure {
  const first = displayWidth(draft.prefix, metrics);
  const hang = displayWidth(draft.block.hang, metrics);
  return { width, first, hang, tail: draft.suffix.length, metrics };
}

/** Gives the function that lays out any of the drafts. With `textOnly`, the rows' offsets mean nothing. */
export function typesetter(
  context: Context,
  drafts: readonly Draft[],
  { width, bySentence, byClause }: Shape,
  textOnly = false,
): (draft: Draft) => Row[] {
  const wordsOf = wordCutter(context, drafts);
  const language = bySentence ? languageOf(context) : undefined;
  const isPlain = !byClause && context.options.nobreak.length + context.options.unbreakable.length === 0;
  return (draft) => {
    const measure = measureOf(draft, width, context.settings);
    const starts = language ? sentenceOffsets(draft, language) : NO_SENTENCES;
    const rows = isPlain && quickRows(draft, starts, measure);
    if (rows) return rows;
    const single = isPlain && textOnly && !bySentence && singleSpaced(draft);
    const singleRows = single && quickRows(single, starts, measure);
    if (singleRows) return singleRows;
    const words = wordsOf(draft);
    const clauses = language && byClause ? clauseStarts(piecesOf(words, starts, language, measure), measure) : [];
    return layOutSafely(words, byClause ? new Set([...starts, ...clauses]) : starts, measure, draft.block.dialect);
  };
}

export function reflow(context: Context, shape: Shape): Outcome {
  const { doc, range, only, args, options } = context;
  const joins = args.flags.has("dehyphenate") || options.dehyphenate;
  // These ask the editor or the tokenizer, which is done once for the whole range.
  const asks = joins || options.nobreak.length > 0 || doc.format.vouch !== undefined;
  const scope = { only, width: context.ranged ? shape.width : undefined };
  const rewriter = new Rewriter(doc);
  let rowsOf: ((draft: Draft) => Row[]) | undefined;
  for (const found of draftBatches(doc, range, scope, asks ? Infinity : BATCH_LINES)) {
    if (found.drafts.length + found.invalid.length === 0) continue;
    const drafts = joins ? dehyphenated(context, found.drafts, (rest) => rest) : found.drafts;
    const layOut = rowsOf ?? typesetter(context, drafts, shape, true);
    rowsOf = layOut;
    rewriter.add({ drafts, invalid: found.invalid }, (draft) => layOut(draft).map((row) => row.text));
    if (context.firstEditsOnly && rewriter.edits.length > 0) break;
  }
  return rowsOf ? rewriter.outcome() : { edits: [], idle: whyIdle(context) };
}

export const fill = (context: Context): Outcome => reflow(context, shapeFor(context, "fill"));
export const unfill = (context: Context): Outcome => reflow(context, shapeFor(context, "unfill"));
export const sentences = (context: Context): Outcome => reflow(context, shapeFor(context, "sentences"));
export const clauses = (context: Context): Outcome => reflow(context, shapeFor(context, "clauses"));
