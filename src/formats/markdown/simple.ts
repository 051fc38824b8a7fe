// A short cut for the commonest units: a paragraph or an item, whose lines all start as only text can.
// It gives what the scanner would, or nothing.
import { type Block, item, type Unit } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { splitParagraph } from "./pieces";

const TEXT = /(?!import\s|export\s)(?:[A-Za-z("]|`[^`]|\[[A-Za-z`][^\]]|[*_]{1,2}[A-Za-z`])/y;
const BULLET = /(?:[-+*]|\d{1,9}\.)(?= [^ \t])/y;
const INDENTED = /^[ \t]/;

function isText(line: string, at: number): boolean {
  TEXT.lastIndex = at;
  return TEXT.test(line);
}

export function simpleUnit(lines: Lines, start: number): Unit | undefined {
  const first = lines[start] ?? "";
  const marker = isText(first, 0) ? "" : matchAt(BULLET, first, 0)?.[0];
  if (marker === undefined || (marker && !isText(first, marker.length + 1))) return undefined;
  const hang = marker && " ".repeat(marker.length + 1);
  const margins = [hang.length];
  let end = start + 1;
  let line = lines[end];
  for (; line?.startsWith(hang) && isText(line, hang.length); line = lines[++end]) margins.push(hang.length);
  if (line && !(marker && matchAt(BULLET, line, 0))) return undefined;
  while (line === "") line = lines[++end];
  if (line && INDENTED.test(line)) return undefined;
  const blocks: Block[] = marker ? [item(start, 0, marker)] : [];
  splitParagraph(lines, { start, margins, hang }, blocks);
  return { end, blocks, state: "" };
}
