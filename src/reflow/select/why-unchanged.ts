// Why a reflow found nothing to work on.
import type { Context } from "../../core/context";
import type { LiteralRole } from "../../syntax/model";
import { isBlank } from "../../text/lines";
import { conflictedLines } from "./conflicted";
import { isOff } from "./off";

const PLACES: Partial<Record<LiteralRole, string>> = {
  code: "in a code block",
  math: "in display math",
  table: "in a table",
  comment: "in a comment that keeps its lines",
  drawer: "in a drawer",
  export: "in an export block",
  markup: "in markup",
};

export function whyUnchanged({ doc, range, cursor }: Context): string {
  const line = range.start <= cursor.line && cursor.line < range.end ? cursor.line : range.start;
  if (conflictedLines(doc).some(({ start, end }) => start <= line && line < end))
    return "in or beside a merge conflict";
  if (isOff(doc, line)) return "reflow is switched off here";
  const block = doc.blocksAt(line).at(-1);
  if (block?.kind === "heading") return "in a heading";
  if (block?.kind === "literal") return PLACES[block.role] ?? "on a line that is not running prose";
  if (isBlank(doc.line(line))) return "on a blank line";
  if (block || doc.format.kind !== "source") return "on a line that is not running prose";
  const [unit] = doc.parse.unitsIn({ start: line, end: line + 1 });
  return unit?.blocks.length ? "on a line of a comment that has no text" : "on a line of code";
}
