// One version of a text, as a merge reads it.
import type { Context } from "../core/context";
import type { Document } from "../core/document";
import { type Block, type Paragraph, proseOf } from "../syntax/model";
import { isBlank, type Lines } from "../text/lines";
import type { Keyed } from "./changes";

/** The role of a paragraph's lines after the first. */
export const GOES_ON = "paragraph";

/** The role of lines that are prose to an engine, but look like fields or a list of links. */
export const IN_ROWS = "rows";

function roleIn(block: Block, line: number): string {
  if (block.kind === "literal") return block.inRows ? IN_ROWS : block.role;
  if (line > block.start) return block.kind;
  return block.kind === "paragraph" ? `paragraph from ${block.margins[0]}` : `${block.kind} starts`;
}

/** The same however the paragraph is laid out. */
function keyOf(doc: Document, block: Paragraph): string {
  const prefix = doc.line(block.start).slice(0, block.margins[0]);
  return `${prefix}\n${proseOf(doc.lines, block).replace(/[ \t\n]+/g, "")}`;
}

export class Manuscript {
  readonly context: Context;
  readonly doc: Document;
  /** In a source file, even the comments merge by lines. */
  readonly hasProse: boolean;
  /** What each line is part of. A merged line must have the role that it had in its own version. */
  readonly roles: string[];
  private readonly swept = new Map<Paragraph, boolean>();
  private proseKeys?: Set<string>;

  constructor(
    context: Context,
    lines: Lines,
    private readonly base?: Manuscript,
  ) {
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

  /** Whether the paragraph merges by words. A comment does not, nor one with rows of data. */
  isProse(block: Paragraph): boolean {
    const { doc, hasProse, swept } = this;
    if (!hasProse || block.aside || block.tail) return false;
    if (!doc.format.sweepable) return true;
    if (!swept.has(block)) {
      const [part] = doc.format.sweepable(doc, block, Infinity);
      const isWhole = part?.start === block.start && part.end === block.end;
      // Short lines may look like data, though they are the base's prose in another layout.
      swept.set(block, isWhole || this.base?.hasAsProse(keyOf(doc, block)) === true);
    }
    return swept.get(block) === true;
  }

  private hasAsProse(key: string): boolean {
    const { doc } = this;
    this.proseKeys ??= new Set(doc.paragraphs().flatMap((block) => (this.isProse(block) ? [keyOf(doc, block)] : [])));
    return this.proseKeys.has(key);
  }

  /** The paragraphs, and the other lines that have text. */
  blocks(): Keyed[] {
    const { doc, roles } = this;
    const blocks: Keyed[] = [];
    let line = 0;
    const addLinesUpTo = (end: number): void => {
      for (; line < end; line++)
        if (!isBlank(doc.line(line))) blocks.push({ start: line, end: line + 1, key: roles[line] + doc.line(line) });
    };
    for (const block of doc.paragraphs()) {
      addLinesUpTo(block.start);
      blocks.push({ start: block.start, end: block.end, key: keyOf(doc, block) });
      line = block.end;
    }
    addLinesUpTo(doc.lines.length);
    return blocks;
  }
}
