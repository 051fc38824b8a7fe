import { refuse } from "../../text/refusal";
import type { Headings } from "../format";
export const hashHeadings: Headings = {
  write: (_, rank, title) =>
    rank > 6 ? refuse("Markdown has no heading below level 6") : [`${"#".repeat(rank)} ${title}`],
  marker: /^#+ +/,
};
