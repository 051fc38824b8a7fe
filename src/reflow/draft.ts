// The paragraphs that a reflow works on, and the way from their new text to checked edits.

import type { Context, Outcome } from "../context";
import type { Document } from "../syntax/document";
import { type Inline, type Paragraph, textOf } from "../syntax/model";
import type { ParsedUnit } from "../syntax/parse";
import { hasInvalidBytes } from "../text/bytes";
import type { Edit } from "../text/edits";
import { append, firstIndex, intersection, isBlank, type LineRange, overlaps, withoutBlankEdges } from "../text/lines";
import type { Span } from "../text/passage";
import { refuse } from "../text/refusal";
import { keepingStructure, sameWords } from "./guard";
import { brokenWords, hyphenJudge } from "./hyphens";
import { partsOn } from "./off";
import { withQuotedCjk } from "./quoted-cjk";

/** The lines of one paragraph that lie in the range. */
export interface Draft extends LineRange {
  block: Paragraph;
  unit: ParsedUnit;
  /** The whole paragraph without its prefixes, and the part of it that these lines hold. */
  text: string;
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

function draftsOf(
  doc: Document,
  unit: ParsedUnit,
  block: Paragraph,
  parts: readonly LineRange[],
  range: LineRange,
): Draft[] {
  const passage = textOf(doc.lines, block);
  const { text } = passage;
  const own = block.dialect.inlines(text);
  const isPointedAt = range.start >= block.start && range.end <= block.end;
  const inlines = isPointedAt ? own : withQuotedCjk(doc, text, own);
  return parts.map(({ start, end }) => {
    const window = {
      start: passage.offsetAt({ line: start, column: 0 }),
      end: end === block.end ? text.length : passage.offsetAt({ line: end, column: 0 }) - 1,
    };
    const prefix = doc.line(start).slice(0, block.margins[start - block.start]);
    const suffix = end === block.end && block.tail ? doc.line(end - 1).slice(-block.tail) : "";
    return { start, end, block, unit, text, window, inlines, prefix, suffix };
  });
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

function isSweep(doc: Document, range: LineRange, units: readonly ParsedUnit[]): boolean {
  const { start, end } = withoutBlankEdges(doc.lines, range);
  const isWhole = range.start === 0 && range.end >= doc.lines.length;
  return isWhole || units.filter((unit) => overlaps(unit, { start, end })).length > 1;
}

export function draftsIn(doc: Document, range: LineRange, { only, width }: Scope = {}): Drafts {
  const units = doc.parse.unitsIn(range);
  const isComment = (unit: ParsedUnit): boolean =>
    unit.blocks.every((block) =>
      block.kind === "paragraph" ? block.aside : block.kind === "literal" && block.role === "comment",
    );
  const wantsAsides = units.every((unit) => (unit.blocks.length > 0 ? isComment(unit) : isBlank(doc.line(unit.start))));
  const { sweepable } = doc.format;
  const sweeps = sweepable && width !== undefined && isSweep(doc, range, units);
  const found: Drafts = { drafts: [], invalid: [] };
  for (const unit of units) {
    for (const block of unit.blocks) {
      if (block.kind !== "paragraph" || !overlaps(block, range) || (block.aside && !wantsAsides)) continue;
      if (only && !touches(only, block)) continue;
      const parts = (sweeps ? sweepable(doc, block, width) : [block]).filter((part) => overlaps(part, range));
      const drafts = draftsOf(
        doc,
        unit,
        block,
        parts.flatMap((part) => partsOn(doc, intersection(part, range))),
        range,
      );
      const [first] = drafts;
      if (first && hasInvalidBytes(first.text)) found.invalid.push(first.start);
      else if (first && !DISPUTED_BREAK.test(first.text)) append(found.drafts, drafts);
    }
  }
  return found;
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

function listLines(lines: readonly number[]): string {
  const shown = lines.slice(0, 3).map((line) => line + 1);
  return `line${lines.length > 1 ? "s" : ""} ${shown.join(", ")}${lines.length > 3 ? ` and ${lines.length - 3} more` : ""}`;
}

/** Turns each draft's new lines, which have no prefixes yet, into edits that keep the words and the structure. */
export function rewrite(doc: Document, { drafts, invalid }: Drafts, rowsOf: (draft: Draft) => string[]): Outcome {
  const edits: Edit[] = [];
  const unsafe: number[] = [];
  let pending: Edit[] = [];
  for (const [index, draft] of drafts.entries()) {
    const { start, end, window } = draft;
    const rows = rowsOf(draft);
    if (!sameWords(draft.text.slice(window.start, window.end), rows.join("\n"))) {
      refuse(`the paragraph at line ${start + 1} would lose words; nothing was changed`);
    }
    const lines = rows.map(
      (row, at) => (at === 0 ? draft.prefix : draft.block.hang) + row + (at === rows.length - 1 ? draft.suffix : ""),
    );
    if (draft.block.dialect.unsafeChange?.(draft.text, rows)) unsafe.push(start);
    else if (lines.length !== end - start || lines.some((line, at) => line !== doc.line(start + at)))
      pending.push({ start, end, lines });
    if (pending.length === 0 || drafts[index + 1]?.unit === draft.unit) continue;
    const kept = keepingStructure(doc, draft.unit, pending);
    append(edits, kept);
    if (kept.length < pending.length) {
      const keptSet = new Set(kept);
      append(
        unsafe,
        pending.filter((edit) => !keptSet.has(edit)).map((edit) => edit.start),
      );
    }
    pending = [];
  }
  const vouched = (edits.length > 0 && doc.format.vouch?.(doc, edits)) || edits;
  if (vouched.length < edits.length) {
    const kept = new Set(vouched);
    append(
      unsafe,
      edits.filter((edit) => !kept.has(edit)).map((edit) => edit.start),
    );
    unsafe.sort((a, b) => a - b);
  }
  return {
    edits: vouched,
    warning:
      invalid.length > 0 ? `skipped ${listLines(invalid)}: the paragraph holds bytes that are not UTF-8` : undefined,
    message:
      unsafe.length > 0 ? `left ${listLines(unsafe)} alone: new line breaks would change the meaning` : undefined,
  };
}
