// The strings, comments and brackets of any document.

import type { LineRange, Lines, Region } from "../text/lines";
import type { Span } from "../text/passage";
import type { Document } from "./document";

export interface Token extends Region {
  kind: "comment" | "string";
  open: string;
  /** Empty for a line comment, and for a token that was never closed. */
  close: string;
  unclosed?: boolean;
}

const CLOSER_OF: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The tokens that touch `range`, and perhaps a few before it. */
export function tokensIn(doc: Document, range: LineRange): Token[] {
  return doc.format.tokens(doc, range);
}

/** Lines `start` to `end` with each comment blanked out, and each string turned into a run of quotes. */
export function maskTokens(lines: Lines, start: number, end: number, tokens: readonly Token[]): string[] {
  const masked = lines.slice(start, end).map(() => "");
  for (const { from, to, kind } of tokens) {
    for (let line = Math.max(start, from.line); line <= Math.min(end - 1, to.line); line++) {
      const text = lines[line] ?? "";
      const done = masked[line - start] ?? "";
      const first = line === from.line ? from.column : 0;
      const length = (line === to.line ? to.column : text.length) - first;
      masked[line - start] =
        done + text.slice(done.length, first) + (kind === "comment" ? " " : '"').repeat(Math.max(0, length));
    }
  }
  return masked.map((done, row) => done + (lines[start + row] ?? "").slice(done.length));
}

export interface Lexed {
  tokens: Token[];
  /** The lines with comments blanked out and strings turned into runs of quotes. */
  code: string[];
}

export function lex(doc: Document, range: LineRange): Lexed {
  const tokens = tokensIn(doc, range);
  return { tokens, code: maskTokens(doc.lines, range.start, range.end, tokens) };
}

export function codeIn(doc: Document, range: LineRange): string[] {
  return lex(doc, range).code;
}

/** The bracket pairs of masked code, inner ones first, and the offsets of the brackets left open. */
export function bracketPairs(code: string): { pairs: Span[]; open: number[]; stray: number[] } {
  const found = { pairs: [] as Span[], open: [] as number[], stray: [] as number[] };
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSER_OF) found.open.push(index);
    else if (CLOSER_OF[code[found.open.at(-1) ?? -1] ?? ""] === bracket)
      found.pairs.push({ start: found.open.pop() ?? 0, end: index + 1 });
    else found.stray.push(index);
  }
  return found;
}

/** The parts of masked code between the commas that lie in no bracket. */
export function commaSeparated(code: string): Span[] {
  const parts: Span[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of code.matchAll(/[()[\]{},]/g)) {
    if (token !== ",") depth += token in CLOSER_OF ? 1 : -1;
    else if (depth === 0) {
      parts.push({ start, end: index });
      start = index + 1;
    }
  }
  return [...parts, { start, end: code.length }];
}
