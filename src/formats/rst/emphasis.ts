import type { Emphases } from "../../core/format";
import { delimiterPairs } from "../../syntax/emphasis";
import { rstDialect } from "./dialect";

const GLUE = "\\ ";

const write: Emphases["write"] = (kind, text, before, after) => {
  const stars = kind === "bold" ? "**" : "*";
  const code = /``|^`|`$/.test(text) ? `:literal:\`${text.replace(/[\\`]/g, "\\$&")}\`` : `\`\`${text}\`\``;
  const marked =
    kind === "bold" || kind === "italic"
      ? stars + text.replace(/\\.|\*|\\$/g, (part) => (part.length > 1 ? part : `\\${part}`)) + stars
      : code;
  return (
    (/^[\s\-:/'"<([{]?$/.test(before) ? "" : GLUE) + marked + (/^[\s\-.,:;!?\\/'")\]}>]?$/.test(after) ? "" : GLUE)
  );
};

export const rstEmphasis: Emphases = {
  write,
  pairs: (text) => delimiterPairs(text, rstDialect, /\\.|\*+/g),
  glue: GLUE,
};
