// Source code: only comments that have their lines to themselves, and docstrings, yield blocks.

import { leaderPattern } from "../../syntax/comments";
import type { Block, Scanner } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { maskTokens, type Token } from "../../syntax/tokens";
import { commonIndent, indentOf, isBlank, type Lines, skipBlanks, trimBlanks, trimBlanksEnd } from "../../text/lines";
import { blankOut } from "../../text/width";
import type { CodeSyntax } from "./languages";
import { lexLine } from "./lexer";
import { commentBlocks, readLineComments } from "./prose";

/** The blocks of a block comment or docstring. */
function readEnclosed(lines: Lines, { from, to, open, close, kind }: Token): Block[] {
  const rows = lines.slice(from.line, to.line + 1);
  const last = rows.length - 1;
  const closing = rows[last] ?? "";
  const beforeClose = closing.slice(0, to.column - close.length);
  rows[last] = trimBlanksEnd(close === "*/" ? beforeClose.replace(/(?<!^\s*\/)\*{1,200}$/, "") : beforeClose);
  const tail = closing.length - (rows[last] ?? "").length;
  const first = rows[0] ?? "";
  const opened = from.column + open.length;
  const marked = opened + (kind === "comment" && /[*!]/.test(first[opened] ?? "") ? 1 : 0);
  if (kind === "comment" && /\S/.test(first[marked] ?? "")) return [];
  const textStart = Math.min(first.length, skipBlanks(first, marked));
  const later = rows.slice(1).filter((row) => !isBlank(row));
  const starred = close === "*/" && later.every((row) => /^\s*\*+(?:\s|$)/.test(row));
  if (close === "*/" && !starred && later.some((row) => /^\s*\*/.test(row))) return [];
  let prefix = commonIndent(later);
  if (starred) prefix = `${/^\s*\*+/.exec(later[0] ?? "")?.[0] ?? `${indentOf(first)} *`} `;
  else if (later.length === 0 || (kind === "string" && prefix.startsWith(indentOf(first)))) {
    prefix = kind === "string" ? indentOf(first) : blankOut(first.slice(0, textStart));
  }
  const margins = rows.map((row, index) => {
    return index === 0
      ? textStart
      : starred
        ? (/^\s*\*+ ?/.exec(row)?.[0].length ?? row.length)
        : Math.min(row.length, prefix.length);
  });
  const blocks = commentBlocks(
    rows.map((row, index) => row.slice(margins[index])),
    from.line,
    margins,
    prefix,
  );
  return blocks.map((block) => (block.kind === "paragraph" && block.end > to.line ? { ...block, tail } : block));
}

/**
 * Python's state: "" where a docstring may come, "code" elsewhere, and within a `def` or `class` header
 * the number of open brackets.
 */
function docstringState(state: string, code: string): string {
  if (isBlank(code)) return state;
  const inHeader = /^\d/.test(state);
  if (!inHeader && !/^\s*(?:async\s+def|c?p?def|class)\s/.test(code)) return "code";
  const depth =
    (inHeader ? Number(state) : 0) + code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
  if (depth > 0) return String(depth);
  return trimBlanks(code).endsWith(":") ? "" : "code";
}

export function codeScanner(syntax: CodeSyntax): Scanner {
  const leaders = new Map(syntax.line.map((token) => [token, leaderPattern(token)]));
  return (lines, start, before) => {
    const blank = blankLines(lines, start, before);
    if (blank) return blank;
    const line = lines[start] ?? "";
    const { end, tokens } = lexLine(lines, start, syntax);
    const state = syntax.docstrings ? docstringState(before, maskTokens(lines, start, end, tokens).join(" ")) : before;
    const [token] = tokens;
    if (!token || token.unclosed || !isBlank(lines[token.to.line]?.slice(token.to.column)))
      return { end, blocks: [], state };
    const lead = trimBlanks(line.slice(0, token.from.column));
    const leader = leaders.get(token.open);
    if (token.kind === "comment" && lead === "" && leader) {
      const run = readLineComments(lines, start, leader);
      // The comment right above `import "C"` is C source.
      return /^import "C"/.test(lines[run.end] ?? "") ? { end: run.end, blocks: [], state } : { ...run, state };
    }
    const isDocstring = syntax.docstrings && before === "" && token.open.length === 3 && /^[rRuU]?$/.test(lead);
    const isComment = token.kind === "comment" && lead === "" && !/^import "C"/.test(lines[end] ?? "");
    return { end, blocks: isDocstring || isComment ? readEnclosed(lines, token) : [], state };
  };
}
