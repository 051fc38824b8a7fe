// What many dialects share.

import type { InlineScan } from "../../../syntax/inline";
import { findLine, indentWidth, isBlank } from "../../../text/lines";
import { HOLDS_CODE, through, untilBlank } from "./bodies";
import type { Construct, Opening, Site } from "./construct";

const DISPLAY_MATH = /\$\$/;
const BRACKET_MATH = /\\\]/;
const ENVIRONMENT_END = /\\end\{/;
const COLONS_ALONE = /^[\s>]*:{3,}\s*$/;

function math(site: Site, closer: string, family: RegExp): Opening {
  if (site.text.includes(closer, 2)) return { role: "math", end: site.at + 1 };
  return through(site, "math", family, (line) => line.includes(closer)) ?? untilBlank(site, "math");
}

function readBraces(scan: InlineScan, at: number): void {
  const end = scan.afterBracket(at);
  // Attributes belong to what precedes them, and an expression is a word of its own.
  const clings = /[#.:]/.test(scan.text[at + 1] ?? "") || /[)\]]/.test(scan.text[at - 1] ?? "");
  if (end) scan.add(at, end, clings ? "target" : "code", "lines");
}

/** A line of options under a fence of colons or slashes, such as `    open: true`. */
const OPTION = /^[\s>]*?(?: {2}|\t)[\w-]+:(?:\s|$)/;

export function withOptions({ lines, at }: Site): Opening {
  const indent = indentWidth(lines[at] ?? "");
  const isUnder = (line: string): boolean => !isBlank(line) && indentWidth(line) > indent;
  return {
    role: "markup",
    end: OPTION.test(lines[at + 1] ?? "") ? findLine(lines, at + 1, (line) => !isUnder(line)) : at + 1,
  };
}

export function colonFenceOfCode(site: Site): Opening {
  const colons = /^:+/.exec(site.text)?.[0] ?? "";
  return through(site, "code", COLONS_ALONE, (line) => line.includes(colons)) ?? untilBlank(site, "code");
}

export const common: Construct[] = [
  { name: "display math", example: "$$", line: /\$\$/, word: /\$\$/, opens: (site) => math(site, "$$", DISPLAY_MATH) },
  {
    name: "math in brackets",
    example: "\\[",
    line: /\\\[\s*$/,
    word: /\\\[$/,
    opens: (site) => math(site, "\\]", BRACKET_MATH),
  },
  {
    name: "environment",
    example: "\\begin{align}",
    line: /\\begin(\{[^}]+\})/,
    word: /\\(?:begin|end)\{/,
    opens: (site) => math(site, `\\end${site.match[1]}`, ENVIRONMENT_END),
  },
  {
    name: "container or directive",
    example: "::: tip Frost",
    line: /::+ *([\w-]*)/,
    word: /:/,
    opens: (site) =>
      HOLDS_CODE.test(site.match[1] ?? "") &&
      !/group|tabs/.test(site.text) &&
      site.text.startsWith(":::") &&
      !/^:+ *\w+\./.test(site.text)
        ? colonFenceOfCode(site)
        : withOptions(site),
  },
  { name: "braces", example: "[Go](a.md){ .button .primary }", span: /\{/, read: readBraces, word: /\{(?![\w:-]+\}`)/ },
  {
    name: "line of attributes or expressions",
    example: "{ .annotate }",
    line: /\{(?![\w:-]+\}`).*\}\s*$/,
    keeps: "line",
  },
  { name: "table row", example: "| loam | clay |", line: /\||\+[-=:]{2}/, keeps: "options", word: /\||\+[-=:]{2}/ },
  { name: "alert", example: "[!NOTE] Frost", line: /\[!\w/, keeps: "line", word: /\[!\w/ },
  { name: "table of contents", example: "[[_TOC_]]", line: /\[\[?_?(?:TOC|toc)_?\]\]?\s*$/, keeps: "line" },
  {
    name: "definition of a link or abbreviation",
    example: "[beds]: {% link beds.md %}",
    line: /\*?\[[^\]]+\]:/,
    keeps: "options",
    word: /\*?\[[^\]]*\]:/,
  },
  {
    name: "what is meant as a definition, though the code in its label has brackets",
    example: "[`dig([depth])`]: beds.md#dig",
    line: /\[`[^`]*`\]:/,
    keeps: "options",
    word: /\[`[^`]*`\]:/,
  },
  { name: "indented fence", example: "```sh", line: /`{3,}[^`]*$|~{3}/, keeps: "rest", word: /`{3}|~{3}/ },
];
