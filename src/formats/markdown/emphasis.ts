import type { Emphases, Emphasis } from "../../core/format";
import type { Options } from "../../core/options";
import { tagEmphasis } from "../../prose/tags/emphasis";
import { delimiterPairs, leansOn, type Pair } from "../../syntax/emphasis";
import { endsInBackslash, longestRun } from "../../syntax/inline";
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

function tagPairs(text: string, options: Options): Pair[] {
  const pairs = text.includes("</") ? tagEmphasis.pairs(text, options) : [];
  const tags = new Set(
    pairs.length > 0
      ? markdownDialect
          .inlines(text)
          .filter(({ role }) => role === "tag")
          .map(({ start }) => start)
      : [],
  );
  return pairs.filter(({ open, close }) => tags.has(open.start) && tags.has(close.start));
}

function kindOf(opener: string): Emphasis | undefined {
  if (/^[*_]+$/.test(opener)) return opener.length === 1 ? "italic" : "bold";
  return opener.startsWith("`") ? "code" : tagEmphasis.kindOf?.(opener);
}

export const markdownEmphasis: Emphases = {
  write,
  kindOf,
  pairs: (text, options) => [...delimiterPairs(text, markdownDialect, /\\.|\*+|_+|~~+/g), ...tagPairs(text, options)],
};
