import type { FormatRecord, Reader } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import { fencedBlocks } from "../../prose/fences";
import { headerEnd, keepingFields } from "../../prose/fields";
import { hashHeadings } from "../../prose/hash-headings";
import { documentReader } from "../../prose/reader";
import { plainDialect } from "../../prose/running/dialect";
import { runningProse } from "../../prose/running/runs";
import { scanPlain } from "../../prose/running/scanner";
import { proseInRows, type Scanner } from "../../syntax/model";
import { markdown } from "../markdown";
import { withoutDataRows } from "./data-rows";
import { scanDoubtful } from "./doubtful";
import { scanCommit, scanMail } from "./messages";

const COMMIT = /^(?:gitcommit|hgcommit|jjdescription)$/;

const scanBody = keepingFields(scanPlain);

/** Plain text, which may open with fields such as `Title: Ponds`. */
const scanText: Scanner = (lines, start, state) => {
  const end = start === 0 ? headerEnd(lines) : 0;
  return end > 0 ? { end, blocks: [proseInRows(0, end)], state } : scanBody(lines, start, state);
};

/** Where a format has no markup of its own, people write Markdown's. */
export const BORROWED_MARKUP = {
  dialect: plainDialect,
  headings: hashHeadings,
  lists: bulletLists(),
  emphasis: markdown.emphasis,
  blocks: fencedBlocks,
};

export const plain: FormatRecord = {
  ...BORROWED_MARKUP,
  name: "plain",
  files: {
    text: "*.txt *.text README NEWS NOTES TODO INSTALL CONTRIBUTING LICENSE LICENCE COPYING",
    txt: "",
    mail: "*.eml",
    gitcommit: "COMMIT_EDITMSG MERGE_MSG TAG_EDITMSG",
    hgcommit: "hg-editor-*.txt",
    jjdescription: "",
  },
  kind: "text",
  reader({ filetype, doubtful }) {
    if (COMMIT.test(filetype)) return { ...documentReader(scanCommit, "# %s"), sweepable: withoutDataRows };
    if (!doubtful)
      return { ...documentReader(filetype === "mail" ? scanMail : scanText, ""), sweepable: withoutDataRows };
    const sweepable: Reader["sweepable"] = (doc, paragraph, width) => runningProse(doc.lines, paragraph, width);
    return { ...documentReader(scanDoubtful, ""), sweepable };
  },
};
