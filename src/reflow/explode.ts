import { type Context, indentStep, languageOf, type Outcome } from "../context";
import { markerAt } from "../syntax/bullets";
import type { Document } from "../syntax/document";
import { boundaryAt, entryAt, isOrdered, type ListEntry, listRange, withMarkers } from "../syntax/lists";
import { markupSentenceStarts } from "../syntax/sentences";
import { type Edit, replaceLine, replaceLines } from "../text/edits";
import { isBlank } from "../text/lines";
import { refuse } from "../text/refusal";
import { type Draft, draftsIn } from "./draft";
import { typesetter } from "./reflow";

/** A sentence's lines: several, if it holds a hard break. */
type Sentence = string[];

function listOf({ doc, args, settings }: Context, sentences: Sentence[]): string[] {
  const marker = args.values.get("marker") ?? "-";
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
  const marker = asked ?? (current === "-" ? "+" : current === "+" ? "1." : "-");
  const range = listRange(entry);
  return [
    replaceLines(
      range,
      withMarkers(doc, range, new Map(entry.siblings.map((item, index) => [item, markerAt(marker, index)]))),
    ),
  ];
}

export function explode(context: Context): Outcome {
  const { doc, range, args } = context;
  const marker = args.values.get("marker");
  if (marker !== undefined && !/^\S+$/.test(marker)) refuse("marker must be one word, such as - or 1.");
  if (marker && doc.format.outline && doc.format.headings.marker?.test(`${marker} `))
    refuse(`marker ${marker} would make headings; use - or +`);
  const { drafts } = draftsIn(doc, range);
  const first = drafts[0] ?? refuse("there is no paragraph here to explode");
  const entry = entryAt(doc, first.start);
  if (entry?.start === first.block.start) return { edits: cycleMarker(context, entry) };
  const prose = drafts.filter((draft) => entryAt(doc, draft.start)?.start !== draft.block.start);
  const rowsOf = typesetter(context, prose, { width: Infinity, bySentence: true });
  const explodeOne = (draft: Draft): Edit => {
    const starts = new Set(markupSentenceStarts(draft.text, draft.inlines, languageOf(context)));
    const sentences: Sentence[] = [];
    for (const row of rowsOf(draft)) {
      if (sentences.length === 0 || starts.has(row.offset)) sentences.push([]);
      sentences.at(-1)?.push(row.text);
    }
    const { hang } = draft.block;
    const prefix = isBlank(draft.prefix) ? hang : draft.prefix;
    const lines = listOf(context, sentences).map((line, row) =>
      line === "" ? "" : (row === 0 ? prefix : hang) + line,
    );
    lines[lines.length - 1] += draft.suffix;
    return replaceLines(draft, lines);
  };
  return { edits: prose.map(explodeOne) };
}
