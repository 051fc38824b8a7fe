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
import { blankOut } from "../../text/width";
import type { Conventions } from "./conventions";
import { scanInside } from "./scanner";

const NO_CONVENTIONS: Conventions = {};
/** A star that opens no emphasis. */
const STRAY_STAR = /^\s*\*(?!\*?\w[^*]*\*)/;
const DOUBLE_SPACE = /[\p{L}\d)"'`][.!?]["')]? {2}\p{Lu}/u;
/** A closer this far from its text was lined up with others. */
const PADDED = /^(?: {3}|\s*\t)/;

const tightTokens = ({ tight }: Conventions): string[] => (tight ? [tight] : ["///", "//!"]);

/** Matches a line's indent and comment token. A doc comment's token may have its text right after it. */
export function leaderOf(token: string, conventions: Conventions): RegExp {
  const tight = tightTokens(conventions).filter((longer) => longer.startsWith(token));
  const patterns = tight.map((longer) => `^[ \\t]*${escapeRegExp(longer)}(?=[A-Za-z])`);
  return new RegExp([...patterns, leaderPattern(token).source].join("|"));
}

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
  return scanInside(texts, conventions).map((block) => {
    const moved = shiftBlock(block, start);
    if (moved.kind === "item") moved.column += margins[block.start] ?? 0;
    if (moved.kind !== "paragraph") return moved;
    moved.margins = moved.margins.map((margin, row) => margin + (margins[block.start + row] ?? 0));
    return { ...moved, hang: prefixAt(block.start) + moved.hang, doubleSpaced };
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
    lines[start + 1]?.startsWith(`${opener.slice(0, -1)} `) &&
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
  const gap = shared === "  " || /\w$/.test(prefix) ? shared : " ";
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

/** The blocks of a block comment or docstring. */
export function readEnclosed(lines: Lines, token: Token, conventions: Conventions): Block[] {
  const { from, to, open, close, kind } = token;
  const rows = lines.slice(from.line, to.line + 1);
  const closing = rows.pop() ?? "";
  const lastRow = beforeCloser(closing, token);
  rows.push(lastRow);
  const tail = closing.slice(lastRow.length);
  const first = rows[0] ?? "";
  const opened = from.column + open.length;
  const isComment = kind === "comment";
  const marked = opened + (isComment && /[*!]/.test(first[opened] ?? "") ? 1 : 0);
  if (isComment && /\S/.test(first[marked] ?? "") && !conventions.mark?.test(`${first[marked]}a`)) return [];
  if (isComment && !isBlank(lastRow) && PADDED.test(tail)) return [];
  const textStart = Math.min(first.length, skipBlanks(first, marked));
  const later = rows.slice(1).filter((row) => !isBlank(row));
  const doubleSpaced = isDoubleSpaced(rows) || (/[.!?]$/.test(lastRow) && tail.startsWith("  "));
  // GNU's comments, which two spaces give away, have no stars.
  const mayBeStarred = later.length > 0 ? close[0] === "*" : close === "*/" && (!doubleSpaced || marked > opened);
  const starred = mayBeStarred && later.every((row) => /^\s*\*+(?:\s|$)/.test(row));
  if (close === "*/" && !starred && later.some((row) => STRAY_STAR.test(row))) return [];
  let prefix = commonIndent(later);
  if (starred) prefix = `${/^\s*\*+/.exec(later[0] ?? "")?.[0] ?? `${indentOf(first)} *`} `;
  else if (later.length === 0) prefix = isComment ? blankOut(first.slice(0, textStart)) : indentOf(first);
  else if (!isComment && prefix.startsWith(indentOf(first)) && !conventions.docstrings?.wholeFirstLine) {
    prefix = indentOf(first);
  }
  const marginOf = (row: string): number =>
    starred ? (/^\s*\*+ ?/.exec(row)?.[0].length ?? row.length) : Math.min(row.length, prefix.length);
  const skipped = !isComment && conventions.docstrings?.wholeFirstLine ? first.length : textStart;
  const margins = rows.map((row, index) => (index === 0 ? skipped : marginOf(row)));
  // A tab after the star takes the place of the space.
  const prefixAt = (row: number): string => (starred && /^\s*\*+\t/.test(rows[row] ?? "") ? prefix.trimEnd() : prefix);
  return commentBlocks(rows, from.line, margins, prefixAt, conventions, doubleSpaced).map((block) =>
    block.kind === "paragraph" && block.end > to.line ? { ...block, tail: tail.length } : block,
  );
}
