import type { FormatRecord } from "../../core/format";
import { keepingFields } from "../../prose/fields";
import { hiddenEmphasis, hiddenNotes } from "../../prose/hidden";
import { documentReader, QUOTED_PROSE } from "../../prose/reader";
import { asciidocBlocks, asciidocWrappers } from "./blocks";
import { asciidocDialect } from "./dialect";
import { asciidocEmphasis } from "./emphasis";
import { asciidocEscapes } from "./escapes";
import { asciidocHeadings, asciidocOutline } from "./headings";
import { asciidocLinks } from "./links";
import { asciidocLists } from "./lists";
import { scanAsciidoc } from "./scanner";

export const asciidoc: FormatRecord = {
  name: "asciidoc",
  files: { asciidoc: "*.adoc *.asciidoc", asciidoctor: "" },
  // Keys, signatures and maps end in .asc too.
  claims: (path, lines) =>
    path.endsWith(".asc") && lines.slice(0, 5).some((line) => /^=+ \S/.test(line)) ? "asciidoc" : undefined,
  kind: "markup",
  reader: () =>
    documentReader(keepingFields(scanAsciidoc), "// %s", [QUOTED_PROSE, { kind: "comment", open: /^\/\/(?!\/)/ }]),
  dialect: asciidocDialect,
  notAComment: /^\s+\/\/|^\/\/\//,
  headings: asciidocHeadings,
  outline: asciidocOutline,
  lists: asciidocLists,
  emphasis: asciidocEmphasis,
  escapes: asciidocEscapes,
  blocks: asciidocBlocks,
  links: asciidocLinks,
  hidden: { footnotes: hiddenNotes(/^footnote:[\w-]*\[[^\]]/), emphasis: hiddenEmphasis },
  spelling: { keyword: /^\[[^\]]*\]+\s*$/ },
  wrappers: asciidocWrappers,
};
