// Lays a draft out in a shape.
import { type Context, languageOf } from "../../core/context";
import { markupSentenceStarts } from "../../syntax/sentences";
import type { Language } from "../../text/languages";
import { escapeRegExp } from "../../text/lines";
import type { Span } from "../../text/passage";
import { displayWidth, type Metrics } from "../../text/width";
import type { Draft } from "../select/draft";
import { clauseStarts, piecesOf } from "./clauses";
import { layOutSafely, type Measure, type TypesetLine } from "./lines";
import { quickRows, singleSpaced } from "./quick";
import type { Shape } from "./shape";
import { doubleSpace, glueInside, glueUnsafe, joinWords, splitWords, type Word } from "./words";

const NO_SENTENCES: ReadonlySet<number> = new Set();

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
): (draft: Draft) => TypesetLine[] {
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
