import { delimiterPairs, leansOn } from "../../syntax/emphasis";
import { endsInBackslash, longestRun } from "../../syntax/inline";
import type { Emphases } from "../format";
import { tagEmphasis } from "../xml/emphasis";
import { markdownDialect } from "./dialect";

const write: Emphases["write"] = (kind, text, before, after) => {
  if (kind === "code" || kind === "verbatim") {
    const ticks = "`".repeat(longestRun(text, "`") + 1);
    const pad = /^`|`$/.test(text) ? " " : "";
    return ticks + pad + text + pad + ticks;
  }
  const chars = [...text];
  const flanks = leansOn(before, chars[0] ?? "") && leansOn(after, chars.at(-1) ?? "") && !endsInBackslash(text);
  const marks = /[\p{L}\p{N}]/u.test(before + after) ? ["*"] : ["*", "_"];
  const mark = marks.find((char) => !(before + text + after).includes(char))?.repeat(kind === "bold" ? 2 : 1);
  // Where CommonMark would not see the marks, only a tag works.
  return flanks && mark
    ? mark + text + mark
    : tagEmphasis.write(kind, endsInBackslash(text) ? `${text}\\` : text, before, after);
};

export const markdownEmphasis: Emphases = {
  write,
  pairs: (text) => delimiterPairs(text, markdownDialect, /\\.|\*+|_+|~~+/g),
};
