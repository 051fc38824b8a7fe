// Tells the line ends that a width made from those that a writer meant.
import { type Paragraph, textOf } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";
import { displayWidth } from "../../text/width";
import {
  endsOpen,
  endsSentence,
  firstWord,
  opensSentence,
  readsAsCode,
  readsAsSentence,
  startsJoined,
} from "./evidence";

interface Row {
  text: string;
  /** The column at which the line ends, and at which it would with the next line's first word. */
  end: number;
  endWithNext: number;
  /** Whether a sentence ends on this line or a later one, before another starts. */
  punctuated: boolean;
}

/** Nobody wraps at less, so shorter lines say nothing of the writer's width. */
const NARROWEST = 50;
const ENTRY = /^\S+(?: \S+)? +(?:--?|[–—:=]|=>|->|→) +\S|^[^\s:]+(?: [^\s:]+){0,2}: +\S/;
const HEAD = /[\w•]|\s[-+*] +$/;
const ADDRESS = /^[<(]?(?:\w+:\/\/|www\.)\S+\s*$/;
const CAPITALISED = /^["'(]?\p{Lu}/u;
const PLAIN_CAPITALISED = /^\p{Lu}[\p{Ll}']*[,:]?$/u;

function rowsOf(lines: Lines, paragraph: Paragraph): Row[] {
  const texts = textOf(lines, paragraph).text.split("\n");
  const rows = texts.map((text, at) => {
    const end = displayWidth(lines[paragraph.start + at]?.trimEnd() ?? "");
    return {
      text: text.trimEnd(),
      end,
      endWithNext: end + 1 + displayWidth(firstWord(texts[at + 1] ?? "")),
      punctuated: false,
    };
  });
  // What hangs under a tag or a bullet goes on from it, with or without a full stop.
  const hangs = HEAD.test(lines[paragraph.start]?.slice(0, paragraph.margins[0]) ?? "") && / {2}$/.test(paragraph.hang);
  for (let at = rows.length - 1; at >= 0; at--) {
    const [row, next] = [rows[at] as Row, rows[at + 1]];
    const goesOn = !!next?.punctuated && !opensSentence(next.text);
    row.punctuated = hangs || goesOn || endsSentence(row.text) || /\p{Ll}[.!?] +\p{Lu}|:$/u.test(row.text);
  }
  return rows;
}

/** The column up to which a line counts as short: the width asked for, unless the text was plainly wrapped at less. */
function roomIn(rows: readonly Row[], width: number): number {
  const longest = rows.reduce((most, { end }) => Math.max(most, end), 0);
  const inSentences = rows.filter((row, at) => !endsSentence(row.text) && /^\p{Ll}/u.test(rows[at + 1]?.text ?? ""));
  const wasWrapped =
    longest >= NARROWEST &&
    inSentences.some((row) => row.endWithNext > longest && row.endWithNext + 10 < width) &&
    inSentences.every((row) => row.end >= longest * 0.7);
  return wasWrapped ? longest : Math.max(longest, width);
}

function wasMeant(row: Row, next: Row, room: number): boolean {
  const isShort = row.endWithNext <= room;
  if (row.text.endsWith(":")) return true;
  if (endsSentence(row.text)) return isShort || readsAsCode(next.text);
  if (opensSentence(next.text)) return true;
  const word = firstWord(next.text);
  if (isShort && word === firstWord(row.text)) return true;
  if (endsOpen(row.text) || startsJoined(next.text)) return false;
  if (PLAIN_CAPITALISED.test(word)) return isShort || !next.punctuated;
  if (!isShort) return !next.punctuated && readsAsCode(next.text) && (next.end >= NARROWEST || readsAsCode(row.text));
  if (CAPITALISED.test(word) || !/\p{L}/u.test(word) || readsAsCode(row.text)) return true;
  // Whoever gives one remark a capital would give the next one too.
  return !next.punctuated && !(CAPITALISED.test(row.text) && readsAsSentence(next.text));
}

/** The runs of a paragraph's lines that are running prose. A line end between two of them is to stay. */
export function runningProse(lines: Lines, paragraph: Paragraph, width: number): LineRange[] {
  const rows = rowsOf(lines, paragraph);
  const room = roomIn(rows, width);
  const isEntry = rows.map((row, at) => ENTRY.test(row.text.slice(0, 100)) && !endsOpen(rows[at - 1]?.text ?? ""));
  const isList = isEntry.some((entry, at) => entry && isEntry[at + 1]);
  const standsAlone = (at: number): boolean => (isList && !!isEntry[at]) || ADDRESS.test(rows[at]?.text ?? "");
  const parts: LineRange[] = [];
  for (let start = 0, end = 1; end <= rows.length; end++) {
    const [row, next] = [rows[end - 1] as Row, rows[end]];
    if (next && !standsAlone(end) && !ADDRESS.test(row.text) && !wasMeant(row, next, room)) continue;
    const text = rows
      .slice(start, end)
      .map((each) => each.text)
      .join(" ");
    if (!standsAlone(start) && !readsAsCode(text))
      parts.push({ start: paragraph.start + start, end: paragraph.start + end });
    start = end;
  }
  return parts;
}
