// A list's depth is told by its marker: one that is not open yet starts a list inside the latest item.

import type { Document } from "../../core/document";
import type { Lists } from "../../core/format";
import { bullets } from "../../prose/bullets";
import { trimBlanksEnd } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { parseState } from "./state";

/** Items are siblings if their markers differ only in their number. */
function kindOf(marker: string): string {
  if (marker[0] === "<") return "<1>";
  return marker
    .replace(/^[ivx]+\)/, "i)")
    .replace(/^[IVX]+\)/, "I)")
    .replace(/^\d+\./, "1.")
    .replace(/^[a-z]\./, "a.")
    .replace(/^[A-Z]\./, "A.");
}

interface Level {
  /** The kinds of the open lists. */
  kinds: string[];
  /** How many items hold the block that they are in. */
  around: number;
}

function depths(doc: Document): number[] {
  const found: number[] = [];
  const levels: Level[] = [{ kinds: [], around: 0 }];
  /** What came last: a blank line, a `+` that attaches the next block, or a part of an item. */
  let above: "blank" | "plus" | "text" = "blank";
  for (const { start, end, blocks, after } of doc.parse.unitsIn(doc.all)) {
    const line = trimBlanksEnd(doc.line(start));
    const [first] = blocks;
    const open = parseState(after).open.length + 1;
    const closes = levels.splice(open).length > 0;
    const { kinds, around } = levels.at(-1) as Level;
    const isDelimited = open > levels.length || (first?.kind === "literal" && (first.fenced || first.role === "table"));
    if (first?.kind === "item") {
      const sibling = kinds.indexOf(kindOf(first.marker));
      if (sibling >= 0) kinds.length = sibling;
    } else if (line === "+") {
      // After a blank line it attaches to the item above.
      if (above === "blank" && kinds.length > 1) kinds.pop();
    } else if (first && !closes && above !== "plus" && (isDelimited || (above === "blank" && /^\S/.test(line))))
      kinds.length = 0;
    for (let at = start; at < end; at++) found.push(around + kinds.length);
    if (open > levels.length) levels.push({ kinds: [], around: around + kinds.length });
    if (first?.kind === "item") kinds.push(kindOf(first.marker));
    const isMetadata: boolean = above === "plus" && first?.kind === "literal" && !isDelimited && /^[[.:]/.test(line);
    above = line === "+" || isMetadata ? "plus" : first ? "text" : "blank";
  }
  return found;
}

function fitMarker(asked: string, taken: string[]): string {
  if (!/^(?:-|\*+|\.+|\d+\.|[a-zA-Z]\.)$/.test(asked))
    refuse(`marker ${asked} starts no list in AsciiDoc; use -, * or .`);
  const kinds = taken.map(kindOf);
  let marker = asked;
  while (kinds.includes(kindOf(marker)))
    marker = /^[*.]/.test(marker) ? marker + marker[0] : marker === "-" ? "*" : ".";
  return marker;
}

export const asciidocLists: Lists = {
  write: (rows, kind) =>
    rows.map(({ text, depth, done }) => {
      const box = kind === "todo" ? `[${done ? "x" : " "}] ` : "";
      return text && `${(kind === "number" ? "." : "*").repeat(depth + 1)} ${box}${text}`;
    }),
  nest: (items, children, marker) => [
    ...bullets(items, fitMarker(marker, [])),
    ...bullets(children, fitMarker(marker, [marker])),
  ],
  markers: ["-", "*", "."],
  depths,
  fitMarker,
  // After a label or a term a marker is text.
  canItemise: (doc, { start, margins }) => /^[\s>]*$/.test(doc.line(start).slice(0, margins[0])),
};
