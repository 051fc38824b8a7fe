// Where the indent of an item's later lines means nothing, authors have habits of their own. A repair keeps to them.
import type { Document } from "../../core/document";
import type { Paragraph } from "../../syntax/model";
import { indentOf } from "../../text/lines";
import { sampleOf } from "./sample";

const isItem = (doc: Document, block: Paragraph): boolean => !doc.line(block.start).startsWith(block.hang);

/** What the second line of an item has beyond the indent of its marker. */
function stepOf(doc: Document, block: Paragraph): string | undefined {
  if (block.end - block.start < 2 || !isItem(doc, block)) return undefined;
  const [first, second] = [indentOf(doc.line(block.start)), indentOf(doc.line(block.start + 1))];
  return second.startsWith(first) ? second.slice(first.length) : undefined;
}

/** Nothing, if most items hang under their text. */
function usualStep(doc: Document): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const block of sampleOf(doc)) {
    const step = stepOf(doc, block);
    if (step === undefined) continue;
    const habit = indentOf(doc.line(block.start + 1)) === block.hang ? undefined : step;
    counts.set(habit, (counts.get(habit) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The prefix that an item's second line has, else the one that the document's other items would give it. */
export function habitualHang(doc: Document, block: Paragraph): string {
  if (!block.dialect.ignoresIndent || block.hang.trim() !== "" || !isItem(doc, block)) return block.hang;
  if (block.end - block.start > 1) return indentOf(doc.line(block.start + 1));
  const step = doc.cached(usualStep);
  return step === undefined ? block.hang : indentOf(doc.line(block.start)) + step;
}
