import type { Lists } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import { textOf } from "../../syntax/model";
import { refuse } from "../../text/refusal";
import { lexed } from "./lexer";

const indentedLists = bulletLists();

function fitMarker(marker: string): string {
  return /^(?:[-+]|\d+\.)$/.test(marker) ? marker : refuse(`marker ${marker} starts no list in Typst; use -, + or 1.`);
}

export const typstLists: Lists = {
  write(rows, kind, step) {
    const lines = indentedLists.write(rows, kind === "number" ? "bullet" : kind, step);
    return kind === "number" ? lines.map((line) => line.replace("-", "+")) : lines;
  },
  nest: (items, children, marker, step) => indentedLists.nest(items, children, fitMarker(marker), step),
  fitMarker,
  canItemise(doc, block) {
    const { text } = textOf(doc.lines, block);
    const { stack, tokens } = lexed(text);
    const [unit] = doc.parse.unitsIn(block);
    const depthOf = (state = ""): number => state.split("content").length;
    const isOneCall = tokens.some(({ kind, start, end }) => kind === "call" && start === 0 && end === text.length);
    const startsInCode = /(?:parentheses|braces|math|display|raw|string)[ \d]*$/.test(unit?.before ?? "");
    return stack.length === 0 && !isOneCall && !startsInCode && depthOf(unit?.before) === depthOf(unit?.after);
  },
};
