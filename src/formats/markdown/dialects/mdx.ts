// MDX: JavaScript, and JSX. Vue's components are read in the same way.

import type { InlineScan } from "../../../syntax/inline";
import { matchAt } from "../../../text/passage";
import { HOLDS_CODE, lastOfCode, statements, through } from "./bodies";
import type { Construct, Opening, Site } from "./construct";

const IMPORT = String.raw`import\s+(?:type\s+)?(?:[{*"']|[\w$]+\s*(?:,|from\s|$))`;
const EXPORT = String.raw`export\s+(?:[{*]|default\s|(?:const|let|var|class|async|function\*?)\s+[\w$[{])`;
const END_TAG = /<\/[\w.:-]+>/;
const TAG_PART = /"[^"]{0,9999}"|'[^']{0,9999}'|[{<>]/g;
const TAGS_ALONE = /^(?:\s*<\/?(?:[A-Za-z][^<>]*)?>)*\s*$/;

/** The tags that may stand inside a paragraph for every reader. */
const SPAN_TAGS =
  "a|abbr|b|bdo|big|br|cite|code|del|dfn|em|i|img|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|tt|u|var";
const OTHER_TAG = String.raw`<\/?(?:>|(?!(?:${SPAN_TAGS})[\s/>])[A-Za-z][\w.-]*(?:[\s/>]|$))`;

function expression(site: Site): Opening | undefined {
  const last = lastOfCode(site)?.last ?? site.at;
  return last > site.at ? { role: "code", end: last + 1 } : undefined;
}

/** A tag on lines of its own, with its body if that is code. Text beside the tag makes it part of a paragraph. */
export function element(site: Site): Opening | undefined {
  const found = lastOfCode(site);
  if (!found) return undefined;
  const { last, after } = found;
  const name = /^<([\w.:-]+)/.exec(site.text)?.[1] ?? "";
  const closer = `</${name}>`;
  const isOpen = !after.includes(closer) && !/\/>\s*$/.test(site.lines[last] ?? "");
  const holdsCode = isOpen && HOLDS_CODE.test(name) && !/group|tab|^source$/i.test(name);
  const code = holdsCode && through({ ...site, at: last }, "code", END_TAG, (line) => line.includes(closer));
  if (code) return code;
  const inner = /^\s*[{<]/.test(after) ? lastOfCode({ ...site, at: last, text: after.trimStart() })?.last : undefined;
  const end = (inner ?? last) + 1;
  return end > site.at + 1 || TAGS_ALONE.test(after) ? { role: "markup", end } : undefined;
}

/** How many more elements these lines open than they close. */
export function tagBalance(lines: readonly string[]): number {
  const tokens = lines.join("\n").match(/<\/|\/>|<(?=[A-Za-z>])/g) ?? [];
  return tokens.reduce((sum, token) => sum + (token === "<" ? 1 : -1), 0);
}

/** Records a tag whose attributes hold braces or have Vue's names. */
export function readComponent(scan: InlineScan, at: number): void {
  const { text } = scan;
  if (!/^<[A-Za-z][\w.-]*\s/.test(text.slice(at, at + 60))) return;
  for (let part = matchAt(TAG_PART, text, at + 1); part && part[0] !== "<"; part = TAG_PART.exec(text)) {
    if (part[0] === ">") return void scan.add(at, part.index + 1, "tag", "lines");
    if (part[0] === "{") TAG_PART.lastIndex = scan.afterBracket(part.index) ?? text.length;
  }
}

export const mdx: Construct[] = [
  {
    name: "import or export",
    example: "import { Bed } from './garden'",
    line: new RegExp(`${IMPORT}|${EXPORT}`),
    opens: statements,
    afterBlank: true,
    keeps: "rest",
  },
  { name: "expression of several lines", example: "{beds.map((bed) => (", line: /\{/, opens: expression },
  { name: "component", example: '<Card title="Frost">', line: /<\/?(?:[A-Z][\w.]*(?:[\s/>]|$)|>)/, opens: element },
  {
    name: "line that starts with a block's tag",
    example: "<Note>Cover them.</Note>",
    line: new RegExp(OTHER_TAG),
    keeps: "line",
    word: new RegExp(OTHER_TAG),
  },
  {
    name: "tags alone",
    example: '<img src="bed.png" />',
    line: /(?:<\/?[A-Za-z][\w-]*(?:\s[^<>]*|\/)?>\s*)+$/,
    keeps: "line",
  },
];
