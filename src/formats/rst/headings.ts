import type { Document } from "../../core/document";
import type { Headings } from "../../core/format";
import { sectionsOf } from "../../core/outline";
import { refuse } from "../../text/refusal";
import { displayWidth } from "../../text/width";

const ADORNMENTS = [..."=-~^\"'+*#"];

/** The document's adornments from the top down, then those that are still free. */
function adornmentsOf(doc: Document): string[] {
  return [...new Set([...sectionsOf(doc).flatMap(({ heading }) => heading.adornment ?? []), ...ADORNMENTS])];
}

export const rstHeadings: Headings = {
  write(doc, rank, title) {
    const adornment =
      doc.cached(adornmentsOf)[rank - 1] ?? refuse(`there is no adornment left for a heading of level ${rank}`);
    const rule = adornment.charAt(0).repeat(Math.max(3, displayWidth(title)));
    return adornment.length > 1 ? [rule, title, rule] : [title, rule];
  },
  spaced: true,
};
