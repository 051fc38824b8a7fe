import {
  endsInBackslash,
  InlineScan,
  MAY_HAVE_URL,
  readBackticks,
  readDollarMath,
  scanInlines,
  URL_START,
} from "../../syntax/inline";
import type { Dialect, Inline } from "../../syntax/model";
import { MAY_HAVE_CJK } from "../../text/cjk";
import { matchAt, type Span } from "../../text/passage";
import { keptLines, readSpans, SPAN_START, UNSAFE_WORD } from "./dialects";
import { POSSESSIVE } from "./dialects/hugo";
import { isBarTable } from "./dialects/jekyll";
import { readComponent } from "./dialects/mdx";
import { ENDS_IN_IDENTIFIER } from "./dialects/obsidian";
import { isEmptyItem } from "./dialects/pandoc";

const ATTRIBUTE = String.raw`\s+[a-zA-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']{0,9999}'|"[^"]{0,9999}"))?`;
export const HTML_TAG = String.raw`<[a-zA-Z][a-zA-Z0-9-]*(?:${ATTRIBUTE}){0,200}\s*\/?>|<\/[a-zA-Z][a-zA-Z0-9-]*\s*>`;
export const BLOCK_TAGS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|" +
  "fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|" +
  "menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|source|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
export const LINK_TITLE = String.raw`"(?:\\[^]|[^"\\]){0,2000}"|'(?:\\[^]|[^'\\]){0,2000}'|\((?:\\[^]|[^()\\]){0,2000}\)`;

const TRIGGER = new RegExp(String.raw`\\[^]|\x60+|\$\$?|<|\]\(|\]\[|[!^]?\[|${SPAN_START}`, "g");
/** Its letters make the search three times slower, so it is used only where it can match. */
const TRIGGER_OR_URL = new RegExp(`${TRIGGER.source}|${URL_START}`, "g");
const TAG = new RegExp(HTML_TAG, "y");
const AUTOLINK = /<(?:[a-zA-Z][\w+.-]{1,31}:[^\s<>]*|[\w.!#$%&'*+/=?^`{|}~-]+@[\w.-]+)>/y;
const DESTINATION = String.raw`<(?:\\.|[^<>\n\\])*>|(?:\\\S|[^ \t\n()\\]|\((?:[^ \t\n()]|\([^ \t\n()]*\))*\)){0,9999}`;
const TARGET = new RegExp(String.raw`\(\s*(?!\s)(?:${DESTINATION})(?:\s+(?:${LINK_TITLE}))?\s*\)`, "y");
const LABEL = /\[[^[\]]{0,200}\]/y;
const NOTE_MARK = /\[\^[^\s[\]]+\]/y;
const CITATION = /\[-?@[^[\]]{1,300}\]/y;
const RAW_ELEMENT = /<(code|kbd|samp|tt|pre|script|style|textarea)[\s>]/iy;
const RAW_MARKUP: [string, string][] = [
  ["<!--", "-->"],
  ["<?", "?>"],
  ["<![CDATA[", "]]>"],
];

function readAngle(scan: InlineScan, at: number): number | undefined {
  const { text } = scan;
  const raw = RAW_MARKUP.find(([open]) => text.startsWith(open, at));
  if (raw) return scan.addUpTo(raw[1], at, at + 2, "comment", "lines");
  if (/^<![a-zA-Z]/.test(text.slice(at, at + 3))) return scan.addUpTo(">", at, at, "tag", "lines");
  const element = matchAt(RAW_ELEMENT, text, at);
  if (element) scan.addUpTo(`</${element[1]}>`, at, at, "code", "lines");
  const end = scan.addMatch(AUTOLINK, at, "url") ?? scan.addMatch(TAG, at, "tag", "lines");
  if (end === undefined) readComponent(scan, at);
  return end;
}

function readBracket(scan: InlineScan, at: number): void {
  if (scan.addMatch(NOTE_MARK, at, "note") ?? scan.addMatch(CITATION, at, "reference")) return;
  readSpans(scan, at);
  // A line end inside a CJK label would count as a space, and the label would no longer match its definition.
  const label = matchAt(LABEL, scan.text, at)?.[0];
  if (label && MAY_HAVE_CJK.test(label) && scan.text[at + label.length] !== "(") {
    scan.add(at, at + label.length, "phrase", "lines");
  }
}

function readDisplayMath(scan: InlineScan, at: number): void {
  if (at >= scan.mathEnd) scan.mathEnd = scan.addUpTo("$$", at, at + 2, "math", "lines") ?? 0;
}

/** Spans that CommonMark does not know are recorded but not skipped, since a code span may start inside them. */
function read(scan: InlineScan, at: number, token: string): number | undefined {
  if (token[0] === "`") return readBackticks(scan, at, token);
  if (token === "<") return readAngle(scan, at);
  if (token === "](") {
    const target = scan.addMatch(TARGET, at + 1, "target", "lines");
    const end = !target && scan.afterBracket(at + 1);
    if (end) scan.add(at + 1, end, "target", "lines");
    return target;
  }
  if (token === "][") {
    const label = matchAt(LABEL, scan.text, at + 1)?.[0];
    if (label) scan.add(at + 1, at + 1 + label.length, "target");
    return at + 1;
  }
  if (token === "![") {
    // MyST drops a line end in an image's description.
    const end = scan.afterBracket(at + 1);
    if (end) scan.add(at, end, "phrase", "lines");
    return at + 1;
  }
  if (token === "[") readBracket(scan, at);
  else if (token === "^[") scan.add(at, scan.afterBracket(at + 1) ?? at, "note", "free");
  else if (token === "$" && at >= scan.mathEnd) scan.mathEnd = readDollarMath(scan, at) ?? 0;
  else if (token === "$$") readDisplayMath(scan, at);
  else if (token === "\\(") scan.addUpTo("\\)", at, at, "math");
  else if (/^[a-z]/.test(token)) scan.addUrl(at);
  else if (token[0] !== "\\") readSpans(scan, at);
  return undefined;
}

/** What starts a block of CommonMark. */
const BLOCK_START = String.raw`(?:[-+*_=~]+|\d{1,9}[.)])$|>|<[!?]|<\/?(?:pre|script|style|textarea)\b`;
const UNSAFE_START = new RegExp(`^(?:${BLOCK_START}|${UNSAFE_WORD})`);

function hardBreak(line: string): boolean {
  if (line.endsWith("  ") || endsInBackslash(line) || line.endsWith(POSSESSIVE)) return true;
  const end = line.slice(-40);
  return (end.includes("<") && /<br ?\/?>\s?$/i.test(end)) || (end.includes("^") && ENDS_IN_IDENTIFIER.test(end));
}

/** `[text](url)` and `[text][label]`. */
function links(text: string, inlines: readonly Inline[]): Span[] {
  const targets = new Map(inlines.filter(({ role }) => role === "target").map(({ start, end }) => [start, end]));
  const scan = new InlineScan(text);
  return Array.from(text.matchAll(/\[/g)).flatMap(({ index }) => {
    const end = targets.get(scan.afterBracket(index) ?? -1);
    return end ? [{ start: index, end }] : [];
  });
}

export const markdownDialect: Dialect = {
  inlines: (text) => scanInlines(text, MAY_HAVE_URL.test(text) ? TRIGGER_OR_URL : TRIGGER, read),
  links,
  hardBreak,
  unsafeStart: (word) => UNSAFE_START.test(word),
  unsafeEnd: (word) =>
    endsInBackslash(word) || word.endsWith(POSSESSIVE) || (word[0] === "^" && ENDS_IN_IDENTIFIER.test(` ${word}`)),
  unsafeAlone: (word) => /^(?:<[\s\S]*>|[-*_]+|\[[\s\S]*\]:)$/.test(word),
  unsafeLine: (text) => keptLines(text).length > 0 || isEmptyItem(text),
  unsafeChange: (text, rows) => isBarTable(rows) && !isBarTable(text.split("\n")),
  cjk: "between",
};
