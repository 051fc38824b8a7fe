import { type Context, languageOf, type Outcome } from "../context";
import { markupSentenceStarts } from "../syntax/sentences";
import type { Span } from "../text/passage";
import { displayWidth } from "../text/width";
import { type Draft, dehyphenated, draftsIn, rewrite } from "./draft";
import { layOutSafely, type Row } from "./layout";
import { glueInside, glueUnsafe, joinWords, splitWords, type Word } from "./words";

const DEFAULT_WIDTH = 79;
const NO_SENTENCES: ReadonlySet<number> = new Set();

export interface Shape {
  width: number;
  bySentence: boolean;
}

function askedWidth({ args, options }: Context): number | undefined {
  return args.number("width") ?? (options.width || undefined);
}

export function fillShape(context: Context): Shape {
  return { width: askedWidth(context) ?? (context.settings.textwidth || DEFAULT_WIDTH), bySentence: false };
}

export function sentenceShape(context: Context): Shape {
  return { width: askedWidth(context) ?? Infinity, bySentence: true };
}

/** Gives the function that cuts a draft into words. The user's patterns are matched in one go for all drafts. */
export function wordCutter({ options, editor }: Context, drafts: readonly Draft[]): (draft: Draft) => Word[] {
  const cut = ({ text, inlines, block, window }: Draft): Word[] =>
    splitWords(text, inlines, block.dialect, window, options.cjk_breaks);
  const unbroken = new Map<Draft | undefined, Span[]>();
  const texts = options.nobreak.length > 0 ? drafts.map((draft) => joinWords(cut(draft))) : [];
  for (const match of options.nobreak.flatMap((pattern) => editor.match(pattern, texts))) {
    const spans = unbroken.get(drafts[match.row]) ?? [];
    spans.push(match);
    unbroken.set(drafts[match.row], spans);
  }
  return (draft) => {
    const words = cut(draft);
    glueUnsafe(words, draft.block.dialect);
    if (unbroken.has(draft)) glueInside(words, unbroken.get(draft) ?? []);
    return words;
  };
}

/** Gives the function that lays out any of the drafts. */
export function typesetter(
  context: Context,
  drafts: readonly Draft[],
  { width, bySentence }: Shape,
): (draft: Draft) => Row[] {
  const { settings: metrics } = context;
  const wordsOf = wordCutter(context, drafts);
  const language = bySentence ? languageOf(context) : undefined;
  return (draft) => {
    const starts = language ? new Set(markupSentenceStarts(draft.text, draft.inlines, language)) : NO_SENTENCES;
    const [first, hang] = [displayWidth(draft.prefix, metrics), displayWidth(draft.block.hang, metrics)];
    const measure = { width, first, hang, tail: draft.suffix.length, metrics };
    return layOutSafely(wordsOf(draft), starts, measure, draft.block.dialect);
  };
}

export function reflow(context: Context, shape: Shape): Outcome {
  const { doc, range, args, options } = context;
  const found = draftsIn(doc, range);
  const joins = args.flags.has("dehyphenate") || options.dehyphenate;
  const drafts = joins ? dehyphenated(context, found.drafts, (rest) => rest) : found.drafts;
  const rowsOf = typesetter(context, drafts, shape);
  return rewrite(doc, { ...found, drafts }, (draft) => rowsOf(draft).map((row) => row.text));
}

export const fill = (context: Context): Outcome => reflow(context, fillShape(context));
export const unfill = (context: Context): Outcome => reflow(context, { width: Infinity, bySentence: false });
export const sentences = (context: Context): Outcome => reflow(context, sentenceShape(context));
