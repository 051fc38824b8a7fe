// Lines of plain text that are drawn, lined up or code, and so keep to themselves.
import { findLine, isBlank, type Lines } from "../../text/lines";
import { readsAsCode, readsAsSentence } from "./evidence";

/** A link in Vim's help, such as `|textwidth|`. Its bar starts no table. */
export const HELP_LINK = String.raw`\|[^\s|]{1,80}\|(?![\w|-])`;

export const LAID_OUT_LINES: { name: string; example: string; line: RegExp }[] = [
  { name: "signs alone", example: "* * *", line: /^[^\p{L}\p{N}]*$/u },
  { name: "a table's row", example: "| duck", line: new RegExp(String.raw`^(?!${HELP_LINK}.*[^|\s])[|│┃║]`, "u") },
  { name: "a row between bars", example: "|duck| 3 |", line: /^\|.*\s\|\s*$/u },
  { name: "a table's border", example: "+-- duck", line: /^\+[-=]{2}/u },
  { name: "a heading", example: "## Ducks", line: /^#{1,6} /u },
  { name: "a prompt", example: "$ count", line: /^(?:\$|>>>) /u },
  { name: "columns", example: "duck   3", line: /[^\s.:!?](?: {3}| ?\t)\s*\S/u },
  { name: "a column after a stop or a colon", example: "duck:    3", line: /[.:!?](?: {4}|\t)\s*\S/u },
  { name: "a rule", example: "ducks -----", line: /[─━═]{3}|[-=]{5}/u },
  { name: "a leader", example: "The ducks on the pond......3", line: /[ \t]\.{6}|\.{6}[ \t]{0,8}\d/u },
  { name: "a leader after a key", example: "Ducks......many", line: /^(?:\S+ )?[^\s.]+\.{6}/u },
];

const ANY = new RegExp(LAID_OUT_LINES.map(({ line }) => line.source).join("|"), "u");
const BRACE = /^\}|\{\s*$/;
const STATEMENT_END = /\);\s*$/;
const CALL = /[\w\])>]\(/;
/** A line of sentences this long may end as a statement does. */
const LONG_LINE = 120;

/** Prose ends so too: "it is done in the lab (in 14 seconds);". */
const endsStatement = (text: string): boolean =>
  STATEMENT_END.test(text) && (CALL.test(text) || !text.includes("(") || readsAsCode(text));

export function isLaidOut(text: string): boolean {
  if (ANY.test(text)) return true;
  return (BRACE.test(text) || endsStatement(text)) && !(text.length > LONG_LINE && readsAsSentence(text));
}

/** What is under a table's header: `--- | ---`, `----+----` or `==== ====`. */
const BARRED_RULE = /^(?:\| *)?:?-+:?(?: *[|+] *:?-+:?)+(?: *\|)?\s*$/;
const SPACED_RULE = /^[-=]{3,}(?: +[-=]{2,})+\s*$/;
const BAR = / \| /g;

function haveSameBars(text: string, below: string): boolean {
  const [own, other] = [text, below].map((line) => Array.from(line.matchAll(BAR), ({ index }) => index));
  return own?.length === other?.length && (own?.[1] !== undefined || own?.[0] === other?.[0]);
}

const isTableRule = (text: string): boolean => BARRED_RULE.test(text) || SPACED_RULE.test(text);

/** Whether a table with no outer bars starts at this text: a rule parts its columns, or two rows have like bars. */
export function startsTable(text: string, below: string): boolean {
  return isTableRule(text) || isTableRule(below) || (text.includes(" | ") && haveSameBars(text, below));
}

/** A table with bars ends at the first line that has none, and any other at a blank line. */
export function tableEnd(lines: Lines, start: number): number {
  const hasBars = lines[start]?.includes("|");
  return findLine(lines, start + 1, (line) => (hasBars ? !/\||-\+-/.test(line) : isBlank(line)));
}
