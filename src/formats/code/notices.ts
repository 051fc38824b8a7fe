// Finds the legal notice in a comment.
import { type Block, textOf } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";

/** Words that only a legal notice has. */
const NOTICE =
  /\bcopyright\s+(?:\(c\)|©|\d{4}|notice|holder)|©|\(c\)\s+\d{4}|SPDX-|@licen[sc]e|@copyright|all\s+rights\s+reserved|\blicen[sc]ed\s+(?:under|to)\b|\b(?:under|governed\s+by|terms\s+of)\s[^.]{0,60}licen[sc]e|\bfree\s+software\b|\bpermission\s+is\s+hereby|\bwarrant(?:y|ies)\b|\bpublic\s+(?:domain|licen[sc]e)\b|\bLICENSE\s+file|\bDO\s+NOT\s+EDIT\b/i;
/** Words that the rest of one has. */
const LEGAL =
  /licen[sc]|copyright|copying|redistribut|permission|liab(?:le|ility)|\b(?:is|not) part of\b|\bauthors?\b|endorse/i;

/** A comment that starts within so many lines is the file's header, where fewer words make a notice. */
export const HEADER_LINES = 8;
const HEADER_NOTICE =
  /\b(?:[Cc]opyright|COPYRIGHT|COPYING|LICEN[SC]E|License)\b|[Pp]ermission to use|licen[sc]e (?:info|terms)/;

const notices = new WeakMap<Block[], LineRange>();

/** The lines of a comment from its first legal words to its last. */
export function noticeIn(lines: Lines, blocks: Block[]): LineRange {
  let notice = notices.get(blocks);
  if (!notice) {
    const texts = blocks.map((block) => textOf(lines, block).text);
    const words = (blocks[0]?.start ?? 0) < HEADER_LINES ? [NOTICE, HEADER_NOTICE] : [NOTICE];
    const isNotice = texts.some((text) => words.some((pattern) => pattern.test(text)));
    const legal = blocks.filter((_, at) => isNotice && [NOTICE, LEGAL].some((words) => words.test(texts[at] ?? "")));
    notice = { start: legal[0]?.start ?? 0, end: legal.at(-1)?.end ?? 0 };
    notices.set(blocks, notice);
  }
  return notice;
}
