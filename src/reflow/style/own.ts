// The style that a document is to have, and where that comes from.
import type { Context } from "../../core/context";
import { givenWidth, type Shape, type Style, shapeFor, styleOf } from "../layout/shape";
import { detect, withTypography } from "./detect";
import type { Convention } from "./elect";
import { evidenceReader } from "./evidence";
import { sampleOf } from "./sample";

export const NO_STYLE = "too little to go on: no style prevails; set the option style, or a width";

export interface OwnStyle extends Convention {
  /** Whether even a paragraph that obeys it is laid out afresh. */
  strict: boolean;
  rivals: Convention[];
  isLax?(): boolean;
  fallback?(): Convention | undefined;
  isContested?: boolean;
  /** Whether a sweep keeps the text of a link on one line. */
  holdsLinks?: boolean;
  /** Whether nobody set the width, so that it is known only from the lines. */
  isWidthGuessed?: boolean;
  /** Where it comes from, as "as in this document". */
  source: string;
}

function setStyle(context: Context, style: Style, strict: boolean, source: string): OwnStyle {
  const own = sampleOf(context.doc).map(evidenceReader(context));
  const shape = withTypography(context, shapeFor(context, style), own);
  // To name this style is to ask for breaks at punctuation.
  if (style === "clauses") shape.cjkBreaks &&= [...shape.cjkBreaks, "punctuation"];
  return { shape, limit: shape.width, wrapsSentences: shape.width < Infinity, strict, rivals: [], source };
}

/** The style that is set, else the one that the document or its neighbours have, else a fill if any width is set. */
export function ownStyle(context: Context): OwnStyle | undefined {
  const { style, strict } = context.options;
  if (style !== "detect") return setStyle(context, style, strict ?? true, "as the option style says");
  const found = detect(context);
  if (!found?.sure) {
    const source = "as a width is set and no style prevails";
    return givenWidth(context) === undefined ? undefined : setStyle(context, "fill", strict ?? false, source);
  }
  const { shape, neighbours } = found;
  const source = `as in ${neighbours === 0 ? "this document" : `${neighbours} nearby document${neighbours > 1 ? "s" : ""}`}`;
  const known = { ...found, holdsLinks: !found.breaksLinks, source };
  const width = context.args.number("width");
  if (width === undefined || shape.width === Infinity)
    return { ...known, strict: strict ?? false, isWidthGuessed: givenWidth(context) !== shape.width };
  // No paragraph was filled by hand to a width that is new to the document.
  const isNew = Math.abs(width - shape.width) > 1;
  return { ...known, shape: { ...shape, width }, limit: width, rivals: [], strict: strict ?? isNew };
}

export function ownShape(context: Context): Shape | undefined {
  return ownStyle(context)?.shape;
}

/** A style in words, as "filled to 80". */
export function describeShape(shape: Shape): string {
  const { width, sentenceSpaces } = shape;
  const names = {
    fill: `filled to ${width}`,
    unfill: "one line a paragraph",
    sentences: `one sentence a line${width < Infinity ? `, wrapped at ${width}` : ""}`,
    clauses: `broken at clauses within ${width}`,
  };
  return names[styleOf(shape)] + (sentenceSpaces === 2 && !shape.bySentence ? ", two spaces after a sentence" : "");
}
