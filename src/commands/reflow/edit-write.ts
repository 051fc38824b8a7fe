// Carries the text of an `edit` buffer back to its source.
import type { Context } from "../../core/context";
import type { Document, Place } from "../../core/document";
import { matchParagraphs } from "../../merge/match";
import { keepingStructure, sameWords } from "../../reflow/check/guard";
import { draftsIn } from "../../reflow/select/draft";
import { indexFinder } from "../../text/bytes";
import { type Edit, replaceLines } from "../../text/edits";
import { intersection, type LineRange } from "../../text/lines";
import { edited, layOutDrafts, type Origin, type SourceRecord } from "./edit";

export interface Edited {
  lines: string[];
  /** The cursor in those lines. */
  place: Place;
  memory: string;
}

/** How many equal paragraphs are tried for a stray one, which keeps the matching linear. */
const NEARBY = 8;

function indexesByText(texts: readonly string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  for (const [index, text] of texts.entries()) {
    const same = indexes.get(text) ?? [];
    same.push(index);
    indexes.set(text, same);
  }
  return indexes;
}

/** For each of `texts`, the index of the equal one in `shown`. A copy counts as the one that it was made from. */
function match(shown: readonly string[], texts: readonly string[]): (number | undefined)[] {
  const indexes = indexesByText(shown);
  return matchParagraphs(shown, texts).map((index, at) => index ?? indexes.get(texts[at] ?? "")?.[0]);
}

/** Restores paragraphs that are whole but no longer read as prose, as under a fence that was left open. */
function restoreStrays(
  doc: Document,
  range: LineRange,
  prose: readonly LineRange[],
  strays: readonly Origin[],
): Edit[] {
  const waiting = indexesByText(strays.map(({ shown }) => shown[0] ?? ""));
  const edits: Edit[] = [];
  let line = range.start;
  for (const next of [...prose, { start: range.end, end: range.end }]) {
    for (; line < next.start; line++) {
      const same = waiting.get(doc.line(line)) ?? [];
      const found = same.slice(0, NEARBY).findIndex((index) => {
        const shown = strays[index]?.shown ?? [];
        return line + shown.length <= next.start && shown.every((text, row) => text === doc.line(line + row));
      });
      const origin = found < 0 ? undefined : strays[same.splice(found, 1)[0] ?? -1];
      if (!origin) continue;
      edits.push({ start: line, end: line + origin.shown.length, lines: origin.source });
      line += origin.shown.length - 1;
    }
    line = next.end;
  }
  return edits;
}

/** Old line ends could mean something else in a new place, where a line may start a list, say. */
function suitsItsPlace(doc: Document, block: LineRange, edit: Edit): boolean {
  const [unit] = doc.parse.unitsIn(block);
  return unit !== undefined && keepingStructure(doc, unit, [edit]).length > 0;
}

/** The new lines for `context.range` of the source, and the cursor in them. */
export function carry(context: Context, { lines, place, memory }: Edited): { lines: string[]; cursor: Place } {
  const { origins, shape, fixed } = JSON.parse(memory) as SourceRecord;
  const { start, end } = context.range;
  const doc = context.doc.withLines(context.doc.lines.slice(0, start).concat(lines, context.doc.lines.slice(end)));
  const range = { start, end: start + lines.length };
  const prose = doc.paragraphs(range).map((block) => intersection(block, range));
  const matches = match(
    origins.map(({ shown }) => shown.join("\n")),
    prose.map((block) => doc.slice(block).join("\n")),
  );
  const matched = new Set(matches);
  // Outside prose, a prefix on each line is text too, so the old lines must have as many of them.
  const strays = origins.filter(({ shown, source }, index) => !matched.has(index) && sameWords(shown.join(""), source));
  const restored = restoreStrays(doc, range, prose, strays);
  const fixedLines = new Set(fixed);
  const only: LineRange[] = [];
  for (const [at, block] of prose.entries()) {
    const index = matches[at] ?? -1;
    const origin = origins[index];
    const edit = origin && replaceLines(block, origin.source);
    const stayed = index === (at === 0 ? 0 : (matches[at - 1] ?? Number.NaN) + 1);
    if (edit && (stayed || suitsItsPlace(doc, block, edit))) restored.push(edit);
    else if (!doc.slice(block).some((line) => fixedLines.has(line))) only.push(block);
  }
  const laidOut = shape
    ? layOutDrafts({ ...context, doc }, draftsIn(doc, range, { only }), { ...shape, width: shape.width ?? Infinity })
    : [];
  const edits = [...restored, ...laidOut].sort((a, b) => a.start - b.start);
  const column = indexFinder(lines[place[0] - 1] ?? "")(place[1]);
  return edited(doc, range, edits, { line: start + place[0] - 1, column });
}
