import { type Context, indentStep, languageOf, type Outcome } from "../context";
import type { Document } from "../syntax/document";
import { entryAt, isOrdered, LIST_BOUNDARY, type ListEntry, listRange, withMarkers } from "../syntax/lists";
import { markupSentenceStarts } from "../syntax/sentences";
import { type Edit, replaceLine, replaceLines } from "../text/edits";
import { isBlank } from "../text/lines";
import { refuse } from "../text/refusal";
import { blankOut } from "../text/width";
import { type Draft, draftsIn } from "./draft";
import { typesetter } from "./reflow";

/** A sentence's lines: several, if it holds a hard break. */
type Sentence = string[];

function markerAt(marker: string, index: number): string {
  return marker.replace(/\d+/, (first) => String(Number(first) + index));
}

function bullets(sentences: readonly Sentence[], marker: string): string[] {
  return sentences.flatMap((lines, index) => {
    const head = `${markerAt(marker, index)} `;
    return lines.map((line, row) => (row === 0 ? head : blankOut(head)) + line);
  });
}

function itemize(sentences: readonly Sentence[], children: string[], step: string, name: string): string[] {
  const body = [...bullets(sentences, "\\item"), ...children];
  return [`\\begin{${name}}`, ...body.map((line) => step + line), `\\end{${name}}`];
}

function listOf({ doc, args, settings }: Context, sentences: Sentence[]): string[] {
  const marker = args.values.get("marker") ?? "-";
  const nests = args.flags.has("nest") && sentences.length > 1;
  const [top, rest] = nests ? [sentences.slice(0, 1), sentences.slice(1)] : [sentences, []];
  if (doc.format.name === "latex") {
    const [step, name] = [indentStep(settings), isOrdered(marker) ? "enumerate" : "itemize"];
    return itemize(top, nests ? itemize(rest, [], step, name) : [], step, name);
  }
  const gap = nests && doc.format.name === "rst" ? [""] : [];
  return [...bullets(top, marker), ...gap, ...bullets(rest, marker).map((line) => blankOut(`${marker} `) + line)];
}

/** The lines that begin and end the LaTeX list that `entry` is in. */
export function latexListEdges(doc: Document, entry: ListEntry): [number, number] {
  let { start, end } = listRange(entry);
  while (start > 0 && !LIST_BOUNDARY.test(doc.line(start))) start--;
  while (end < doc.lines.length && isBlank(doc.line(end))) end++;
  const whole =
    LIST_BOUNDARY.exec(doc.line(start))?.[1] === "begin" && LIST_BOUNDARY.exec(doc.line(end))?.[1] === "end";
  return whole ? [start, end] : refuse("this list's \\begin and \\end must have lines of their own");
}

function cycleMarker({ doc, args }: Context, entry: ListEntry): Edit[] {
  const asked = args.values.get("marker");
  const current = entry.item.marker;
  if (current === "\\item") {
    return latexListEdges(doc, entry).map((line) => {
      const ordered = asked ? isOrdered(asked) : doc.line(line).includes("{itemize}");
      return replaceLine(
        line,
        doc.line(line).replace(/\{(?:itemize|enumerate)\}/, ordered ? "{enumerate}" : "{itemize}"),
      );
    });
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
  if (marker === "*" && doc.format.name === "org") refuse("marker * would make headings in Org; use - or +");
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
