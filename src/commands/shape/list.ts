import { type Context, indentStep, type Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import type { ListRow } from "../../core/format";
import { boundaryAt, entryAt, inEnvironment, outermost } from "../../prose/lists";
import { blockFinder, linesAround, SWALLOWS_CODE, swallowsCode } from "../../prose/neighbours";
import type { Item } from "../../syntax/model";
import { replaceLines } from "../../text/edits";
import { commonIndent, indentOf, indentWidth, isBlank, type LineRange, runAround, trimBlanks } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { environmentEdges } from "../reflow/explode";
import { commentStyles, readComment } from "./comment-style";

export const LIST_KINDS = ["bullet", "number", "todo", "heading"];

const OLD_MARKER = /^(?:(?:[-+*•]|\d{1,3}[.)]|\(\d+\)|[a-z]\)|#\.|\\item)\s+)?(?:\[([ xX-])\]\s+)?/;
/** Deeper than any heading, so that plain lines become children of the heading above them. */
const BELOW_HEADINGS = 1000;

/** Lines that start with the same quote marks or comment token. */
interface PrefixedLines extends LineRange {
  leader: string;
}

const COMMENT_STAR = /^[ \t]*\*(?=\s|$)/;
const QUOTE_MARKS = /^(?:[ \t]*>)+/;
/** The line that makes a quote an alert or a callout. */
const ALERT = /^[ \t>]*> ?\[!\w+\]/;

function hasQuotes(doc: Document): boolean {
  return doc.withLines(["", "", "> quote"]).paragraphAt(2)?.hang.includes(">") ?? false;
}

/** Gives, for each line of `range`, the quote marks or the comment token that start it. */
function leaderFinder(context: Context, range: LineRange): (at: number) => string {
  const { doc } = context;
  const isCode = doc.format.kind === "source";
  const styles = commentStyles(context);
  const blockAt = blockFinder(doc, range);
  return (at) => {
    const [line, block] = [doc.line(at), blockAt(at)];
    const prose = block?.kind === "paragraph" ? block : undefined;
    const comment = isCode || prose?.aside ? readComment(line, styles)?.style : undefined;
    if (comment && !comment.close) return indentOf(line) + comment.open;
    const hasMarks = isCode ? prose?.hang.includes("*") : doc.cached(hasQuotes);
    return hasMarks ? ((isCode ? COMMENT_STAR : QUOTE_MARKS).exec(line)?.[0] ?? "") : "";
  };
}

function runsOf(context: Context, range: LineRange): PrefixedLines[] {
  const leaderAt = leaderFinder(context, range);
  const runs: PrefixedLines[] = [];
  for (let at = range.start; at < range.end; at++) {
    if (ALERT.test(context.doc.line(at))) continue;
    const leader = leaderAt(at);
    const last = runs.at(-1);
    if (last?.leader === leader && last.end === at) last.end++;
    else runs.push({ start: at, end: at + 1, leader });
  }
  return runs;
}

/** A line's text without its old marker, and whether its box was ticked. */
function unmarked(line: string, item?: Item): Omit<ListRow, "depth"> {
  const bare = trimBlanks(line);
  const isNew = item && !OLD_MARKER.exec(bare)?.[0] && bare.startsWith(`${item.marker} `);
  const text = isNew ? trimBlanks(bare.slice(item.marker.length)) : bare;
  const [marker = "", box = ""] = OLD_MARKER.exec(text) ?? [];
  return { text: text.slice(marker.length), done: /x/i.test(box) };
}

function rowsOf({ doc, settings }: Context, run: PrefixedLines): ListRow[] {
  const { headings, lists } = doc.format;
  const starts = new Map(
    doc
      .blocks(run)
      .filter(({ kind }) => kind === "heading" || kind === "item")
      .map((block) => [block.start, block]),
  );
  const depths = lists.depths && doc.cached(lists.depths);
  const levels: number[] = [];
  const rows: ListRow[] = [];
  for (let at = run.start; at < run.end; at++) {
    const line = doc.line(at).slice(run.leader.length);
    const block = starts.get(at);
    const heading = block?.kind === "heading" ? block : undefined;
    const item = block?.kind === "item" ? block : undefined;
    if (isBlank(line)) rows.push({ text: "", depth: 0, done: false });
    if (isBlank(line) || boundaryAt(doc, at)) continue;
    const level = heading?.rank ?? BELOW_HEADINGS + ((item && depths?.[at]) ?? indentWidth(line, settings.tabstop));
    while ((levels.at(-1) ?? -1) >= level) levels.pop();
    const content = heading
      ? (headings.task?.read(line) ?? { text: heading.title, done: false })
      : unmarked(line, item);
    rows.push({ ...content, depth: levels.length });
    levels.push(level);
    if (heading) at = Math.min(heading.end, run.end) - 1;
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

function asItems({ doc, args, settings }: Context, kind: string, run: PrefixedLines, rows: ListRow[]): string[] {
  const { write, depths } = doc.format.lists;
  const deeper = (args.number("level") ?? 1) - 1;
  const step = indentStep(settings);
  if (depths)
    return write(
      rows.map((row) => ({ ...row, depth: row.depth + deeper })),
      kind,
      step,
    );
  const own = commonIndent(doc.slice(run).map((line) => line.slice(run.leader.length)));
  const indent = (run.leader ? own.replace(/^ /, "") : own) + "  ".repeat(deeper);
  return write(rows, kind, step).map((line) => line && indent + line);
}

function listLines(context: Context, kind: string, run: PrefixedLines, rows: ListRow[]): string[] {
  const { leader } = run;
  const makesHeadings = kind === "heading" || (kind === "todo" && context.doc.format.headings.task && !leader);
  const lines = makesHeadings ? asHeadings(context, rows, kind === "todo") : asItems(context, kind, run, rows);
  return lines.map((line) => (leader && line ? `${leader} ${line}` : leader + line));
}

/** The run of lines at the cursor, within its quote or comment; or its whole list, if that is an environment. */
function defaultRange(context: Context): LineRange {
  const { doc, cursor } = context;
  const leaderAt = leaderFinder(context, doc.chunkAt(cursor.line));
  const leader = leaderAt(cursor.line);
  const entry = entryAt(doc, cursor.line);
  if (entry && inEnvironment(doc, entry.item)) {
    const [begin, end] = environmentEdges(doc, outermost(entry));
    return { start: begin, end: end + 1 };
  }
  if (leader === "") return linesAround(doc, cursor.line);
  return runAround(
    doc.lines,
    cursor.line,
    (line, at) => leaderAt(at) === leader && !isBlank(line.slice(leader.length)),
  );
}

/** Each line becomes an item or a heading, and its indent its depth. */
export function list(context: Context): Outcome {
  const { args, ranged } = context;
  const kind = args.words[0] ?? refuse(`list needs one of ${LIST_KINDS.join(", ")}`);
  const edits = runsOf(context, ranged ? context.range : defaultRange(context)).flatMap((run) => {
    const rows = rowsOf(context, run);
    return rows.some((row) => row.text !== "") ? replaceLines(run, listLines(context, kind, run, rows)) : [];
  });
  if (edits.some((edit) => swallowsCode(context.doc, edit))) refuse(SWALLOWS_CODE);
  return edits.length > 0 ? { edits } : refuse("there is no text here to make a list of");
}
