import { bulletLists } from "../../syntax/bullets";
import type { FormatRecord, Reader } from "../format";
import { fencedBlocks } from "../markdown/blocks";
import { markdownEmphasis } from "../markdown/emphasis";
import { hashHeadings } from "../markdown/headings";
import { plainDialect } from "./dialect";
import { scanDoubtful } from "./doubtful";
import { scanCommit, scanMail } from "./messages";
import { documentReader } from "./reader";
import { runningProse } from "./running";
import { scanPlain } from "./scanner";

const COMMIT = /^(?:gitcommit|hgcommit|jjdescription)$/;

/** Where a format has no markup of its own, people write Markdown's. */
export const BORROWED_MARKUP = {
  dialect: plainDialect,
  headings: hashHeadings,
  lists: bulletLists(),
  emphasis: markdownEmphasis,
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
