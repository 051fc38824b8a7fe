// The paragraphs that a reflow works on.

import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { type Block, type Inline, type Paragraph, proseOf, textOf } from "../../syntax/model";
import type { ParsedUnit } from "../../syntax/parse";
import { hasInvalidBytes } from "../../text/bytes";
import {
  append,
  firstIndex,
  intersection,
  isBlank,
  type LineRange,
  overlaps,
  withoutBlankEdges,
} from "../../text/lines";
import type { Passage, Span } from "../../text/passage";
import { brokenWords, hyphenJudge } from "./hyphens";
import { partsOn } from "./off";
import { withQuotedCjk } from "./quoted-cjk";

/** The lines of one paragraph that lie in the range. */
export interface Draft extends LineRange {
  block: Paragraph;
  unit: ParsedUnit;
  /** The whole paragraph without its prefixes, and the part of it that these lines hold. */
  text: string;
  /** Whether that is all printable ASCII and line ends, which spares it several searches. */
  isAscii: boolean;
  window: Span;
  inlines: Inline[];
  /** What precedes the text on the first line, and follows it on the last. */
  prefix: string;
  suffix: string;
}

export interface Drafts {
  drafts: Draft[];
  /** The first lines of paragraphs that were skipped for their bytes. */
  invalid: number[];
}

/** What some readers take for a line end, or for a blank line, though Neovim does not. */
const DISPUTED_BREAK = /[\r\f\v]|^[^\S\n]+$/m;
const NOT_ASCII = /[^\n -~]/;

function addDrafts(
  { drafts, invalid }: Drafts,
  doc: Document,
  unit: ParsedUnit,
  block: Paragraph,
  parts: readonly LineRange[],
  isPointedAt: boolean,
): void {
  const text = proseOf(doc.lines, block);
  const isAscii = !NOT_ASCII.test(text);
  if (!isAscii && hasInvalidBytes(text)) return void invalid.push(parts[0]?.start ?? block.start);
  if (!isAscii && DISPUTED_BREAK.test(text)) return;
  const own = block.dialect.inlines(text);
  const inlines = !isAscii && !isPointedAt ? withQuotedCjk(doc, text, own) : own;
  let passage: Passage | undefined;
  for (const { start, end } of parts) {
    if (start > block.start || end < block.end) passage ??= textOf(doc.lines, block);
    const window = {
      start: passage ? passage.offsetAt({ line: start, column: 0 }) : 0,
      end: passage && end < block.end ? passage.offsetAt({ line: end, column: 0 }) - 1 : text.length,
    };
    const prefix = doc.line(start).slice(0, block.margins[start - block.start]);
    const suffix = end === block.end && block.tail ? doc.line(end - 1).slice(-block.tail) : "";
    drafts.push({ start, end, block, unit, text, isAscii, window, inlines, prefix, suffix });
  }
}

/** Which of the paragraphs in a range are taken. */
export interface Scope {
  only?: LineRange[];
  /** The width of the layout. With it, a range of several comments is a sweep, which takes only running prose. */
  width?: number;
}

function touches(ranges: readonly LineRange[], block: LineRange): boolean {
  const first = ranges[firstIndex(ranges, ({ end }) => end > block.start)];
  return first !== undefined && first.start < block.end;
}

function isSweep(doc: Document, range: LineRange): boolean {
  const isWhole = range.start === 0 && range.end >= doc.lines.length;
  const inner = withoutBlankEdges(doc.lines, range);
  return isWhole || doc.parse.unitsIn(range).filter((unit) => overlaps(unit, inner)).length > 1;
}

function holdsOnlyComments(doc: Document, range: LineRange): boolean {
  const isComment = (block: Block): boolean | undefined =>
    block.kind === "paragraph" ? block.aside : block.kind === "literal" && block.role === "comment";
  return doc.parse
    .unitsIn(range)
    .every(({ blocks, start }) => (blocks.length > 0 ? blocks.every(isComment) : isBlank(doc.line(start))));
}

/** The drafts of `range`, for about `size` lines at a time. The text is read no further than is asked for. */
export function* draftBatches(
  doc: Document,
  range: LineRange,
  { only, width }: Scope,
  size: number,
): Generator<Drafts> {
  const { sweepable } = doc.format;
  const sweeps = sweepable && width !== undefined && isSweep(doc, range);
  let wantsAsides: boolean | undefined;
  for (let at = range.start; at < range.end; ) {
    const units = doc.parse.unitsIn({ start: at, end: Math.min(at + size, range.end) });
    const found: Drafts = { drafts: [], invalid: [] };
    for (const unit of units) {
      for (const block of unit.blocks) {
        if (block.kind !== "paragraph" || !overlaps(block, range) || (only && !touches(only, block))) continue;
        if (block.aside) wantsAsides ??= holdsOnlyComments(doc, range);
        if (block.aside && !wantsAsides) continue;
        const parts: LineRange[] = [];
        for (const part of sweeps ? sweepable(doc, block, width) : [block])
          if (overlaps(part, range)) append(parts, partsOn(doc, intersection(part, range)));
        const isPointedAt = range.start >= block.start && range.end <= block.end;
        if (parts.length > 0) addDrafts(found, doc, unit, block, parts, isPointedAt);
      }
    }
    yield found;
    at = units.at(-1)?.end ?? range.end;
  }
}

export function draftsIn(doc: Document, range: LineRange, scope: Scope = {}): Drafts {
  const [all] = draftBatches(doc, range, scope, Infinity);
  return all ?? { drafts: [], invalid: [] };
}

/** The drafts with broken words joined. `join` gets the text from a tail on, and may change its start. */
export function dehyphenated(
  context: Context,
  drafts: readonly Draft[],
  join: (rest: string, draft: Draft) => string,
): Draft[] {
  const broken = drafts.map((draft) => brokenWords(draft.text, draft.inlines, draft.window));
  const hyphenFor = hyphenJudge(context, broken.flat());
  return drafts.map((draft, index) => {
    const words = broken[index] ?? [];
    if (words.length === 0) return draft;
    let text = draft.text.slice(0, words[0]?.start);
    for (const [at, word] of words.entries()) {
      const between = hyphenFor(word);
      const rest = draft.text.slice(word.end, words[at + 1]?.start ?? draft.window.end);
      text += between + (between.endsWith("\n") ? rest : join(rest, draft));
    }
    const window = { start: draft.window.start, end: text.length };
    text += draft.text.slice(draft.window.end);
    return { ...draft, text, window, inlines: draft.block.dialect.inlines(text) };
  });
}
