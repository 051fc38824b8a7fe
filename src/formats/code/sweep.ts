// What a reflow of many comments takes: running prose, and nothing that was laid out on purpose.
import type { Document } from "../../core/document";
import { isDoubleSpaced } from "../../prose/comments/prefixes";
import { endsSentence, firstWord, readsAsCode } from "../../prose/running/evidence";
import { remarkLabelOf } from "../../prose/running/labels";
import { anyApplies, type Rule } from "../../prose/running/rule";
import { runningProse } from "../../prose/running/runs";
import type { Block, Item, Paragraph } from "../../syntax/model";
import type { ParsedUnit } from "../../syntax/parse";
import { firstIndex, type LineRange, overlaps } from "../../text/lines";
import { displayWidth } from "../../text/width";
import { HEADER_LINES, noticeIn } from "./notices";

interface SweptParagraph {
  doc: Document;
  comment: ParsedUnit;
  paragraph: Paragraph;
  width: number;
}

interface SweptRun extends SweptParagraph {
  run: LineRange;
}

/** Prose that is indented beyond this, and has less room than this, would be a few words a line. */
const NARROWEST_COLUMN = 32;
const OPENS_CODE_SPAN = /^[^`]*(?:`[^`]+`[^`]*)*`[^`']+$/;
const FIELD = /^(?:\s*[^\w\s]+ ?)?(?!TODO|FIXME|N[Oo][Tt][Ee]|W[Aa][Rr][Nn])[A-Za-z][\w-]*(?: [A-Z]\w*){0,2}: +\S/;
/** The text of a comment's line, unless a tag or a sign other than an opening one starts it. */
const LINE_TEXT = /^\s*(?:[^\s\w]+\s+){0,2}?([`"(]{0,2}[\p{L}\d].*|= .*)/u;
const LABELLED = /^\S+(?: \(.*\))?(?::| --?) /;
const ENDS_IN_URL = /\s(\S*:\/\/\S+)\s*$/;

/** By a binary search, since one comment may have thousands of blocks. */
function itemAt(doc: Document, line: number): Item | undefined {
  const blocks = doc.parse.unitsIn({ start: line, end: line + 1 })[0]?.blocks ?? [];
  const block = blocks[firstIndex(blocks, ({ start }) => start >= line)];
  return block?.kind === "item" && block.start === line ? block : undefined;
}

const startsItem = (doc: Document, line: number): boolean => itemAt(doc, line) !== undefined;

/** A line's indent, and the first two characters of its comment token. */
function openingOf(line: string): [indent: string, token: string] {
  const [, indent = "", token = ""] = /^(\s*)(\S{1,2})/.exec(line) ?? [];
  return [indent, token];
}

export const KEPT_PARAGRAPHS: Rule<SweptParagraph>[] = [
  {
    name: "a legal notice",
    example: ["This program is free software, and", "you can pass it on."],
    when: ({ doc, comment, paragraph }) => overlaps(noticeIn(doc.lines, comment), paragraph),
  },
  {
    name: "a remark beside another with the same label",
    example: ["TODO: Count all of the geese on the pond too.", "TODO: Feed them."],
    when: ({ doc, paragraph: { start, end } }) => {
      const [, token = "", text = ""] = /^(\W{0,200})(.{0,80})/.exec(doc.line(start)) ?? [];
      const label = end - start === 1 && remarkLabelOf(text);
      return !!label && [start - 1, end].some((line) => doc.line(line).startsWith(token + label));
    },
  },
  {
    name: "a field of a Lua class, of which the language server shows one line only",
    filetype: "lua",
    example: ["---@class Pond", "---@field depth number how deep the pond is at noon"],
    when: ({ doc, paragraph }) => /^\s*--- ?@field /.test(doc.line(paragraph.start)),
  },
  {
    name: "a Lua tag above the members of its type, to which its later lines would go",
    filetype: "lua",
    example: ["---@param bird string which of the birds is to be counted", '---| "duck"'],
    when: ({ doc, paragraph: { start, end } }) =>
      /^\s*--- ?@/.test(doc.line(start)) && /^\s*--- *\|/.test(doc.line(end)),
  },
  {
    name: "a quote, which is often a command or its output",
    example: ["> it is the", "> whole of the output."],
    when: ({ paragraph }) => paragraph.hang.includes(">"),
  },
  {
    name: "one of a stack of one-line block comments",
    filetype: "c",
    example: ["/* The keeper counts all of the ducks on */", "/* the pond. */"],
    when: ({ doc, comment: { start, end }, paragraph }) => {
      if (!paragraph.tail || end - start > 1) return false;
      const [opener, closer] = [openingOf(doc.line(start)).join(""), doc.line(start).trimEnd().slice(-2)];
      return [doc.line(start - 1), doc.line(end)].some(
        (line) => line.startsWith(opener) && line.trimEnd().endsWith(closer),
      );
    },
  },
  {
    name: "Doxygen's brief above its details, which is a brief only while it is one line",
    filetype: "cpp",
    example: ["//! Counts all of the ducks that are on the pond.", "/*! Geese are left out.", "*/"],
    when: ({ doc, comment: { start, end } }) =>
      end - start === 1 && /^\s*\/\/[/!]/.test(doc.line(start)) && /^\s*\/\*[*!]/.test(doc.line(end)),
  },
  {
    name: "the rest of a comment that follows code",
    filetype: "c",
    example: ["int a; // It is", "       // the count of the ducks on the pond."],
    when: ({ doc, comment }) => {
      const [indent, token] = openingOf(doc.line(comment.start));
      const above = doc.line(comment.start - 1);
      const code = above.slice(0, Math.max(0, above.lastIndexOf(token)));
      return /\S/.test(code) && displayWidth(code) === displayWidth(indent);
    },
  },
  {
    name: "a bullet that is an operator in a code span",
    example: ["It is `ducks", "* geese`. All of them are", "  counted at noon."],
    when: ({ doc, paragraph: { start } }) =>
      startsItem(doc, start) && OPENS_CODE_SPAN.test(doc.line(start - 1).slice(0, 200)),
  },
  {
    name: "a column too narrow to wrap in",
    filetype: "c",
    example: [`${" ".repeat(32)}// Counts all of the ducks.`],
    when: ({ paragraph, width }) => {
      const indent = displayWidth(paragraph.hang);
      return indent > NARROWEST_COLUMN && width - indent < NARROWEST_COLUMN;
    },
  },
  {
    name: "an item whose letter is in no list, and so may end the sentence above",
    example: ["Find the duck whose key is", "k. If there is none, it is the first goose."],
    when: ({ doc, comment, paragraph }) => {
      const item = itemAt(doc, paragraph.start);
      const isOther = (block: Block): boolean => block.kind === "item" && block !== item;
      return /^[b-z]\.$/.test(item?.marker ?? "") && !comment.blocks.some(isOther);
    },
  },
];

/** If the run ends its paragraph, the text of the comment's next line, unless that plainly starts afresh. */
function textBelow({ doc, comment, paragraph, run }: SweptRun): string | undefined {
  if (run.end < paragraph.end) return undefined;
  const [last, below] = [doc.line(run.end - 1).trim(), doc.line(run.end)];
  const hasSameToken = !paragraph.tail && firstWord(below.trimStart()) === firstWord(last);
  if ((run.end >= comment.end && !hasSameToken) || last.endsWith(":")) return undefined;
  const text = LINE_TEXT.exec(below)?.[1];
  return text && !startsItem(doc, run.end) && !LABELLED.test(text) ? text : undefined;
}

export const KEPT_IN_CONTEXT: Rule<SweptRun>[] = [
  {
    name: "an item that may go on in a line that does not hang",
    example: ["- It counts all the ducks that are on the pond.", "This is not done at night."],
    when: (at) => startsItem(at.doc, at.paragraph.start) && textBelow(at) !== undefined,
  },
  {
    name: "a sentence that goes on at another indent, where a refill would strand its words",
    example: ["It is sent when the keeper fails in calling", "  `count` or `feed`."],
    when: (at) => {
      const text = textBelow(at);
      if (!text || endsSentence(at.doc.line(at.run.end - 1).trimEnd())) return false;
      return /^[`"(=\d]/.test(text) || (/^\p{Ll}/u.test(text) && !readsAsCode(text));
    },
  },
  {
    name: "a line that is too long only for a URL that fits on no line",
    example: ["It is at https://example.com/ponds/the-old-mill-pond"],
    when: ({ doc, run, paragraph, width }) => {
      const line = doc.line(run.start);
      const url = run.end - run.start === 1 && line.length < 1000 ? ENDS_IN_URL.exec(line) : null;
      return !!url && url.index <= width && displayWidth(paragraph.hang + url[1]) > width;
    },
  },
  {
    name: "a field of the file's header, which tools read line by line",
    example: ["Plugin Name: The pond and all the ducks on it", "Text Domain: pond"],
    when: ({ doc, comment, run: { start, end } }) => {
      const isField = (line: number): boolean => FIELD.test(doc.line(line));
      return comment.start < HEADER_LINES && end - start === 1 && isField(start) && [start - 1, end].some(isField);
    },
  },
];

function mostlyDoubleSpaces(doc: Document): boolean {
  const doubles = doc.lines.filter((line) => isDoubleSpaced([line])).length;
  return doubles > doc.lines.filter((line) => /\p{Ll}\. \p{Lu}/u.test(line)).length;
}

/** The lines of a paragraph that a sweep refills, in runs that stay apart. */
export function sweepable(doc: Document, paragraph: Paragraph, width: number): LineRange[] {
  const [comment] = doc.parse.unitsIn(paragraph);
  if (!comment || anyApplies(KEPT_PARAGRAPHS, { doc, comment, paragraph, width })) return [];
  // The file puts two spaces after sentences, and this comment does not show that it does.
  const keepsSentenceEnds = !paragraph.doubleSpaced && width < Infinity && doc.cached(mostlyDoubleSpaces);
  return runningProse(doc.lines, paragraph, width, keepsSentenceEnds).filter(
    (run) => !anyApplies(KEPT_IN_CONTEXT, { doc, comment, paragraph, width, run }),
  );
}
