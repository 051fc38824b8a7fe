import type { Context, Outcome } from "../../core/context";
import { type Edit, replaceLines } from "../../text/edits";

const ONLY_SPACE = /^[\s\u0085\u180e\u200b]*$/;

export function squeeze({ doc, range, args }: Context): Outcome {
  const keep = args.number("keep") ?? 0;
  const edits: Edit[] = [];
  for (let start = range.start; start < range.end; start++) {
    let end = start;
    while (end < range.end && ONLY_SPACE.test(doc.line(end))) end++;
    if (end - start > keep) edits.push(replaceLines({ start: start + keep, end }, []));
    start = end;
  }
  return { edits };
}
