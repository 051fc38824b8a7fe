// A language that is known only by 'comments' and 'commentstring'.

import {
  atom,
  type CodeSyntax,
  delimited,
  heredoc,
  long,
  raw,
  syntax,
  type TokenRule,
} from "../../prose/comments/token-rules";
import { commentstringTokens } from "../../syntax/comments";
import { escapeRegExp } from "../../text/lines";

/** What Neovim sets 'comments' to when no filetype says otherwise; it tells nothing about the language. */
const STOCK_COMMENTS = /^s1:\/\*,mb:\*,ex:\*\/,:\/\/,b:#,:%,:XCOMM,n:>,fb:-/;
/** The flags of list markers, of markers that nest as quotes and wiki lists do, and of a block's middle. */
const NO_TOKEN = /[fnmO]/;

/** Whatever opens a string of several lines in some language. */
const STRINGS = [
  long('"""'),
  long("'''"),
  heredoc(/<<[-~]?(?:\s*["']|\s*(?=[A-Z_]{2})|(?<=\s<<[-~]?))([A-Za-z_]\w*)["']?/),
  atom(/(?<!\\)"(?:\\.|[^"\\])*"|`[^`]*`|''(?=\s*\S)|(?<!\\)'(?:\\.|[^'\\])+'/),
  raw(/''/, "''"),
  raw(/\[(=*)\[(?!.*\])/, (opener) => `]${opener[1]}]`),
  // In Tcl, braces quote a value.
  delimited(/\{(?<=^\s*(?:set|array set|l?append|variable|puts) [^{]{0,80}\{)/),
  long('"'),
  raw(/`(?<=[\s=(]`)(?![\w(])/, "`"),
  raw(/'(?<=(?:[=(,]\s?|^\s*\w+\s+)')(?![\w(])/, "'"),
];

/** A token that could be a name or an operator must stand alone; one of a single character, in the first column. */
function lineComment(token: string): TokenRule {
  const source = escapeRegExp(token);
  const start = /^[\w*]$/.test(token) ? "^" : /^\w/.test(token) ? "\\b" : "";
  return { kind: "comment", open: new RegExp(start ? `${start}${source}(?=\\s|$)` : source) };
}

/** The comment syntax that 'comments' and 'commentstring' describe. */
export function syntaxFromOptions(comments: string, commentstring: string): CodeSyntax {
  const { line, block } = commentstringTokens(commentstring);
  let opener = "";
  for (const part of STOCK_COMMENTS.test(comments) ? [] : comments.split(/(?<!\\),/)) {
    const flags = part.slice(0, part.indexOf(":"));
    const token = part
      .slice(flags.length + 1)
      .replace(/\\(.)/g, "$1")
      .trim();
    if (token === "" || NO_TOKEN.test(flags) || token === ">") continue;
    if (flags.includes("s")) opener = token;
    else if (!flags.includes("e")) line.push(token);
    else if (opener && !/\s/.test(opener)) block.push([opener, token]);
  }
  const tokens = [...new Set(line)];
  const { rules } = syntax([], block, tokens.some((token) => /^["']/.test(token)) ? [] : STRINGS);
  return { line: tokens, block, rules: [...rules, ...tokens.map(lineComment)] };
}
