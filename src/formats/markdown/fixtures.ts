import type { Fixtures } from "../../core/format";

const INLINE_TAG = "(?:a|b|i|u|s|q|em|strong|span|small|mark|del|ins|cite|sub|sup|font)";

export const markdownFixtures: Fixtures = {
  // Obsidian's block id, and the paragraph's attributes in Kramdown and Python-Markdown.
  tail: /(?<=\s)(?:\^[\w-]+|\{[:#.][^{}]*\})\s*$/,
  enclosures: new RegExp(String.raw`(<${INLINE_TAG}(?:\s[^<>]*)?(?<!/)>)|</${INLINE_TAG}>`, "g"),
};
