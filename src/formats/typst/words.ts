// The smallest pieces of Typst's syntax, and the functions that Galley knows.
import { charAt, charBefore } from "../../text/cjk";
import { trimBlanksEnd } from "../../text/lines";

const NAME_PART = String.raw`[\p{XID_Continue}\-]`;
const LABEL_PART = String.raw`[\p{XID_Continue}\-.:]`;
export const IDENTIFIER = String.raw`[\p{XID_Start}_]${NAME_PART}*`;
export const LABEL = new RegExp(`<${NAME_PART}${LABEL_PART}*>`, "uy");
export const REFERENCE = new RegExp(`@${NAME_PART}(?:${LABEL_PART}*${NAME_PART})?`, "uy");
/** What starts an item or a heading. */
export const MARKER = /(?:[-+/]|=+|\d+\.)(?=\s|$|\/[/*])/y;

/** Functions whose result is part of a sentence, and which take their content as it comes. */
export const INLINE_FUNCTION =
  /^(?:link|ref|cite|footnote|emph|strong|raw|sym|emoji|sub|super|underline|overline|strike|highlight|smallcaps|upper|lower)$/;

const WORDY = /^(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])[\p{Alphabetic}\p{N}]/u;

export const isWordy = (char: string): boolean => WORDY.test(char);

/** Inside a word, `*` and `_` are text. */
export function isInWord(line: string, at: number): boolean {
  return isWordy(charBefore(line, at)) && isWordy(charAt(line, at + 1));
}

/** The end of an address that goes on at `from`. It may hold brackets in pairs. */
export function afterLink(line: string, from: number): number {
  let end = from;
  for (let depth = 0; /[\w!#$%&*+,\-./:;=?@~'()[\]]/.test(line.charAt(end)); end++) {
    if (line[end] === "(" || line[end] === "[") depth++;
    else if ((line[end] === ")" || line[end] === "]") && depth-- === 0) break;
  }
  while (end > from && /[!,.:;?']/.test(line.charAt(end - 1))) end--;
  return end;
}

const AWAITS_OPERAND = /(?:\b(?:if|while|in|and|or|not)|[-+*/=<,:])$/;

/** Whether the bracket at `at` ends the condition of `if`, `for` or `while`, and is no operand or argument in it. */
export function startsBody(line: string, at: number): boolean {
  const before = line.slice(Math.max(0, at - 80), at);
  const opensBlock = line[at] === "{" || (line[at] === "[" && /(?:\s|\belse)$/.test(before));
  return opensBlock && !AWAITS_OPERAND.test(trimBlanksEnd(before));
}
