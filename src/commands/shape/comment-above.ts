import type { Context, Outcome } from "../../core/context";
import { replaceLines } from "../../text/edits";
import { findLine, indentOf, isBlank, trimBlanksEnd } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { commentStyles, writeComment } from "./comment-style";

/** Comments the lines above the cursor, or uncomments them if they all are comments. */
export function commentAbove(context: Context): Outcome {
  const { doc, bang, range } = context;
  const style = commentStyles(context)[0] ?? refuse("'commentstring' is empty, so there is no way to write a comment");
  const { open, close } = style;
  const isComment = (line: string): boolean => {
    const text = line.trim();
    return text.startsWith(open) && text.endsWith(close) && !doc.format.notAComment?.test(line);
  };
  const uncomment = (line: string): string => {
    if (isBlank(line)) return line;
    const indent = indentOf(line);
    const text = close ? trimBlanksEnd(line).slice(0, -close.length).replace(/ $/, "") : line;
    return indent + text.slice(indent.length + open.length).replace(/^ /, "");
  };
  const end = bang ? findLine(doc.lines, 0, (line) => !isBlank(line) && !isComment(line)) : range.start;
  const lines = doc.slice({ start: 0, end });
  if (lines.every(isBlank)) refuse(bang ? "the file starts with no comment" : "there is no text above the cursor");
  const commented = lines.every((line) => isBlank(line) || isComment(line));
  return {
    edits: [
      replaceLines(
        { start: 0, end },
        lines.map(commented ? uncomment : (line) => (isBlank(line) ? line : writeComment(line, style))),
      ),
    ],
  };
}
