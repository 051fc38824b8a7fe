// How comments are written, in any format.
import { escapeRegExp } from "../text/lines";

/** Line comment tokens and block comment pairs; the first of each is the usual one. */
export interface CommentTokens {
  line: string[];
  block: [string, string][];
}

export function commentstringTokens(commentstring: string): CommentTokens {
  const parts = commentstring.includes("%s") ? commentstring.split("%s") : [];
  const [before = "", after = ""] = parts.map((part) => part.trim());
  return before && after ? { line: [], block: [[before, after]] } : { line: before ? [before] : [], block: [] };
}

/** Matches a line's indent and comment token, with what makes it a doc comment: `///`, `//!`, `;;`, `#'`. */
export function leaderPattern(token: string): RegExp {
  return new RegExp(`^[ \\t]*${escapeRegExp(token)}${escapeRegExp(token.slice(-1))}*(?:[!'<|:](?=\\s|$))?`);
}
