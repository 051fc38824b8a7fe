// The sections of a document.
import { firstIndex, type LineRange } from "../text/lines";
import { refuse } from "../text/refusal";
import type { Document } from "./document";
import type { Heading } from "./model";

/** A heading with everything under it. */
export interface Section extends LineRange {
  heading: Heading;
  /** The heading's rank, or that of its adornment. */
  rank: number;
  /** 1 for a section with no parent. */
  depth: number;
  /** Where its own text ends, and its first child starts. */
  bodyEnd: number;
  parent?: Section;
}

function findSections(doc: Document): Section[] {
  const sections: Section[] = [];
  const adornments: string[] = [];
  let last = doc.lines.length;
  for (const block of doc.blocks()) {
    if (block.kind === "literal" && doc.format.outline?.end?.test(doc.line(block.start))) last = block.start;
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
