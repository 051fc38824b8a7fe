// Finds the legal notice in a comment.
import type { Rule } from "../../prose/running/rule";
import { type Block, textOf } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";

/** A comment that starts within so many lines is the file's header, where fewer words make a notice. */
export const HEADER_LINES = 8;

const COPYRIGHT =
  /\bcopyright:?\s+(?:\(c\)|©|\d{4}|notice|holder|by\b)|©|\(c\)\s+\d{4}|@copyright|all\s+rights\s+reserved|\bcopr\. |版权所有|tous\s+droits|alle\s+rechte/i;
const STOCK_LICENCE =
  /SPDX-|@licen[sc]e|\blicen[sc]e {0,9}: {0,9}(?:MIT|BSD|ISC|[AL]?GPL|Apache|MPL)|\b(?:MIT|BSD|ISC|Apache)\s+licen[sc]e|\blicen[sc]ed\s+(?:under|to)\b|\b(?:under|governed\s+by|terms\s+of)\s[^.]{0,60}licen[sc]e|\bfree\s+software\b|\bpermission\s+is\s+(?:hereby|granted)|\bwarrant(?:y|ies)\b|\bpublic\s+(?:domain|licen[sc]e)\b|\bLICENSE\s+file|\bDO\s+NOT\s+EDIT\b/i;
const NAMES_A_RIGHT =
  /\b(?:[Cc]opyright|COPYRIGHT|COPYING|LICEN[SC]E|Licen[sc]e)\b|[Pp]ermission to use|licen[sc]e (?:info|terms)|\([Cc]\) \p{Lu}.{0,60}\d{4}/u;
const GRANT =
  /\b(?:may|can|free\s+to|permitted\s+to|allowed\s+to)\s[^.]{0,50}\b(?:(?:re)?distribut|sell\b|sold\b)|\bfreely\s+(?:used|copi|copy|(?:re)?distribut|available)|\bany\s+purpose\b|\bown\s+risk\b|\bdo\s+what(?:ever)?\s+you\s+(?:want|like|wish)|["'`“]as[\s-]is["'”]|\bprovided\s+as[\s-]is\b|\b(?:proprietary|confidential)\s+(?:and|information|property)\b|\bwritten\s+(?:consent|permission)\b/i;
/** Words that the rest of a notice has. */
const LEGAL =
  /licen[sc]|copyright|copying|redistribut|permission|liab(?:le|ility)|\b(?:is|not) part of\b|\bauthors?\b|endorse|misrepresent|\bthis\s+(?:notice|software)\b|\baltered\b|\bpatents?\b|\btrademarks?\b/i;
/** Terms that an author wrote in their own words say who may do what, whatever else they say. */
const WHO_MAY =
  /\b(?:may|must|shall|can|cannot|you|your|my|me|anyone|anybody|everyone|nobody|free|freely|allowed|permitted|forbidden|prohibited|rights?|cop(?:y|ies|ied)|(?:re)?use|distribut\w+|sell|sold|credit|responsib\w+|guarantees?|terms|conditions|property|darf|dürfen|peut|peuvent|pueden?|possono|podem?|mogen)\b|[^\0-\u024f\u2000-\u2bff]/i;

/** In blocks. An item's bullet is one, and so is a line such as an address. */
const WIDEST_GAP = 4;

interface CommentText {
  /** All of the comment, and the last line with text above it. */
  whole: string;
  above: string;
  isHeader: boolean;
}

interface NoticeRule extends Rule<CommentText> {
  /** Whether the terms may be in the author's own words. */
  hasOwnTerms?: boolean;
}

const LEGAL_WORDS = [COPYRIGHT, STOCK_LICENCE, GRANT, LEGAL];
const hasCopyright = (text: string): boolean => COPYRIGHT.test(text) || /^\W{0,20}Copyright\b/m.test(text);

/** The signs that a comment holds a notice. The first that applies counts. */
export const NOTICES: NoticeRule[] = [
  {
    name: "a licence in the usual words",
    example: ["This program is free software, and", "you can pass it on."],
    when: ({ whole }) => STOCK_LICENCE.test(whole),
  },
  {
    name: "a copyright, with terms in the author's own words",
    example: ["Copyright 1997 The Mill", "", "Enjoy it, but keep my", "name on it."],
    hasOwnTerms: true,
    when: ({ whole, above }) => hasCopyright(whole) && !STOCK_LICENCE.test(above),
  },
  {
    name: "a copyright under the name of a licence",
    filetype: "sh",
    example: [
      ...Array(HEADER_LINES).fill("x"),
      "# SPDX-License-Identifier: MIT",
      "",
      "# Parts are (c) 1997 of the",
      "# Mill.",
    ],
    when: ({ whole }) => hasCopyright(whole),
  },
  {
    name: "a header that names a right",
    example: ["See COPYING for the", "details."],
    when: ({ whole, isHeader }) => isHeader && NAMES_A_RIGHT.test(whole),
  },
  {
    name: "a header that grants or denies one",
    example: ["Anyone may use this for", "any purpose."],
    hasOwnTerms: true,
    when: ({ whole, isHeader }) => isHeader && GRANT.test(whole),
  },
  {
    name: "the comment under a copyright line",
    filetype: "sh",
    example: ["# Copyright 1997 The Mill", "", "# Altered versions must be", "# marked."],
    when: ({ above }) => hasCopyright(above),
  },
];

/** From the first block with legal words to the last. */
function findNotice(lines: Lines, start: number, blocks: Block[]): LineRange {
  const texts = blocks.map((block) => textOf(lines, block).text);
  const above = lines[start - 1] || lines[start - 2] || "";
  const comment = { whole: texts.join("\n"), above, isHeader: (blocks[0]?.start ?? 0) < HEADER_LINES };
  const sign = NOTICES.find((rule) => rule.when(comment));
  const isLegal = (text: string): boolean => LEGAL_WORDS.some((words) => words.test(text));
  const first = sign ? texts.findIndex(isLegal) : -1;
  if (first < 0) return { start, end: start };
  let last = texts.findLastIndex(isLegal);
  // A line of description may stand among the terms. After more of it, they are over.
  for (let at = last + 1; sign?.hasOwnTerms && at < texts.length && at <= last + WIDEST_GAP; at++) {
    if (WHO_MAY.test(texts[at] ?? "")) last = at;
  }
  return { start: blocks[first]?.start ?? start, end: blocks[last]?.end ?? start };
}

const found = new WeakMap<Block[], LineRange>();

/** The lines of a comment that are a legal notice; none, if it has none. */
export function noticeIn(lines: Lines, { start, blocks }: { start: number; blocks: Block[] }): LineRange {
  const notice = found.get(blocks) ?? findNotice(lines, start, blocks);
  found.set(blocks, notice);
  return notice;
}
