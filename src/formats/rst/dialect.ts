import { endsInBackslash, type InlineScan, scanInlines, URL_START } from "../../syntax/inline";
import type { Dialect } from "../../syntax/model";

const ENUMERATOR = String.raw`(?:\d+|#|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)`;
export const RST_MARKER = String.raw`[-+*•‣⁃]|${ENUMERATOR}[.)]|\(${ENUMERATOR}\)`;

const TRIGGER = new RegExp(
  String.raw`\\[a-zA-Z]+\{|\\[^]|(?<![\p{L}\p{N}\x60])(?:\x60\x60|(?::[\w.+:-]{1,60}:|_)?\x60|\|)(?=\S)|\[[\w#*.-]{1,60}\]_|${URL_START}`,
  "gu",
);
const LITERAL_END = /(?<=\S)``(?![`\p{L}\p{N}])/gu;
const TEXT_END = /(?<=[^\s\\])`(?![\p{L}\p{N}])/gu;
const ESCAPED_SPACE = /\\\s+/y;
const SUFFIX = /__?|:[\w.+-]+:|/y;
const SUBSTITUTION = /\|[^|]{0,100}[^|\s]\|/y;

function read(scan: InlineScan, at: number, token: string): number | undefined {
  const after = at + token.length;
  if (token === "``") {
    const close = scan.next(LITERAL_END, after + 1);
    return close < 0 ? undefined : scan.add(at, close + 2, "code");
  }
  // An escaped space vanishes, so it must not be merged with the white space after it.
  if (token === "\\ ") return scan.addMatch(ESCAPED_SPACE, at, "phrase", "lines");
  if (token[0] === "\\") return token.endsWith("{") ? void scan.addUpTo("}", at, at, "reference") : undefined;
  if (token.endsWith("`")) {
    const close = scan.next(TEXT_END, after);
    if (close < 0) return undefined;
    SUFFIX.lastIndex = close + 1;
    const end = close + 1 + (SUFFIX.exec(scan.text)?.[0].length ?? 0);
    // A line end inside an address is dropped, where a space might not be.
    const brokenAddress = /<[^>]*\n[^<]*$/.test(scan.text.slice(Math.max(at, close - 500), close));
    return scan.add(at, end, token === ":math:`" ? "math" : "reference", brokenAddress ? "lines" : "whole");
  }
  if (token === "|") return scan.addMatch(SUBSTITUTION, at, "reference");
  return token[0] === "[" ? scan.add(at, after, "note") : void scan.addUrl(at);
}

const UNSAFE_START = new RegExp(String.raw`^(?:(?:${RST_MARKER}|[!-/:-@[-\x60{-~]+|—)$|:[^\x60]*:$|\+[-=]{2}|>>>)`);

export const rstDialect: Dialect = {
  inlines: (text) => scanInlines(text, TRIGGER, read),
  hardBreak: (line) => endsInBackslash(line.trimEnd()),
  // A footnote mark belongs to the word before it.
  unsafeStart: (word) => UNSAFE_START.test(word) || /^\[[#*\d][^\]]*\]_/.test(word),
  unsafeEnd: (word) => word.endsWith("::") || endsInBackslash(word),
  unsafeAlone: (word) => /^[!-/:-@[-`{-~]+$/.test(word),
  cjk: "between",
};
