// Python-Markdown and PyMdown.

import { HOLDS_CODE, through, untilBlank } from "./bodies";
import { withOptions } from "./common";
import type { Construct, Opening } from "./construct";

const indented = (): Opening => ({ body: "indented" });
const SLASHES_ALONE = /^[\s>]*\/{3,}\s*$/;

const SNIPPET_MARK = /-8<-+\s*$/;
const KEYS = /\+\+(?:[\w+-]|"[^"]{0,80}"){1,200}?\+\+/y;

export const mkdocs: Construct[] = [
  {
    name: "admonition",
    example: '!!! note "Frost"',
    line: /(?:!!!|\?\?\?\+?) *[\w"-]/,
    word: /!!!|\?\?\?/,
    opens: (site) => (/^!!!\w.*!!!/.test(site.text) ? undefined : indented()),
  },
  { name: "tab", example: '=== "May"', line: /===[+!]{0,2} +"/, word: /===/, opens: indented },
  {
    name: "block",
    example: "/// note | Watering",
    line: /\/{3,}(?: *([\w-]+)|\s*$)/,
    word: /\/{3}/,
    opens: (site) =>
      ((HOLDS_CODE.test(site.match[1] ?? "") || /\| *pre\b|define/.test(site.text)) &&
        through(site, "code", SLASHES_ALONE)) ||
      withOptions(site),
  },
  { name: "heading with no space", example: "#Beds", line: /#/, keeps: "line", word: /#/ },
  { name: "snippet", example: '--8<-- "beds.md"', line: /;*-+8<-+ +\S/, keeps: "line", word: /;*-+8</ },
  {
    name: "list of snippets",
    example: "--8<--",
    line: /-+8<-+\s*$/,
    opens: (site) => through(site, "code", SNIPPET_MARK) ?? untilBlank(site, "code"),
  },
  {
    name: "keys",
    example: '++ctrl+"My Key"++',
    span: /\+\+(?=["\w])/,
    read: (scan, at) => scan.addMatch(KEYS, at, "code", "lines"),
  },
];
