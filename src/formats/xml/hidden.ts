import type { Context } from "../../context";
import type { Hidden } from "../../syntax/hidden";
import { Passage } from "../../text/passage";
import { findTags } from "./tags";

/** How far above the range a tag or comment may start. */
const TAG_REACH = 200;

export function hiddenTags({ doc, range }: Context): Hidden[] {
  const passage = new Passage(doc.lines, {
    start: Math.max(0, range.start - TAG_REACH),
    end: Math.min(doc.lines.length, range.end + TAG_REACH),
  });
  const from = passage.offsetAt({ line: range.start, column: 0 });
  const found = findTags(passage.text, doc.filetype.includes("html")).filter(({ end }) => end > from);
  return found
    .map((tag) => ({ parts: [passage.regionOf(tag)] }))
    .filter(({ parts }) => (parts[0]?.from.line ?? 0) < range.end);
}
