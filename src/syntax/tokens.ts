// The strings, comments and brackets of any document.

import type { CodeSyntax } from "../formats/code/languages";
import { lexLines, maskTokens, type Token } from "../formats/code/lexer";
import type { LineRange } from "../text/lines";
import type { Span } from "../text/passage";
import type { Document } from "./document";

/** In prose an apostrophe opens nothing, and a quote closes on its own line. */
const QUOTED_PROSE = /"(?:\\.|[^"\\])*"|(?<![\w\u00c0-\uffff])'(?:\\.|[^'\\])*'(?!\w)|`[^`]+`|\\[^a-zA-Z]/;
const PROSE: CodeSyntax = { line: [], block: [], rules: [{ kind: "string", open: QUOTED_PROSE }] };
const LATEX: CodeSyntax = {
  ...PROSE,
  rules: [
    { kind: "string", open: /\\[^a-zA-Z]/ },
    { kind: "comment", open: /%/ },
  ],
};
const ORG_COMMENT = /(?<=^\s*)#(?= |$)/;
const ORG: CodeSyntax = { ...PROSE, rules: [...PROSE.rules, { kind: "comment", open: ORG_COMMENT }] };
const CLOSER_OF: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The tokens that touch `range`, and perhaps a few before it. */
export function tokensIn(doc: Document, range: LineRange): Token[] {
  const { name, syntax } = doc.format;
  if (name === "code" || name === "xml")
    return lexLines(doc.lines, doc.parse.unitsIn(range)[0]?.start ?? range.start, range.end, syntax);
  return lexLines(doc.lines, range.start, range.end, name === "latex" ? LATEX : name === "org" ? ORG : PROSE);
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
