// From the view back to the file's layout: a paragraph that an original has gets its bytes, and the others its style.
import type { Context } from "../../../core/context";
import type { Document } from "../../../core/document";
import { matchParagraphs } from "../../../merge/match";
import { keepingStructure, sameWords } from "../../../reflow/check/guard";
import { draftsIn } from "../../../reflow/select/draft";
import { type Edit, replaceLines } from "../../../text/edits";
import { intersection, type LineRange } from "../../../text/lines";
import { type Origin, type Original, study } from "./original";
import { restyle } from "./restyle";
import { blocksAfter, editsToView } from "./view";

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

/** Each block as the view would show it, since its line ends may have been moved there, or put back by undo. */
function shownTexts(context: Context, blocks: readonly LineRange[], known: ReadonlyMap<string, Origin>): string[] {
  const { doc, range } = context;
  const typed = blocks.map((block) => doc.slice(block).join("\n"));
  const only = blocks.filter((_, at) => !known.has(typed[at] ?? ""));
  const edits = only.length > 0 ? editsToView(context, draftsIn(doc, range, { only })) : [];
  const shown = blocksAfter(doc, only, edits).values();
  return typed.map((text) => (known.has(text) ? text : (shown.next().value ?? []).join("\n")));
}

/**
 * The edits that give `context.range` of a view the layout of the first original.
 * The others are earlier ones, whose paragraphs undo may have brought back.
 */
export function editsToFile(context: Context, originals: readonly Original[]): Edit[] {
  const { doc, range } = context;
  const studies = originals.map((original) => study(context, original));
  const [latest] = studies;
  if (!latest) return [];
  const { origins, fixed } = latest;
  const shownText = ({ shown }: Origin): string => shown.join("\n");
  const known = new Map<string, Origin>();
  for (const origin of studies.flatMap((each) => each.origins).reverse()) known.set(shownText(origin), origin);
  const prose = doc.paragraphs(range).map((block) => intersection(block, range));
  const texts = shownTexts(context, prose, known);
  const matches = matchParagraphs(origins.map(shownText), texts);
  const matched = new Set(matches);
  const replaced = origins.filter((_, index) => !matched.has(index));
  // Outside prose, a prefix on each line is text too, so the old lines must have as many of them.
  const strays = replaced.filter(({ shown, source }) => sameWords(shown.join(""), source));
  const restored = restoreStrays(doc, range, prose, strays);
  const edited: LineRange[] = [];
  for (const [at, block] of prose.entries()) {
    const index = matches[at] ?? -1;
    const origin = origins[index] ?? known.get(texts[at] ?? "");
    const edit = origin && replaceLines(block, origin.source);
    const stayed = index === (at === 0 ? 0 : (matches[at - 1] ?? Number.NaN) + 1);
    if (edit && (stayed || suitsItsPlace(doc, block, edit))) restored.push(edit);
    else if (!doc.slice(block).some((line) => fixed.has(line))) edited.push(block);
  }
  return [...restored, ...restyle(context, edited, latest, replaced)].sort((a, b) => a.start - b.start);
}
