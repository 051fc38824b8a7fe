// Pandoc's Markdown, with Quarto and R Markdown.

import { findLine, isBlank } from "../../../text/lines";
import { through, untilBlank } from "./bodies";
import type { Construct, Opening, Site } from "./construct";

const ROMAN = "(?=[mdclxvi]{2})m*(?:c[md]|d?c*)(?:x[cl]|l?x*)(?:i[xv]|v?i*)";
const COUNTER = String.raw`(?:\d{1,9}|[a-z#]|@[\w-]*|${ROMAN}|${ROMAN.replace(/[a-z]/g, (letter) => letter.toUpperCase())})`;
/** A capital and a full stop make a marker only before two spaces. */
const MARKER = String.raw`(?:${COUNTER}[.)]|\(?(?:${COUNTER}|[A-Z])\))`;

const DASHES = /^[\s>]*-{2,}(?: +-{2,})*\s*$/;
/** The rule under a table's header. */
export const COLUMNS = /^[\s>]*-{2,}(?: +-{2,})+\s*$/;
const METADATA_END = /^[\s>]*(?:---|\.\.\.)\s*$/;
const HEADER_REACH = 8;

function table(site: Site): Opening | undefined {
  const { lines, at } = site;
  const top = lines.slice(at, at + HEADER_REACH);
  const rule = top.slice(0, findLine(top, 0, isBlank)).findIndex((line) => COLUMNS.test(line));
  if (rule < 0 || isBlank(lines[at + 1])) return undefined;
  const from = { ...site, at: at + rule };
  return through(from, "table", DASHES) ?? untilBlank(from, "table");
}

export const pandoc: Construct[] = [
  {
    name: "table between rules",
    example: "------ ------",
    line: /-{2,}(?: +-{2,})*\s*$/,
    opens: table,
    afterBlank: true,
  },
  {
    name: "metadata block",
    example: "---",
    line: /---\s*$/,
    opens: (site) =>
      /^[\s>]*[\w-]+:(?:\s|$)/.test(site.lines[site.at + 1] ?? "") ? through(site, "markup", METADATA_END) : undefined,
    afterBlank: true,
  },
  {
    name: "fancy list item",
    example: "(a) Dig.",
    line: new RegExp(String.raw`(?:${MARKER}|[A-Z]\.(?= {2}|\t))[ \t]+(?=\S)`),
    keeps: "start",
    word: new RegExp(`${MARKER}$`),
  },
  { name: "raw TeX", example: "\\newpage", line: /\\[a-zA-Z]+\*?(?:[[{].*[\]}])?\s*$/, keeps: "line" },
];

/** Alone on a line of an item, a capital with a full stop starts a list. */
export const isEmptyItem = (text: string): boolean => text.length === 2 && /^[A-Z]\.$/.test(text);
