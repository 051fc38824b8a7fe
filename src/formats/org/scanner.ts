// The state is the indents of the open list items: a line at or left of a bullet ends that item's paragraph.

import { scanLineComments } from "../../prose/comments/prefixes";
import { findCloser, nextMatch } from "../../syntax/lookahead";
import {
  type Block,
  item,
  type LiteralRole,
  literal,
  paragraph,
  type Scanner,
  scanAll,
  shiftBlock,
  type Unit,
} from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { findLine, indentOf, indentWidth, isBlank, type Lines, skipBlanks, trimBlanks } from "../../text/lines";
import { matchAt } from "../../text/passage";
import { blankOut } from "../../text/width";
import { orgDialect } from "./dialect";

const ORG_HEADING = /^(\*+)(?:[ \t]+|(?<=\*\*)$)/;
export const PLANNING = /^\s*(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):/i;
const BULLET = /([-+]|(?<=[ \t])\*|\d+[.)]|[a-zA-Z]\)|[a-z]\.)(?:[ \t]+|$)/y;
const COOKIES = /(?:\[@\w+\][ \t]*)?(?:\[[ xX-]\](?:[ \t]+|$))?/y;
const FOOTNOTE = /^\[fn:[^\]:]+\][ \t]*/;
const ONE_LINE: [RegExp, LiteralRole][] = [
  [/^(?:\||\+-[-+])/, "table"],
  [/^:(?:\s|$)/, "code"],
  [/^(?:#\+|-{5,}\s*$|%%\(|:[\p{L}\p{N}_-]+:\s*$|\\end\{)/u, "markup"],
  [PLANNING, "markup"],
];
const RAW_BLOCK =
  /^(?:src|example|verse|comment|export|latex|html|ascii|texinfo|beamer|odt|md|markdown|math|equation|align|tikz\w*|verbatim|lstlisting|minted)\*?$/;
const EXPORT_BLOCK = /^(?:export|latex|html|ascii|texinfo|beamer|odt)$/;
const MAY_STAND_APART = /[-+*#:|\\$%[\dSDCsdc]/;

/** How far the end of a drawer or environment is sought. Without one, its first line is just a line. */
const CLOSER_REACH = 2000;
const DRAWER_END = /^\s*:END:\s*$/i;
const ENVIRONMENT_END = /\\end\{/;

const isHeading = (line: string): boolean => line[0] === "*" && ORG_HEADING.test(line);

/** A heading's text without its keyword, priority and tags. */
function titleOf(text: string): string {
  const bare = trimBlanks(text).replace(/(?:^|[ \t]):[\p{L}\p{N}_@#%:]+:$/u, "");
  return trimBlanks(bare.replace(/^(?:(?:TODO|DONE|NEXT|WAITING|CANCELL?ED)[ \t]+)?(?:\[#\w\][ \t]*)?/, ""));
}

function standsApart(line: string): boolean {
  const indent = skipBlanks(line);
  if (isBlank(line) || matchAt(BULLET, line, indent)) return true;
  if (!MAY_STAND_APART.test(line[indent] ?? "")) return false;
  const text = line.slice(indent);
  if (isHeading(line) || FOOTNOTE.test(line) || /^(?:#(?:\s|$)|\\begin\{|\\\[|\$\$)/.test(text)) return true;
  return ONE_LINE.some(([pattern]) => pattern.test(text));
}

/** Seeks a line that matches `family` and holds `closer`, before the next heading. */
function closerOf(lines: Lines, from: number, family: RegExp, closer = ""): { end: number; closed: boolean } {
  const limit = Math.min(nextMatch(lines, from, ORG_HEADING), from + CLOSER_REACH);
  const last = findCloser(lines, from, limit, family, (line) => line.includes(closer));
  return { end: last === undefined ? limit : last + 1, closed: last !== undefined };
}

/** Reads what runs until a closing line, which must come before the next heading. */
function readEnclosed(lines: Lines, start: number, text: string, state: string, latex: Scanner): Unit | undefined {
  const until = (closes: (line: string) => boolean): { end: number; closed: boolean } => {
    const last = findLine(lines, start + 1, (line) => isHeading(line) || closes(line));
    const closed = last < lines.length && closes(lines[last] ?? "") && !isHeading(lines[last] ?? "");
    return { end: closed ? last + 1 : last, closed };
  };
  const name = /^#\+begin_(\S+)/i.exec(text)?.[1]?.toLowerCase();
  if ((name && RAW_BLOCK.test(name)) || /^#\+begin:/i.test(text)) {
    const closer = name ? `#+end_${name}` : "#+end:";
    const isCloser = (line: string): boolean => line.length < 200 && trimBlanks(line).toLowerCase() === closer;
    // A line that looks like a heading and was not escaped is still meant as part of the block, if that ends later.
    const cut = until(isCloser);
    const later = cut.closed
      ? cut.end - 1
      : findLine(lines, cut.end, (line) => isCloser(line) || /^\s*#\+begin/i.test(line));
    const { end, closed } = isCloser(lines[later] ?? "") ? { end: later + 1, closed: true } : cut;
    const role =
      name === "comment" ? "comment" : name === "verse" ? "other" : EXPORT_BLOCK.test(name ?? "") ? "export" : "code";
    return { end, blocks: [literal(role, start, end, closed)], state, reach: later + 1 };
  }
  if (/^:(?!END:)[\p{L}\p{N}_-]+:\s*$/iu.test(text)) {
    const { end, closed } = closerOf(lines, start + 1, DRAWER_END);
    const last = closed ? end : start + 1;
    return { end: last, blocks: [literal(closed ? "drawer" : "markup", start, last, closed)], state, reach: end + 1 };
  }
  const environment = /^\\begin(\{[^}]*\})/.exec(text)?.[1];
  if (environment) {
    const { end, closed } = closerOf(lines, start, ENVIRONMENT_END, `\\end${environment}`);
    if (!closed) return { end: start + 1, blocks: [literal("markup", start, start + 1)], state, reach: end + 1 };
    const blocks = scanAll(latex, lines.slice(start, end)).map((block): Block => {
      if (block.kind === "heading") return literal("markup", block.start + start, block.end + start);
      if (block.kind !== "paragraph") return shiftBlock(block, start);
      const { dialect } = block;
      const unsafeStart = (word: string): boolean => dialect.unsafeStart(word) || /^(?:\*+$|#\+)/.test(word);
      return { ...shiftBlock(block, start), dialect: { ...dialect, unsafeStart } };
    });
    return { end, blocks, state };
  }
  const closer = text.startsWith("\\[") ? "\\]" : text.startsWith("$$") ? "$$" : undefined;
  if (!closer) return undefined;
  const end = text.includes(closer, 2) ? start + 1 : until((line) => isBlank(line) || line.includes(closer)).end;
  return { end, blocks: [literal("math", start, end)], state };
}

function readParagraph(lines: Lines, start: number, open: number[]): Unit {
  const line = lines[start] ?? "";
  const indent = skipBlanks(line);
  const bullet = matchAt(BULLET, line, indent);
  const blocks: Block[] = bullet ? [item(start, indent, bullet[1] ?? "")] : [];
  let margin = indent + (bullet?.[0] ?? FOOTNOTE.exec(line)?.[0] ?? "").length;
  let hang = indentOf(line);
  if (bullet) {
    open.push(indentWidth(line));
    hang = blankOut(line.slice(0, margin));
    margin += matchAt(COOKIES, line, margin)?.[0].length ?? 0;
    // The term of a description must stay on the bullet's line.
    margin += /^.*[ \t]::(?:[ \t]+|$)|^/.exec(line.slice(margin))?.[0].length ?? 0;
  }
  const state = open.join();
  if (margin === line.length) return { end: start + 1, blocks: [...blocks, literal("other", start, start + 1)], state };
  const margins = [margin];
  const floor = open.at(-1) ?? -1;
  for (let at = start + 1; at < lines.length; at++) {
    const next = lines[at] ?? "";
    if (standsApart(next) || indentWidth(next) <= floor) break;
    // Joined to the bullet's line, "::" would turn what precedes it into a term.
    if (bullet && /[ \t]::(?:\s|$)/.test(next)) {
      const end = findLine(lines, at, (text) => standsApart(text) || indentWidth(text) <= floor);
      return { end, blocks: [...blocks, literal("other", start, end)], state };
    }
    if (at === start + 1 && !bullet) hang = indentOf(next);
    margins.push(skipBlanks(next));
  }
  return { end: start + margins.length, blocks: [...blocks, paragraph(start, margins, hang, orgDialect)], state };
}

export function orgScanner(latex: Scanner): Scanner {
  return (lines, start, before) => {
    const blank = blankLines(lines, start, before);
    if (blank) return blank.end - start > 1 ? { ...blank, state: "" } : blank;
    const line = lines[start] ?? "";
    const stars = line[0] === "*" ? ORG_HEADING.exec(line) : null;
    if (stars) {
      const title = titleOf(line.slice(stars[0].length));
      return {
        end: start + 1,
        blocks: [{ kind: "heading", start, end: start + 1, rank: stars[1]?.length ?? 1, title }],
        state: "",
      };
    }
    const indent = indentWidth(line);
    const open =
      before === ""
        ? []
        : before
            .split(",")
            .map(Number)
            .filter((column) => column < indent);
    const text = line.slice(skipBlanks(line));
    if (!MAY_STAND_APART.test(text[0] ?? "")) return readParagraph(lines, start, open);
    const state = open.join();
    if (/^#(?:\s|$)/.test(text)) return scanLineComments(lines, start, /^\s*#(?=\s|$)/, state);
    const enclosed = readEnclosed(lines, start, text, state, latex);
    if (enclosed) return enclosed;
    const role = ONE_LINE.find(([pattern]) => pattern.test(text))?.[1];
    return role
      ? { end: start + 1, blocks: [literal(role, start, start + 1)], state }
      : readParagraph(lines, start, open);
  };
}
