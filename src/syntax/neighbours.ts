// How lines of prose stand to the blocks beside them.
import type { Edit } from "../text/edits";
import { findLine, intersection, isBlank, type LineRange, runAround } from "../text/lines";
import type { Document } from "./document";
import { boundaryAt } from "./lists";
import type { Block } from "./model";

function isStructure(doc: Document, block: Block): boolean {
  if (block.kind !== "literal") return block.kind === "heading";
  return block.fenced || (block.role !== "other" && block.role !== "comment" && !boundaryAt(doc, block.start));
}

/** The run of lines at `line`. From prose it stops at a heading or a block, and inside a fence at that fence. */
export function linesAround(doc: Document, line: number): LineRange {
  const chunk = doc.chunkAt(line);
  if (doc.format.kind !== "markup" || isBlank(doc.line(line))) return chunk;
  const [own] = doc.blocksAt(line);
  if (own?.kind === "literal" && own.fenced) return intersection(chunk, { start: own.start + 1, end: own.end - 1 });
  const isEdge = (at: number): boolean => doc.blocksAt(at).some((block) => isStructure(doc, block));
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
