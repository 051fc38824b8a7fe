import type { FormatRecord, Reader } from "../../core/format";
import { bulletLists } from "../../prose/bullets";
import { fencedBlocks } from "../../prose/fences";
import { hashHeadings } from "../../prose/hash-headings";
import { documentReader } from "../../prose/reader";
import { plainDialect } from "../../prose/running/dialect";
import { runningProse } from "../../prose/running/runs";
import { scanPlain } from "../../prose/running/scanner";
import { markdown } from "../markdown";
import { scanDoubtful } from "./doubtful";
import { scanCommit, scanMail } from "./messages";

const COMMIT = /^(?:gitcommit|hgcommit|jjdescription)$/;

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
    if (COMMIT.test(filetype)) return documentReader(scanCommit, "# %s");
    if (!doubtful) return documentReader(filetype === "mail" ? scanMail : scanPlain, "");
    const sweepable: Reader["sweepable"] = (doc, paragraph, width) => runningProse(doc.lines, paragraph, width);
    return { ...documentReader(scanDoubtful, ""), sweepable };
  },
};
