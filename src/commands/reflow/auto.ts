// Breaks the line that is being typed.
import type { Context, Outcome } from "../../core/context";
import { keepingStructure } from "../../reflow/check/guard";
import { type Style, shapeFor } from "../../reflow/layout/shape";
import { typesetter } from "../../reflow/layout/typeset";
import { draftsIn } from "../../reflow/select/draft";
import { ownShape } from "../../reflow/style/own";
import { textOf } from "../../syntax/model";
import { replaceLine } from "../../text/edits";
import { trimBlanksEnd } from "../../text/lines";
import { mayBecomeMarkup, openSpans } from "./unfinished";

/** Completes a word that is still being typed, so that the "A" of "Albert" is not taken for the article. */
const UNFINISHED = "q";
/** A sentence that started further back was there before this typing, and stays where it is. */
const JUST_STARTED = /^\S+(?:\s+\S*)?$/;

/** `mode` is a style, or "format" for the document's own. */
export function breakWhileTyping(context: Context, mode: string): Outcome {
  const { doc, cursor } = context;
  const [line] = draftsIn(doc, { start: cursor.line, end: cursor.line + 1 }).drafts;
  if (!line || cursor.column <= line.prefix.length) return {};
  const shape = mode === "format" ? ownShape(context) : shapeFor(context, mode as Style);
  if (!shape) return {};
  const { dialect, hang } = line.block;
  const passage = textOf(doc.lines, line.block);
  const typedEnd = Math.min(passage.offsetAt(cursor), line.window.end);
  const typed = line.text.slice(0, typedEnd);
  const text = /[A-Za-z]$/.test(typed) && shape.width === Infinity ? typed + UNFINISHED : typed;
  const inlines = [...line.inlines, ...openSpans(typed, line.window.start, dialect)]
    .filter((inline) => inline.start < typedEnd)
    .map((inline) => ({ ...inline, end: inline.end > typedEnd ? text.length : inline.end }))
    .sort((a, b) => a.start - b.start);
  const draft = { ...line, text, inlines, suffix: "", window: { start: line.window.start, end: text.length } };
  const isDue = (offset: number): boolean => {
    const rest = typed.slice(offset);
    return rest !== "" && (shape.width < Infinity || JUST_STARTED.test(rest)) && !mayBecomeMarkup(rest, dialect);
  };
  const rows = typesetter(context, [draft], shape)(draft).slice(1);
  const columns = rows.filter(({ offset }) => isDue(offset)).map(({ offset }) => passage.positionAt(offset).column);
  if (columns.length === 0) return {};
  const source = doc.line(cursor.line);
  const lines = [0, ...columns].map((from, index) => {
    const part = source.slice(from, columns[index]);
    return (index === 0 ? "" : hang) + (index < columns.length ? trimBlanksEnd(part) : part);
  });
  const kept = keepingStructure(doc, line.unit, [replaceLine(cursor.line, ...lines)]);
  const edits = doc.format.vouch?.(doc, kept) ?? kept;
  if (edits.length === 0) return {};
  return {
    edits,
    cursor: { line: cursor.line + columns.length, column: hang.length + cursor.column - (columns.at(-1) ?? 0) },
  };
}
