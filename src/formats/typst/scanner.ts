// The state is the lexer's stack, so a unit may start anywhere: prose in a content block is read like any other.

import { scanLineComments } from "../../prose/comments/prefixes";
import { type Block, item, type LiteralRole, literal, paragraph, type Scanner, type Unit } from "../../syntax/model";
import { indentOf, isBlank, type Lines, skipBlanks, trimBlanks } from "../../text/lines";
import { blankOut } from "../../text/width";
import { blockCalls, dialectIn } from "./dialect";
import { isMarkup, isMath, type TypstFrame } from "./frames";
import { TypstLexer } from "./lexer";
import { readTypstLine, type TypstLine } from "./lines";

/** The state after nesting too deep to follow. */
const LOST = "lost";
const SHEBANG = /^\ufeff?#!/;
const LINE_COMMENT = /^[ \t]*\/\/+/;

const isVerbatim = (frame: TypstFrame | undefined): boolean => /^(?:raw|string|comment)$/.test(frame?.kind ?? "");

function roleOf(text: string, open: TypstFrame | undefined): LiteralRole {
  if (isMath(open) || (isMarkup(open) && text[0] === "$")) return "math";
  if (open?.kind === "comment" || (isMarkup(open) && text.startsWith("/*"))) return "comment";
  return !isMarkup(open) || /^(?:```|#)/.test(text) ? "code" : "other";
}

function hangOf(lines: Lines, start: number, rows: readonly TypstLine[]): string {
  const line = lines[start] ?? "";
  const { marker, margin, inside } = rows[0] as TypstLine;
  const indent = indentOf(line);
  const inArguments = /parentheses \d+ \d+$/.test(inside);
  let hang = inArguments ? `${indent}  ` : indent;
  if (marker) hang = marker === "/" ? `${indent}  ` : blankOut(line.slice(0, margin));
  else if (rows.length > 1 && (inArguments || line[margin] === "#")) hang = indentOf(lines[start + 1] ?? "");
  // Inside brackets the indent is free, but a new line outside them must stay in its item.
  const floor = rows.reduce((most, row) => Math.max(most, row.floor), -1);
  return hang.length > floor ? hang : " ".repeat(floor + 2);
}

/** Cuts a run of prose lines around each call that fills its lines. */
function paragraphsOf(lines: Lines, start: number, rows: readonly TypstLine[], lexer: TypstLexer): Block[] {
  const cuts = new Set([rows.length]);
  const calls = rows.length > 1 ? blockCalls(lexer) : [];
  const rowAt = (edge: "start" | "end"): Map<number, number> =>
    new Map(calls.length > 0 ? rows.map((row, index) => [row[edge], index]) : []);
  const [starts, ends] = [rowAt("start"), rowAt("end")];
  for (const call of calls) {
    const first = call.start < 0 ? 0 : starts.get(call.start);
    const last = call.end > (rows.at(-1)?.end ?? 0) ? rows.length - 1 : ends.get(call.end);
    if (first !== undefined && last !== undefined) cuts.add(first).add(last + 1);
  }
  cuts.delete(0);
  return [...cuts]
    .sort((a, b) => a - b)
    .map((to, index, all) => {
      const from = all[index - 1] ?? 0;
      const own = rows.slice(from, to);
      if (!own.some((row) => row.hasLetters)) return literal("other", start + from, start + to);
      const margins = own.map((row) => row.margin);
      return paragraph(start + from, margins, hangOf(lines, start + from, own), dialectIn(own[0]?.inside ?? ""));
    });
}

/** Reads on while raw text, math, a string or a comment is open. */
function readLiteral(
  lines: Lines,
  start: number,
  first: TypstLine,
  lexer: TypstLexer,
  open: TypstFrame | undefined,
): Unit {
  let [end, state] = [start + 1, first.after];
  for (; end < lines.length && !lexer.lost && (isVerbatim(lexer.top) || lexer.stack.some(isMath)); end++) {
    const row = readTypstLine(lexer, lines[end] ?? "", lines[end + 1] ?? "");
    if (row.isProse) break;
    state = row.after;
  }
  const text = (lines[start] ?? "").slice(first.margin);
  const closer = trimBlanks(lines[end - 1] ?? "");
  const fenced = end > start + 1 && !first.marker && /^(?:`{3,}|\$)$/.test(closer) && text.startsWith(closer);
  return { end, blocks: [literal(roleOf(text, open), start, end, fenced)], state };
}

function readUnit(lines: Lines, start: number, lexer: TypstLexer): Unit {
  const line = lines[start] ?? "";
  const open = lexer.top;
  const first = readTypstLine(lexer, line, lines[start + 1] ?? "");
  const { marker, after: state } = first;
  if (isBlank(line) && !isVerbatim(open)) return { end: start + 1, blocks: [], state };
  if (marker?.[0] === "=") {
    // A heading in a content block has no section that could be moved: the block's end would go with it.
    const title = line.slice(first.margin, first.end);
    const isSection = state === "" && !first.inside.includes(",");
    const heading: Block = { kind: "heading", start, end: start + 1, rank: marker.length, title };
    return { end: start + 1, blocks: [isSection ? heading : literal("other", start, start + 1)], state };
  }
  const items = marker ? [item(start, skipBlanks(line), marker)] : [];
  if (!first.isProse) {
    const unit = readLiteral(lines, start, first, lexer, open);
    return { ...unit, blocks: [...items, ...unit.blocks] };
  }
  const rows = [first];
  for (let at = start + 1; !isBlank(lines[at]) && rows.at(-1)?.joinsDown; at++) {
    const row = readTypstLine(lexer, lines[at] ?? "", lines[at + 1] ?? "");
    if (!row.isProse || !row.joinsUp) break;
    rows.push(row);
  }
  const blocks = [...items, ...paragraphsOf(lines, start, rows, lexer)];
  return { end: start + rows.length, blocks, state: rows.at(-1)?.after ?? state };
}

export const scanTypst: Scanner = (lines, start, state) => {
  if (start === 0 && SHEBANG.test(lines[0] ?? "")) return { end: 1, blocks: [literal("comment", 0, 1)], state };
  if (state !== LOST) {
    const lexer = new TypstLexer(state);
    if (!isVerbatim(lexer.top) && LINE_COMMENT.test(lines[start] ?? ""))
      return scanLineComments(lines, start, LINE_COMMENT, state);
    const unit = readUnit(lines, start, lexer);
    if (!lexer.lost) return unit;
  }
  return { end: lines.length, blocks: [literal("other", start, lines.length)], state: LOST };
};
