import type { FormatRecord } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import { keepingFields } from "../../prose/fields";
import { hiddenEmphasis } from "../../prose/hidden";
import { documentReader } from "../../prose/reader";
import { rstBlocks } from "./blocks";
import { rstDialect } from "./dialect";
import { rstEmphasis } from "./emphasis";
import { rstEscapes } from "./escapes";
import { rstHeadings } from "./headings";
import { rstLinks } from "./links";
import { scanRst } from "./scanner";
export const rst: FormatRecord = {
  name: "rst",
  files: { rst: "*.rst *.rest" },
  kind: "markup",
  reader: () => documentReader(keepingFields(scanRst), ".. %s"),
  dialect: rstDialect,
  notAComment: /^\s*\.\.(?:\S| (?:[\w:-]+::|[_[|]))/,
  headings: rstHeadings,
  outline: {},
  lists: bulletLists(true),
  emphasis: rstEmphasis,
  escapes: rstEscapes,
  blocks: rstBlocks,
  links: rstLinks,
  hidden: { emphasis: hiddenEmphasis },
  spelling: {
    keyword: /^\s*\.\. \S+/,
    skipsComments: true,
    target: (link) => (/^`[^`<]*<[^`]*>`_/.test(link) ? { start: link.lastIndexOf("<"), end: link.length } : undefined),
  },
};
