// One version of a text, as a merge reads it.
import type { Context } from "../core/context";
import type { Document } from "../core/document";
import { type Block, proseOf } from "../syntax/model";
import { isBlank, type LineRange, type Lines } from "../text/lines";

/** A paragraph, or another line that has text. Its key is the same however a paragraph is laid out. */
export interface Landmark extends LineRange {
  key: string;
}

/** The role of a paragraph's lines after the first. */
export const GOES_ON = "paragraph";

function roleIn(block: Block, line: number): string {
  if (block.kind === "literal") return block.role;
  if (line > block.start) return block.kind;
  return block.kind === "paragraph" ? `paragraph from ${block.margins[0]}` : `${block.kind} starts`;
}

export class Manuscript {
  readonly context: Context;
  readonly doc: Document;
  /** In a source file, even the comments merge by lines. */
  readonly hasProse: boolean;
  /** What each line is part of. A merged line must have the role that it had in its own version. */
  readonly roles: string[];

  constructor(context: Context, lines: Lines) {
    const doc = context.doc.withLines(lines.slice());
    this.doc = doc;
    this.context = { ...context, doc, range: doc.all, ranged: true, only: undefined };
    this.hasProse = doc.format.kind === "markup" || doc.format.kind === "text";
    this.roles = new Array<string>(lines.length).fill("");
    for (const block of this.hasProse ? doc.blocks() : []) {
      for (let line = block.start; line < block.end; line++)
        if (!isBlank(lines[line])) this.roles[line] = roleIn(block, line);
    }
  }

  landmarks(): Landmark[] {
    const { doc, roles } = this;
    const landmarks: Landmark[] = [];
    let line = 0;
    const addLinesUpTo = (end: number): void => {
      for (; line < end; line++)
        if (!isBlank(doc.line(line))) landmarks.push({ start: line, end: line + 1, key: roles[line] + doc.line(line) });
    };
    for (const block of doc.paragraphs()) {
      addLinesUpTo(block.start);
      const prefix = doc.line(block.start).slice(0, block.margins[0]);
      const letters = proseOf(doc.lines, block).replace(/[ \t\n]+/g, "");
      landmarks.push({ start: block.start, end: block.end, key: `${prefix}\n${letters}` });
      line = block.end;
    }
    addLinesUpTo(doc.lines.length);
    return landmarks;
  }
}
