// What one line is to reflow, judged by what the lexer met in it.
import { skipBlanks, trimBlanksEnd } from "../../text/lines";
import { matchAt } from "../../text/passage";

import { isMarkup, stateOf, type TypstFrame } from "./frames";
import type { TypstLexer, TypstToken } from "./lexer";
import { INLINE_FUNCTION, LABEL } from "./words";

export interface TypstLine {
  /** The lexer's offsets of its text, without margin, and without a label or comment at its end. */
  start: number;
  end: number;
  margin: number;
  marker?: string;
  /** The state at its margin, and after it. */
  inside: string;
  after: string;
  /** The column of the innermost item that is open somewhere in it, or -1. */
  floor: number;
  isProse: boolean;
  hasLetters: boolean;
  /** Whether it may be joined to the line above, and to the one below. */
  joinsUp: boolean;
  joinsDown: boolean;
}

/** Typst's other line ends; and dots after a number, which make an ellipsis only after exactly one space. */
const SPACING_MATTERS = /[\v\f\r\u0085\u2028\u2029]|(?<!\S)\d+\.\.\./;
/** A comment, or a row of a table that a package draws. */
const KEEPS_ITS_LINE = /\/[/*]|\|/y;
const OPENS_SOMETHING = /\]|\$(?:\s|$)|```/y;
/** Math that is broken at one of these was laid out by hand. */
const LAID_OUT = /[(;\\]$/;

function floorOf(stack: readonly TypstFrame[]): number {
  return stack.reduce((floor, { kind, count }) => (kind === "item" ? Math.max(floor, count) : floor), -1);
}

function isPartOfSentence({ kind, name = "", inText, start }: TypstToken): boolean {
  if (!inText || start < 0) return false;
  return kind === "call" ? INLINE_FUNCTION.test(name) : /^(?:math|raw|url|reference)$/.test(kind);
}

/** A label names the run of plain words before it, and a line end would change where that run starts. */
function labelsWords(before: string): boolean {
  return /[^\s)\]$`*_}>]/.test(trimBlanksEnd(before).slice(-1));
}

/** Reads `line`, which `below` follows. */
export function readTypstLine(lexer: TypstLexer, line: string, below: string): TypstLine {
  const indent = skipBlanks(line);
  const { offset, stack } = lexer;
  const [depth, top] = [stack.length, lexer.top];
  const keepsLine = isMarkup(top) && matchAt(KEEPS_ITS_LINE, line, indent) !== null;
  if (indent === line.length) lexer.closeEmphasis();
  else if (!keepsLine || line[indent] === "|") lexer.closeItems(indent);
  const [leftItem, floor] = [stack.length < depth, floorOf(stack)];
  let inside = stateOf(stack);
  const [firstToken, firstProse] = [lexer.tokens.length, Math.max(0, lexer.prose.length - 1)];
  lexer.read(line);
  const tokens = lexer.tokens.slice(firstToken);
  const marked = tokens[0]?.kind === "marker" && tokens[0].start === offset + indent ? tokens[0] : undefined;
  const marker = marked && line.slice(indent, marked.end - offset);
  const head = marker === "/" ? tokens.find(({ kind }) => kind === "colon") : marked;
  const margin = head ? skipBlanks(line, head.end - offset) : indent;
  if (marker) inside += `${inside && ","}${stateOf([{ kind: "item", count: indent, brackets: 0, start: -1 }])}`;

  let end = trimBlanksEnd(line).length;
  const endingAt = (): TypstToken | undefined =>
    tokens.findLast((token) => token.end >= offset + end && token.kind !== "item");
  for (const kind of ["comment", "label"]) {
    const last = endingAt();
    if (last?.kind === kind && last.start >= offset) end = trimBlanksEnd(line.slice(0, last.start - offset)).length;
  }
  const words = lexer.prose
    .slice(firstProse)
    .map(({ start, end }) => line.slice(Math.max(margin, start - offset), Math.max(0, end - offset)))
    .join("");
  const isLabelled =
    tokens.some(
      ({ kind, start, inText }) => kind === "label" && inText && labelsWords(line.slice(0, start - offset)),
    ) ||
    (lexer.inText && matchAt(LABEL, below, skipBlanks(below)) !== null && labelsWords(line));
  const isRigid = lexer.rigid || keepsLine || isLabelled || SPACING_MATTERS.test(line) || (marker === "/" && !head);
  const opensMath = lexer.top?.kind === "math" && lexer.top.inText === true && lexer.top.start >= offset;
  const closesMath = top?.kind === "math" && tokens.some(({ kind, start }) => kind === "math" && start === top.start);
  const startsAnew = [OPENS_SOMETHING, LABEL].some((start) => matchAt(start, line, indent));
  const endsEdge =
    (lexer.top?.kind === "content" && lexer.top.start === offset + end - 1) || endingAt()?.kind === "display";
  return {
    start: offset + margin,
    end: offset + end,
    margin,
    marker,
    inside,
    after: stateOf(stack),
    floor: Math.max(floor, marker ? indent : -1),
    isProse:
      !isRigid &&
      (/[^\s\\]/.test(words) ||
        opensMath ||
        tokens.some((token) => token.end > offset + margin && isPartOfSentence(token))),
    hasLetters: /\p{L}/u.test(words),
    joinsUp: isMarkup(top) ? !marker && !leftItem && !startsAnew : closesMath,
    joinsDown: lexer.inText
      ? !endsEdge
      : opensMath && !LAID_OUT.test(line.slice(end - 1, end)) && tokens.at(-1)?.kind !== "comment",
  };
}
