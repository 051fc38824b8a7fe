import type { FormatRecord } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import type { TokenRule } from "../../prose/comments/token-rules";
import { keepingFields } from "../../prose/fields";
import { hiddenEmphasis, hiddenLiterals, hiddenNotes } from "../../prose/hidden";
import { documentReader, QUOTED_PROSE } from "../../prose/reader";
import { latexScanner, listEnvironment } from "../latex";
import { blockWrappers, orgBlocks } from "./blocks";
import { orgDialect } from "./dialect";
import { orgEmphasis } from "./emphasis";
import { orgEscapes } from "./escapes";
import { orgHeadings, orgOutline } from "./headings";
import { orgLinks } from "./links";
import { orgScanner } from "./scanner";

const COMMENT: TokenRule = { kind: "comment", open: /#(?<=^\s*#)(?= |$)/ };

export const org: FormatRecord = {
  name: "org",
  files: { org: "*.org *.org_archive" },
  kind: "markup",
  reader: ({ environments }) =>
    documentReader(keepingFields(orgScanner(latexScanner(environments))), "# %s", [QUOTED_PROSE, COMMENT]),
  dialect: orgDialect,
  notAComment: /^\s*#\S/,
  headings: orgHeadings,
  outline: orgOutline,
  lists: { ...bulletLists(), environment: listEnvironment },
  emphasis: orgEmphasis,
  escapes: orgEscapes,
  blocks: orgBlocks,
  links: orgLinks,
  hidden: {
    footnotes: hiddenNotes(/^(?:\[fn:[^\]:]*:|\\footnote[[{])/),
    drawers: hiddenLiterals("drawer"),
    blocks: hiddenLiterals("export"),
    emphasis: hiddenEmphasis,
  },
  spelling: {
    prose: /^\s*(?:#\+(?:title|subtitle|caption):|\\caption\b)/i,
    target: (link) =>
      link.startsWith("[[") && link.includes("][") ? { start: 0, end: link.indexOf("][") } : undefined,
  },
  wrappers: blockWrappers,
};
