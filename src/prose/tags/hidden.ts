import type { Hidden } from "../../core/format";
import type { Passage } from "../../text/passage";
import { isInline, type Tag } from "./tags";

/** Hides the tags. Where that would glue the words of two elements, a space stands for the first tag between them. */
export function hiddenRuns(passage: Passage, tags: readonly Tag[], isHtml: boolean): Hidden[] {
  const runs: Tag[][] = [];
  for (const tag of tags) {
    if (runs.at(-1)?.at(-1)?.end !== tag.start) runs.push([]);
    runs.at(-1)?.push(tag);
  }
  return runs.flatMap((run) => {
    const sides = passage.text.charAt((run[0]?.start ?? 0) - 1) + passage.text.charAt(run.at(-1)?.end ?? 0);
    // In XML any element may be part of a word, unless it is empty or one starts where another ends.
    const meets = run.some(({ kind }, at) => kind === "empty" || (kind === "close" && run[at + 1]?.kind === "open"));
    const parts = (isHtml || meets) && !run.every(isInline);
    const sign = /^\S\S$/.test(sides) && parts ? " " : undefined;
    return run.map((tag, at) => ({ parts: [passage.regionOf(tag)], sign: at === 0 ? sign : undefined }));
  });
}
