// Plain text: paragraphs, quotes, lists and indents. Comments and mail are read by the same rules, with their own additions.

import { type Block, type Dialect, item, literal, paragraph, type Scanner, type Unit } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { findLine, indentWidth, isBlank, type Lines, skipBlanks } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { blankOut, displayWidth } from "../../text/width";
import { PLAIN_MARKER, plainDialect } from "./dialect";
import { goesOnFrom } from "./evidence";
import { isLaidOut, startsTable, tableEnd } from "./laid-out";

/** What starts an entry, such as a doc tag: the length of its unbroken head, and its later lines' indent. */
export interface HangingHead {
  head: number;
  hang: string;
  /** Whether a line that is not indented is no part of it. */
  needsIndent?: boolean;
}

/** A line's text, with what lies around it. */
export interface Surroundings {
  text: string;
  indent: number;
  /** The texts of the lines above and below. */
  above: string;
  below: string;
  belowIndent: number;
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

function lineAt(lines: Lines, at: number): PlainLine {
  const whole = lines[at] ?? "";
  const quote = matchAt(QUOTE, whole, 0)?.[0] ?? "";
  const margin = skipBlanks(whole, quote.length);
  const indent = quote ? displayWidth(whole.slice(quote.length, margin)) : indentWidth(whole);
  return { depth: quote ? quote.split(">").length - 1 : 0, margin, indent, text: whole.slice(margin) };
}

export function plainScanner(rules: PlainRules): Scanner {
  const unsafeLine = (text: string): boolean => isLaidOut(text) || !!rules.ownLine?.(text, "");
  const dialect = { ...rules.dialect, unsafeLine };
  const startsEntry = (text: string, besideEntry: boolean): boolean =>
    !!rules.entry?.({ text, indent: 0, above: "", below: "", belowIndent: 0, besideEntry });
  /** `opening` is the paragraph's first line of text. Whatever that looks like, it was found to be prose. */
  const dialectOf = (opening: string, isEntry: boolean): Dialect => {
    if (!rules.ownLine && !rules.entry) return dialect;
    const isFirstLine = (text: string): boolean => opening.startsWith(text) || text.startsWith(opening.trimEnd());
    // What follows a bullet or a label does not start its line, so no tool takes it for a directive.
    const isExcused = (text: string): boolean => opening.startsWith(text) && !!rules.ownLine?.(opening, "");
    return {
      ...dialect,
      unsafeLine: (text) =>
        (unsafeLine(text) && !isExcused(text)) || (startsEntry(text, isEntry) && !isFirstLine(text)),
    };
  };
  const markerOf = (line: PlainLine): RegExpExecArray | null => matchAt(MARKER, line.text, 0);

  const entryAt = (
    lines: Lines,
    at: number,
    { text, indent }: PlainLine,
    besideEntry: boolean,
  ): HangingHead | undefined => {
    const head = rules.mark?.exec(text)?.[0].length;
    if (head) return { head, hang: "" };
    if (!rules.entry) return undefined;
    const [above, below] = [lineAt(lines, at - 1), lineAt(lines, at + 1)];
    const belowIndent = below.text === "" ? 0 : below.indent;
    return rules.entry({ text, indent, above: above.text, below: below.text, belowIndent, besideEntry });
  };

  const isLiteral = (lines: Lines, at: number, line: PlainLine): boolean => {
    const head = markerOf(line)?.[0].length ?? entryAt(lines, at, line, true)?.head;
    const text = line.text.slice(head);
    if (isLaidOut(text) || FENCE.test(text)) return true;
    if (rules.ownLine?.(line.text, lineAt(lines, at - 1).text)) return true;
    const below = lineAt(lines, at + 1).text;
    if (startsTable(line.text, below)) return true;
    // A title is as long as its underline, or nearly so. Under other text, it has a capital.
    if (!RULE.test(below)) return false;
    return isBlank(lines[at - 1]) || (below.length <= text.length + 4 && !(at > 0 && /^\p{Ll}/u.test(text)));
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
      const line = lineAt(lines, at);
      if (line.text === "" || line.depth !== first.depth || markerOf(line) || isLiteral(lines, at, line)) break;
      if (entryAt(lines, at, line, !!entry && line.indent === first.indent)) break;
      const second = at === start + 1;
      if (marker) {
        const wasLazy = !second && indent === first.indent;
        const isLazy = line.indent === first.indent && (wasLazy || goesOnFrom(lineAt(lines, at - 1).text, line.text));
        const lazy = rules.firstLineIndent || line.indent > first.indent || isLazy;
        if (!lazy || line.indent > first.indent + marker[0].length + 3) break;
      } else if (second && line.indent !== indent) {
        const opensParagraph = isBlank(lines[start - 1]) || /[.!?]["'”’)]?\s*$/.test(lines[start - 1]?.slice(-9) ?? "");
        const indented = rules.firstLineIndent && opensParagraph && line.indent < indent && indent - line.indent <= 8;
        if (!indented && (!entry || line.indent < indent)) break;
      } else if (line.indent !== indent) break;
      else if (second && entry?.needsIndent) break;
      if (second && !marker) hang = (lines[at] ?? "").slice(0, line.margin);
      indent = line.indent;
      margins.push(line.margin);
    }
    const blocks: Block[] = marker ? [item(start, first.margin, marker[1] ?? "")] : [];
    const opening = (lines[start] ?? "").slice(margins[0]);
    blocks.push(paragraph(start, margins, hang, dialectOf(opening, !!entry && hang === prefix)));
    return { end: start + margins.length, blocks, state };
  };

  return (lines, start, state) => {
    const blank = blankLines(lines, start, state);
    if (blank) return blank;
    const line = lineAt(lines, start);
    if (line.text === "") return { end: start + 1, blocks: [], state };
    const fence = FENCE.exec(line.text)?.[0];
    if (fence) {
      const close = findLine(lines, start + 1, (other) => other.includes(fence));
      const end = Math.min(close + 1, lines.length);
      return { end, blocks: [literal("code", start, end, close < lines.length)], state };
    }
    if (!isLiteral(lines, start, line)) return readParagraph(lines, start, line, state);
    if (startsTable(line.text, lineAt(lines, start + 1).text)) {
      const end = tableEnd(lines, start);
      return { end, blocks: [literal("table", start, end)], state };
    }
    // A session's output, and the body of a block of code, go with the line that starts them.
    const opensCode = /^(?:\$|>>>) |\{\s*$/.test(line.text);
    const end = opensCode ? findLine(lines, start, isBlank) : start + 1;
    const marker = markerOf(line)?.[1];
    const blocks = [literal(opensCode ? "code" : "other", start, end)];
    return {
      end,
      blocks: marker && !RULE.test(line.text) ? [item(start, line.margin, marker), ...blocks] : blocks,
      state,
    };
  };
}

export const scanPlain = plainScanner({ dialect: plainDialect, firstLineIndent: true });
