// Lays a draft out in a shape.
import { type Context, languageOf } from "../../core/context";
import { markupSentenceStarts } from "../../syntax/sentences";
import { MAY_HAVE_CJK } from "../../text/cjk";
import type { Language } from "../../text/languages";
import { escapeRegExp } from "../../text/lines";
import { type Span, startsLine } from "../../text/passage";
import { displayWidth, type Metrics } from "../../text/width";
import type { Draft } from "../select/draft";
import { clauseLayout } from "./clauses";
import { opensClause } from "./joints";
import { layOutSafely, type Measure, type TypesetLine } from "./lines";
import { quickRows, singleSpaced } from "./quick";
import type { Shape } from "./shape";
import {
  doubleSpace,
  glueCjk,
  glueHardBreaks,
  glueInside,
  glueLinks,
  glueUnsafe,
  joinWords,
  splitWords,
  type Word,
} from "./words";

const TWO_SPACES = /[.!?]["')\]]* {2}\S/;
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
export function wordCutter(
  context: Context,
  drafts: readonly Draft[],
  { sentenceSpaces = context.options.sentence_spaces, cjkBreaks }: Partial<Shape> = {},
): (draft: Draft) => Word[] {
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
    const { text, block } = draft;
    const words = cut(draft);
    if (phrases) glueInside(words, phraseSpans(joinWords(words), phrases));
    glueUnsafe(words, block.dialect);
    if (unbroken.has(draft)) glueInside(words, unbroken.get(draft) ?? []);
    if (!options.link_breaks) glueLinks(words, block.dialect.links?.(text, draft.inlines) ?? []);
    if (cjkBreaks && MAY_HAVE_CJK.test(text)) glueCjk(words, text, cjkBreaks);
    const showsTwo = sentenceSpaces === "own" ? TWO_SPACES.test(text) : block.doubleSpaced;
    if (sentenceSpaces === 2 || (sentenceSpaces !== 1 && showsTwo)) {
      const starts = sentenceOffsets(draft, languageOf(context));
      // Where only the paragraph itself shows the habit, a single space that its author typed stays.
      doubleSpace(words, text, (offset) => starts.has(offset) && (sentenceSpaces === 2 || startsLine(text, offset)));
    }
    return words;
  };
}

export function measureOf(draft: Draft, width: number, metrics: Metrics): Measure {
  const first = displayWidth(draft.prefix, metrics);
  const hang = displayWidth(draft.block.hang, metrics);
  return { width, first, hang, tail: draft.suffix.length, metrics };
}

/** The offsets of the words that the author put at the start of a line, and that open a clause. */
function authorsClauses({ text }: Draft, words: readonly Word[], language: Language): number[] {
  return words.flatMap(({ text: after, offset }, index) => {
    const before = words[index - 1]?.text;
    return before !== undefined && startsLine(text, offset) && opensClause(before, after, language) ? offset : [];
  });
}

const MOST_ROUNDS = 4;

/**
 * New line ends may make a sentence or a span where there was none. That moves other breaks by clause, since they are
 * chosen together, so the text is laid out again until it reads the same.
 */
function settled(
  first: Draft,
  language: Language,
  layOut: (draft: Draft, starts: ReadonlySet<number>) => TypesetLine[],
): TypesetLine[] {
  let [draft, starts] = [first, sentenceOffsets(first, language)];
  for (let round = 1; ; round++) {
    const rows = layOut(draft, starts);
    const laidOut = rows.map((row) => row.text).join("\n");
    const { start, end } = draft.window;
    const text = draft.text.slice(0, start) + laidOut + draft.text.slice(end);
    // Quoted CJK is held by spans that the dialect does not know.
    if (
      text === draft.text ||
      round === MOST_ROUNDS ||
      (!draft.isAscii && draft.inlines.length > draft.block.dialect.inlines(draft.text).length)
    )
      return rows;
    const next = {
      ...draft,
      text,
      window: { start, end: start + laidOut.length },
      inlines: draft.block.dialect.inlines(text),
    };
    const nextStarts = sentenceOffsets(next, language);
    if (nextStarts.size === starts.size && next.inlines.length === draft.inlines.length) return rows;
    [draft, starts] = [next, nextStarts];
  }
}

/** Gives the function that lays out any of the drafts. With `textOnly`, the rows' offsets mean nothing. */
export function typesetter(
  context: Context,
  drafts: readonly Draft[],
  shape: Shape,
  textOnly = false,
  keeps = (_draft: Draft): boolean => shape.keep === true,
): (draft: Draft) => TypesetLine[] {
  const { options, settings } = context;
  const { width, bySentence, byClause, sentenceSpaces = options.sentence_spaces } = shape;
  const wordsOf = wordCutter(context, drafts, shape);
  const language = bySentence ? languageOf(context) : undefined;
  const holdsPhrases = options.nobreak.length + options.unbreakable.length > 0 || !options.link_breaks;
  const isPlain = !(byClause || holdsPhrases || ((sentenceSpaces ?? 1) !== 1 && !bySentence));
  const arrange = language && byClause ? clauseLayout(language, shape.unfinished) : undefined;
  const layOut = (draft: Draft, starts: ReadonlySet<number>): TypesetLine[] => {
    const measure = measureOf(draft, width, settings);
    const keep = bySentence && keeps(draft);
    const rows = isPlain && !keep && quickRows(draft, starts, measure);
    if (rows) return rows;
    const single = isPlain && textOnly && !bySentence && singleSpaced(draft);
    const singleRows = single && quickRows(single, starts, measure);
    if (singleRows) return singleRows;
    const words = wordsOf(draft);
    if (byClause) glueHardBreaks(words, draft.block.dialect);
    const forced = language && keep ? new Set([...starts, ...authorsClauses(draft, words, language)]) : starts;
    return layOutSafely(words, forced, measure, draft.block.dialect, arrange);
  };
  if (!language) return (draft) => layOut(draft, NO_SENTENCES);
  // The user's patterns are matched once, in the text as it was.
  if (byClause && textOnly && options.nobreak.length === 0) return (draft) => settled(draft, language, layOut);
  return (draft) => layOut(draft, sentenceOffsets(draft, language));
}
