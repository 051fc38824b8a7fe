// How lines of prose stand to the blocks beside them.

import type { Document } from "../core/document";
import type { Block, Item } from "../syntax/model";
import type { Edit } from "../text/edits";
import { findLine, intersection, isBlank, type LineRange, runAround } from "../text/lines";
import { boundaryAt } from "./lists";

/** Gives the block that holds each line of `range`. Asking the document line by line is slow inside one long quote. */
export function blockFinder(doc: Document, range: LineRange): (line: number) => Exclude<Block, Item> | undefined {
  const blocks = new Array<Exclude<Block, Item> | undefined>(range.end - range.start);
  for (const block of doc.blocks(range)) {
    if (block.kind !== "item") blocks.fill(block, Math.max(0, block.start - range.start), block.end - range.start);
  }
  return (line) => blocks[line - range.start];
}

function isStructure(doc: Document, block: Block | undefined): boolean {
  if (block?.kind !== "literal") return block?.kind === "heading";
  return block.fenced || (block.role !== "other" && block.role !== "comment" && !boundaryAt(doc, block.start));
}

/** The run of lines at `line`. From prose it stops at a heading or a block, and inside a fence at that fence. */
export function linesAround(doc: Document, line: number): LineRange {
  const chunk = doc.chunkAt(line);
  if (doc.format.kind !== "markup" || isBlank(doc.line(line))) return chunk;
  const blockAt = blockFinder(doc, chunk);
  const own = blockAt(line);
  if (own?.kind === "literal" && own.fenced) return intersection(chunk, { start: own.start + 1, end: own.end - 1 });
  const isEdge = (at: number): boolean => isStructure(doc, blockAt(at));
  return isEdge(line) ? chunk : runAround(doc.lines, line, (text, at) => !isBlank(text) && !isEdge(at));
}

/** The code that follows line `end - 1` and that only its indent marks. */
export function indentedCodeAfter(doc: Document, end: number): Block | undefined {
  const start = findLine(doc.lines, end, (line) => !isBlank(line));
  const [block] = doc.format.kind === "markup" ? doc.blocksAt(start) : [];
  return block?.kind === "literal" && block.role === "code" && !block.fenced && block.start === start
    ? block
    : undefined;
}

/** Whether the new lines would take the indented code after them for their own text, as a list item does. */
export function swallowsCode(doc: Document, edit: Edit): boolean {
  const code = indentedCodeAfter(doc, edit.end);
  if (!code) return false;
  const endsInCode = (lines: string[]): boolean => {
    const text = [...lines, ...doc.slice({ start: edit.end, end: code.start + 1 })];
    return doc
      .withLines(text)
      .blocksAt(text.length - 1)
      .some((block) => block.kind === "literal" && block.role === "code");
  };
  return endsInCode(doc.slice(edit)) && !endsInCode(edit.lines);
}

export const SWALLOWS_CODE = "a list here would turn the indented code below it into text";
