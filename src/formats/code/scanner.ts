// Source code: only comments that have their lines to themselves, and docstrings, yield blocks.

import { maskTokens } from "../../core/tokens";
import { lexLine } from "../../prose/comments/lexer";
import { leaderOf, readBlockComment, readDocstring, readLineComments } from "../../prose/comments/prefixes";
import { literal, type Scanner } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { type Lines, trimBlanks } from "../../text/lines";
import type { CodeLanguage } from "./languages";

/** The comment right above `import "C"` is C source. */
const isForCgo = (lines: Lines, end: number): boolean => /^\s*(?:import )?"C"\s*$/.test(lines[end] ?? "");

export function codeScanner({ syntax, conventions }: CodeLanguage): Scanner {
  const leaders = new Map(syntax.line.map((token) => [token, leaderOf(token, conventions)]));
  const { docstrings } = conventions;
  return (lines, start, before) => {
    const blank = blankLines(lines, start, before);
    if (blank) return blank;
    const { end, tokens } = lexLine(lines, start, syntax);
    const state = docstrings?.advance?.(before, maskTokens(lines, start, end, tokens).join(" ")) ?? before;
    const code = { end, blocks: [], state };
    const [token] = tokens;
    if (!token || token.unclosed) return code;
    const lead = trimBlanks(lines[start]?.slice(0, token.from.column) ?? "");
    const rest = trimBlanks(lines[token.to.line]?.slice(token.to.column) ?? "");
    if (token.kind === "string") {
      const isDocstring = docstrings?.holds({ lines, token, lead, rest, state: before });
      return isDocstring ? { ...code, blocks: readDocstring(lines, token, conventions) } : code;
    }
    // Lua's blocks are often closed by `]]--`.
    const isDecoration = token.close.startsWith("]") && /^-{2,}$/.test(rest);
    if (lead !== "" || (rest !== "" && !isDecoration)) return code;
    const leader = leaders.get(token.open);
    const comment = leader
      ? readLineComments(lines, start, leader, conventions)
      : { end, blocks: readBlockComment(lines, token, conventions) };
    if (isForCgo(lines, comment.end)) return { end: comment.end, blocks: [], state };
    const blocks = comment.blocks.length > 0 || leader ? comment.blocks : [literal("comment", start, end)];
    return { end: comment.end, blocks, state };
  };
}
