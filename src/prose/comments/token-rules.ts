// The parts from which a language's comments and strings are described.
import type { CommentTokens } from "../../syntax/comments";
import { escapeRegExp } from "../../text/lines";

export interface TokenRule {
  kind: "comment" | "string";
  /** Holds no backreference: all of a language's openers are joined into one pattern. */
  open: RegExp;
  /** Without a closer, a comment runs to the end of the line, and a string is just what `open` matched. */
  close?: string | ((opener: RegExpExecArray) => string);
  /** What hides the closer; `true` is a backslash. */
  escapes?: boolean | RegExp;
  multiline?: boolean;
  /** What opens a further level, which needs its own closer. */
  nests?: string | ((opener: RegExpExecArray) => string | undefined);
  /** What opens code inside the string, up to the matching bracket. */
  interpolation?: string;
  /** For text that starts on the next line, such as a here-document: a test for the line that follows or ends it. */
  until?: (opener: RegExpExecArray) => { line: RegExp; included: boolean };
}

export interface CodeSyntax extends CommentTokens {
  rules: TokenRule[];
}

export const quoted = (mark: string, more: Partial<TokenRule> = {}): TokenRule => ({
  kind: "string",
  open: new RegExp(escapeRegExp(mark)),
  close: mark,
  escapes: true,
  ...more,
});
export const long = (mark: string, more: Partial<TokenRule> = {}): TokenRule =>
  quoted(mark, { multiline: true, ...more });
export const raw = (open: RegExp, close: TokenRule["close"]): TokenRule => ({
  kind: "string",
  open,
  close,
  multiline: true,
});
export const atom = (open: RegExp): TokenRule => ({ kind: "string", open });
export const section = (open: RegExp, last: RegExp): TokenRule => ({
  kind: "string",
  open,
  until: () => ({ line: last, included: true }),
});
export const heredoc = (open: RegExp): TokenRule => ({
  kind: "string",
  open,
  until: (opener) => ({ line: new RegExp(`^\\s*${escapeRegExp(opener[1] ?? "")}[;,)]*\\s*$`), included: true }),
});

export const PAIRS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };
/** A string whose delimiter, the opener's last character, the writer chooses. */
export const delimited = (open: RegExp): TokenRule => ({
  ...raw(open, (opener) => PAIRS[opener[0].slice(-1)] ?? opener[0].slice(-1)),
  escapes: true,
  nests: (opener) => (opener[0].slice(-1) in PAIRS ? opener[0].slice(-1) : undefined),
});

export function syntax(line: string[], block: [string, string][], strings: TokenRule[], nested = false): CodeSyntax {
  const blocks = block.map(([open, close]): TokenRule => {
    return {
      kind: "comment",
      open: new RegExp(escapeRegExp(open)),
      close,
      multiline: true,
      nests: nested ? open : undefined,
    };
  });
  const lines = line.map((token): TokenRule => ({ kind: "comment", open: new RegExp(escapeRegExp(token)) }));
  return { line, block, rules: [...blocks, ...strings, ...lines] };
}

/** A language whose `#` starts a comment only at the start of a word. */
export function hashed(strings: TokenRule[]): CodeSyntax {
  return { line: ["#"], block: [], rules: [...strings, { kind: "comment", open: /(?<![^\s;])#/ }] };
}
