import type { Blocks } from "../core/format";
import { longestRun } from "../syntax/inline";
export const fencedBlocks: Blocks = {
  enclose(_, words, lines, indent) {
    const fence = indent + "`".repeat(Math.max(3, longestRun(lines.join("\n"), "`") + 1));
    return { head: [fence + words.join(" ")], body: lines, foot: [fence] };
  },
};
