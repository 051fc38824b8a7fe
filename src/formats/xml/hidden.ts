import type { Context } from "../../core/context";
import type { Hidden } from "../../core/format";
import { hiddenRuns } from "../../prose/tags/hidden";
import { findTags } from "../../prose/tags/tags";
import { Passage } from "../../text/passage";

/** How far above the range a tag or comment may start. */
const TAG_REACH = 200;

export function hiddenTags({ doc, range }: Context): Hidden[] {
  const passage = new Passage(doc.lines, {
    start: Math.max(0, range.start - TAG_REACH),
    end: Math.min(doc.lines.length, range.end + TAG_REACH),
  });
  const isHtml = doc.filetype.includes("html");
  return hiddenRuns(passage, findTags(passage.text, isHtml), isHtml).filter(({ parts }) =>
    parts.some(({ from, to }) => to.line >= range.start && from.line < range.end),
  );
}
