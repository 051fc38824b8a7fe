import { type Context, indentStep, type Outcome } from "../context";
import type { ListRow } from "../formats/format";
import { boundaryAt } from "../syntax/lists";
import { replaceLines } from "../text/edits";
import { commonIndent, indentWidth, isBlank, trimBlanks } from "../text/lines";
import { refuse } from "../text/refusal";

export const LIST_KINDS = ["bullet", "number", "todo", "heading"];

const OLD_MARKER = /^(?:(?:[-+*•]|\d{1,3}[.)]|\(\d+\)|[a-z]\)|#\.|\\item)\s+)?(?:\[([ xX-])\]\s+)?/;
/** Deeper than any heading, so that plain lines become children of the heading above them. */
const BELOW_HEADINGS = 1000;

function rowsOf({ doc, range, settings }: Context): ListRow[] {
  const headings = new Map(
    doc.blocks(range).flatMap((block) => (block.kind === "heading" ? [[block.start, block] as const] : [])),
  );
  const levels: number[] = [];
  const rows: ListRow[] = [];
  for (let at = range.start; at < range.end; at++) {
    const line = doc.line(at);
    const heading = headings.get(at);
    if (isBlank(line)) rows.push({ text: "", depth: 0, done: false });
    if (isBlank(line) || boundaryAt(doc, at)) continue;
    const level = heading ? heading.rank : BELOW_HEADINGS + indentWidth(line, settings.tabstop);
    while ((levels.at(-1) ?? -1) >= level) levels.pop();
    const task = heading && doc.format.headings.task?.read(line);
    const marker = heading ? null : OLD_MARKER.exec(trimBlanks(line));
    const text = task?.text ?? heading?.title ?? trimBlanks(line).slice(marker?.[0].length);
    rows.push({ text, depth: levels.length, done: task?.done || /x/i.test(marker?.[1] ?? "") });
    levels.push(level);
    if (heading) at = Math.min(heading.end, range.end) - 1;
  }
  return rows;
}

function asHeadings({ doc, args }: Context, rows: ListRow[], todo: boolean): string[] {
  const { write, usualRank = 1, spaced, task } = doc.format.headings;
  const top = (args.number("level") ?? 1) + usualRank - 1;
  return rows.flatMap(({ text, depth, done }, index) => {
    if (text === "") return [""];
    const lines = write(doc, top + depth, todo && task ? task.write(text, done) : text);
    return spaced && rows[index + 1]?.text ? [...lines, ""] : lines;
  });
}

/** Each line becomes an item or a heading, and its indent its depth. */
export function list(context: Context): Outcome {
  const { doc, args, settings, ranged, cursor } = context;
  const kind = args.words[0] ?? refuse(`list needs one of ${LIST_KINDS.join(", ")}`);
  const range = ranged ? context.range : doc.chunkAt(cursor.line);
  const rows = rowsOf({ ...context, range });
  if (rows.every((row) => row.text === "")) refuse("there is no text here to make a list of");
  const makesHeadings = kind === "heading" || (kind === "todo" && doc.format.headings.task);
  if (makesHeadings) return { edits: [replaceLines(range, asHeadings(context, rows, kind === "todo"))] };
  const indent = commonIndent(doc.slice(range)) + "  ".repeat((args.number("level") ?? 1) - 1);
  const lines = doc.format.lists.write(rows, kind, indentStep(settings));
  return {
    edits: [
      replaceLines(
        range,
        lines.map((line) => line && indent + line),
      ),
    ],
  };
}
