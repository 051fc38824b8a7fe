// Plain text: paragraphs, quotes, lists and indents. Comments and mail are read by the same rules, with their own additions.

import { type Block, type Dialect, item, literal, paragraph, type Scanner, type Unit } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { findLine, indentWidth, isBlank, type Lines, skipBlanks } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { blankOut, displayWidth } from "../../text/width";
import { PLAIN_MARKER, plainDialect } from "./dialect";
import { goesOnFrom, readsAsSentence } from "./evidence";

/** What starts an entry, such as a doc tag: the length of its unbroken head, and its later lines' indent. */
export interface HangingHead {
  head: number;
  hang: string;
}

/** A line's text, with what lies around it. */
export interface Surroundings {
  text: string;
  indent: number;
  /** The texts of the lines above and below. */
  above: string;
  below: string;
  /** Whether the line follows an entry that starts in its column. */
  besideEntry: boolean;
}

export interface PlainRules {
  dialect: Dialect;
  /** Text that keeps its line to itself. */
  ownLine?(text: string, above: string): boolean;
  entry?(line: Surroundings): HangingHead | undefined;
  /** What may precede a paragraph's text, and is no part of it. */
  mark?: RegExp;
  /** Whether only the first line of a paragraph may be indented, as in a book. */
  firstLineIndent: boolean;
}

interface PlainLine {
  /** How many quote marks start the line. */
  depth: number;
  /** Where the text starts, and the column there. */
  margin: number;
  indent: number;
  text: string;
}

const QUOTE = /(?:[ \t]{0,8}>(?!>> \S.*[=(])){1,100}/y;
const MARKER = new RegExp(
  String.raw`(${PLAIN_MARKER}|[a-z]\.(?! ?\p{L}\.)|\[\d+\]:?)[ \t]+(?:\[[ xX]\] +)?(?=\S)`,
  "uy",
);
const RULE = /^([-=~*_#^+])(?: ?\1){2,}\s*$/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,}(?=[a-z]))/;
const LAID_OUT =
  /^[^\p{L}\p{N}]*$|^(?:[|│┃║]|\+[-=]{2}|#{1,6} |\$ |>>> )|[^\s.:!?](?: {3}| ?\t)\s*\S|[.:!?](?: {4}|\t)\s*\S|[─━═]{3}|[-=]{5}|\.{6}/u;
const LIKE_CODE = /(?:\{|\);|^\}.*)\s*$/;

/** A line of sentences may end as a statement does. */
const isLikeCode = (text: string): boolean => LIKE_CODE.test(text) && !(text.length > 120 && readsAsSentence(text));

function rowAt(lines: Lines, at: number): PlainLine {
  const line = lines[at] ?? "";
  const quote = matchAt(QUOTE, line, 0)?.[0] ?? "";
  const margin = skipBlanks(line, quote.length);
  const indent = quote ? displayWidth(line.slice(quote.length, margin)) : indentWidth(line);
  return { depth: quote ? quote.split(">").length - 1 : 0, margin, indent, text: line.slice(margin) };
}

export function plainScanner(rules: PlainRules): Scanner {
  const unsafeLine = (text: string): boolean => LAID_OUT.test(text) || isLikeCode(text) || !!rules.ownLine?.(text, "");
  const dialect = { ...rules.dialect, unsafeLine };
  /** What follows a bullet or a label does not start its line, so no tool takes it for a directive. */
  const dialectAfterHead = (opening: string): Dialect => {
    if (!rules.ownLine?.(opening, "")) return dialect;
    return { ...dialect, unsafeLine: (text) => !opening.startsWith(text) && unsafeLine(text) };
  };
  const markerOf = (row: PlainLine): RegExpExecArray | null => matchAt(MARKER, row.text, 0);

  const entryAt = (
    lines: Lines,
    at: number,
    { text, indent }: PlainLine,
    besideEntry: boolean,
  ): HangingHead | undefined => {
    const head = rules.mark?.exec(text)?.[0].length;
    if (head) return { head, hang: "" };
    return rules.entry?.({
      text,
      indent,
      above: rowAt(lines, at - 1).text,
      below: rowAt(lines, at + 1).text,
      besideEntry,
    });
  };

  const isLiteral = (lines: Lines, at: number, row: PlainLine): boolean => {
    const head = markerOf(row)?.[0].length ?? entryAt(lines, at, row, true)?.head;
    const text = row.text.slice(head);
    if (LAID_OUT.test(text) || isLikeCode(text) || FENCE.test(text)) return true;
    if (rules.ownLine?.(row.text, rowAt(lines, at - 1).text)) return true;
    // A title is as long as its underline, or nearly so.
    const below = rowAt(lines, at + 1).text;
    return RULE.test(below) && (below.length <= text.length + 4 || isBlank(lines[at - 1]));
  };

  const readParagraph = (lines: Lines, start: number, first: PlainLine, state: string): Unit => {
    const marker = markerOf(first);
    const entry = marker ? undefined : entryAt(lines, start, first, !isBlank(lines[start - 1]));
    const prefix = (lines[start] ?? "").slice(0, first.margin);
    const margins = [first.margin + (marker?.[0].length ?? entry?.head ?? 0)];
    let hang = prefix + (marker ? blankOut(marker[0]) : (entry?.hang ?? ""));
    // Descriptions that were lined up stay so.
    const head = first.text.slice(0, entry?.head ?? 0);
    if (/ {2}|\t/.test(head)) hang = prefix + blankOut(head);
    let indent = first.indent;
    for (let at = start + 1; at < lines.length; at++) {
      const row = rowAt(lines, at);
      if (row.text === "" || row.depth !== first.depth || markerOf(row) || isLiteral(lines, at, row)) break;
      if (entryAt(lines, at, row, !!entry && row.indent === first.indent)) break;
      const second = at === start + 1;
      if (marker) {
        const wasLazy = !second && indent === first.indent;
        const isLazy = row.indent === first.indent && (wasLazy || goesOnFrom(rowAt(lines, at - 1).text, row.text));
        const lazy = rules.firstLineIndent || row.indent > first.indent || isLazy;
        if (!lazy || row.indent > first.indent + marker[0].length + 3) break;
      } else if (second && row.indent !== indent) {
        const opensParagraph = isBlank(lines[start - 1]) || /[.!?]["'”’)]?\s*$/.test(lines[start - 1]?.slice(-9) ?? "");
        const indented = rules.firstLineIndent && opensParagraph && row.indent < indent && indent - row.indent <= 8;
        if (!indented && (!entry || row.indent < indent)) break;
      } else if (row.indent !== indent) break;
      if (second && !marker) hang = (lines[at] ?? "").slice(0, row.margin);
      indent = row.indent;
      margins.push(row.margin);
    }
    const blocks: Block[] = marker ? [item(start, first.margin, marker[1] ?? "")] : [];
    const opening = (lines[start] ?? "").slice(margins[0]);
    blocks.push(paragraph(start, margins, hang, marker || entry ? dialectAfterHead(opening) : dialect));
    return { end: start + margins.length, blocks, state };
  };

  return (lines, start, state) => {
    const blank = blankLines(lines, start, state);
    if (blank) return blank;
    const row = rowAt(lines, start);
    if (row.text === "") return { end: start + 1, blocks: [], state };
    const fence = FENCE.exec(row.text)?.[0];
    if (fence) {
      const close = findLine(lines, start + 1, (line) => line.includes(fence));
      const end = Math.min(close + 1, lines.length);
      return { end, blocks: [literal("code", start, end, close < lines.length)], state };
    }
    if (!isLiteral(lines, start, row)) return readParagraph(lines, start, row, state);
    // A session's output, and the body of a block of code, go with the line that starts them.
    const opensCode = /^(?:\$|>>>) |\{\s*$/.test(row.text);
    const end = opensCode ? findLine(lines, start, isBlank) : start + 1;
    const marker = markerOf(row)?.[1];
    const blocks = [literal(opensCode ? "code" : "other", start, end)];
    return {
      end,
      blocks: marker && !RULE.test(row.text) ? [item(start, row.margin, marker), ...blocks] : blocks,
      state,
    };
  };
}

export const scanPlain = plainScanner({ dialect: plainDialect, firstLineIndent: true });
