// What a refile carries, and how it is written under its new heading.
import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { type Section, sectionAt, sectionsOf } from "../../core/outline";
import { entryAt } from "../../prose/lists";
import { indentedCodeAfter } from "../../prose/neighbours";
import { applyEdits, type Edit, regionText, replaceLines, replaceRegions } from "../../text/edits";
import { commonIndent, findLine, isBlank, type LineRange, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";

export interface RefiledText extends LineRange {
  /** The headings in it. */
  sections: Section[];
  /** For a selection within lines, its text. */
  fragment?: string[];
  removal: Edit;
}

function defaultRange({ doc, cursor }: Context): LineRange {
  const section = sectionAt(doc, cursor.line);
  if (section && cursor.line < section.heading.end) return section;
  const entry = entryAt(doc, cursor.line);
  const [block] = doc.blocksAt(cursor.line);
  const introduced =
    block &&
    !entry &&
    doc
      .line(block.end - 1)
      .trimEnd()
      .endsWith("::") &&
    indentedCodeAfter(doc, block.end);
  if (introduced) return { start: block.start, end: introduced.end };
  if (entry || block?.kind === "paragraph" || (block?.kind === "literal" && block.fenced))
    return entry ?? block ?? doc.all;
  const { start, end } = doc.chunkAt(cursor.line);
  return {
    start: Math.max(start, section?.heading.end ?? 0),
    end: Math.min(end, section?.bodyEnd ?? sectionsOf(doc)[0]?.start ?? end),
  };
}

/** The lines with the blank ones that would be left over without them. */
function withSpareBlanks(doc: Document, { start, end }: LineRange): LineRange {
  const after = findLine(doc.lines, end, (line) => !isBlank(line));
  if (after === doc.lines.length)
    return { start: withoutBlankEdges(doc.lines, { start: 0, end: start }).end, end: after };
  const underHeading = doc.format.outline?.tight && sectionAt(doc, start - 1)?.start === start - 1;
  return { start, end: isBlank(doc.lines[start - 1]) || underHeading ? after : end };
}

export function refiledTextOf(context: Context): RefiledText {
  const { doc, ranged, selection } = context;
  const range = withoutBlankEdges(doc.lines, ranged ? context.range : defaultRange(context));
  const { start, end } = range;
  if (start >= end) refuse("there is no text here to refile");
  if (selection && selection.length > 1) refuse("a blockwise selection cannot be refiled");
  const cut = doc
    .blocks(range)
    .find(
      (block) =>
        (block.kind === "heading" || (block.kind === "literal" && block.fenced)) &&
        block.start < start !== block.end > end,
    );
  const [region] = selection ?? [];
  const [removal] = region ? replaceRegions(doc.lines, [{ ...region, text: "" }]) : [];
  const sections = sectionsOf(doc).filter((section) => section.start >= start && section.heading.end <= end);
  if (region && removal && !removal.lines.every(isBlank)) {
    if (sections.length > 0) refuse("the selection holds part of a heading; select whole lines");
    const text = regionText(doc.lines, region).trim();
    return text === ""
      ? refuse("there is no text here to refile")
      : { start, end, sections, fragment: text.split("\n"), removal };
  }
  if (cut)
    refuse(`the range holds only part of the ${cut.kind === "heading" ? "heading" : "block"} at line ${cut.start + 1}`);
  return { start, end, sections, removal: replaceLines(withSpareBlanks(doc, range), []) };
}

function reheaded(source: Document, target: Document, { heading }: Section, rank: number): string[] {
  const lines = source.slice(heading);
  const { outline, name } = source.format;
  if (outline?.reranked && name === target.format.name) return outline.reranked(lines, rank);
  const trailing = outline?.trailing?.(lines, heading.title);
  const title = outline?.fullTitle?.(lines[0] ?? "") ?? heading.title;
  return [...target.format.headings.write(target, rank, title), ...(trailing ? [trailing] : [])];
}

/** The refiled lines in the target's syntax, with its highest headings at `rank`. */
export function linesInTarget(source: Document, refiled: RefiledText, target: Document, rank: number): string[] {
  if (refiled.fragment) return refiled.fragment;
  if (refiled.sections.length === 0) {
    // Out of its list or quote, an indent would make code of it.
    const lines = source.slice(refiled);
    const isCode = source
      .blocksAt(refiled.start)
      .some((block) => block.kind === "literal" && !block.fenced && source.format.kind !== "source");
    const indent = isCode ? "" : commonIndent(lines);
    return lines.map((line) => (isBlank(line) ? line : line.slice(indent.length)));
  }
  const highest = refiled.sections.reduce((least, section) => Math.min(least, section.rank), Infinity);
  const edits = refiled.sections.map((section) =>
    replaceLines(section.heading, reheaded(source, target, section, rank + section.rank - highest)),
  );
  return applyEdits(source.lines, edits, refiled);
}
