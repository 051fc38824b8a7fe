// What CommonMark reads as one paragraph may hold link definitions, a table, and the lines of dialects.
import { fieldRuns } from "../../prose/fields";
import { type Block, literal, markupSpans, paragraph, proseInRows } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";
import { matchAt, Passage } from "../../text/passage";
import { LINK_TITLE, markdownDialect } from "./dialect";
import { keptLines } from "./dialects";
import { areColumns, linkListStart } from "./dialects/doubt";
import { isBarTable } from "./dialects/jekyll";
import { TASK_DATE } from "./dialects/obsidian";
import { COLUMNS } from "./dialects/pandoc";

export interface OpenParagraph {
  start: number;
  margins: number[];
  /** Lines that were continued lazily still take this prefix. */
  hang: string;
  inDefinition?: boolean;
  isTask?: boolean;
}

const LINK_DEFINITION = new RegExp(
  String.raw`\[(?:\\[^]|[^[\]\\]){1,999}\]:\s*(?:<[^<>\n]*>|[^ \t\n]+)(?:\s+(?:${LINK_TITLE})[ \t]*(?:\n|$)|[ \t]*(?:\n|$))`,
  "y",
);
const TABLE_RULE = /^(?=[-+|: \t]+$)(?=.*(?:[|:]|-\+-)).*-|^-{2,}(?:[ \t]+-{2,})+[ \t]*$/;
const DEFINITION_BELOW = /^([\s>]*)[:~](?:[ \t]+\S|\s*$)/;
const EMPTY_DEFINITION = /^[:~]\s*$/;
const METADATA = /^(?:title|authors?|date|summary|description|tags|template): /i;

/** The first test is for speed: no rule starts with a letter. */
const isTableRule = (text = ""): boolean => (text < "A" || text >= "|") && TABLE_RULE.test(text);

/** How many of the paragraph's first lines are link definitions. */
export function definitionLines(lines: Lines, { start, margins }: OpenParagraph): number {
  if (lines[start]?.[margins[0] ?? 0] !== "[") return 0;
  const passage = new Passage(lines, { start, end: start + margins.length }, margins);
  let at = 0;
  for (
    let match = matchAt(LINK_DEFINITION, passage.text, 0);
    match;
    match = matchAt(LINK_DEFINITION, passage.text, at)
  ) {
    at += match[0].length;
  }
  return at === passage.text.length ? margins.length : passage.positionAt(at).line - start;
}

/** Whether the paragraph is the term of the definition below it. Each of its lines is then a term. */
function isTerm(lines: Lines, { start, margins, hang, inDefinition }: OpenParagraph): boolean {
  const end = start + margins.length;
  const isApart = !lines[end] || /^[\s>]*$/.test(lines[end]);
  const column = DEFINITION_BELOW.exec(lines[isApart ? end + 1 : end] ?? "")?.[1]?.length;
  if (column === undefined) return false;
  if (column + 1 >= hang.length) return true;
  // A definition that the next one follows at once is safe only if its lines hang by four.
  return !isApart && !(inDefinition && hang.length >= column + 4 && margins.every((margin) => margin > column + 1));
}

/** For each line: whether it stays as markup or as a row, or the length of a marker that starts a paragraph of its own. */
type Fate = "stays" | "row" | number | undefined;

/** Fields, and lists of links. */
function rowRuns(texts: readonly string[], margins: readonly number[]): LineRange[] {
  const runs = fieldRuns(texts, margins);
  const links = linkListStart(texts);
  if (links < texts.length) runs.push({ start: links, end: texts.length });
  return runs;
}

function fatesOf(texts: readonly string[], margins: readonly number[]): Fate[] | undefined {
  let fates: Fate[] | undefined;
  const keep = (from: number, to: number, fate: Fate = "stays"): Fate[] =>
    (fates ?? new Array<Fate>(texts.length)).fill(fate, from, to);
  if (texts.length > 1) for (const { start, end } of rowRuns(texts, margins)) fates = keep(start, end, "row");
  for (let row = 0; row < texts.length; row++) {
    const text = texts[row] ?? "";
    const kept = keptLines(text)[0];
    const construct = kept?.[0];
    // Pandoc would take the lines above it for a term, once they were one line.
    if (construct && EMPTY_DEFINITION.test(text)) return keep(0, texts.length);
    if (construct?.keeps === "rest" || isTableRule(texts[row + 1])) return keep(row, texts.length);
    if (construct?.keeps === "start") {
      fates = keep(row, row);
      fates[row] = kept?.[1][0].length;
    } else if (construct) {
      // A line that is indented under a kept one holds its options, or is code.
      const deeper = (margins[row] ?? 0) + (construct.keeps === "options" ? 1 : 4);
      const first = row;
      while ((margins[row + 1] ?? -1) >= deeper) row++;
      fates = keep(first, row + 1);
    } else if (row > 0 && areColumns(texts[row - 1] ?? "", text)) fates = keep(row - 1, row + 1);
  }
  return fates;
}

/** Where code or a tag runs over the edge of a piece, the piece could not tell it from prose, so its lines stay. */
function keepCrossed(texts: readonly string[], fates: Fate[]): void {
  const passage = new Passage(texts, { start: 0, end: texts.length });
  for (const span of markupSpans(markdownDialect.inlines(passage.text))) {
    const [first, last] = [passage.positionAt(span.start).line, passage.positionAt(span.end - 1).line];
    const met = first < last ? fates.slice(first, last + 1) : [];
    if (met.some((fate, row) => fate === "stays" || (typeof fate === "number" && row > 0)))
      fates.fill("stays", first, last + 1);
    else if (met.includes("row")) fates.fill("row", first, last + 1);
  }
}

export function splitParagraph(lines: Lines, open: OpenParagraph, blocks: Block[]): void {
  const skipped = definitionLines(lines, open);
  const start = open.start + skipped;
  const margins = skipped > 0 ? open.margins.slice(skipped) : open.margins;
  if (skipped > 0) blocks.push(literal("markup", open.start, start));
  if (margins.length === 0) return;
  const texts = lines.slice(start, start + margins.length);
  for (let row = 0; row < texts.length; row++) if (margins[row]) texts[row] = texts[row]?.slice(margins[row]) ?? "";
  const below = lines[start + margins.length];
  const isTable = isBarTable(texts, true) || (!!below && COLUMNS.test(below));
  const isData = (start === 0 && METADATA.test(lines[0] ?? "")) || (open.isTask && TASK_DATE.test(texts.join(" ")));
  if (isTable || isData || isTerm(lines, open)) {
    blocks.push(literal(isTable ? "table" : "other", start, start + margins.length));
    return;
  }
  const fates = fatesOf(texts, margins);
  if (!fates) {
    blocks.push(paragraph(start, margins, open.hang, markdownDialect));
    return;
  }
  if (texts.length > 1) keepCrossed(texts, fates);
  for (let from = 0, to = 1; from < texts.length; from = to++) {
    const fate = fates[from];
    while (to < texts.length && fates[to] === (typeof fate === "string" ? fate : undefined)) to++;
    if (fate === "row") {
      blocks.push(proseInRows(start + from, start + to));
      continue;
    }
    if (fate === "stays") {
      const hasCells = texts[from]?.[0] === "|" || isTableRule(texts[from + 1]);
      blocks.push(literal(hasCells ? "table" : "other", start + from, start + to));
      continue;
    }
    const own = margins.slice(from, to);
    // After a line of its own, some readers have left the quote or item that CommonMark continues.
    const prefix = from === 0 ? open.hang : (lines[start + from] ?? "").slice(0, own[0]);
    own[0] = (own[0] ?? 0) + (fate ?? 0);
    // A number in the midst of running text is seldom meant as an item, so nothing hangs under it.
    const hangs = fate && (from === 0 || fates[0] !== undefined || texts[from - 1]?.endsWith(":"));
    blocks.push(paragraph(start + from, own, prefix + (hangs ? " ".repeat(fate) : ""), markdownDialect));
  }
}
