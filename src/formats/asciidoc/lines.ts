// What a line can be in AsciiDoc. The patterns expect it without white space at its end.

const ADMONITION_NAME = "(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)";
const MARKER = String.raw`(?:-|\*+|•|\.+|\d+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:\d+|\.)>)`;
const NAME = String.raw`[\p{L}\p{N}_]`;

export const ITEM = new RegExp(String.raw`^([ \t]*)(${MARKER})[ \t]+(?:\[[ x*]\] +(?=\S))?`);
export const ADMONITION = new RegExp(String.raw`^${ADMONITION_NAME}:[ \t]+`);
/** What ends the term of a description list, wherever in a line it stands. */
export const TERM_END = /(?:::|;;)(?:[ \t]+|$)/m;
export const HEADING = /^(={1,6}|#{1,6})[ \t]+(?=\S)/;
export const UNDERLINE = /^([-=~^+])\1*$/;
export const DELIMITER = /^(?:--|([-.=*_+/])\1{3,}|[|,:!]={3,})$|^```(?!`)/;
export const ATTRIBUTE_LIST = new RegExp(String.raw`^\[(?:(?:${NAME}|[.#%{,"'[]).*)?\]$`, "u");
export const ATTRIBUTE_ENTRY = new RegExp(String.raw`^:(!?${NAME}[^:]*):(?:[ \t]+|$)`, "u");
export const BLOCK_TITLE = /^\.\.?[^ \t.]/;
/** Block macros, includes and conditionals. */
export const MACRO = new RegExp(String.raw`^\\?${NAME}[\w-]*::(?=[^[]*\[).*\]$`, "u");
export const DIRECTIVE = /^(?:ifn?def|ifeval|endif|include)::/;

/** A word that is all one mark, or the edge of a table: on a line of its own it may be a rule or a delimiter. */
export const LONE_MARK = /^(?:([!-/:-@[-`{-~•])\1*|[|,:!]={3,})$/;
/** A word that starts a block if more follows it on its line. */
export const LEADING_WORD = new RegExp(`^(?:${MARKER}|${ADMONITION_NAME}:)$`);
/** Comments, fences, quotes, attributions and the cells of a table that is included elsewhere. */
export const LEADING_MARKS = /^(?:\/\/|```|> |-- |\||[.\d<^>*+]*[a-z]?\|)/;

/** Whether this text would be more than prose at the start of a block. */
export function startsBlock(text: string): boolean {
  if (/^\p{Ll}{2}\p{L}* /u.test(text) && !TERM_END.test(text)) return false;
  return BLOCK_STARTS.some((pattern) => pattern.test(text));
}

const BLOCK_STARTS = [
  ITEM,
  ADMONITION,
  HEADING,
  LONE_MARK,
  LEADING_MARKS,
  ATTRIBUTE_LIST,
  ATTRIBUTE_ENTRY,
  BLOCK_TITLE,
  MACRO,
  TERM_END,
];
