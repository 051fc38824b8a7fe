import type { Emphases, Emphasis } from "../../core/format";
import { findTags, pairTags } from "./tags";

const KINDS = new Map<string, Emphasis>([
  ["strong", "bold"],
  ["b", "bold"],
  ["em", "italic"],
  ["i", "italic"],
  ["code", "code"],
]);

const write: Emphases["write"] = (kind, text) => {
  const tag = kind === "bold" ? "strong" : kind === "italic" ? "em" : "code";
  return `<${tag}>${text}</${tag}>`;
};

function kindOf(opener: string): Emphasis | undefined {
  return KINDS.get(/^<(\w+)>$/.exec(opener)?.[1]?.toLowerCase() ?? "");
}

export const tagEmphasis: Emphases = {
  write,
  kindOf,
  pairs: (text) =>
    pairTags(findTags(text, true)).flatMap(([open, close]) =>
      kindOf(text.slice(open.start, open.end)) ? { open, close } : [],
    ),
};
