// Writes headings in each format.

import { SECTIONS } from "../formats/latex/vocabulary";
import { refuse } from "../text/refusal";
import { displayWidth } from "../text/width";
import type { Document } from "./document";
import { sectionsOf } from "./outline";

const ADORNMENTS = [..."=-~^\"'+*#"];

/** The document's adornments from the top down, then those that are still free. */
function adornmentsOf(doc: Document): string[] {
  return [...new Set([...sectionsOf(doc).flatMap(({ heading }) => heading.adornment ?? []), ...ADORNMENTS])];
}

export function sectionCommand(rank: number): string {
  return SECTIONS[rank - 1] ?? refuse("LaTeX has no heading below \\subparagraph");
}

export function headingLines(doc: Document, rank: number, title: string): string[] {
  const { name } = doc.format;
  if (name === "org") return [`${"*".repeat(rank)} ${title}`];
  if (name === "latex") return [`\\${sectionCommand(rank)}{${title}}`];
  if (name !== "rst")
    return rank > 6 ? refuse("Markdown has no heading below level 6") : [`${"#".repeat(rank)} ${title}`];
  const adornment =
    doc.cached(adornmentsOf)[rank - 1] ?? refuse(`there is no adornment left for a heading of level ${rank}`);
  const rule = adornment.charAt(0).repeat(Math.max(3, displayWidth(title)));
  return adornment.length > 1 ? [rule, title, rule] : [title, rule];
}
