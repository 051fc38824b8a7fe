// Breaks the line that is being typed.
import { type Context, languageOf, type Outcome } from "../../core/context";
import { keepingStructure } from "../../reflow/check/guard";
import { type Shape, type Style, shapeFor } from "../../reflow/layout/shape";
import { typesetter } from "../../reflow/layout/typeset";
import { type Draft, draftsIn } from "../../reflow/select/draft";
import { ownShape } from "../../reflow/style/own";
import { type Inline, textOf } from "../../syntax/model";
import { markupSentenceStarts } from "../../syntax/sentences";
import { replaceLine } from "../../text/edits";
import { skipBlanks, trimBlanksEnd } from "../../text/lines";
import { mayBecomeMarkup, openSpans, withTokenClosed } from "./unfinished";

export interface Typing {
  /** A style, or "format" for the document's own. */
  mode: string;
  /** Insert mode is ending, so nothing more will come at the cursor. */
  isDone?: boolean;
  /** The key before this one broke the line. */
  hasJustBroken?: boolean;
  /** The buffer shows one sentence a line, and there a note stays on its sentence's line. */
  bySentence?: boolean;
}

/** Completes a word that is still being typed, so that the "A" of "Albert" is not taken for the article. */
const UNFINISHED = "q";
/** A sentence that started further back was there before this typing, and stays where it is. */
const JUST_STARTED = /^\S+(?:\s+\S*)?$/;
/** A word that gives no sign of starting a sentence. After "the U.S." it starts none, though "The" would. */
const ANY_NAME = "Zq";

/** The line's draft as far as it is typed, with the spans that are still open reaching to its end. */
function typedPart(line: Draft, typedEnd: number, ending: string, holds: (inline: Inline) => Inline): Draft {
  const typed = line.text.slice(0, typedEnd);
  const text = typed + ending;
  const inlines = [...line.inlines.map(holds), ...openSpans(typed, line.window.start, line.block.dialect, holds)]
    .filter((inline) => inline.start < typedEnd)
    .map((inline) => ({ ...inline, end: inline.end > typedEnd ? text.length : inline.end }))
    .sort((a, b) => a.start - b.start);
  return { ...line, text, inlines, suffix: "", window: { start: line.window.start, end: text.length } };
}

/** The offsets at which the line is to break. */
function dueBreaks(context: Context, line: Draft, typedEnd: number, shape: Shape, typing: Typing): number[] {
  const holds = (inline: Inline): Inline =>
    typing.bySentence && inline.role === "note" ? { ...inline, hold: "whole" } : inline;
  const breaksOf = (draft: Draft, wanted: Shape): number[] =>
    typesetter(
      context,
      [draft],
      wanted,
    )(draft)
      .slice(1)
      .map(({ offset }) => offset);
  const typed = line.text.slice(0, typedEnd);

  const beforeCursor = (): number[] => {
    const ending = /[A-Za-z]$/.test(typed) && shape.width === Infinity ? UNFINISHED : "";
    return breaksOf(typedPart(line, typedEnd, ending, holds), { ...shape, unfinished: true }).filter((offset) => {
      const rest = typed.slice(offset);
      const isFresh = shape.width < Infinity || JUST_STARTED.test(rest);
      return rest !== "" && isFresh && !mayBecomeMarkup(rest, line.block.dialect);
    });
  };

  /** A sentence was typed in front of another. Until the space after it is typed too, it may go on. */
  const atCursor = (): number[] => {
    const next = typing.isDone ? skipBlanks(line.text, typedEnd) : typedEnd;
    if (!shape.bySentence || next >= line.window.end || /\s/.test(line.text[next] ?? "")) return [];
    if (!typing.isDone) {
      if (!typed.endsWith(" ")) return [];
      const { text, inlines } = typedPart(line, typedEnd, ANY_NAME, holds);
      if (!markupSentenceStarts(text, inlines, languageOf(context)).includes(next)) return [];
    }
    const whole = { ...line, inlines: line.inlines.map(holds) };
    return breaksOf(whole, { width: Infinity, bySentence: true }).filter((offset) => offset === next);
  };

  return typing.isDone ? atCursor() : [...beforeCursor(), ...atCursor()];
}

/** Someone who types two spaces after a sentence has typed the second on the next line. */
function withoutSecondSpace({ doc, cursor }: Context, { block: { hang } }: Draft): Outcome {
  const text = doc.line(cursor.line);
  if (text.slice(0, cursor.column) !== `${hang} `) return {};
  return {
    edits: [replaceLine(cursor.line, hang + text.slice(cursor.column))],
    cursor: { line: cursor.line, column: hang.length },
  };
}

export function breakWhileTyping(given: Context, typing: Typing): Outcome {
  const context = { ...given, doc: withTokenClosed(given.doc, given.cursor) };
  const { doc, cursor } = context;
  const [line] = draftsIn(doc, { start: cursor.line, end: cursor.line + 1 }).drafts;
  if (!line) return {};
  if (cursor.column <= skipBlanks(doc.line(cursor.line), line.prefix.length))
    return typing.hasJustBroken ? withoutSecondSpace(context, line) : {};
  const shape = typing.mode === "format" ? ownShape(given) : shapeFor(context, typing.mode as Style);
  if (!shape) return {};
  const passage = textOf(doc.lines, line.block);
  const typedEnd = Math.min(passage.offsetAt(cursor), line.window.end);
  const columns = dueBreaks(context, line, typedEnd, shape, typing).map((at) => passage.positionAt(at).column);
  if (columns.length === 0) return {};
  const { hang } = line.block;
  const source = doc.line(cursor.line);
  const lines = [0, ...columns].map((from, index) => {
    const part = source.slice(from, columns[index]);
    return (index === 0 ? "" : hang) + (index < columns.length ? trimBlanksEnd(part) : part);
  });
  const kept = keepingStructure(doc, line.unit, [replaceLine(cursor.line, ...lines)]);
  const edits = doc.format.vouch?.(doc, kept) ?? kept;
  if (edits.length === 0) return {};
  if (typing.isDone) return { edits, cursor: { line: cursor.line, column: lines[0]?.length ?? 0 } };
  return {
    edits,
    cursor: { line: cursor.line + columns.length, column: hang.length + cursor.column - (columns.at(-1) ?? 0) },
  };
}
