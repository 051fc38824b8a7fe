import type { FormatRecord } from "../../core/format";
import { tagEmphasis } from "../../prose/tags/emphasis";
import { sourceReader } from "../code";
import { BORROWED_MARKUP } from "../plain";
import { xmlEscapes } from "./escapes";
import { hiddenTags } from "./hidden";
import { taglessLines } from "./readable";
import { preBlocks, tagWrappers, wrapInTag } from "./wraps";
export const xml: FormatRecord = {
  ...BORROWED_MARKUP,
  name: "xml",
  files: {
    html: "*.html *.htm",
    xml: "*.xml",
    xhtml: "*.xhtml",
    svg: "*.svg",
    xsd: "*.xsd",
    xslt: "*.xsl *.xslt",
    docbk: "",
  },
  kind: "tags",
  reader: sourceReader,
  emphasis: tagEmphasis,
  escapes: xmlEscapes,
  blocks: preBlocks,
  hidden: { tags: hiddenTags },
  readable: taglessLines,
  wraps: { tag: wrapInTag },
  wrappers: tagWrappers,
};
