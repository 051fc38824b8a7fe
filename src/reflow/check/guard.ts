// The last checks before a reflow is applied.
import type { Document } from "../../core/document";
import type { Block } from "../../syntax/model";
import { LOOKAHEAD, type ParsedUnit } from "../../syntax/parse";
import { applyEdits, type Edit, growth } from "../../text/edits";

const MAX_RETRIES = 20;

const withoutSpace = (text: string): string => text.replace(/[ \n\t]+/g, "");

/** Whether the rows differ from the text only in white space. */
export function sameWords(text: string, rows: readonly string[]): boolean {
  if (rows.length === 1 && rows[0] === text) return true;
  const joined = rows.join(" ");
  if (joined.length === text.length && text.replaceAll("\n", " ") === joined) return true;
  return withoutSpace(text) === withoutSpace(joined);
}

const isInRows = (block: Block): boolean => block.kind === "literal" && block.inRows === true;

/** New lines may happen to look like fields or a list of links. They are one paragraph all the same. */
function goesOn(block: Block, next: Block | undefined): boolean {
  return next?.start === block.end && (isInRows(next) || (isInRows(block) && next.kind === "paragraph"));
}

/** The first of the unit's blocks that the scanner would read differently after the edits. */
function firstMisread(doc: Document, unit: ParsedUnit, edits: readonly Edit[]): Block | undefined {
  const origin = Math.max(0, unit.start - 1);
  const lines = applyEdits(doc.lines, edits, { start: origin, end: Math.min(doc.lines.length, unit.end + LOOKAHEAD) });
  const { blocks } = doc.parse.scanner(lines, unit.start - origin, unit.before);
  let shift = -origin;
  let nextEdit = 0;
  let nextRead = 0;
  for (const block of unit.blocks) {
    let read = blocks[nextRead++];
    if (read?.start !== block.start + shift) return block;
    if (block.kind === "paragraph") {
      for (let edit = edits[nextEdit]; edit && edit.start < block.end; edit = edits[++nextEdit]) shift += growth(edit);
      if (read.kind === "paragraph" ? read.margins[0] !== block.margins[0] : !isInRows(read)) return block;
      while (read.end < block.end + shift && goesOn(read, blocks[nextRead])) read = blocks[nextRead++] as Block;
    } else if (read.kind !== block.kind) return block;
    if (read.end !== block.end + shift) return block;
  }
  return blocks.length > nextRead ? unit.blocks.at(-1) : undefined;
}

/** The edits to the paragraphs of `unit`, without those that would change its structure. */
export function keepingStructure(doc: Document, unit: ParsedUnit, edits: readonly Edit[]): Edit[] {
  const kept = edits.slice();
  for (let retry = 0; retry < MAX_RETRIES && kept.length > 0; retry++) {
    const misread = firstMisread(doc, unit, kept);
    if (!misread) return kept;
    kept.splice(
      Math.max(
        0,
        kept.findLastIndex((edit) => edit.start < misread.end),
      ),
      1,
    );
  }
  return [];
}
