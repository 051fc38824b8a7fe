// CommonMark's block structure, a line at a time. A unit is one top-level block or list item.

import { type Block, item, literal, MAX_NESTING, type Scanner } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { findLine, type Lines, trimBlanks } from "../../text/lines";
import { matchAt, Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { blankOut } from "../../text/width";
import { LineCursor } from "./cursor";
import { type Enclosure, MATH_REACH, openEnclosure } from "./leaves";
import { definitionLines, type OpenParagraph, splitParagraph } from "./pieces";

/** A quote, or an item or footnote whose content is indented by `width`. */
interface Container {
  quote?: boolean;
  width: number;
  empty?: boolean;
}

const MAY_OPEN_BLOCK = /[-+*_=#>`~<$\\{[\d]/;
const MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
const FOOTNOTE = /\[\^[^\s\]]+\]:/y;
const TASK = /\[[ xX]\][ \t]+(?=\S)/y;
const RULE = /(?:(?:\*[ \t]*){3,}|(?:-[ \t]*){3,}|(?:_[ \t]*){3,})$/y;
const SETEXT = /(?:=+|-+)[ \t]*$/y;
const ATX = /#{1,6}(?=[ \t]|$)/y;
const FRONT_MATTER_REACH = 2000;

class UnitReader {
  readonly blocks: Block[] = [];
  reach = 0;
  private readonly containers: Container[] = [];
  private paragraph?: OpenParagraph;
  private enclosure?: Enclosure & { start: number };

  constructor(
    private readonly lines: Lines,
    private readonly start: number,
  ) {}

  /** Takes a line, or returns false if it starts the next unit. */
  take(at: number): boolean {
    const cursor = new LineCursor(this.lines[at] ?? "");
    const matched = this.matchContainers(cursor);
    const inside = matched === this.containers.length;
    if (this.enclosure && inside && (this.enclosure.closer || !cursor.blank)) {
      const { closer, fenced } = this.enclosure;
      if ((!fenced || cursor.indent < 4) && closer?.test(cursor.rest)) this.closeLeaf(at + 1, true);
      return true;
    }
    if (this.paragraph && !cursor.blank) {
      if (inside && this.takeUnderline(cursor, at)) return true;
      if (!this.interrupts(cursor, at, inside)) {
        this.paragraph.margins.push(cursor.textIndex);
        return true;
      }
    }
    this.closeLeaf(at);
    this.containers.length = matched;
    if (cursor.blank) return true;
    if (matched === 0 && at > this.start) return false;
    this.open(cursor, at);
    return true;
  }

  private matchContainers(cursor: LineCursor): number {
    let matched = 0;
    for (const container of this.containers) {
      if (container.quote) {
        if (cursor.indent > 3 || cursor.char !== ">") break;
        cursor.skipMarker(1);
        cursor.skipColumns(1);
      } else {
        if (cursor.blank ? container.empty : cursor.indent < container.width) break;
        cursor.skipColumns(container.width);
        container.empty = false;
      }
      matched++;
    }
    return matched;
  }

  private takeUnderline(cursor: LineCursor, at: number): boolean {
    const open = this.paragraph;
    if (!open || cursor.indent > 3 || !matchAt(SETEXT, cursor.line, cursor.textIndex)) return false;
    const skipped = definitionLines(this.lines, open);
    const start = open.start + skipped;
    if (start === at) return false;
    if (skipped > 0) this.blocks.push(literal("markup", open.start, start));
    const { text } = new Passage(this.lines, { start, end: at }, open.margins.slice(skipped));
    this.addHeading(start, at + 1, cursor.char === "=" ? 1 : 2, text.split("\n").map(trimBlanks).join(" "));
    this.paragraph = undefined;
    return true;
  }

  private addHeading(start: number, end: number, rank: number, title: string): void {
    // A heading inside a quote or an item opens no section of the document.
    const nested = this.containers.length > 0;
    this.blocks.push(nested ? literal("other", start, end) : { kind: "heading", start, end, rank, title });
  }

  private interrupts(cursor: LineCursor, at: number, inside: boolean): boolean {
    if (cursor.indent > 3 || !MAY_OPEN_BLOCK.test(cursor.char)) return false;
    const { line, textIndex } = cursor;
    if (cursor.char === ">" || [ATX, RULE, FOOTNOTE].some((pattern) => matchAt(pattern, line, textIndex))) return true;
    const marker = matchAt(MARKER, line, textIndex)?.[0];
    if (marker) return !inside || (/^(?:\D|0*1\D)/.test(marker) && trimBlanks(cursor.rest) !== marker);
    return openEnclosure(this.lines, at, cursor.rest, true) !== undefined;
  }

  closeLeaf(end: number, closed = false): void {
    if (this.paragraph) splitParagraph(this.lines, this.paragraph, this.blocks);
    const { enclosure } = this;
    if (enclosure) this.blocks.push(literal(enclosure.role, enclosure.start, end, closed && enclosure.fenced));
    this.paragraph = this.enclosure = undefined;
  }

  /** Opens the containers that start on this line, and returns the prefix for lines that continue them. */
  private openContainers(cursor: LineCursor, at: number): string {
    const { line } = cursor;
    let hang = "";
    let copied = 0;
    const replace = (from: number, to: number, text: string): void => {
      hang += line.slice(copied, from) + text;
      copied = to;
    };
    while (cursor.indent < 4 && MAY_OPEN_BLOCK.test(cursor.char) && !matchAt(RULE, line, cursor.textIndex)) {
      if (this.containers.length >= MAX_NESTING)
        refuse(`line ${at + 1} is nested past the limit of ${MAX_NESTING} levels`);
      const { indent, textIndex } = cursor;
      const marker = matchAt(MARKER, line, textIndex)?.[0];
      const footnote = matchAt(FOOTNOTE, line, textIndex)?.[0];
      if (marker) {
        this.blocks.push(item(at, textIndex, marker));
        cursor.skipMarker(marker.length);
        const gap = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
        cursor.skipColumns(gap);
        this.containers.push({ width: indent + marker.length + gap, empty: cursor.blank });
        replace(textIndex, textIndex + marker.length, blankOut(marker));
      } else if (footnote) {
        cursor.skipMarker(footnote.length);
        cursor.skipColumns(cursor.indent);
        this.containers.push({ width: 4 });
        replace(textIndex, cursor.textIndex, "    ");
      } else if (cursor.char === ">") {
        cursor.skipMarker(1);
        cursor.skipColumns(1);
        this.containers.push({ quote: true, width: 0 });
      } else break;
    }
    return hang + line.slice(copied, cursor.textIndex);
  }

  private open(cursor: LineCursor, at: number): void {
    const hang = this.openContainers(cursor, at);
    if (cursor.blank) return;
    const { line, textIndex } = cursor;
    if (cursor.indent > 3) {
      this.blocks.push(literal("code", at, at + 1));
    } else if (!MAY_OPEN_BLOCK.test(cursor.char) || !this.openLeaf(cursor, at)) {
      const last = this.blocks.at(-1);
      const task = (last?.kind === "item" && last.start === at && matchAt(TASK, line, textIndex)?.[0]) || "";
      this.paragraph = { start: at, margins: [textIndex + task.length], hang: hang + blankOut(task) };
    }
  }

  private openLeaf(cursor: LineCursor, at: number): boolean {
    const hashes = matchAt(ATX, cursor.line, cursor.textIndex)?.[0];
    if (hashes) {
      const title = trimBlanks(cursor.rest.slice(hashes.length)).replace(/(?:^|[ \t])#+$/, "");
      this.addHeading(at, at + 1, hashes.length, trimBlanks(title));
      return true;
    }
    if (matchAt(RULE, cursor.line, cursor.textIndex)) return this.blocks.push(literal("other", at, at + 1)) > 0;
    const enclosure = openEnclosure(this.lines, at, cursor.rest, false);
    if (!enclosure) return false;
    if (/[$\\{]/.test(cursor.char)) this.reach = at + MATH_REACH;
    this.enclosure = { ...enclosure, start: at };
    if (enclosure.closed) this.closeLeaf(at + 1);
    return true;
  }
}

function frontMatterEnd(lines: Lines): number | undefined {
  const closer = /^---\s*$/.test(lines[0]?.replace("\ufeff", "") ?? "") ? /^(?:---|\.\.\.)\s*$/ : /^\+\+\+\s*$/;
  const head = lines.slice(0, FRONT_MATTER_REACH);
  const close = findLine(head, 1, (line) => closer.test(line));
  return close < head.length ? close + 1 : undefined;
}

export const scanMarkdown: Scanner = (lines, start, state) => {
  const blank = blankLines(lines, start, state);
  if (blank) return blank;
  const mayBeFrontMatter = start === 0 && /^\ufeff?(?:---|\+\+\+)\s*$/.test(lines[0] ?? "");
  const matterEnd = mayBeFrontMatter ? frontMatterEnd(lines) : undefined;
  if (matterEnd) return { end: matterEnd, blocks: [literal("markup", 0, matterEnd)], state };
  const reader = new UnitReader(lines, start);
  let end = start;
  while (
    end < lines.length &&
    ((lines[end] === "" && lines[end - 1] === "" && lines[end - 2] === "") || reader.take(end))
  )
    end++;
  reader.closeLeaf(end);
  return { end, blocks: reader.blocks, state, reach: mayBeFrontMatter ? FRONT_MATTER_REACH : reader.reach };
};
