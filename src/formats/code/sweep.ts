// What a reflow of many comments takes: running prose, and nothing that was laid out on purpose.
import type { Document } from "../../core/document";
import { isDoubleSpaced } from "../../prose/comments/prefixes";
import { endsSentence, firstWord, readsAsCode } from "../../prose/running/evidence";
import { runningProse } from "../../prose/running/running";
import { type Block, type Paragraph, textOf } from "../../syntax/model";
import { type LineRange, overlaps } from "../../text/lines";
import { displayWidth } from "../../text/width";

/** Words that only a legal notice has. */
const NOTICE =
  /\bcopyright\s+(?:\(c\)|©|\d{4}|notice|holder)|©|\(c\)\s+\d{4}|SPDX-|@licen[sc]e|@copyright|all\s+rights\s+reserved|\blicen[sc]ed\s+(?:under|to)\b|\b(?:under|governed\s+by|terms\s+of)\s[^.]{0,60}licen[sc]e|\bfree\s+software\b|\bpermission\s+is\s+hereby|\bwarrant(?:y|ies)\b|\bpublic\s+(?:domain|licen[sc]e)\b|\bLICENSE\s+file|\bDO\s+NOT\s+EDIT\b/i;
/** Words that the rest of one has. */
const LEGAL =
  /licen[sc]|copyright|copying|redistribut|permission|liab(?:le|ility)|\b(?:is|not) part of\b|\bauthors?\b|endorse/i;

/** A comment that starts within so many lines is the file's header, where fewer words make a notice. */
const HEADER_LINES = 8;
const HEADER_NOTICE =
  /\b(?:[Cc]opyright|COPYRIGHT|COPYING|LICEN[SC]E|License)\b|[Pp]ermission to use|licen[sc]e (?:info|terms)/;

const notices = new WeakMap<Block[], LineRange>();

/** The lines of a comment from its first legal words to its last. */
function noticeIn(doc: Document, blocks: Block[]): LineRange {
  let notice = notices.get(blocks);
  if (!notice) {
    const texts = blocks.map((block) => textOf(doc.lines, block).text);
    const words = (blocks[0]?.start ?? 0) < HEADER_LINES ? [NOTICE, HEADER_NOTICE] : [NOTICE];
    const isNotice = texts.some((text) => words.some((pattern) => pattern.test(text)));
    const legal = blocks.filter((_, at) => isNotice && [NOTICE, LEGAL].some((words) => words.test(texts[at] ?? "")));
    notice = { start: legal[0]?.start ?? 0, end: legal.at(-1)?.end ?? 0 };
    notices.set(blocks, notice);
  }
  return notice;
}

/** Whether the comment goes on from one that follows code, or is one of a stack of one-line block comments. */
function belongsToNeighbour(doc: Document, comment: LineRange, paragraph: Paragraph): boolean {
  const line = doc.line(comment.start);
  const [, indent = "", token = ""] = /^(\s*)(\S{1,2})/.exec(line) ?? [];
  const [above, below] = [doc.line(comment.start - 1), doc.line(comment.end)];
  if (paragraph.tail && comment.end - comment.start === 1) {
    const closer = line.trimEnd().slice(-2);
    if ([above, below].some((other) => other.startsWith(indent + token) && other.trimEnd().endsWith(closer)))
      return true;
  }
  const trailing = above.lastIndexOf(token.trim());
  return (
    trailing > 0 &&
    /\S/.test(above.slice(0, trailing)) &&
    displayWidth(above.slice(0, trailing)) === displayWidth(indent)
  );
}

const FIELD = /^(?:\s*[^\w\s]+ ?)?(?!TODO|FIXME|N[Oo][Tt][Ee]|W[Aa][Rr][Nn])[A-Za-z][\w-]*(?: [A-Z]\w*){0,2}: +\S/;

/** Whether a line is one of a header's fields, which tools read line by line. */
function isHeaderField(doc: Document, comment: LineRange, { start, end }: LineRange): boolean {
  const isField = (line: number): boolean => FIELD.test(doc.line(line));
  return comment.start < HEADER_LINES && end - start === 1 && isField(start) && (isField(start - 1) || isField(end));
}

const startsItem = (doc: Document, line: number): boolean => doc.blocksAt(line)[0]?.kind === "item";

/** Whether a paragraph follows a letter such as `k.` that is in no list, and so may end the sentence above. */
function followsLoneLetter(blocks: Block[], { start }: Paragraph): boolean {
  const items = blocks.filter((block) => block.kind === "item");
  return items.length === 1 && items[0]?.start === start && /^[b-z]\.$/.test(items[0].marker);
}

/** Whether what looks like a bullet is an operator in code that the line above opens. */
const isInCodeSpan = (doc: Document, { start }: Paragraph): boolean =>
  startsItem(doc, start) && /^[^`]*(?:`[^`]+`[^`]*)*`[^`']+$/.test(doc.line(start - 1).slice(0, 200));

/** The text of a comment's line, unless a tag or a sign other than an opening one starts it. */
const LINE_TEXT = /^\s*(?:[^\s\w]+\s+){0,2}?([`"(]{0,2}[\p{L}\d].*|= .*)/u;
const LABELLED = /^\S+(?: \(.*\))?(?::| --?) /;

/** Whether the text goes on in a line that is not part of the paragraph. Refilling would strand its words. */
function runsOn(doc: Document, comment: LineRange, paragraph: Paragraph): boolean {
  const last = doc.line(paragraph.end - 1).trimEnd();
  const sameToken = !paragraph.tail && firstWord(doc.line(paragraph.end).trimStart()) === firstWord(last.trimStart());
  if ((paragraph.end >= comment.end && !sameToken) || last.endsWith(":")) return false;
  const next = LINE_TEXT.exec(doc.line(paragraph.end))?.[1];
  if (!next || startsItem(doc, paragraph.end) || LABELLED.test(next)) return false;
  // An item's later lines need not hang.
  if (startsItem(doc, paragraph.start)) return true;
  return !endsSentence(last) && (/^[`"(=\d]/.test(next) || (/^\p{Ll}/u.test(next) && !readsAsCode(next)));
}

const ENDS_IN_URL = /\s(\S*:\/\/\S+)\s*$/;

/** Whether a line is too long only for a URL that would be too long on any line. */
function cannotFit(doc: Document, { start, end }: LineRange, { hang }: Paragraph, width: number): boolean {
  const line = doc.line(start);
  const url = end - start === 1 && line.length < 1000 ? ENDS_IN_URL.exec(line) : null;
  return !!url && url.index <= width && displayWidth(hang + url[1]) > width;
}

/** Prose that is indented beyond this, and has less room than this, would be a few words a line. */
const NARROWEST_COLUMN = 32;

function isCramped({ hang }: Paragraph, width: number): boolean {
  const indent = displayWidth(hang);
  return indent > NARROWEST_COLUMN && width - indent < NARROWEST_COLUMN;
}

function mostlyDoubleSpaces(doc: Document): boolean {
  const doubles = doc.lines.filter((line) => isDoubleSpaced([line])).length;
  return doubles > doc.lines.filter((line) => /\p{Ll}\. \p{Lu}/u.test(line)).length;
}

export function sweepable(doc: Document, paragraph: Paragraph, width: number): LineRange[] {
  const [comment] = doc.parse.unitsIn(paragraph);
  if (!comment || overlaps(noticeIn(doc, comment.blocks), paragraph)) return [];
  // What is quoted in a comment is often a command or its output.
  if (paragraph.hang.includes(">") || belongsToNeighbour(doc, comment, paragraph)) return [];
  if (isInCodeSpan(doc, paragraph)) return [];
  if (isCramped(paragraph, width) || followsLoneLetter(comment.blocks, paragraph)) return [];
  // The file puts two spaces after sentences, and this comment does not show that it does.
  const bySentence = !paragraph.doubleSpaced && width < Infinity && doc.cached(mostlyDoubleSpaces);
  const parts = runningProse(doc.lines, paragraph, width, bySentence);
  if (parts.at(-1)?.end === paragraph.end && runsOn(doc, comment, paragraph)) parts.pop();
  return parts.filter((part) => !cannotFit(doc, part, paragraph, width) && !isHeaderField(doc, comment, part));
}
