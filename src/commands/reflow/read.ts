// A view of the text with one sentence a line, each of which knows where it came from.

import type { Context, Outcome } from "../../core/context";
import type { Place } from "../../core/document";
import type { ViewLine } from "../../core/format";
import { PLAIN_TEXT } from "../../formats";
import { typesetter } from "../../reflow/layout/typeset";
import { draftsIn } from "../../reflow/select/draft";
import { textOf } from "../../syntax/model";
import { acrossLines, byteFinder } from "../../text/bytes";
import { skipBlanks } from "../../text/lines";
import { refuse } from "../../text/refusal";

function proseLines(context: Context): ViewLine[] {
  const { doc, range } = context;
  const { drafts } = draftsIn(doc, range);
  const rowsOf = typesetter(context, drafts, { width: Infinity, bySentence: true });
  const view: ViewLine[] = [];
  let line = range.start;
  const copyUpTo = (end: number): void => {
    for (; line < end; line++)
      view.push({ text: doc.line(line), source: { line, column: skipBlanks(doc.line(line)) } });
  };
  for (const draft of drafts) {
    copyUpTo(draft.start);
    const passage = textOf(doc.lines, draft.block);
    for (const [index, row] of rowsOf(draft).entries()) {
      view.push({
        text: (index === 0 ? draft.prefix : draft.block.hang) + row.text,
        source: passage.positionAt(row.offset),
      });
    }
    line = draft.end;
  }
  copyUpTo(range.end);
  return view;
}

export function read(context: Context): Outcome {
  const { doc } = context;
  const { readable } = doc.format;
  const view = (readable ?? proseLines)(context);
  if (view.every(({ text }) => text === "")) refuse("there is no text here to read");
  const byteAt = acrossLines(byteFinder, doc.lines);
  const sources = view.map(({ source: { line, column } }): Place => [line + 1, byteAt(line, column)]);
  return {
    effect: {
      kind: "scratch",
      title: "read",
      lines: view.map(({ text }) => text),
      sources,
      filetype: readable ? PLAIN_TEXT : doc.filetype,
    },
  };
}
