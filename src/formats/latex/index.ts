import type { FormatRecord } from "../../core/format";
import type { TokenRule } from "../../prose/comments/token-rules";
import { keepingFields } from "../../prose/fields";
import { hiddenEmphasis, hiddenNotes } from "../../prose/hidden";
import { documentReader } from "../../prose/reader";
import { latexDialect } from "./dialect";
import { latexEmphasis } from "./emphasis";
import { latexEscapes } from "./escapes";
import { latexFixtures } from "./fixtures";
import { latexHeadings, latexOutline } from "./headings";
import { latexLinks } from "./links";
import { latexLists } from "./lists";
import { latexScanner } from "./scanner";
import { latexWrappers, verbatimBlocks, wrapInCommand, wrapInEnvironment } from "./wraps";

const TOKENS: TokenRule[] = [
  { kind: "string", open: /\\[^a-zA-Z]/ },
  { kind: "comment", open: /%/ },
];

export const latex: FormatRecord = {
  name: "latex",
  files: { tex: "*.tex *.ltx *.latex", latex: "", plaintex: "", noweb: "*.nw", rnoweb: "*.rnw *.snw" },
  kind: "markup",
  reader: ({ environments }) => documentReader(keepingFields(latexScanner(environments)), "% %s", TOKENS),
  dialect: latexDialect(),
  fixtures: latexFixtures,
  headings: latexHeadings,
  outline: latexOutline,
  lists: latexLists,
  emphasis: latexEmphasis,
  escapes: latexEscapes,
  blocks: verbatimBlocks,
  links: latexLinks,
  hidden: { footnotes: hiddenNotes(/^\\footnote[[{]/), emphasis: hiddenEmphasis },
  spelling: { prose: /^\s*\\(?:title|caption|frametitle)\b/ },
  wraps: { env: wrapInEnvironment, cmd: wrapInCommand },
  wrappers: latexWrappers,
};

// An Org file may hold LaTeX.
export { listEnvironment } from "./lists";
export { latexScanner };
