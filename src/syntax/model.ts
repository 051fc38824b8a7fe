// The block model that every format is read into.
import type { LineRange, Lines } from "../text/lines";
import { mergeSpans, Passage, type Span } from "../text/passage";

export type InlineRole =
  | "code"
  | "math"
  | "url"
  | "tag"
  | "comment"
  /** A citation, cross-reference or timestamp. */
  | "reference"
  /** The part of a link that follows its text. */
  | "target"
  /** A footnote or its mark. */
  | "note"
  /** Prose that markup holds together. */
  | "phrase";

export interface Inline extends Span {
  role: InlineRole;
  /** whole: on one line. lines: its line ends stay, and none is added. once: on two lines at most. */
  hold: "whole" | "lines" | "once" | "free";
}

/** What a format says about the inside of a paragraph. */
export interface Dialect {
  /** Sorted by start; they may nest. */
  inlines(text: string): Inline[];
  /** The links whose text may hold a line end, each from its first character to its last. */
  links?(text: string, inlines: readonly Inline[]): Span[];
  /** Whether the end of this line means something, so that it must stay. */
  hardBreak(line: string): boolean;
  /** Whether a line that starts with this word would stop being prose. */
  unsafeStart(word: string): boolean;
  unsafeEnd(word: string): boolean;
  /** Whether this word may not stand alone on a paragraph's first line. */
  unsafeAlone?(word: string): boolean;
  /** Whether a line of just this text would be taken for code or layout. */
  unsafeLine?(text: string): boolean;
  /** Whether these rows would mean something else than `text`, though each is safe by itself. */
  unsafeChange?(text: string, rows: readonly string[]): boolean;
  /** Whether a line of just this text is set apart on purpose, though nothing requires it. */
  isSetApart?(line: string): boolean;
  /** Whether the later lines of a paragraph mean the same at any indent. */
  ignoresIndent?: boolean;
  /** Where a line end is no space: between two CJK characters, also beside wide punctuation, or nowhere. */
  cjk: "between" | "beside" | "never";
}

export interface Paragraph extends LineRange {
  kind: "paragraph";
  /** For each line, the length of what precedes the text. */
  margins: number[];
  /** The prefix of every line but the first. */
  hang: string;
  dialect: Dialect;
  /** The length of a closing delimiter that follows the text on the last line. */
  tail?: number;
  /** A comment in a markup file, which is reflowed only when nothing else is asked for. */
  aside?: boolean;
  /** Whether two spaces follow a sentence. */
  doubleSpaced?: boolean;
}

export interface Heading extends LineRange {
  kind: "heading";
  title: string;
  /** Lower is higher up. 0 in rST, where the order in which adornments first appear decides. */
  rank: number;
  adornment?: string;
}

/** The first line of a list item; its text follows as a paragraph. */
export interface Item extends LineRange {
  kind: "item";
  /** Where the marker starts in the line. */
  column: number;
  marker: string;
}

export type LiteralRole = "code" | "math" | "table" | "comment" | "drawer" | "export" | "markup" | "other";

/** Lines that reflow leaves alone. */
export interface Literal extends LineRange {
  kind: "literal";
  role: LiteralRole;
  /** Whether the first and last lines are delimiters. */
  fenced?: boolean;
  /** Whether the lines are running text to an engine, and stay only for their look, as fields or a list of links do. */
  inRows?: boolean;
}

export type Block = Paragraph | Heading | Item | Literal;

/** A run of lines after which scanning can start afresh, given `state`. */
export interface Unit {
  end: number;
  blocks: Block[];
  state: string;
  /** The line before which the scanner stopped looking, if it looked more than a few lines past `end`. */
  reach?: number;
}

/** Reads one unit, of at least one line. It may look back one line. */
export type Scanner = (lines: Lines, start: number, state: string) => Unit;

export const MAX_NESTING = 2000;

export function literal(role: LiteralRole, start: number, end: number, fenced = false): Literal {
  return { kind: "literal", role, start, end, fenced };
}

export function proseInRows(start: number, end: number): Literal {
  return { ...literal("other", start, end), inRows: true };
}

export function item(line: number, column: number, marker: string): Item {
  return { kind: "item", start: line, end: line + 1, column, marker };
}

export function paragraph(start: number, margins: number[], hang: string, dialect: Dialect): Paragraph {
  return { kind: "paragraph", start, end: start + margins.length, margins, hang, dialect };
}

/** A block's text; for a paragraph, without its prefixes. */
export function textOf(lines: Lines, block: Block): Passage {
  return block.kind === "paragraph" ? new Passage(lines, block, block.margins, block.tail) : new Passage(lines, block);
}

/** The same as a plain string, which is cheaper. */
export function proseOf(lines: Lines, block: Paragraph): string {
  const { start, end, margins, tail } = block;
  if (tail) return textOf(lines, block).text;
  const parts = lines.slice(start, end);
  for (let row = 0; row < parts.length; row++) if (margins[row]) parts[row] = parts[row]?.slice(margins[row]) ?? "";
  return parts.join("\n");
}

/** The parts of a text that are no prose: code, math, references and the like. */
export function markupSpans(inlines: readonly Inline[]): Inline[] {
  return mergeSpans(inlines.filter(({ role, hold }) => role !== "phrase" && hold !== "free"));
}

/** All the blocks of a short text, such as the inside of a comment. */
export function scanAll(scanner: Scanner, lines: Lines): Block[] {
  const blocks: Block[] = [];
  for (let at = 0, state = ""; at < lines.length; ) {
    const unit = scanner(lines, at, state);
    for (const block of unit.blocks) blocks.push(block);
    ({ end: at, state } = unit);
  }
  return blocks;
}

export function shiftBlock<T extends Block>(block: T, by: number): T {
  return { ...block, start: block.start + by, end: block.end + by };
}
