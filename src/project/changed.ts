import type { Document } from "../core/document";
import type { LineRange } from "../text/lines";

/** Pairs each key with an equal one of `old`, once, and gives the indexes of those that find none. */
function unpaired(keys: readonly string[], old: readonly string[]): [fresh: Set<number>, gone: number[]] {
  const waiting = new Map<string, number[]>();
  for (const [index, key] of old.entries()) {
    if (!waiting.get(key)?.push(index)) waiting.set(key, [index]);
  }
  const fresh = new Set<number>();
  for (const [index, key] of keys.entries()) if (waiting.get(key)?.pop() === undefined) fresh.add(index);
  return [fresh, [...waiting.values()].flat()];
}

const textsOf = (doc: Document, paragraphs: readonly LineRange[]): string[] =>
  paragraphs.map((paragraph) => doc.slice(paragraph).join("\n"));

/** The paragraphs that the old text does not have. One that only moved, or whose neighbour changed, is not among them. */
export function changedParagraphs(doc: Document, oldLines: string[]): LineRange[] {
  const old = doc.withLines(oldLines);
  const paragraphs = doc.paragraphs();
  const [now, before] = [textsOf(doc, paragraphs), textsOf(old, old.paragraphs())];
  // Of two equal paragraphs, the old one is the one that still follows the same text.
  const placed = (texts: string[]): string[] => texts.map((text, index) => `${texts[index - 1]}\0${text}`);
  const [displaced, gone] = unpaired(placed(now), placed(before));
  const candidates = [...displaced];
  const [fresh] = unpaired(
    candidates.map((index) => now[index] ?? ""),
    gone.map((index) => before[index] ?? ""),
  );
  const changed = new Set(candidates.filter((_, at) => fresh.has(at)));
  return paragraphs.filter((_, index) => changed.has(index)).map(({ start, end }) => ({ start, end }));
}
