// Breaks the line that is being typed.
import type { Context, Outcome } from "../context";
import { textOf } from "../syntax/model";
import { replaceLine } from "../text/edits";
import { trimBlanksEnd } from "../text/lines";
import { draftsIn } from "./draft";
import { keepingStructure } from "./guard";
import { shapeFor, typesetter } from "./reflow";

/** Completes a word that is still being typed, so that the "A" of "Albert" is not taken for the article. */
const UNFINISHED = "q";
/** A sentence that started further back was there before this typing, and stays where it is. */
const JUST_STARTED = /^\S+(?:\s+\S*)?$/;

export function breakWhileTyping(context: Context, mode: string): Outcome {
  const { doc, cursor } = context;
  const [line] = draftsIn(doc, { start: cursor.line, end: cursor.line + 1 }).drafts;
  if (!line || cursor.column <= line.prefix.length) return {};
  const passage = textOf(doc.lines, line.block);
  const typedEnd = Math.min(passage.offsetAt(cursor), line.window.end);
  const typed = line.text.slice(0, typedEnd);
  const text = /[A-Za-z]$/.test(typed) && mode === "sentences" ? typed + UNFINISHED : typed;
  const inlines = line.inlines
    .filter((inline) => inline.start < typedEnd)
    .map((inline) => ({ ...inline, end: Math.min(inline.end, typedEnd) }));
  const draft = { ...line, text, inlines, suffix: "", window: { start: line.window.start, end: text.length } };
  const shape = shapeFor(context, mode === "sentences" ? mode : "fill");
  const offsets = typesetter(
    context,
    [draft],
    shape,
  )(draft)
    .slice(1)
    .map((row) => row.offset);
  const breaks = offsets.filter(
    (offset) => offset < typedEnd && (shape.width < Infinity || JUST_STARTED.test(typed.slice(offset))),
  );
  // Inside a code span that is not closed yet, the break waits.
  const unclosed = (offset: number): boolean =>
    /^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$/.test(typed.slice(line.window.start, offset).slice(-500));
  const columns = breaks.filter((offset) => !unclosed(offset)).map((offset) => passage.positionAt(offset).column);
  if (columns.length === 0) return {};
  const source = doc.line(cursor.line);
  const { hang } = line.block;
  const lines = [0, ...columns].map((from, index) => {
    const part = source.slice(from, columns[index]);
    return (index === 0 ? "" : hang) + (index < columns.length ? trimBlanksEnd(part) : part);
  });
  const edits = keepingStructure(doc, line.unit, [replaceLine(cursor.line, ...lines)]);
  if (edits.length === 0) return {};
  return {
    edits,
    cursor: { line: cursor.line + columns.length, column: hang.length + cursor.column - (columns.at(-1) ?? 0) },
  };
}
