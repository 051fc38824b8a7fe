import { cjkGaps } from "../../syntax/cjk-gaps";
import { InlineScan, scanInlines, URL_START } from "../../syntax/inline";
import type { Dialect, Inline, InlineRole } from "../../syntax/model";
import { trimBlanksEnd } from "../../text/lines";
import { matchAt, type Span } from "../../text/passage";
import { ATTRIBUTE_LIST, BLOCK_TITLE, LEADING_MARKS, LEADING_WORD, LONE_MARK, MACRO } from "./lines";

const WORD = String.raw`\p{L}\p{N}_`;
/** What may stand before and after a single mark. Doubled marks work anywhere. */
export const BEFORE_MARK = String.raw`(?<![${WORD};:}\\])`;
export const AFTER_MARK = `(?![${WORD}])`;

const LITERAL_OPENER = String.raw`\+\+\+|\$\$|\x60\x60|(?<![${WORD}])\+\+|${BEFORE_MARK}(?:\+|(?<!["'])\x60)(?=\S)`;
/** These allow spaces in their target, and are found even in the middle of a word. */
const SPACIOUS_MACRO = String.raw`(?:image|icon|menu|xref):(?=[^\s:[])`;
const MACRO_START = String.raw`(?:pass|stem|footnote):|(?<![a-z])[a-z][a-z\d]{1,20}:(?=[^\s:])`;
const TRIGGER = new RegExp(
  String.raw`${LITERAL_OPENER}|<<(?=[${WORD}#/.:{])|\[\[|\(\(\(|\{[\w-]{1,99}\}|${URL_START}|${SPACIOUS_MACRO}|${MACRO_START}`,
  "gu",
);
const CLOSERS: Record<string, RegExp> = {
  "`": new RegExp(String.raw`(?<=\S)\x60(?![${WORD}"'\x60])`, "gu"),
  "+": new RegExp(String.raw`(?<=\S)\+${AFTER_MARK}`, "gu"),
};
/** Its opener was forgotten, as in "the form <a>-<b>`. Then". What follows is prose, though Asciidoctor sets it as code. */
const STRAY_CLOSER = /(?<=[>)\]])`[.,;:!?]\s/y;
const MACRO_END = /(?<!\\)\]/g;
const SPACE = /\s/g;
const HARD_BREAK = / \+[ \t]*\n/g;
/** An attribute with such a name is likely to hold a break, wherever it is set. */
const ENDS_IN_BREAK = /(?:(?: |\{sp\})\+|\{(?:br|nl|newline|line-?break)\})$/;
const MACRO_ROLES: Record<string, InlineRole> = {
  "stem:": "math",
  "latexmath:": "math",
  "asciimath:": "math",
  "pass:": "code",
};

function readLiteral(scan: InlineScan, at: number, mark: string): number | undefined {
  if (mark === "`" && matchAt(STRAY_CLOSER, scan.text, at)) return undefined;
  const close = scan.next(CLOSERS[mark] ?? mark, at + mark.length + (mark.length === 1 ? 1 : 0));
  if (close < 0) return undefined;
  const hardBreak = scan.next(HARD_BREAK, at);
  const keepsLines = mark === "+++" || mark === "$$" || (hardBreak >= 0 && hardBreak < close);
  const end = scan.add(at, close + mark.length, "code", keepsLines ? "lines" : "whole");
  // Macros work inside backticks.
  return mark[0] === "`" ? readWithin(scan, at + mark.length, end) : end;
}

function readWithin(scan: InlineScan, from: number, end: number): number {
  const lineEnd = scan.next("\n", from);
  if (lineEnd >= 0 && lineEnd < end && /[:<[]\S/.test(scan.text.slice(from, end))) scan.add(from, end, "code", "lines");
  return end;
}

/** Reads `name:target[text]`, where an address or an attribute may stand for the name. */
function readMacro(scan: InlineScan, at: number, head: string): number | undefined {
  // `{empty}` parts a footnote from its word, and is no address.
  const open = scan.text.startsWith("footnote:", at + head.length) ? -1 : scan.next("[", at);
  const space = scan.next(SPACE, at);
  const isSpaced = space >= 0 && space < open;
  const close = open < 0 || (isSpaced && !/^(?:image|icon|menu|xref):/.test(head)) ? -1 : scan.next(MACRO_END, open);
  if (close < 0) {
    if (head[0] === "{") return scan.add(at, at + head.length, "reference");
    return /^[a-z\d]+:$/.test(head) && head !== "mailto:" ? undefined : void scan.addUrl(at);
  }
  if (head === "footnote:") {
    scan.add(at, close + 1, "note", "free");
    return scan.add(at, open + 1, "note");
  }
  // With an equals sign, the text of a link is a list of attributes.
  const equals = scan.next("=", open);
  const isLink = !isSpaced && /^(?:link:|xref:|\{|[a-z]+:\/\/)/.test(head) && (equals < 0 || equals > close);
  if (isLink) return scan.add(at, open + 1, "url");
  return scan.add(at, close + 1, MACRO_ROLES[head] ?? "reference", "lines");
}

/** A title that serves as the target is looked up with its line ends. */
function readCrossReference(scan: InlineScan, at: number): number | undefined {
  const [close, comma] = [scan.next(">>", at), scan.next(",", at)];
  if (close < 0) return undefined;
  return scan.add(at, comma >= 0 && comma < close ? comma + 1 : close + 2, "reference", "lines");
}

function read(scan: InlineScan, at: number, token: string): number | undefined {
  if (/^[+$`]/.test(token)) return readLiteral(scan, at, token);
  if (token === "<<") return readCrossReference(scan, at);
  if (token === "(((") return scan.addUpTo(")))", at, at, "reference");
  if (token === "[[") return scan.addUpTo("]]", at, at, "reference", "lines");
  return readMacro(scan, at, token);
}

/** Only the heads of `link:url[text]` and `<<target,text>>` are inlines. */
function links(text: string, inlines: readonly Inline[]): Span[] {
  const scan = new InlineScan(text);
  return inlines.flatMap(({ start, end, role }) => {
    if (role === "url" && text[end - 1] === "[") return [{ start, end: scan.next(MACRO_END, end) + 1 }];
    return role === "reference" && text[end - 1] === "," ? [{ start, end: scan.next(">>", end) + 2 }] : [];
  });
}

export const asciidocDialect: Dialect = {
  inlines: (text) => [...scanInlines(text, TRIGGER, read), ...cjkGaps(text)].sort((a, b) => a.start - b.start),
  links,
  ignoresIndent: true,
  hardBreak: (line) => ENDS_IN_BREAK.test(trimBlanksEnd(line).slice(-12)),
  unsafeStart: (word) =>
    /^:\S/.test(word) || [LONE_MARK, LEADING_WORD, LEADING_MARKS, BLOCK_TITLE].some((start) => start.test(word)),
  unsafeEnd: (word) =>
    /(?:^|\s)\\?--$/.test(word.slice(-4)) ||
    ENDS_IN_BREAK.test(` ${word.slice(-12)}`) ||
    (word.length > 1 && LONE_MARK.test(word)),
  unsafeAlone: (word) => LONE_MARK.test(word) || LEADING_WORD.test(word),
  unsafeLine: (text) => text.endsWith("]") && (ATTRIBUTE_LIST.test(text) || MACRO.test(text)),
  cjk: "never",
};
