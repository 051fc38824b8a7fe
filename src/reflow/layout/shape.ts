// The styles, and the width that each is laid out to.
import type { Context } from "../../core/context";

const DEFAULT_WIDTH = 79;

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
