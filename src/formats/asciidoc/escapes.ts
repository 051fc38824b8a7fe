// AsciiDoc drops a backslash only before what would be markup without it, so each kind has its own escape.
import type { Escapes } from "../../core/format";
import { markPairs, NOTHING } from "./emphasis";
import { startsBlock } from "./lines";

/** A backslash cannot be relied on before these. */
const PASSED = /\*\*+|__+|``+|##+|\$\$+|(?<=["'])`|`(?=["'])|(?:(?<!:)::+|;;)(?=\s|$)|\\/gm;
const PLUS = "{plus}";
const SHIELDED = new RegExp(
  [
    String.raw`\{\w[\w-]*\}`,
    String.raw`<<(?=[\w#/.:{][^<]{0,500}?>>)|\[\[(?=[a-zA-Z_:][\w:.-]*(?:,[^\]\n]{1,500})?\]\])|\(\((?=[^()]{1,500}\)\))`,
    String.raw`(?<=^|[\s(])(?:https?|ftp|irc|file):\/\/(?=\w)`,
    String.raw`\b(?:link|xref|mailto|image|icon|anchor|footnote|stem|pass):(?=[^\s[]{0,500}\[[^\]]{0,500}\])`,
    String.raw`\^(?=[^\s^]{1,200}\^)|~(?=[^\s~]{1,200}~)`,
    String.raw`\((?:C|R|TM)\)|(?<=\w)--(?=\w)|\.\.\.|[-=]>|<[-=]|&(?=#?\w{2,30};)`,
  ].join("|"),
  "gm",
);
const TO_ESCAPE = new RegExp(String.raw`(${PASSED.source})|${SHIELDED.source}|[*_\x60#+]`, "gm");
const ESCAPED =
  /pass:\[(\*+|_+|`+|#+|:+|;;)\]|\+\+\+(\$+)\+\+\+|\{plus\}|\{backslash\}|^\{empty\}|\\(?=[*_`#+^~{<[(.=&-]|[a-z]+:)/gm;

function passed(marks: string): string {
  return marks === "\\" ? "{backslash}" : marks[0] === "$" ? `+++${marks}+++` : `pass:[${marks}]`;
}

function escapeInline(text: string): string {
  const single = text.replace(PASSED, (marks) => ".".repeat(marks.length));
  const openers = new Set([..."*_`#"].flatMap((mark) => markPairs(single, mark)).map(({ open }) => open.start));
  return text.replace(TO_ESCAPE, (match, marks: string | undefined, at: number) => {
    if (marks) return passed(marks);
    if (match === "+") return PLUS;
    return /^[*_`#]$/.test(match) && !openers.has(at) ? match : `\\${match}`;
  });
}

export const asciidocEscapes: Escapes = {
  escape: (text, leads) =>
    escapeInline(text).replace(/^[^\n]+/gm, (line, at: number) =>
      (at > 0 || leads) && startsBlock(line.trimEnd()) ? NOTHING + line : line,
    ),
  unescape: (text) =>
    text.replace(ESCAPED, (match, marks?: string, dollars?: string) => {
      return marks ?? dollars ?? (match === PLUS ? "+" : match === "{backslash}" ? "\\" : "");
    }),
};
