import type { FormatRecord } from "../../core/format";
import { backslashes } from "../../prose/backslashes";
import { keepingFields } from "../../prose/fields";
import { hiddenEmphasis, hiddenNotes } from "../../prose/hidden";
import { documentReader, QUOTED_PROSE } from "../../prose/reader";
import { typstBlocks, typstWrappers } from "./blocks";
import { typstDialect } from "./dialect";
import { typstEmphasis } from "./emphasis";
import { typstLinks } from "./links";
import { typstLists } from "./lists";
import { scanTypst } from "./scanner";

const INLINE_MARK = /[\\`*_$#@<[\]~]|\/(?=[/*])|-(?=[-?])|\.(?=\.\.)/g;
const BEFORE_MARKER = /^[ \t]*(?:(?=(?:[-+/]|=+)(?:\s|$))|\d+(?=\.(?:\s|$)))/gm;

const reader = documentReader(keepingFields(scanTypst), "// %s", [
  QUOTED_PROSE,
  { kind: "comment", open: /(?<!https?:)\/\// },
]);

export const typst: FormatRecord = {
  name: "typst",
  files: { typst: "*.typ" },
  kind: "markup",
  reader: () => ({ ...reader, syntax: { line: ["//"], block: [["/*", "*/"]] } }),
  dialect: typstDialect,
  headings: { write: (_, rank, title) => [`${"=".repeat(rank)} ${title}`], marker: /^[ \t]*=+ +/ },
  outline: {
    attached: /^\s*<[^\s<>]+>\s*$/,
    reranked: (lines, rank) => lines.map((line) => line.replace(/=+/, "=".repeat(rank))),
  },
  lists: typstLists,
  emphasis: typstEmphasis,
  escapes: backslashes(INLINE_MARK, BEFORE_MARKER),
  blocks: typstBlocks,
  links: typstLinks,
  hidden: { footnotes: hiddenNotes(/^#footnote[[(]/), emphasis: hiddenEmphasis },
  wrappers: typstWrappers,
};
