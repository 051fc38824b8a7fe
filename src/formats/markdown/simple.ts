// A short cut for the commonest units, in their plainest forms. It gives what the scanner would, or nothing.
import { type Block, item, literal, type Unit } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { lineWith } from "./leaves";
import { splitParagraph } from "./pieces";

/** Starts as only text can. */
const TEXT = /(?!import\s|export\s)(?:[A-Za-z("]|`[^`]|\[[A-Za-z`][^\]]|[*_]{1,2}[A-Za-z`])/y;
const BULLET = /(?:[-+*]|\d{1,9}\.)(?= [^ \t])/y;
const HEADING = /^(#{1,6}) ([^\s#](?:.*[^\s#])?)$/;
const FENCE = "```";
const OPENS_FENCE = /^```[\w-]*$/;
const INDENTED = /^[ \t]/;

function isText(line: string, at: number): boolean {
  TEXT.lastIndex = at;
  return TEXT.test(line);
}

/** The blocks with the empty lines from `from` on, unless what follows them may belong to the unit too. */
function unit(lines: Lines, from: number, blocks: Block[]): Unit | undefined {
  let end = from;
  while (lines[end] === "") end++;
  return INDENTED.test(lines[end] ?? "") ? undefined : { end, blocks, state: "" };
}

function prose(lines: Lines, start: number, marker: string): Unit | undefined {
  const hang = marker && " ".repeat(marker.length + 1);
  let end = start + 1;
  let line = lines[end];
  while (line?.startsWith(hang) && isText(line, hang.length)) line = lines[++end];
  if (line && !(marker && matchAt(BULLET, line, 0))) return undefined;
  const found = unit(lines, end, marker ? [item(start, 0, marker)] : []);
  if (found)
    splitParagraph(lines, { start, margins: new Array<number>(end - start).fill(hang.length), hang }, found.blocks);
  return found;
}

export function simpleUnit(lines: Lines, start: number): Unit | undefined {
  const first = lines[start] ?? "";
  if (isText(first, 0)) return prose(lines, start, "");
  const marker = matchAt(BULLET, first, 0)?.[0];
  if (marker) return isText(first, marker.length + 1) ? prose(lines, start, marker) : undefined;
  if (OPENS_FENCE.test(first)) {
    const last = lineWith(lines, start + 1, FENCE);
    return lines[last] === FENCE ? unit(lines, last + 1, [literal("code", start, last + 1, true)]) : undefined;
  }
  const { 1: hashes, 2: title = "" } = HEADING.exec(first) ?? [];
  const end = start + 1;
  return hashes ? unit(lines, end, [{ kind: "heading", start, end, rank: hashes.length, title }]) : undefined;
}
