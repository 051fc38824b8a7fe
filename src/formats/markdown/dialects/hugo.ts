// Hugo's shortcodes, which Quarto has too.

import type { InlineScan } from "../../../syntax/inline";
import { escapeRegExp } from "../../../text/lines";
import { matchAt } from "../../../text/passage";
import { HOLDS_CODE, oneLine } from "./bodies";
import type { Construct, Opening, Site } from "./construct";
import { holdWithNeighbours, templateBlock } from "./templates";

const END_TAG = /\{\{[<%]\s*\//;
const NAME = /\{\{[<%]\s*([\w./-]+)/y;
const ANY_END_TAG = /\{\{[<%]\s*\/\s*[\w./-]+/g;
const endTagOf = (name: string): RegExp => new RegExp(String.raw`\{\{[<%]\s*\/\s*${escapeRegExp(name)}\s*[>%]`);

function opens(site: Site): Opening {
  const [, kind, name = ""] = site.match;
  const isCode = HOLDS_CODE.test(name) || (name === "tab" && /\b(?:code)?lang=/.test(site.text));
  return name[0] === "/" ? oneLine(site) : templateBlock(site, isCode, kind === "<", END_TAG, endTagOf(name));
}

/** A body is cut out with the prefixes of its lines, so a pair within a paragraph keeps its lines. */
function read(scan: InlineScan, at: number, token: string): void {
  const end = scan.addUpTo(token.endsWith("<") ? ">}}" : "%}}", at, at + 3, "code", "lines");
  if (token.endsWith("%")) holdWithNeighbours(scan, at, end);
  const name = matchAt(NAME, scan.text, at)?.[1] ?? "/";
  const close = scan.next(ANY_END_TAG, at + 3);
  if (close >= 0 && matchAt(ANY_END_TAG, scan.text, close)?.[0].endsWith(name))
    scan.add(at, close + 3, "phrase", "lines");
}

export const hugo: Construct[] = [
  {
    name: "shortcode",
    example: "{{< highlight python >}}",
    line: /\{\{([<%])\s*([\w./-]*)/,
    opens,
    span: /\{\{[<%]/,
    read,
  },
];

/** Hugo curls this apostrophe before a space, but not at a line end. */
export const POSSESSIVE = "s'";
