import type { Context } from "../../core/context";
import { Passage } from "../../text/passage";
import type { Hidden } from "../hidden";
import { findTags, isInline, type Tag } from "./tags";

/** How far above the range a tag or comment may start. */
const TAG_REACH = 200;

/** Hides the tags. Where that would glue the words of two elements, a space stands for the first tag between them. */
export function hiddenRuns(passage: Passage, tags: readonly Tag[], html: boolean): Hidden[] {
  const runs: Tag[][] = [];
  for (const tag of tags) {
    if (runs.at(-1)?.at(-1)?.end !== tag.start) runs.push([]);
    runs.at(-1)?.push(tag);
  }
  return runs.flatMap((run) => {
    const sides = passage.text.charAt((run[0]?.start ?? 0) - 1) + passage.text.charAt(run.at(-1)?.end ?? 0);
    // In XML any element may be part of a word, unless it is empty or one starts where another ends.
    const meets = run.some(({ kind }, at) => kind === "empty" || (kind === "close" && run[at + 1]?.kind === "open"));
    const parts = (html || meets) && !run.every(isInline);
    const sign = /^\S\S$/.test(sides) && parts ? " " : undefined;
    return run.map((tag, at) => ({ parts: [passage.regionOf(tag)], sign: at === 0 ? sign : undefined }));
  });
}

export function hiddenTags({ doc, range }: Context): Hidden[] {
  const passage = new Passage(doc.lines, {
    start: Math.max(0, range.start - TAG_REACH),
    end: Math.min(doc.lines.length, range.end + TAG_REACH),
  });
  const html = doc.filetype.includes("html");
  return hiddenRuns(passage, findTags(passage.text, html), html).filter(({ parts }) =>
    parts.some(({ from, to }) => to.line >= range.start && from.line < range.end),
  );
}
