// What half-typed text may turn into. The dialect is shown each way of finishing it, so no format is named here.

import type { Document } from "../../core/document";
import { bracketPairs, type Token, tokensIn } from "../../core/tokens";
import type { Dialect, Inline } from "../../syntax/model";
import { indentOf, type Position } from "../../text/lines";

/** An opener further back than this is taken for a stray character, and holds the line together no longer. */
const LONGEST_SPAN = 160;

const CLOSERS = [
  "`",
  "``",
  "```",
  "$",
  "$$",
  "\\)",
  "\\]",
  "%}",
  ">",
  '">',
  ">>",
  ">}}",
  "-->",
  "=",
  "~",
  "|",
  "@@",
  "+",
];
const CLOSING_BRACKETS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** A command's own delimiter, as in `\verb!`. */
const DELIMITER = /(?<=\\[a-zA-Z]{1,40}\*?)[!"#/:;'-]/g;

const PRICE = /^\$\d[\d,.]*[a-zA-Z]?[,.;:)]?\s+\p{L}{2}/u;
const WORDS_AFTER_DOLLAR = /^\$[^\\]*?(?:\s\p{L}{2,}[,.]?){3}/u;
const HOME_OR_ESTIMATE = /^~[/\d]/;
const isStray = (span: string): boolean => [PRICE, WORDS_AFTER_DOLLAR, HOME_OR_ESTIMATE].some((it) => it.test(span));

function endings(line: string): string[] {
  const brackets = bracketPairs(line)
    .open.map((at) => CLOSING_BRACKETS[line[at] ?? ""])
    .reverse()
    .join("");
  // After its options, a command still needs its argument.
  return [...CLOSERS, ...new Set(line.match(DELIMITER)), brackets, `${brackets}{x}`, `")${brackets}`];
}

/** The unbreakable spans that are open at the end of `typed`, and started on its last line, at `lineStart` or later. */
export function openSpans(
  typed: string,
  lineStart: number,
  dialect: Dialect,
  holds: (inline: Inline) => Inline,
): Inline[] {
  const from = Math.max(lineStart, typed.length - LONGEST_SPAN);
  if (!/[`$\\<=~|@+([{]/.test(typed.slice(from))) return [];
  return endings(typed.slice(from)).flatMap((ending) =>
    dialect
      .inlines(`${typed}x${ending}`)
      .map(holds)
      .filter(({ start, end, hold }) => {
        const isOpen = start >= from && start < typed.length && end > typed.length;
        return isOpen && (hold === "whole" || hold === "lines") && !isStray(typed.slice(start));
      }),
  );
}

/** The name of a command, a tag or a field, which may be one that starts a block. */
const HALF_A_NAME = /^(?:<\/?|[\\:#])[\w-]*$/;

/** Whether `rest` is one unfinished word that must not start a line if it goes on: "1" may become "1)". */
export function mayBecomeMarkup(rest: string, dialect: Dialect): boolean {
  if (/\s/.test(rest)) return false;
  const last = rest.slice(-1);
  const goesOn = /\p{L}/u.test(last) ? [")", ".", "]:"] : [")", ".", "]:", last, last + last];
  return HALF_A_NAME.test(rest) || goesOn.some((more) => dialect.unsafeStart(rest + more));
}

/**
 * The text with a closer on a line under the cursor, if that is in a docstring or block comment which has none yet.
 * Such a string ends at the next one's opener, and then it is the file's last that stays open.
 */
export function withTokenClosed(doc: Document, { line, column }: Position): Document {
  if (doc.format.kind !== "source" && doc.format.kind !== "tags") return doc;
  const tokenAt = (at: number, before: number): Token | undefined =>
    tokensIn(doc, { start: at, end: at + 1 }).findLast(
      ({ from, to }) => to.line >= at && (from.line < at || (from.line === at && from.column < before)),
    );
  const token = tokenAt(line, column);
  if (!token || !(token.unclosed || token.to.line > line)) return doc;
  const runsIntoNext =
    token.kind === "string"
      ? tokenAt(doc.lines.length - 1, Infinity)?.unclosed
      : doc.slice({ start: line + 1, end: token.to.line + 1 }).some((text) => text.includes(token.open));
  const isOpen = runsIntoNext || !doc.paragraphAt(line);
  const closer =
    token.kind === "string" ? token.open : doc.format.syntax.block.find(([open]) => open === token.open)?.[1];
  if (!isOpen || !closer) return doc;
  return doc.withLines(doc.lines.toSpliced(line + 1, 0, indentOf(doc.line(token.from.line)) + closer));
}
