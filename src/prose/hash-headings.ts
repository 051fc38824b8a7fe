import type { Headings } from "../core/format";
import { refuse } from "../text/refusal";
export const hashHeadings: Headings = {
  write: (_, rank, title) =>
    rank > 6 ? refuse("Markdown has no heading below level 6") : [`${"#".repeat(rank)} ${title}`],
  marker: /^#+ +/,
};
