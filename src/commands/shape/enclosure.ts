// A block comment of several lines, seen without its delimiters, so that a box in it reads like any other.
import type { Context } from "../../core/context";
import { tokensIn } from "../../core/tokens";
import { indentOf, isBlank, type LineRange, skipBlanks, trimBlanksEnd } from "../../text/lines";
import { commentStyles } from "./comment-style";

export interface Enclosure extends LineRange {
  close: string;
  /** A line with blanks in place of the opener, and without the closer. */
  view(line: number): string;
  /** Gives new lines for `range` the delimiters that the old ones held. */
  restore(range: LineRange, lines: string[]): string[];
}

type Delimited = LineRange & { open: string; close: string };

function commentAt(context: Context, line: number): Delimited | undefined {
  const { doc } = context;
  const token = tokensIn(doc, { start: line, end: line + 1 }).find(
    ({ kind, from, to }) => kind === "comment" && from.line <= line && line <= to.line && from.line < to.line,
  );
  if (token) return { start: token.from.line, end: token.to.line + 1, open: token.open, close: token.close };
  const block = doc.blocksAt(line).find((other) => other.kind === "literal" && other.role === "comment");
  const style = commentStyles(context).find(({ close }) => close !== "");
  return block && style && block.end > block.start + 1 ? { start: block.start, end: block.end, ...style } : undefined;
}

/** The block comment that holds `line`, if it has its lines to itself. */
export function enclosureAt(context: Context, line: number): Enclosure | undefined {
  const { doc } = context;
  const comment = commentAt(context, line);
  if (!comment?.close) return undefined;
  const { start, end, open, close } = comment;
  const [first, last] = [doc.line(start), trimBlanksEnd(doc.line(end - 1))];
  const indent = indentOf(first);
  if (!first.startsWith(open, indent.length) || !last.endsWith(close)) return undefined;
  // Where a star leads each line, the opener's own star is the first line's.
  const starred = open.endsWith("*") && /^\s*\*/.test(doc.line(start + 1));
  const opener = starred ? open.slice(0, -1) : open;
  const blanks = " ".repeat(opener.length);
  const closerAfter = (text: string): string => (starred && text.endsWith("**") ? close.slice(1) : ` ${close}`);
  const bare = last.slice(0, starred && last.endsWith(`*${close}`) ? 1 - close.length : -close.length);
  return {
    start,
    end,
    close,
    view(at) {
      if (at === start) return indent + blanks + first.slice(indent.length + opener.length);
      return at === end - 1 ? trimBlanksEnd(bare) : at > start && at < end ? doc.line(at) : "";
    },
    restore: (range, lines) =>
      lines.map((text, row) => {
        const rest = text.slice(Math.min(skipBlanks(text), indent.length + blanks.length));
        const opened = row === 0 && range.start === start ? indent + opener + rest : text;
        return row === lines.length - 1 && range.end === end ? opened + closerAfter(opened) : opened;
      }),
  };
}

/** Whether a line of the view holds nothing but what decorates a comment. */
export function isMargin(line: string): boolean {
  return isBlank(line) || /^\s*(?:\*{1,2}|--)\s*$/.test(line);
}
