// The convention of a tree of documents, and the folders and formats in it that have another.
import { extname } from "node:path";
import { type Shape, styleOf } from "../reflow/layout/shape";
import type { Evidence } from "../reflow/style/evidence";
import { isClear, pollOf } from "../reflow/style/poll";
import { keepsLinksWhole, sentenceSpacesOf } from "../reflow/style/typography";

export interface Surveyed {
  /** From the top of the tree, with slashes. */
  path: string;
  evidence: Evidence[];
}

export interface Exception {
  /** As in .gitignore. */
  pattern: string;
  shape: Shape;
  /** An exception may be one to another of less depth. */
  depth: number;
}

/** Widths that are closer than this share are one convention, kept more or less well. */
const SAME_WIDTH = 0.05;

function prevailing(documents: readonly Surveyed[]): { shape: Shape; isClear: boolean } | undefined {
  const poll = pollOf(
    documents.flatMap(({ evidence }) => evidence),
    undefined,
  );
  const shape = poll.candidates[0]?.shape;
  const sentenceSpaces = shape?.bySentence ? undefined : sentenceSpacesOf(poll.evidence);
  return shape && { shape: { ...shape, sentenceSpaces }, isClear: isClear(poll) };
}

function differ(one: Shape, other: Shape): boolean {
  if (styleOf(one) !== styleOf(other)) return true;
  return Math.min(one.width, other.width) < Math.max(one.width, other.width) * (1 - SAME_WIDTH);
}

function groupedBy(documents: readonly Surveyed[], keyOf: (path: string) => string): [string, Surveyed[]][] {
  const groups = new Map<string, Surveyed[]>();
  for (const document of documents) {
    const key = keyOf(document.path);
    if (key !== "" && !groups.get(key)?.push(document)) groups.set(key, [document]);
  }
  return [...groups];
}

/** A path as a pattern that matches nothing else. */
export const literalPattern = (path: string): string => path.replace(/[\\*?[\]{}]/g, "\\$&");

/** The exceptions among documents of one suffix under `folder`, which is empty or ends in a slash. */
function exceptionsUnder(
  folder: string,
  suffix: string,
  documents: readonly Surveyed[],
  inherited: Shape,
): Exception[] {
  const depth = folder.split("/").length - 1;
  // Far down, a folder with one document is a page and no part of the tree.
  const found = documents.length > 1 || depth <= 1 ? prevailing(documents) : undefined;
  const own = found?.isClear && differ(found.shape, inherited) ? found.shape : undefined;
  const pattern = `${folder && `/${literalPattern(folder)}**/`}*${literalPattern(suffix)}`;
  const inner = groupedBy(documents, (path) => path.slice(0, path.indexOf("/", folder.length) + 1));
  const deeper = inner.flatMap(([below, some]) => exceptionsUnder(below, suffix, some, own ?? inherited));
  return own ? [{ pattern, shape: own, depth }, ...deeper] : deeper;
}

/** Nothing, if no paragraph shows a style. The exceptions come outermost first. */
export function conventionsOf(
  documents: readonly Surveyed[],
): { shape: Shape; holdsLinks: boolean; exceptions: Exception[] } | undefined {
  const shape = prevailing(documents)?.shape;
  if (!shape) return undefined;
  const exceptions = groupedBy(documents, extname).flatMap(([suffix, same]) =>
    exceptionsUnder("", suffix, same, shape),
  );
  const holdsLinks =
    shape.width < Infinity &&
    keepsLinksWhole(
      documents.flatMap(({ evidence }) => evidence),
      shape.width,
    );
  return { shape, holdsLinks, exceptions: exceptions.sort((a, b) => a.depth - b.depth) };
}
