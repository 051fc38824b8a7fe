// Which lines go on with the entry above them, though no bracket or string is open.
import type { Document } from "../../core/document";
import { blockFinder } from "../../prose/neighbours";
import type { Block } from "../../syntax/model";
import { indentWidth, isBlank, type LineRange, type Lines, trimBlanksEnd } from "../../text/lines";

/** The rows of an entry so far. */
type Rows = LineRange;

const UNFINISHED = /(?:[=\\]|=>|&&|\|\|)$/;
/** A line that only qualifies what follows: `@cached`, `#[test]`, an indented `[Test]`, `template <class T>`. */
const QUALIFIER = /^(?:\s*@[\w.]+(?:\(.*\))?|\s*#\[.*\]|\s+\[[A-Z]\w*(?:\(.*\))?\]|\s*template\s*<.*>)$/;
const CONTINUES_CODE = /^\s*(?:\\|:\s|,\s*$)/;
const CHAINED_CALL = /^\s*\.[\w$]+\(/;
const SECTION = /^\[\[?[a-zA-Z][\w." -]*\]\]?\s*$/;
/** One of the selectors of a style rule. The group is its comma, or the rule's brace. */
const SELECTOR = /^[\w.#*:](?:(?!: )[^=;{}"])*([,{])\s*$/;
const CLOSES_BLOCK =
  /^\s*(?:(?:end\w*|fi|done|esac)[\s,;)]*$|(?:else|elif|elseif|except|finally)\b(?!\s*[=,])|<\/|\\end\{)/;
/** The second half of an entry in a definition list. */
const DEFINITION = /^ {0,3}[:~][ \t]/;
const TAGGED_DEFINITION = /^\s*<dd[\s>]/i;
/** A term whose definition starts on a later line. */
const BARE_TERM = /\S::\s*$/;
/** A command, and a line that starts with its next argument. */
const [COMMAND, ARGUMENT] = [/^\s*\\[a-zA-Z]/, /^\s*\{/];
/** What starts an entry whose later lines need no indent: a footnote, a reference, a term. */
const LABEL = /^\s*(?:\[[^\]]+\]:|\[fn:[^\]]+\]|\\bibitem\b|\S.*::(?:\s|$))/;
const LEADING_NUMBER = /^\s*[-+]?[\d.,]*\d/;

export function isLabelled(line: string): boolean {
  return LABEL.test(line);
}

export function isQualifier(line: string): boolean {
  return QUALIFIER.test(trimBlanksEnd(line));
}

/** Whether the lines are one `[section]` with its settings. */
export function isOneSection([header = "", ...rest]: Lines): boolean {
  return SECTION.test(header) && rest.some((line) => line.includes("=")) && !rest.some((line) => SECTION.test(line));
}

/** The rows that go on with the selectors above them. */
function laterSelectors(code: Lines): Set<number> {
  const rows = new Set<number>();
  const endOf = (row: number): string | undefined => SELECTOR.exec(code[row] ?? "")?.[1];
  for (let row = code.length - 1; row > 0; row--) {
    if ((rows.has(row + 1) || endOf(row) === "{") && endOf(row - 1) === ",") rows.add(row);
  }
  return rows;
}

/** Numbers that are set flush right differ in indent, and yet are no children of each other. */
function isIndentedUnder(line: string, first: string): boolean {
  const areNumbers = LEADING_NUMBER.test(line) && LEADING_NUMBER.test(first);
  const wholePart = (text: string): number | undefined => /^\s*[-+]?[\d,]*/.exec(text)?.[0].length;
  const numberEnd = (text: string): number | undefined => /^\s*\S+/.exec(text)?.[0].length;
  const aligned = areNumbers && (wholePart(line) === wholePart(first) || numberEnd(line) === numberEnd(first));
  return indentWidth(line) > indentWidth(first) && !aligned;
}

function continuesCode(doc: Document, code: Lines, entry: Rows, row: number): boolean {
  const { nestsByIndent, valueBelowKey } = doc.format;
  const [first = "", text = ""] = [code[entry.start], code[row]];
  const previous = trimBlanksEnd(code[entry.end - 1] ?? "");
  if (UNFINISHED.test(previous) || isQualifier(previous) || (valueBelowKey && previous.endsWith(":"))) return true;
  if (CHAINED_CALL.test(text) || CONTINUES_CODE.test(text)) return true;
  if (/^\s*\{\s*$/.test(text) && /[\w)]$/.test(previous)) return true;
  if (nestsByIndent && /^\s*- /.test(text) && /^\s*[^-\s].*:\s*$/.test(first)) return true;
  // After a comma comes the next entry, however it is indented.
  const isSeparated = !nestsByIndent && /[,;]$/.test(previous) && indentWidth(previous) <= indentWidth(first);
  return !isSeparated && !/^\s*,/.test(text) && isIndentedUnder(text, first);
}

function continuesProse(block: Block | undefined, lines: Lines, origin: number, entry: Rows, row: number): boolean {
  const [first = "", text = ""] = [lines[entry.start], lines[row]];
  if (DEFINITION.test(text) ? !DEFINITION.test(first) : isIndentedUnder(text, first)) return true;
  if (BARE_TERM.test(lines[entry.end - 1] ?? "") && !isLabelled(text)) return true;
  if (COMMAND.test(first) && ARGUMENT.test(text) && entry.end === row) return true;
  if (!block || block.start === origin + row || block.start < origin + entry.start) return false;
  if (block.kind !== "paragraph")
    return block.kind === "heading" || (block.kind === "literal" && block.fenced === true);
  const isTerm = DEFINITION.test(lines[row + (isBlank(lines[row + 1]) ? 2 : 1)] ?? "");
  const opening = lines[block.start - origin] ?? "";
  return !isTerm && !isLabelled(text) && (isLabelled(first) || DEFINITION.test(opening));
}

/** `code` holds the lines from `origin` on, with their comments and strings masked. */
export function continuationTest(doc: Document, code: Lines, origin: number): (entry: Rows, row: number) => boolean {
  const isCode = doc.format.kind === "source" || doc.format.kind === "tags";
  const range = { start: origin, end: origin + code.length };
  const lines = isCode ? code : doc.slice(range);
  const blockAt = blockFinder(doc, range);
  const selectors = laterSelectors(isCode ? code : []);
  const hasSections = isCode && lines.filter((line) => SECTION.test(line)).length > 1;
  return (entry, row) => {
    if (selectors.has(row)) return true;
    if (hasSections && SECTION.test(lines[entry.start] ?? "")) return !SECTION.test(lines[row] ?? "");
    const closes =
      CLOSES_BLOCK.test(lines[row] ?? "") && indentWidth(lines[entry.end - 1] ?? "") > indentWidth(lines[row] ?? "");
    if (closes && (isCode || /^\s*[<\\]/.test(lines[row] ?? ""))) return true;
    if (TAGGED_DEFINITION.test(lines[row] ?? "") && !TAGGED_DEFINITION.test(lines[entry.start] ?? "")) return true;
    return isCode
      ? continuesCode(doc, lines, entry, row)
      : continuesProse(blockAt(origin + row), lines, origin, entry, row);
  };
}
