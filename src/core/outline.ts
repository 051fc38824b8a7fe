// The sections of a document.

import type { Heading } from "../syntax/model";
import { firstIndex, type LineRange } from "../text/lines";
import { refuse } from "../text/refusal";
import type { Document } from "./document";

/** A heading with everything under it. */
export interface Section extends LineRange {
  heading: Heading;
  /** The heading's rank, or that of its adornment. */
  rank: number;
  /** 1 for a section with no parent, and 0 for the whole file. */
  depth: number;
  /** Where its own text ends, and its first child starts. */
  bodyEnd: number;
  parent?: Section;
}

/** The line after which there is no text. */
function textEnd(doc: Document): number {
  const end = doc.format.outline?.end;
  const block = end && doc.blocks().findLast(({ kind, start }) => kind === "literal" && end.test(doc.line(start)));
  return block?.start ?? doc.lines.length;
}

function findSections(doc: Document): Section[] {
  const sections: Section[] = [];
  const adornments: string[] = [];
  const last = textEnd(doc);
  for (const block of doc.blocks()) {
    if (block.kind !== "heading") continue;
    if (block.adornment && !adornments.includes(block.adornment)) adornments.push(block.adornment);
    const rank = block.adornment ? adornments.indexOf(block.adornment) + 1 : block.rank;
    let parent = sections.at(-1);
    if (parent) parent.bodyEnd = block.start;
    for (; parent && parent.rank >= rank; parent = parent.parent) parent.end = block.start;
    sections.push({
      start: block.start,
      end: -1,
      bodyEnd: -1,
      heading: block,
      rank,
      depth: (parent?.depth ?? 0) + 1,
      parent,
    });
  }
  const final = sections.at(-1);
  if (final) final.bodyEnd = last;
  for (let open = final; open; open = open.parent) open.end = last;
  return sections;
}

export function hasOutline(doc: Document): boolean {
  return doc.format.outline !== undefined;
}

export function sectionsOf(doc: Document): Section[] {
  return hasOutline(doc) ? doc.cached(findSections) : [];
}

/** The line that holds a section's title, where an anchor may stand above it. */
export function titleLine(doc: Document, { heading }: Section): number {
  return heading.start + (doc.format.outline?.titleRow?.(doc.slice(heading)) ?? 0);
}

export function highestRank(doc: Document): number {
  const highest = sectionsOf(doc).reduce((least, { rank }) => Math.min(least, rank), Infinity);
  return highest === Infinity ? (doc.format.headings.usualRank ?? 1) : highest;
}

/** The lines that must stay first in a file, such as front matter or a preamble. */
function headerEnd(doc: Document, limit: number): number {
  let end = 0;
  for (const block of doc.blocks({ start: 0, end: limit })) {
    const isComment = block.kind === "paragraph" && block.aside;
    const isSetting = block.kind === "literal" && /^(?:markup|drawer|comment)$/.test(block.role);
    if (!(isComment || isSetting)) break;
    // Markup that text follows at once opens something for that text, as an alert or an environment does.
    const next = doc.paragraphAt(block.end) ?? doc.blocksAt(block.end).find(({ kind }) => kind === "item");
    if (next && block.start > 0 && !doc.format.outline?.tight) break;
    end = block.end;
  }
  return Math.min(end, limit);
}

/** The whole file as the parent of its highest sections. Its header stands for the heading. */
export function topLevelOf(doc: Document): Section {
  const end = textEnd(doc);
  const bodyEnd = Math.min(end, sectionsOf(doc)[0]?.start ?? end);
  const rank = highestRank(doc) - 1;
  const heading: Heading = { kind: "heading", title: "", rank, start: 0, end: headerEnd(doc, bodyEnd) };
  return { start: 0, end, bodyEnd, heading, rank, depth: 0 };
}

/** The innermost section that holds `line`. */
export function sectionAt(doc: Document, line: number): Section | undefined {
  const sections = sectionsOf(doc);
  const section = sections[firstIndex(sections, (other) => other.start > line) - 1];
  return section && line < section.end ? section : undefined;
}

export function requireSectionAt(doc: Document, line: number): Section {
  return sectionAt(doc, line) ?? refuse("the cursor is under no heading");
}

/** The titles from the outermost section down to this one. */
export function pathOf(section: Section): string[] {
  const titles: string[] = [];
  for (let at: Section | undefined = section; at; at = at.parent) titles.push(at.heading.title);
  return titles.reverse();
}
