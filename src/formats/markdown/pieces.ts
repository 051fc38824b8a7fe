// What CommonMark reads as one paragraph may hold link definitions, a table, and the lines of common extensions.

import { type Block, literal, paragraph } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { matchAt, Passage } from "../../text/passage";
import { LINK_TITLE, markdownDialect } from "./dialect";

export interface OpenParagraph {
  start: number;
  margins: number[];
  /** Lines that were continued lazily still take this prefix. */
  hang: string;
}

const LINK_DEFINITION = new RegExp(
  String.raw`\[(?:\\[^]|[^[\]\\]){1,999}\]:\s*(?:<[^<>\n]*>|[^ \t\n]+)(?:\s+(?:${LINK_TITLE})[ \t]*(?:\n|$)|[ \t]*(?:\n|$))`,
  "y",
);
const TABLE_RULE = /^(?=.*[|:])(?=.*-)[-|: \t]+$|^-{3,}(?:[ \t]+-{3,})+[ \t]*$/;
const OWN_LINE =
  /^(?::::|\||\+[-=]{2}|\{[%:]|\{\{[<%]|\[!\w+\]|\*\[[^\]]+\]:|\[[^\]]+\]:[ \t]*\S+(?:[ \t]+["'(].*["')])?[ \t]*$|\[\[?_?TOC_?\]\]?\s*$)/;
const OWNS_THE_REST = /^(?:(?:!!!|\?\?\?\+?|===) |import .*\bfrom ["']|import ["']|export (?:const|default|function) )/;
const DEFINITION = /^[:~][ \t]+(?=\S)/;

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

export function splitParagraph(lines: Lines, open: OpenParagraph, blocks: Block[]): void {
  const { start, margins } = open;
  const textAt = (row: number): string => (lines[start + row] ?? "").slice(margins[row]);
  let hang = open.hang;
  let from = definitionLines(lines, open);
  if (from > 0) blocks.push(literal("markup", start, start + from));
  const flush = (row: number): void => {
    if (row > from) blocks.push(paragraph(start + from, margins.slice(from, row), hang, markdownDialect));
    from = row;
  };
  for (let row = from; row < margins.length; row++) {
    const text = textAt(row);
    const isTable = row + 1 < margins.length && TABLE_RULE.test(textAt(row + 1));
    if (isTable || OWNS_THE_REST.test(text)) {
      flush(row);
      blocks.push(literal(isTable ? "table" : "other", start + row, start + margins.length));
      return;
    }
    const definition = DEFINITION.exec(text)?.[0];
    if (OWN_LINE.test(text)) {
      flush(row);
      blocks.push(literal(text[0] === "|" ? "table" : "markup", start + row, start + ++from));
    } else if (definition) {
      flush(row);
      margins[row] = (margins[row] ?? 0) + definition.length;
      hang = open.hang + definition.replace(/\S/, " ");
    }
  }
  flush(margins.length);
}
