// Liquid and kramdown. Jinja, Nunjucks and Markdoc write their tags as Liquid does.

import type { InlineScan } from "../../../syntax/inline";
import { matchAt } from "../../../text/passage";
import { HOLDS_CODE, oneLine, through, untilBlank } from "./bodies";
import type { Construct, Opening, Site } from "./construct";
import { holdWithNeighbours, templateBlock } from "./templates";

const END_TAG = /\{%-?\s*(?:end|\/)/;
const EXTENSION_END = /\{:\/\w*\}/;
const COMMENT_END = /#\}/;
const KEEPS_BODY = /^(?:capture|comment|set|macro|call|filter|schema)$/;
const CONTROLS = /^(?:if|unless|else|els?if|for|case|when|block|include\w*|assign|end\w*)$/;
const GIVES_A_WORD = /\{%-?\s*(?:link|post_url|cite|(?:end)?raw)\b/y;
/** Python-Markdown has this attribute too. */
const HOLDS_MARKDOWN =
  /<(?:div|aside|section|article|p|details|blockquote)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>\s*$/;

function opens(site: Site): Opening {
  const name = site.match[1] ?? "";
  // Its name is on a later line, so what it encloses is in doubt.
  if (name === "" && !site.text.includes("%}")) return untilBlank(site, "code");
  const closes = new RegExp(String.raw`\{%-?\s*(?:end|\/)${name}\b`);
  return templateBlock(site, KEEPS_BODY.test(name) || HOLDS_CODE.test(name), !CONTROLS.test(name), END_TAG, closes);
}

/** For CommonMark, an image's tag alone on the next line would start raw HTML. */
function withImage({ lines, at }: Site): Opening {
  return { role: "markup", end: /^\s*<img\s[^<>]*>\s*$/.test(lines[at + 1] ?? "") ? at + 2 : at + 1 };
}

function readTag(scan: InlineScan, at: number): void {
  const end = scan.addUpTo("%}", at, at + 2, "code", "lines");
  if (!matchAt(GIVES_A_WORD, scan.text, at)) holdWithNeighbours(scan, at, end);
}

export const jekyll: Construct[] = [
  { name: "tag", example: "{% capture beds %}", line: /\{%-?\s*([\w-]*)/, opens, span: /\{%/, read: readTag },
  {
    name: "template comment",
    example: "{# check",
    line: /\{# (?!.*\})/,
    opens: (site) => through(site, "comment", COMMENT_END),
  },
  {
    name: "extension",
    example: "{::nomarkdown}",
    line: /\{::(?:comment|nomarkdown)\b(?!.*(?:\{:\/|\/\}))/,
    opens: (site) => through(site, "code", EXTENSION_END),
  },
  { name: "element that holds Markdown", example: '<aside markdown="1">', line: HOLDS_MARKDOWN, opens: withImage },
  { name: "attribute list", example: "{: .note }", line: /\{:/, keeps: "line" },
  { name: "end of a block", example: "^", line: /\^\s*$/, opens: oneLine },
];

/** Liquid removes these tags before kramdown looks for a fence. */
export function withoutRawTags(text: string): string {
  return text.includes("raw") ? text.replace(/\{%-?\s*(?:end)?raw\s*-?%\}/g, "") : text;
}

const NO_CELLS = /(`+).{0,999}?\1|\\\||\[\[.{0,300}?\]\]|\{[{%].{0,999}?[%}]\}|<[a-z][^<>]*>/g;

/** For kramdown, a paragraph with a bar in every line is a table. Bars in math count unless `spareMath`. */
export function isBarTable(rows: readonly string[], spareMath = false): boolean {
  if (rows[0]?.includes("|") === false) return false;
  const bare = (row: string): string => (spareMath ? row.replace(/\$[^$]+\$/g, "") : row).replace(NO_CELLS, "");
  return rows.every((row) => row.includes("|") && bare(row).includes("|"));
}
