// The paragraphs by which a style is judged: a bounded part of a document, and of those near it.
import { type Context, languageOf } from "../../core/context";
import type { Document } from "../../core/document";
import type { Paragraph } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { Refusal } from "../../text/refusal";
import { isOff } from "../select/off";
import { isTelling } from "./elect";
import { type Evidence, evidenceReader } from "./evidence";

/** A long document is judged by this many stretches of lines, spread over it, so that the cost has a bound. */
const STRETCHES = 16;
const STRETCH_LINES = 50;
const LONG_DOCUMENT = 2000;
/** No one neighbour outvotes the others by its length. */
export const MOST_OF_A_NEIGHBOUR = 16;
const NEIGHBOUR_LINES_AT_A_TIME = 40;

function spreadOver(doc: Document): Paragraph[] {
  const { length } = doc.lines;
  if (length <= LONG_DOCUMENT) return doc.paragraphs();
  // Rounded, so that most edits leave the stretches where they were.
  const step = Number((length / STRETCHES).toPrecision(2));
  const stretches = Array.from({ length: STRETCHES }, (_, index) => index * step);
  const found = [...new Set(stretches.flatMap((start) => doc.paragraphs({ start, end: start + STRETCH_LINES })))];
  // Where prose is that scarce, there is little of it to read.
  return found.length < STRETCHES && length < LONG_DOCUMENT * 10 ? doc.paragraphs() : found;
}

const counts = (doc: Document, block: Paragraph): boolean => !block.aside && !isOff(doc, block.start);

export function sampleOf(doc: Document): Paragraph[] {
  return spreadOver(doc).filter((block) => counts(doc, block));
}

/** The evidence of a text's first telling paragraphs. The rest of it is not parsed. */
export function firstEvidence(context: Context, doc: Document): Evidence[] {
  const read = evidenceReader(context, doc.lines);
  const found: Evidence[] = [];
  try {
    for (let start = 0; start < doc.lines.length && found.length < MOST_OF_A_NEIGHBOUR; ) {
      const end = start + NEIGHBOUR_LINES_AT_A_TIME;
      const blocks = doc.paragraphs({ start, end }).filter((block) => block.start >= start && counts(doc, block));
      found.push(...blocks.map(read).filter(isTelling));
      start = end;
    }
  } catch (error) {
    // A neighbour that is past some limit is no fault of the document.
    if (!(error instanceof Refusal)) throw error;
  }
  return found.slice(0, MOST_OF_A_NEIGHBOUR);
}

const neighbours = new WeakMap<Lines, { settings: unknown[]; evidence: Evidence[] }>();

/** The evidence of a nearby document, which is read once for as long as its text stays. */
export function neighbourEvidence(context: Context, lines: Lines): Evidence[] {
  const { tabstop, ambiguousWide, clusters } = context.settings;
  const settings = [languageOf(context), context.doc.filetype, tabstop, ambiguousWide, clusters];
  const old = neighbours.get(lines);
  if (old?.settings.every((value, index) => value === settings[index])) return old.evidence;
  const evidence = firstEvidence(context, context.doc.withLines([...lines]));
  neighbours.set(lines, { settings, evidence });
  return evidence;
}
