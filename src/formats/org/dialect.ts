import { type InlineScan, readDollarMath, scanInlines, URL_START } from "../../syntax/inline";
import type { Dialect } from "../../syntax/model";
import { matchAt } from "../../text/passage";

export const BEFORE_EMPHASIS = String.raw`(?<=^|[\s\-('"{\u200b])`;
export const AFTER_EMPHASIS = String.raw`(?=$|[\s\-.,;:!?'")}[\\\u200b])`;

const TRIGGER = new RegExp(
  String.raw`${BEFORE_EMPHASIS}[*/_+=~](?=[^\s\u200b])|\[\[|\[(?:fn|cite)[:/]|[[<]\d{4}-|<%%\(|\\_ +|<(?:https?|file|mailto):|<<|\{\{\{|@@|\b(?:src|call)_|\$\$?|\\[([]|\\[a-zA-Z]+(?=[{[])|${URL_START}`,
  "g",
);
const CLOSERS = Object.fromEntries(
  [..."*/_+=~"].map((mark) => [mark, new RegExp(String.raw`(?<=[^\s\u200b])[${mark}]${AFTER_EMPHASIS}`, "g")]),
);
const TIMESTAMP = /[[<]\d{4}-\d\d-\d\d[^\]>]{0,60}[\]>]/y;
const INLINE_CODE = /(?:src|call)_[^\s[{(]+(?:\[[^\]]{0,500}\])?(?=[{(])/y;

/** The offset of the mark that closes the emphasis opened at `at`, or -1. */
export function closingMark(scan: InlineScan, at: number): number {
  const closer = CLOSERS[scan.text[at] ?? ""];
  return closer ? scan.next(closer, at + 2) : -1;
}

function readEmphasis(scan: InlineScan, at: number, mark: string): number | undefined {
  const close = closingMark(scan, at);
  if (close < 0) return undefined;
  // Older versions of Org do not let a backslash follow the mark, and read on to a later one.
  const later =
    scan.text[close + 1] === "\\" ? matchAt(CLOSERS[mark] as RegExp, scan.text.slice(close + 1, close + 999), 0) : null;
  if (later) scan.add(at, close + later.index + 2, "phrase", "lines");
  const lineEnd = scan.next("\n", at);
  const secondEnd = lineEnd < 0 ? -1 : scan.text.indexOf("\n", lineEnd + 1);
  const verbatim = mark === "=" || mark === "~";
  // Over three lines these marks are plain text, and joining the lines would turn them into emphasis.
  if (secondEnd >= 0 && secondEnd < close) scan.add(at, close + 1, "phrase", "lines");
  else if (verbatim) return scan.add(at, close + 1, "code");
  else scan.add(at, close + 1, "phrase", "once");
  return undefined;
}

function afterGroups(scan: InlineScan, from: number): number {
  let at = from;
  while (/[[{(]/.test(scan.text[at] ?? "") && scan.afterBracket(at)) at = scan.afterBracket(at) ?? at;
  return at;
}

function read(scan: InlineScan, at: number, token: string): number | undefined {
  if (CLOSERS[token]) return readEmphasis(scan, at, token);
  if (token === "[[") {
    // Readers disagree on a target that runs over a line end, so it stays as it is.
    const lineEnd = scan.next("\n", at);
    return scan.addUpTo("]]", at, at, "reference", lineEnd >= 0 && lineEnd < scan.next("]", at) ? "lines" : "whole");
  }
  if (token === "<%%(") return scan.addUpTo(">", at, at, "reference", "lines");
  if (/^<[a-z]/.test(token)) return scan.addUpTo(">", at, at, "url", "lines");
  // The spaces are the name of this entity.
  if (token.startsWith("\\_")) return void scan.add(at, at + token.length + 1, "phrase", "lines");
  if (token === "<<") return scan.addUpTo(">>", at, at, "reference", "lines");
  if (token === "{{{") return scan.addUpTo("}}}", at, at, "code", "lines");
  if (token === "@@") return scan.addUpTo("@@", at, at + 2, "code", "lines");
  if (token === "$$") return scan.addUpTo("$$", at, at + 2, "math", "lines");
  if (token === "$") return readDollarMath(scan, at);
  if (token === "\\(") return scan.addUpTo("\\)", at, at, "math");
  if (token === "\\[") return scan.addUpTo("\\]", at, at, "math", "lines");
  if (token[0] === "\\") return scan.add(at, afterGroups(scan, at + token.length), "reference");
  if (token.startsWith("[cite")) return scan.add(at, scan.afterBracket(at) ?? at + 1, "reference");
  if (token === "[fn:") return void scan.add(at, scan.afterBracket(at) ?? at, "note", "free");
  if (/^[[<]\d/.test(token)) return scan.addMatch(TIMESTAMP, at, "reference");
  if (!token.endsWith("_")) return void scan.addUrl(at);
  const head = matchAt(INLINE_CODE, scan.text, at)?.[0];
  return head ? scan.add(at, afterGroups(scan, at + head.length), "code", "lines") : undefined;
}

const UNSAFE_START =
  /^(?:(?:[-+]|\*+|\d+[.)]|[a-zA-Z][.)]|#|::?|-{5,}|:[\p{L}\p{N}_-]+:)$|(?:scheduled|deadline|closed|clock):|#\+|\||\+-|\[fn:[^\]:]+\]|\\(?:begin|end)\{|\\\[|\$\$|%%\()/iu;

export const orgDialect: Dialect = {
  inlines: (text) => scanInlines(text, TRIGGER, read),
  hardBreak: (line) => /\\[\\_][ \t]*$/.test(line.slice(-40)),
  unsafeStart: (word) => UNSAFE_START.test(word),
  unsafeEnd: (word) => word.endsWith("\\") || word.endsWith("\\_"),
  cjk: "between",
};
