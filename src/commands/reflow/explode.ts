import { type Context, indentStep, languageOf, type Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { markerAt, markersOf } from "../../prose/bullets";
import { boundaryAt, entryAt, isOrdered, type ListEntry, listRange, withMarkers } from "../../prose/lists";
import { SWALLOWS_CODE, swallowsCode } from "../../prose/neighbours";
import { layOutSafely } from "../../reflow/layout/lines";
import { measureOf, sentenceOffsets, wordCutter } from "../../reflow/layout/typeset";
import { type Draft, draftsIn } from "../../reflow/select/draft";
import { type Edit, replaceLine, replaceLines } from "../../text/edits";
import { isBlank } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { missingSpaces, withSpaces } from "./run-on";

/** A sentence's lines: several, if it holds a hard break. */
type SentenceLines = string[];

function listOf({ doc, args, settings }: Context, sentences: SentenceLines[]): string[] {
  const marker = args.values.get("marker") ?? markersOf(doc.format.lists)[0] ?? "";
  const nests = args.flags.has("nest") && sentences.length > 1;
  const [top, rest] = nests ? [sentences.slice(0, 1), sentences.slice(1)] : [sentences, []];
  return doc.format.lists.nest(top, rest, marker, indentStep(settings));
}

/** The lines that begin and end the list that `entry` is in. */
export function environmentEdges(doc: Document, entry: ListEntry): [number, number] {
  let { start, end } = listRange(entry);
  while (start > 0 && !boundaryAt(doc, start)) start--;
  while (end < doc.lines.length && isBlank(doc.line(end))) end++;
  const whole = boundaryAt(doc, start) === "begin" && boundaryAt(doc, end) === "end";
  return whole ? [start, end] : refuse("this list's \\begin and \\end must have lines of their own");
}

function cycleMarker({ doc, args }: Context, entry: ListEntry): Edit[] {
  const asked = args.values.get("marker");
  const current = entry.item.marker;
  const { environment } = doc.format.lists;
  if (environment?.marker === current) {
    const ordered = asked ? isOrdered(asked) : undefined;
    return environmentEdges(doc, entry).map((line) => replaceLine(line, environment.retyped(doc.line(line), ordered)));
  }
  const markers = markersOf(doc.format.lists);
  const marker = asked ?? markers[(markers.indexOf(current.charAt(0)) + 1) % markers.length] ?? current;
  const range = listRange(entry);
  return [
    replaceLines(
      range,
      withMarkers(doc, range, new Map(entry.siblings.map((item, index) => [item, markerAt(marker, index)]))),
    ),
  ];
}

/** Gives the function that cuts the draft with this index into sentences. */
function sentenceCutter(context: Context, drafts: readonly Draft[]): (index: number) => SentenceLines[] {
  const gaps = missingSpaces(context, drafts);
  const spaced = drafts.map((draft, index) => withSpaces(draft, gaps[index] ?? []));
  const wordsOf = wordCutter(context, spaced);
  return (index) => {
    const draft = spaced[index] as Draft;
    const starts = sentenceOffsets(draft, languageOf(context));
    const words = wordsOf(draft);
    // An added space goes again where no line starts after it.
    const added = new Set(gaps[index]?.map((at, count) => at + count + 1));
    for (const word of words) if (added.has(word.offset)) word.gap = "";
    const sentences: SentenceLines[] = [];
    for (const row of layOutSafely(words, starts, measureOf(draft, Infinity, context.settings), draft.block.dialect)) {
      if (sentences.length === 0 || starts.has(row.offset)) sentences.push([]);
      sentences.at(-1)?.push(row.text);
    }
    return sentences;
  };
}

export function explode(context: Context): Outcome {
  const { doc, range, args } = context;
  const marker = args.values.get("marker");
  if (marker !== undefined && !/^\S+$/.test(marker)) refuse("marker must be one word, such as - or 1.");
  if (marker && doc.format.outline && doc.format.headings.marker?.test(`${marker} `))
    refuse(`marker ${marker} would make headings; use ${markersOf(doc.format.lists).join(", ")}`);
  const { drafts } = draftsIn(doc, range);
  const first = drafts[0] ?? refuse("there is no paragraph here to explode");
  const entry = entryAt(doc, first.start);
  if (entry?.start === first.block.start) return { edits: cycleMarker(context, entry) };
  const prose = drafts.filter(
    ({ start, block }) =>
      entryAt(doc, start)?.start !== block.start && doc.format.lists.canItemise?.(doc, block) !== false,
  );
  if (prose.length === 0) refuse("this paragraph cannot become a list where it stands");
  const sentencesOf = sentenceCutter(context, prose);
  const explodeOne = (draft: Draft, index: number): Edit => {
    const { hang } = draft.block;
    const prefix = isBlank(draft.prefix) ? hang : draft.prefix;
    const lines = listOf(context, sentencesOf(index)).map((line, row) =>
      line === "" ? "" : (row === 0 ? prefix : hang) + line,
    );
    lines[lines.length - 1] += draft.suffix;
    return replaceLines(draft, lines);
  };
  const edits = prose.map(explodeOne).filter((edit) => !swallowsCode(doc, edit));
  return edits.length > 0 ? { edits } : refuse(SWALLOWS_CODE);
}
