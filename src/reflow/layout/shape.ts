// The styles, and the width that each is laid out to.
import type { Context } from "../../core/context";
import type { CjkBreak } from "../../text/cjk";

const DEFAULT_WIDTH = 79;

export interface Shape {
  width: number;
  bySentence: boolean;
  /** Whether a sentence over the width breaks at its clauses. */
  byClause?: boolean;
  /** Whether a line end that the author put at a clause stays. */
  keep?: boolean;
  /** The spaces after a sentence, or each paragraph's "own". Without it there is one, except in a comment that has two. */
  sentenceSpaces?: 1 | 2 | "own";
  /** The kinds of place at which a long line of CJK text may break. Without it, any. */
  cjkBreaks?: CjkBreak[];
  /** Whether the text is still being typed, so that its last line will grow. */
  unfinished?: boolean;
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
  const sentenceSpaces = context.options.sentence_spaces;
  const keep = context.args.flags.has("keep");
  if (style === "unfill") return { width: Infinity, bySentence: false, sentenceSpaces };
  if (style === "sentences") return { width: askedWidth(context) ?? Infinity, bySentence: true, keep, sentenceSpaces };
  const byClause = style === "clauses";
  return { width: givenWidth(context) ?? DEFAULT_WIDTH, bySentence: byClause, byClause, keep, sentenceSpaces };
}

export function styleOf({ width, bySentence, byClause }: Shape): Style {
  if (bySentence) return byClause ? "clauses" : "sentences";
  return width < Infinity ? "fill" : "unfill";
}
