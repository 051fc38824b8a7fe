// Turns the editor's lines and bytes into the core's terms, and an outcome back.

import { isAbsolute, resolve } from "node:path";
import { marker } from "../commands/view/marks";
import { Arguments } from "../core/arguments";
import type { Context, Outcome } from "../core/context";
import type { Document, Place } from "../core/document";
import { newDocument } from "../formats/document";
import { documentsNear, standsApart } from "../project/nearby";
import { byteLength, indexFinder } from "../text/bytes";
import { followCursor } from "../text/cursor";
import { type Edit, growth, minimise } from "../text/edits";
import type { LineRange, Position } from "../text/lines";
import { movedWords } from "./anchors";
import { openBuffer } from "./buffers";
import { replayingEditor } from "./editor";
import type { LinePair, Request } from "./protocol";

export function rangeOf([first, last]: LinePair): LineRange {
  return { start: first - 1, end: last };
}

function positionOf(doc: Document, [line, byte]: Place): Position {
  return { line: line - 1, column: indexFinder(doc.line(line - 1))(byte) };
}

export function contextOf(request: Request): Context {
  const { options, settings, selection, cursor } = request;
  const buffer = openBuffer(request.buffer, options);
  const text = request.textless ? newDocument([""]) : buffer.doc;
  const range = rangeOf(request.range ?? [cursor[0], cursor[0]]);
  return {
    doc: text,
    buffer,
    range,
    ranged: request.range !== undefined,
    selection: selection?.map(({ from, to }) => ({ from: positionOf(text, from), to: positionOf(text, to) })),
    cursor: positionOf(text, cursor),
    nearby: isAbsolute(buffer.path) ? () => documentsNear(resolve(buffer.path), buffer.doc.filetype) : undefined,
    standsApart: isAbsolute(buffer.path) ? () => standsApart(resolve(buffer.path)) : undefined,
    bang: request.bang ?? false,
    repeats: request.repeats ?? 0,
    args: new Arguments(),
    options,
    settings,
    editor: replayingEditor(request),
  };
}

/** The text that line `line` has after the edits. */
function lineAfter(doc: Document, edits: readonly Edit[], line: number): string {
  let old = line;
  for (const edit of edits) {
    if (old < edit.start) break;
    if (old < edit.start + edit.lines.length) return edit.lines[old - edit.start] ?? "";
    old -= growth(edit);
  }
  return doc.line(old);
}

export const packEdits = (edits: readonly Edit[]): unknown[] =>
  edits.map(({ start, end, lines }) => [start, end, lines]);

export function packOutcome({ doc, cursor }: Context, outcome: Outcome): object {
  const { edits = [], elsewhere } = outcome;
  const least = minimise(doc.lines, edits);
  const position = outcome.cursor ?? (least.length > 0 ? followCursor(doc.lines, edits, cursor) : undefined);
  const marksOf = marker(doc);
  return {
    ...outcome,
    matches: outcome.matches?.flatMap((region) => marksOf(region)),
    edits: packEdits(least),
    moved: outcome.follow && movedWords(doc.lines, edits, outcome.follow),
    elsewhere: elsewhere && { buffer: elsewhere.buffer, edits: packEdits(elsewhere.edits) },
    cursor: position && [position.line + 1, byteLength(lineAfter(doc, edits, position.line).slice(0, position.column))],
  };
}

export function packedOutcomeOf(request: Request, command: (context: Context) => Outcome): object {
  const context = contextOf(request);
  return packOutcome(context, command(context));
}
