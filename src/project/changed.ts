import type { Document } from "../core/document";
import { matchParagraphs } from "../merge/match";
import type { LineRange } from "../text/lines";

const paragraphTexts = (doc: Document): string[] => doc.paragraphs().map((block) => doc.slice(block).join("\n"));

/** The paragraphs that the old text does not have. One that only moved, or whose neighbour changed, is not among them. */
export function changedParagraphs(doc: Document, oldLines: string[]): LineRange[] {
  const matches = matchParagraphs(paragraphTexts(doc.withLines(oldLines)), paragraphTexts(doc));
  return doc.paragraphs().flatMap(({ start, end }, index) => (matches[index] === undefined ? [{ start, end }] : []));
}
