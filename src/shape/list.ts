import { type Context, indentStep, type Outcome } from "../context";
import { SECTIONS } from "../formats/latex/vocabulary";
import { headingLines } from "../syntax/headings";
import { LIST_BOUNDARY } from "../syntax/lists";
import { replaceLines } from "../text/edits";
import { commonIndent, indentWidth, isBlank, trimBlanks } from "../text/lines";
import { refuse } from "../text/refusal";
import { blankOut } from "../text/width";

export const LIST_KINDS = ["bullet", "number", "todo", "heading"];

/** A line without its old marker. Blank lines have no text. */
interface Row {
  text: string;
  depth: number;
  done: boolean;
}

const OLD_MARKER = /^(?:(?:[-+*•]|\d{1,3}[.)]|\(\d+\)|[a-z]\)|#\.|\\item)\s+)?(?:\[([ xX-])\]\s+)?/;
/** Deeper than any heading, so that plain lines become children of the heading above them. */
const BELOW_HEADINGS = 1000;

function rowsOf({ doc, range, settings }: Context): Row[] {
  const headings = new Map(
    doc.blocks(range).flatMap((block) => (block.kind === "heading" ? [[block.start, block] as const] : [])),
  );
  const levels: number[] = [];
  const rows: Row[] = [];
  for (let at = range.start; at < range.end; at++) {
    const line = doc.line(at);
    const heading = headings.get(at);
    if (isBlank(line)) rows.push({ text: "", depth: 0, done: false });
    if (isBlank(line) || LIST_BOUNDARY.test(line)) continue;
    const level = heading ? heading.rank : BELOW_HEADINGS + indentWidth(line, settings.tabstop);
    while ((levels.at(-1) ?? -1) >= level) levels.pop();
    const starred = heading && doc.format.name === "org" ? /^\*+\s*(?:(TODO|DONE)\s+)?(.*)/.exec(line) : null;
    const marker = heading ? null : OLD_MARKER.exec(trimBlanks(line));
    const text = starred?.[2] ?? heading?.title ?? trimBlanks(line).slice(marker?.[0].length);
    rows.push({ text, depth: levels.length, done: starred?.[1] === "DONE" || /x/i.test(marker?.[1] ?? "") });
    levels.push(level);
    if (heading) at = Math.min(heading.end, range.end) - 1;
  }
  return rows;
}

function asHeadings({ doc, args }: Context, rows: Row[], todo: boolean): string[] {
  const top = (args.number("level") ?? 1) + (doc.format.name === "latex" ? SECTIONS.indexOf("section") : 0);
  return rows.flatMap(({ text, depth, done }, index) => {
    if (text === "") return [""];
    const lines = headingLines(doc, top + depth, todo ? `${done ? "DONE" : "TODO"} ${text}` : text);
    return doc.format.name === "rst" && rows[index + 1]?.text ? [...lines, ""] : lines;
  });
}

function asLatexItems(rows: Row[], kind: string, step: string): string[] {
  const name = kind === "number" ? "enumerate" : "itemize";
  const lines: string[] = [];
  let open = 0;
  const reach = (depth: number): void => {
    while (open < depth) lines.push(`${step.repeat(2 * open++)}\\begin{${name}}`);
    while (open > depth) lines.push(`${step.repeat(2 * --open)}\\end{${name}}`);
  };
  for (const { text, depth, done } of rows.filter((row) => row.text !== "")) {
    reach(depth + 1);
    lines.push(`${step.repeat(2 * depth + 1)}\\item${kind === "todo" ? `[{[${done ? "x" : " "}]}]` : ""} ${text}`);
  }
  reach(0);
  return lines;
}

function asItems(rows: Row[], kind: string, spaced: boolean): string[] {
  const counts: number[] = [];
  const indents = [""];
  return rows.flatMap(({ text, depth, done }, index) => {
    if (text === "") return [""];
    counts.length = depth + 1;
    counts[depth] = (counts[depth] ?? 0) + 1;
    const head = `${indents[depth]}${kind === "number" ? `${counts[depth]}.` : "-"} `;
    indents[depth + 1] = blankOut(head);
    const line = head + (kind === "todo" ? `[${done ? "x" : " "}] ` : "") + text;
    const previous = rows[index - 1];
    return spaced && previous?.text && previous.depth !== depth ? ["", line] : [line];
  });
}

/** Each line becomes an item or a heading, and its indent its depth. */
export function list(context: Context): Outcome {
  const { doc, args, settings, ranged, cursor } = context;
  const { name } = doc.format;
  const kind = args.words[0] ?? refuse(`list needs one of ${LIST_KINDS.join(", ")}`);
  const range = ranged ? context.range : doc.chunkAt(cursor.line);
  const rows = rowsOf({ ...context, range });
  if (rows.every((row) => row.text === "")) refuse("there is no text here to make a list of");
  const makesHeadings = kind === "heading" || (kind === "todo" && name === "org");
  if (makesHeadings) return { edits: [replaceLines(range, asHeadings(context, rows, kind === "todo"))] };
  const indent = commonIndent(doc.slice(range)) + "  ".repeat((args.number("level") ?? 1) - 1);
  const lines = name === "latex" ? asLatexItems(rows, kind, indentStep(settings)) : asItems(rows, kind, name === "rst");
  return {
    edits: [
      replaceLines(
        range,
        lines.map((line) => line && indent + line),
      ),
    ],
  };
}
