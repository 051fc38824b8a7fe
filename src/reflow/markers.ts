// The comments that tell a formatter to keep off.
import type { Document } from "../syntax/document";
import { textOf } from "../syntax/model";
import { tokensIn } from "../syntax/tokens";
import { firstIndex, type Lines, type Position } from "../text/lines";

export interface Marker {
  line: number;
  /** Whose marker it is. Only that tool's "on" ends its "off". */
  tool: string;
  /** next: the block that follows. line: its own line. file: every line. */
  action: "off" | "on" | "next" | "line" | "file";
}

const ACTIONS: Record<string, Marker["action"]> = {
  off: "off",
  "-start": "off",
  on: "on",
  "-end": "on",
  skip: "line",
  "-file": "file",
};

/** As in `galley: off` and `clang-format on`. */
const SWITCHED = "galley:|tex-fmt:|fmt:|@formatter:|clang-format |typstyle ";
/** As in `prettier-ignore` and `dprint-ignore-start`. */
const IGNORING = "(?:prettier|dprint|deno-fmt|mdslw)-ignore";
const MARKER = new RegExp(
  String.raw`(?<![\w-])(?:(${SWITCHED}) *(off|on|skip)|(${IGNORING})(-start|-end|-file)?)(?![\w-])`,
);
const MAY_MARK = /galley:|fmt:|formatter:|clang-format|typstyle|-ignore/;

const OPENER = String.raw`<!--|\{?\/\*+|\(\*|\{-|--\[\[|\/\/+|--+|[#%;!"*]+|\.\.`;
/** A marker is the first thing in its comment. */
const AFTER_OPENER = new RegExp(String.raw`(?:${OPENER})[ \t]*$`);
/** Comments that a scanner may take for text: those of MDX and of templates, and a link definition that is never used. */
const DISGUISE = /^\s*(?:\{?\{\/\*|\{#|<!--|\[(?:\/\/|comment)\]: (?:#|<>) [("])\s*$/;

function isComment(doc: Document, position: Position, rest: string): boolean {
  const { line, column } = position;
  const before = doc.line(line).slice(0, column);
  const alone = before.trim() === "";
  const opened = AFTER_OPENER.test(before.slice(-40));
  const { kind } = doc.format;
  if (kind === "source" || kind === "tags") {
    const around = tokensIn(doc, { start: line, end: line + 1 }).findLast(
      ({ from }) => from.line < line || (from.line === line && from.column <= column),
    );
    const inside = around && (around.to.line > line || (around.to.line === line && around.to.column > column));
    return inside === true && around.kind === "comment" && (opened || /^\W*$/.test(before));
  }
  const block = doc.blocksAt(line).at(-1);
  if (block?.kind === "literal") {
    if (block.role === "comment") return opened || alone;
    return block.role !== "code" && !block.fenced && (DISGUISE.test(before) || (opened && block.role === "other"));
  }
  if (block?.kind !== "paragraph") return false;
  if (block.aside) return opened;
  // Plain text has no comments, so a line with nothing else on it stands for one.
  if (kind === "text") return /^[^\w`]*$/.test(before + rest);
  const passage = textOf(doc.lines, block);
  const offset = passage.offsetAt(position);
  const inline = block.dialect.inlines(passage.text).find(({ start, end }) => start < offset && offset < end);
  return inline?.role === "comment" ? opened : DISGUISE.test(before);
}

/** For each document, its text when last searched, and the lines that mention a marker. */
const searches = new WeakMap<Document, { lines: Lines; found: number[] }>();

/** Searches only the lines that changed since the last time. */
function mentions(doc: Document): number[] {
  const { lines } = doc;
  const old = searches.get(doc) ?? { lines: [], found: [] };
  const most = Math.min(lines.length, old.lines.length);
  const shift = lines.length - old.lines.length;
  let [head, tail] = [0, 0];
  while (head < most && lines[head] === old.lines[head]) head++;
  while (head + tail < most && lines[lines.length - 1 - tail] === old.lines[old.lines.length - 1 - tail]) tail++;
  const found = old.found.slice(
    0,
    firstIndex(old.found, (line) => line >= head),
  );
  for (let line = head; line < lines.length - tail; line++) if (MAY_MARK.test(lines[line] ?? "")) found.push(line);
  for (const line of old.found) if (line >= old.lines.length - tail) found.push(line + shift);
  searches.set(doc, { lines: [...lines], found });
  return found;
}

export function markersIn(doc: Document): Marker[] {
  return mentions(doc).flatMap((line) => {
    const text = doc.line(line);
    const match = MARKER.exec(text);
    if (!match || !isComment(doc, { line, column: match.index }, text.slice(match.index + match[0].length))) return [];
    const [, switched, state, ignoring = "", extent = ""] = match;
    return { line, tool: switched ?? ignoring, action: ACTIONS[state ?? extent] ?? "next" };
  });
}
