// In rST a construct is known from its first line and the indents below it, so the scanner needs no state.
import { headerEnd } from "../../prose/fields";
import { nextMatch } from "../../syntax/lookahead";

import {
  type Block,
  item,
  type LiteralRole,
  literal,
  MAX_NESTING,
  paragraph,
  proseInRows,
  type Scanner,
  type Unit,
} from "../../syntax/model";
import { findLine, indentOf, indentWidth, type Lines, skipBlanks, trimBlanks } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { blankOut, displayWidth } from "../../text/width";
import { RST_MARKER, rstDialect } from "./dialect";

const ADORNMENT = /^([!-/:-@[-`{-~])\1*[ \t]*$/;
const MARKER = new RegExp(String.raw`(${RST_MARKER})(?:[ \t]+|$)`, "y");
const FIELD = /^:(?![\s:])(?:\\.|[^:\\`]|:(?![\s`]|$)){1,200}:(?:[ \t]+|$)/;
const NOTE = /^\.\.[ \t]+\[[^\]\s]+\](?:[ \t]+|$)/;
const DIRECTIVE = /^\.\.[ \t]+([\w.:+-]+?)[ ]?::(?:[ \t]+|$)/;
const ADMONITION =
  /^(?:attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|epigraph|highlights|pull-quote|compound)$/i;
/** Directives whose body is prose, after their arguments and options. */
const HOLDS_PROSE =
  /^(?:admonition|topic|sidebar|figure|container|only|rubric|glossary|tab|dropdown|version(?:added|changed|removed)|deprecated|(?:\w+:)?(?:class|function|method|classmethod|staticmethod|attribute|property|data|exception|module|macro|type|member|option|envvar|describe|object|confval))$/i;
const VERSION_NOTE = /^\.\.[ \t]+(?:version(?:added|changed|removed)|deprecated)::[ \t]+\S+\s*$/;
const OPTION = /^(?:--?\w|\+\w|\/[A-Z])\S*(?:,? [^\s]+){0,5}(?: {2}|\t|$)/;
const SIMPLE_TABLE = /^=+(?: +=+)+\s*$/;

/** For docutils, a line of any Unicode white space is blank. */
const isBlank = (line: string | undefined): boolean => !/\S/.test(line ?? "");
const unit = (end: number, ...blocks: Block[]): Unit => ({ end, blocks, state: "" });
const alone = (role: LiteralRole, start: number, end: number): Unit => unit(end, literal(role, start, end));
const nextText = (lines: Lines, from: number): number => findLine(lines, from, (line) => !isBlank(line));

/** The end of the lines from `from` on that are indented past `column`. */
function endOfIndented(lines: Lines, from: number, column: number): number {
  let end = findLine(lines, from, (line) => !isBlank(line) && indentWidth(line) <= column);
  while (end > from && isBlank(lines[end - 1])) end--;
  return end;
}

function readTitle(lines: Lines, start: number): Unit | undefined {
  const [first = "", second = "", third = ""] = lines.slice(start, start + 3);
  const over = ADORNMENT.test(first) && !isBlank(second) && trimBlanks(third) === trimBlanks(first);
  const rule = trimBlanks(over ? first : second);
  const title = trimBlanks(over ? second : first);
  if (!over && (!ADORNMENT.test(second) || skipBlanks(first) > 0 || ADORNMENT.test(first))) return undefined;
  if (rule.length < 3 && rule.length < displayWidth(title)) return undefined;
  const end = start + (over ? 3 : 2);
  return unit(end, { kind: "heading", start, end, title, rank: 0, adornment: (rule[0] ?? "").repeat(over ? 2 : 1) });
}

/** Adds the literal block that a paragraph ending in "::" announces. */
function withLiteralBlock(lines: Lines, text: Unit, column: number): Unit {
  if (!/::\s*$/.test(lines[text.end - 1]?.slice(-20) ?? "")) return text;
  const first = nextText(lines, text.end);
  const line = lines[first] ?? "";
  const quoted = indentWidth(line) === column && /^\s*[!-/:-@[-`{-~]/.test(line) && !/^\s*\.\. /.test(line);
  const end = quoted ? findLine(lines, first, isBlank) : endOfIndented(lines, text.end, column);
  const reach = nextText(lines, end) + 1;
  return end > first ? { ...unit(end, ...text.blocks, literal("code", first, end)), reach } : { ...text, reach };
}

/** Reads a paragraph whose text starts at `margin` and whose later lines start with `hang`. */
function readParagraph(lines: Lines, start: number, margin: number, hang: string, inDirective = false): Unit {
  const column = indentWidth(hang);
  const margins = [margin];
  let end = start + 1;
  for (; !isBlank(lines[end]) && indentWidth(lines[end] ?? "") === column; end++) {
    const text = trimBlanks(lines[end] ?? "");
    // Readers disagree on whether a marker here starts a list, and the writer may have meant one.
    const mayStartList = /^[-+*] /.test(text) || (column > 0 && matchAt(MARKER, text, 0));
    if (mayStartList || ADORNMENT.test(text) || (inDirective && FIELD.test(text))) {
      return withLiteralBlock(lines, alone("other", start, findLine(lines, end, isBlank)), column);
    }
    margins.push(skipBlanks(lines[end] ?? ""));
  }
  // With an indented line right below, one line is the term of a definition, and several are a mistake.
  const isTerm = !isBlank(lines[end]) && indentWidth(lines[end] ?? "") > column;
  const block = isTerm ? literal("other", start, end) : paragraph(start, margins, hang, rstDialect);
  return withLiteralBlock(lines, unit(end, block), column);
}

/** Reads a field, footnote or admonition, whose body may be indented by any amount. */
function readBody(lines: Lines, start: number, margin: number, inDirective: boolean): Unit {
  const line = lines[start] ?? "";
  if (margin === line.length) {
    const options =
      inDirective &&
      FIELD.test(trimBlanks(lines[start + 1] ?? "")) &&
      indentWidth(lines[start + 1] ?? "") > indentWidth(line);
    return alone("markup", start, options ? findLine(lines, start, isBlank) : start + 1);
  }
  const end = endOfIndented(lines, start + 1, indentWidth(line));
  const body = lines.slice(start + 1, end).filter((text) => !isBlank(text));
  const least = body.reduce((a, b) => (indentWidth(b) < indentWidth(a) ? b : a), body[0] ?? `${indentOf(line)}   `);
  const reach = nextText(lines, end) + 1;
  const text = line.slice(margin);
  const unclear =
    matchAt(MARKER, text, 0) || /^(?:\.\. |\| |>>>)/.test(text) || FIELD.test(text) || /::\s*$/.test(text);
  return {
    ...(unclear ? alone("other", start, end) : readParagraph(lines, start, margin, indentOf(least), inDirective)),
    reach,
  };
}

function readExplicit(lines: Lines, start: number, margin: number, column: number): Unit {
  const text = (lines[start] ?? "").slice(margin);
  const directive = DIRECTIVE.exec(text);
  const name = directive?.[1] ?? "";
  const head = NOTE.exec(text)?.[0] ?? (ADMONITION.test(name) ? directive?.[0] : undefined);
  const leads = margin === skipBlanks(lines[start] ?? "");
  if (head && leads) return readBody(lines, start, margin + head.length, directive !== null);
  // What follows the version is text, with or without a blank line.
  if (VERSION_NOTE.test(text) && !FIELD.test(trimBlanks(lines[start + 1] ?? "")))
    return alone("markup", start, start + 1);
  if (HOLDS_PROSE.test(name)) {
    return alone(
      "markup",
      start,
      findLine(lines, start + 1, (line) => isBlank(line) || indentWidth(line) <= column),
    );
  }
  const empty = trimBlanks(text) === ".." && isBlank(lines[start + 1]);
  const end = empty ? start + 1 : endOfIndented(lines, start + 1, column);
  const role = name === "math" ? "math" : directive ? "code" : /^(?:\.\.\s+[_|]|__)/.test(text) ? "markup" : "comment";
  return { ...alone(role, start, end), reach: nextText(lines, end) + 1 };
}

/** Whether the line below an item's first, at the same indent, keeps it an item. */
function continuesList(marker: string, below: string): boolean {
  const next = matchAt(MARKER, below, skipBlanks(below))?.[1];
  if (!next) return false;
  const [number, following] = [marker, next].map((text) => /\d+/.exec(text)?.[0]);
  return number === undefined || next.includes("#") || Number(following) === Number(number) + 1;
}

const closesTable = (lines: Lines, at: number): boolean =>
  isBlank(lines[at + 1]) && SIMPLE_TABLE.test(trimBlanks(lines[at] ?? ""));

function readElement(lines: Lines, start: number, margin: number): Unit {
  const line = lines[start] ?? "";
  const text = line.slice(margin);
  const hang = blankOut(line.slice(0, margin));
  const column = indentWidth(hang);
  const leads = margin === skipBlanks(line);
  const chunkEnd = (): number => findLine(lines, start + 1, (next) => isBlank(next) || indentWidth(next) < column);
  if (text === "") return alone("other", start, start + 1);
  if (/^(?:\.\.|__)(?:\s|$)/.test(text)) return readExplicit(lines, start, margin, column);
  if (text.startsWith(">>>")) return alone("code", start, chunkEnd());
  if (/^\+[-=]{2}/.test(text)) return alone("table", start, chunkEnd());
  if (SIMPLE_TABLE.test(text)) {
    const last = nextMatch(lines, start + 1, closesTable);
    return { ...alone("table", start, last < lines.length ? last + 1 : chunkEnd()), reach: last + 2 };
  }
  const field = FIELD.exec(text)?.[0];
  if (field && leads) return readBody(lines, start, margin + field.length, false);
  if (field || /^(?:\|(?:\s|$)|(?:---?|—) )/.test(text) || OPTION.test(text) || ADORNMENT.test(text)) {
    return withLiteralBlock(lines, alone("other", start, chunkEnd()), column);
  }
  return readParagraph(lines, start, margin, hang);
}

/** Reads an element, with the list markers that precede it on its line. */
function readItems(lines: Lines, start: number): Unit {
  const line = lines[start] ?? "";
  const items: Block[] = [];
  let margin = skipBlanks(line);
  for (
    let marker = matchAt(MARKER, line, margin);
    marker && items.length < MAX_NESTING;
    marker = matchAt(MARKER, line, margin)
  ) {
    items.push(item(start, margin, marker[1] ?? ""));
    margin += marker[0].length;
  }
  const first = items[0];
  const below = lines[start + 1] ?? "";
  if (first?.kind === "item" && !isBlank(below)) {
    const [own, text, next] = [indentWidth(line), displayWidth(line.slice(0, margin)), indentWidth(below)];
    // Readers disagree on an item whose next line is not under its text.
    if (next === own ? !continuesList(first.marker, below) : next > own && next < text && items.length === 1) {
      const end = findLine(lines, start, isBlank);
      const markers = lines.slice(start, end).flatMap((row, index) => {
        const found = matchAt(MARKER, row, skipBlanks(row));
        return found ? [item(start + index, found.index, found[1] ?? "")] : [];
      });
      return withLiteralBlock(lines, unit(end, literal("other", start, end), ...markers.slice(0, 5000)), own);
    }
  }
  const element = readElement(lines, start, margin);
  return { ...element, blocks: [...items, ...element.blocks] };
}

export const scanRst: Scanner = (lines, start) => {
  const known = isBlank(lines[start]) ? unit(nextText(lines, start)) : readTitle(lines, start);
  if (known) return known;
  // To docutils, a value that goes on in an indented line would cut the header into several blocks.
  const header = start === 0 ? headerEnd(lines) : 0;
  if (header > 0) return unit(header, proseInRows(0, header));
  const read = readItems(lines, start);
  return start === 0 ? { ...read, reach: Math.max(read.reach ?? 0, findLine(lines, 0, isBlank) + 1) } : read;
};
