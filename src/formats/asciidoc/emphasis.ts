import type { Emphases } from "../../core/format";
import { type Pair, pair } from "../../syntax/emphasis";
import { InlineScan } from "../../syntax/inline";
import { markupSpans } from "../../syntax/model";
import { matchAt, type Span } from "../../text/passage";
import { AFTER_MARK, asciidocDialect, BEFORE_MARK } from "./dialect";

/** An attribute that stands for nothing. */
export const NOTHING = "{empty}";
const MAY_OPEN = new RegExp(`${BEFORE_MARK}$`, "u");
const MAY_CLOSE = new RegExp(`^${AFTER_MARK}`, "u");
/** What would be more than text between backticks. */
const IS_MARKUP = /[*_`#^~+{[<\\&']|--|\.\.\.|[-=]>|\(\(|\((?:C|R|TM)\)|:\/\/|\$\$|@/;
const CODE_OPENER = /``?(?:\+|pass:c\[)?/y;

function literally(text: string): string {
  if (!text.includes("+")) return `+${text}+`;
  return `pass:c[${text.replaceAll("]", "\\]")}]`.replace(/\\\]$/, "]{backslash}");
}

const write: Emphases["write"] = (kind, text, before, after) => {
  const isCode = kind === "code" || kind === "verbatim";
  const mark = isCode ? "`" : kind === "bold" ? "*" : "_";
  const code = kind === "verbatim" || IS_MARKUP.test(text) ? literally(text) : text;
  const body = isCode ? code : text.replaceAll(mark, mark === "*" ? "{asterisk}" : "pass:[_]");
  const besideMark = (before + after).includes(mark) || (isCode && /["']/.test(before + after));
  // Brackets before a mark would give it a role, and a backslash would escape it.
  const glue = /[\]\\]/.test(before) || before === mark ? NOTHING : "";
  const marks = MAY_OPEN.test(before) && MAY_CLOSE.test(after) && !besideMark && !glue ? mark : mark + mark;
  return glue + marks + body + marks;
};

/** The pairs of one mark: doubled ones anywhere, and single ones at the edges of words. */
export function markPairs(text: string, mark: string): Pair[] {
  const scan = new InlineScan(text);
  const opener = new RegExp(String.raw`(?<!\\)[${mark}]{2}|${BEFORE_MARK}[${mark}](?=\S)`, "gu");
  const closer = new RegExp(String.raw`(?<=\S)[${mark}]${AFTER_MARK}`, "gu");
  const found: Pair[] = [];
  for (let match = matchAt(opener, text, 0); match; ) {
    const { length } = match[0];
    const close = scan.next(length > 1 ? match[0] : closer, match.index + length + 1);
    if (close >= 0) found.push(pair(match.index, length, close + length, length));
    match = matchAt(opener, text, close < 0 ? match.index + 1 : close + length);
  }
  return found;
}

function codePair(text: string, { start, end }: Span): Pair[] {
  const opener = matchAt(CODE_OPENER, text, start)?.[0];
  if (!opener) return [];
  const ticks = opener.startsWith("``") ? "``" : "`";
  const closer = (opener.endsWith("+") ? "+" : opener.endsWith("[") ? "]" : "") + ticks;
  const isWhole = text.endsWith(closer, end) && end - start > opener.length + closer.length;
  return [isWhole ? pair(start, opener.length, end, closer.length) : pair(start, ticks.length, end, ticks.length)];
}

function pairs(text: string): Pair[] {
  const spans = markupSpans(asciidocDialect.inlines(text));
  let masked = "";
  for (const { start, end } of spans) masked += text.slice(masked.length, start) + ".".repeat(end - start);
  masked += text.slice(masked.length);
  return [...spans.flatMap((span) => codePair(text, span)), ...[..."*_#"].flatMap((mark) => markPairs(masked, mark))];
}

export const asciidocEmphasis: Emphases = {
  write,
  pairs,
  glue: NOTHING,
  kindOf: (opener) => (({ "*": "bold", _: "italic", "`": "code" }) as const)[opener.charAt(0)],
};
