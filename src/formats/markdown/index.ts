import type { FormatRecord } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import { fencedBlocks } from "../../prose/fences";
import { hashHeadings } from "../../prose/hash-headings";
import { hiddenEmphasis, hiddenNotes } from "../../prose/hidden";
import { documentReader } from "../../prose/reader";
import { markdownDialect } from "./dialect";
import { undisputed } from "./disputed";
import { markdownEmphasis } from "./emphasis";
import { markdownEscapes } from "./escapes";
import { markdownFixtures } from "./fixtures";
import { hiddenHtml } from "./hidden";
import { markdownLinks } from "./links";
import { markdownScanner } from "./scanner";
export const markdown: FormatRecord = {
  name: "markdown",
  files: {
    markdown: "*.md *.markdown *.mdown *.mkd *.mkdn *.mdwn",
    mdx: "*.mdx",
    rmd: "*.rmd *.smd",
    quarto: "*.qmd",
    pandoc: "*.pandoc *.pdk *.pd *.pdc",
    gfm: "",
  },
  kind: "markup",
  reader({ filetype }) {
    const flavour = { isMdx: filetype === "mdx", hasCells: filetype === "rmd" || filetype === "quarto" };
    const reader = documentReader(markdownScanner(flavour), "<!-- %s -->");
    // These filetypes name their engine.
    return flavour.isMdx || flavour.hasCells ? reader : { ...reader, sweepable: undisputed };
  },
  dialect: markdownDialect,
  fixtures: markdownFixtures,
  headings: hashHeadings,
  outline: {},
  lists: bulletLists(),
  emphasis: markdownEmphasis,
  escapes: markdownEscapes,
  blocks: fencedBlocks,
  links: markdownLinks,
  hidden: { tags: hiddenHtml, footnotes: hiddenNotes(/^\^\[/), emphasis: hiddenEmphasis },
  spelling: { prose: /^\s*<\w/ },
};

export { writeMarkdownLink } from "./links";
