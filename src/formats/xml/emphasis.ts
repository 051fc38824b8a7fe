import type { Emphases } from "../format";

const write: Emphases["write"] = (kind, text) => {
  const tag = kind === "bold" ? "strong" : kind === "italic" ? "em" : "code";
  return `<${tag}>${text}</${tag}>`;
};

export const tagEmphasis: Emphases = { write, pairs: () => [] };
