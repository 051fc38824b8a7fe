// Takes the prefixes and delimiters off a comment or docstring, and puts its blocks in their places.

import type { Token } from "../../core/tokens";
import { leaderPattern } from "../../syntax/comments";
import { type Block, literal, shiftBlock, type Unit } from "../../syntax/model";
import {
  commonIndent,
  escapeRegExp,
  findLine,
  indentOf,
  isBlank,
  type Lines,
  skipBlanks,
  trimBlanksEnd,
} from "../../text/lines";
import { matchAt } from "../../text/passage";
import { blankOut } from "../../text/width";
import type { Conventions } from "./conventions";
import { scanInside } from "./scanner";

const NO_CONVENTIONS: Conventions = {};
/** A star that opens no emphasis. */
const STRAY_STAR = /^\s*\*(?!\*?\w[^*]*\*)/;
const DOUBLE_SPACE = /[^\s.][.!?]["')]? {2}[^\s\p{Ll}\d]/u;
/** A closer this far from its text was lined up with others. */
const PADDED = /^(?: {3}|\s*\t)/;

const tightTokens = ({ tight }: Conventions): string[] => (tight ? [tight] : ["///", "//!"]);

/** Matches a line's indent and comment token. A doc comment's token may have its text, a bullet or a comment in an example right after it. */
export function leaderOf(token: string, conventions: Conventions): RegExp {
  const tight = tightTokens(conventions).filter((longer) => longer.startsWith(token));
  const patterns = tight.map((longer) => `^[ \\t]*${escapeRegExp(longer)}(?=[A-Za-z]|--? )`);
  return new RegExp([...patterns, leaderPattern(token).source].join("|"));
}

/** Whether the indent that all of a comment's text has is only a tab after the token, and marks no example. */
const isTabGap = (indent: string, { tabIsCode }: Conventions): boolean => /^ ?\t$/.test(indent) && !tabIsCode;

export const isDoubleSpaced = (rows: Lines): boolean => rows.some((row) => DOUBLE_SPACE.test(row));

/** `margins` are the lengths of the rows' prefixes. A new line after row `n` gets `prefixAt(n)`. */
function commentBlocks(
  rows: Lines,
  start: number,
  margins: readonly number[],
  prefixAt: (row: number) => string,
  conventions: Conventions,
  doubleSpaced = isDoubleSpaced(rows),
): Block[] {
  const texts = rows.map((row, index) => row.slice(margins[index]));
  return scanInside(texts, conventions).map((block, index, blocks) => {
    const moved = shiftBlock(block, start);
    if (moved.kind === "item") moved.column += margins[block.start] ?? 0;
    if (moved.kind !== "paragraph") return moved;
    moved.margins = moved.margins.map((margin, row) => margin + (margins[block.start + row] ?? 0));
    // An item hangs under its own text, and any other paragraph as its second line does.
    const isItem = blocks[index - 1]?.start === block.start;
    const model = isItem ? block.start : Math.min(block.start + 1, block.end - 1);
    return { ...moved, hang: prefixAt(model) + moved.hang, doubleSpaced };
  });
}

/** Reads the lines from `start` that share its comment prefix, which `leader` matches. */
export function readLineComments(
  lines: Lines,
  start: number,
  leader: RegExp,
  conventions = NO_CONVENTIONS,
): { end: number; blocks: Block[] } {
  const leaderAt = (line: number): string => leader.exec(lines[line] ?? "")?.[0] ?? "";
  const opener = leaderAt(start);
  const tight = tightTokens(conventions).includes(opener.trim());
  // LDoc gives the longer token to the first line only.
  const shortens =
    opener.endsWith("---") &&
    tight &&
    `${lines[start + 1]} `.startsWith(`${opener.slice(0, -1)} `) &&
    lines[start]?.[opener.length] === " ";
  const prefix = shortens ? opener.slice(0, -1) : opener;
  // Without a space after the token, it is a directive, a rule or code. `#|` sets a chunk's options.
  const holdsText = (line: string): boolean =>
    tight || (/^[ \t]?$/.test(line.charAt(prefix.length)) && !prefix.endsWith("#|"));
  if (!holdsText(lines[start] ?? "")) return { end: start + 1, blocks: [literal("comment", start, start + 1)] };
  const end = findLine(lines, start + 1, (line) => leader.exec(line)?.[0] !== prefix || !holdsText(line));
  const rows = lines.slice(start, end);
  const leaderLength = (row: number): number => (row === 0 ? opener : prefix).length;
  const bodies = rows.map((line, row) => line.slice(leaderLength(row)));
  const shared = commonIndent(bodies);
  // Where the token is a letter, the text lines up with the code.
  const gap = shared === "  " || isTabGap(shared, conventions) || /\w$/.test(prefix) ? shared : " ";
  const gapAt = (row: number): string => (bodies[row]?.startsWith(gap) ? gap : "");
  const margins = rows.map((_, row) => leaderLength(row) + gapAt(row).length);
  return { end, blocks: commentBlocks(rows, start, margins, (row) => prefix + gapAt(row), conventions) };
}

/** The same for a comment in a markup file. */
export function scanLineComments(lines: Lines, start: number, leader: RegExp, state: string): Unit {
  const { end, blocks } = readLineComments(lines, start, leader);
  const asides = blocks.map((block): Block => {
    return block.kind === "paragraph" ? { ...block, aside: true } : literal("comment", block.start, block.end);
  });
  return { end, blocks: asides, state };
}

/** The last line of a block comment, without its closer and what decorates that. */
function beforeCloser(line: string, { to, close }: Token): string {
  const text = line.slice(0, to.column - close.length);
  if (close[0] === "*") return trimBlanksEnd(text.replace(/(?<!^\s*[/(])\*{1,200}$/, ""));
  return trimBlanksEnd(close[0] === "]" ? text.replace(/(?<!\S)-- ?$/, "") : text);
}

/** What precedes the text of a block's later lines. */
interface BlockPrefix {
  marginOf(row: string): number;
  /** For a new line after this one. */
  prefixAfter(row: string): string;
}

const STARS = /^\s*\*+/;

/** A column of stars. `later` are the rows with text, after the first. */
function starredPrefix(first: string, later: Lines, hasTextOnFirst: boolean, conventions: Conventions): BlockPrefix {
  const stars = STARS.exec(later[0] ?? "")?.[0] ?? `${indentOf(first)} *`;
  const shared = commonIndent(later.map((row) => row.replace(STARS, "")));
  const gap = !hasTextOnFirst && isTabGap(shared, conventions) ? shared : " ";
  const afterStars = (row: string): number => STARS.exec(row)?.[0].length ?? row.length;
  return {
    marginOf: (row) => afterStars(row) + (row.startsWith(gap, afterStars(row)) ? gap.length : 0),
    // An indent by tabs takes the place of the space.
    prefixAfter: (row) => (gap === " " && row[afterStars(row)] === "\t" ? stars : stars + gap),
  };
}

const plainPrefix = (prefix: string): BlockPrefix => ({
  marginOf: (row) => Math.min(row.length, prefix.length),
  prefixAfter: () => prefix,
});

/** The rows of a block without its closer, and what was cut off the last. */
function withoutCloser(lines: Lines, token: Token): { rows: string[]; tail: string } {
  const rows = lines.slice(token.from.line, token.to.line);
  const closing = lines[token.to.line] ?? "";
  const last = beforeCloser(closing, token);
  return { rows: [...rows, last], tail: closing.slice(last.length) };
}

/** `textStart` is the column of the first row's text. */
function enclosedBlocks(
  { rows, tail }: { rows: string[]; tail: string },
  { from, to }: Token,
  textStart: number,
  { marginOf, prefixAfter }: BlockPrefix,
  conventions: Conventions,
): Block[] {
  const margins = rows.map((row, index) => (index === 0 ? textStart : marginOf(row)));
  const prefixAt = (index: number): string => prefixAfter(rows[index] ?? "");
  return commentBlocks(rows, from.line, margins, prefixAt, conventions, hasTwoSpaces(rows, tail)).map((block) =>
    block.kind === "paragraph" && block.end > to.line ? { ...block, tail: tail.length } : block,
  );
}

const hasTwoSpaces = (rows: Lines, tail: string): boolean =>
  isDoubleSpaced(rows) || (/[.!?]$/.test(rows.at(-1) ?? "") && tail.startsWith("  "));

const textRowsAfterFirst = (rows: Lines): Lines => rows.slice(1).filter((row) => !isBlank(row));

export function readDocstring(lines: Lines, token: Token, conventions: Conventions): Block[] {
  const body = withoutCloser(lines, token);
  const [first = ""] = body.rows;
  const later = textRowsAfterFirst(body.rows);
  const wholeFirstLine = conventions.docstrings?.wholeFirstLine;
  const shared = commonIndent(later);
  const linesUpWithOpener = later.length === 0 || (shared.startsWith(indentOf(first)) && !wholeFirstLine);
  const opened = Math.min(first.length, skipBlanks(first, token.from.column + token.open.length));
  const prefix = plainPrefix(linesUpWithOpener ? indentOf(first) : shared);
  return enclosedBlocks(body, token, wholeFirstLine ? first.length : opened, prefix, conventions);
}

/** What makes a block a doc comment: `/**`, `/*!`, or LDoc's `--[[--`. */
const DOC_MARK = /[*!]|(?<=\[)-+(?!\S)/y;

/** It has no blocks if it was laid out in a way that a reflow could not keep. */
export function readBlockComment(lines: Lines, token: Token, conventions: Conventions): Block[] {
  const body = withoutCloser(lines, token);
  const { rows, tail } = body;
  const [first = ""] = rows;
  const opened = token.from.column + token.open.length;
  const marked = opened + (matchAt(DOC_MARK, first, opened)?.[0].length ?? 0);
  const touchesOpener = /\S/.test(first[marked] ?? "") && !conventions.mark?.test(`${first[marked]}a`);
  if (touchesOpener || (!isBlank(rows.at(-1)) && PADDED.test(tail))) return [];
  const textStart = Math.min(first.length, skipBlanks(first, marked));
  const later = textRowsAfterFirst(rows);
  const isC = token.close === "*/";
  // GNU's comments, which two spaces give away, have no stars.
  const isStarred =
    later.length > 0
      ? token.close[0] === "*" && later.every((row) => /^\s*\*+(?:\s|$)/.test(row))
      : isC && (marked > opened || !hasTwoSpaces(rows, tail));
  if (isC && !isStarred && later.some((row) => STRAY_STAR.test(row))) return [];
  const prefix = isStarred
    ? starredPrefix(first, later, textStart < first.length, conventions)
    : plainPrefix(later.length > 0 ? commonIndent(later) : blankOut(first.slice(0, textStart)));
  return enclosedBlocks(body, token, textStart, prefix, conventions);
}
