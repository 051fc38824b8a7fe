import type { Reader } from "../core/format";
import { commentstringTokens } from "../syntax/comments";
import type { Scanner } from "../syntax/model";
import { lexLines } from "./comments/lexer";
import type { TokenRule } from "./comments/token-rules";
/** In prose an apostrophe opens nothing, and a quote closes on its own line. */
export const QUOTED_PROSE: TokenRule = {
  kind: "string",
  open: /"(?:\\.|[^"\\])*"|(?<![\w\u00c0-\uffff])'(?:\\.|[^'\\])*'(?!\w)|`[^`]+`|\\[^a-zA-Z]/,
};

/** A reader for a document, whose strings and comments never leave their line. */
export function documentReader(scanner: Scanner, commentstring: string, rules = [QUOTED_PROSE]): Reader {
  const syntax = { ...commentstringTokens(commentstring), rules };
  return { scanner, syntax, tokens: (doc, { start, end }) => lexLines(doc.lines, start, end, syntax) };
}
