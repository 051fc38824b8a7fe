// The comments that tell a formatter to keep off.
import type { Document } from "../../core/document";
import { tokensIn } from "../../core/tokens";
import { textOf } from "../../syntax/model";
import type { Position } from "../../text/lines";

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
/** It is tried on every line, and rare first characters halve its time. */
const MAY_MARK = /[ytr]:(?<=galley:|fmt:|formatter:)|-(?:format|ignore)|typstyle/;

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

export function markersIn(doc: Document): Marker[] {
  return doc.linesMatching(MAY_MARK).flatMap((line) => {
    const text = doc.line(line);
    const match = MARKER.exec(text);
    if (!match || !isComment(doc, { line, column: match.index }, text.slice(match.index + match[0].length))) return [];
    const [, switched, state, ignoring = "", extent = ""] = match;
    return { line, tool: switched ?? ignoring, action: ACTIONS[state ?? extent] ?? "next" };
  });
}
