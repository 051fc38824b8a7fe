// MyST, as Sphinx and Jupyter Book read it.
import { colonFenceOfCode } from "./common";
import type { Construct, Opening, Site } from "./construct";

/** Directives whose body is Markdown. Any other may read its lines as they are. */
const HOLDS_PROSE = new Set(
  `admonition attention caution danger error hint important note seealso tip warning todo topic sidebar margin aside
  epigraph highlights pull-quote compound container div only figure dropdown toggle card card-carousel grid grid-item
  grid-item-card tab tabs tab-set tab-item tabbed group-tab versionadded versionchanged versionremoved deprecated
  exercise solution proof theorem lemma corollary proposition definition remark axiom conjecture criterion example
  observation property assumption`.split(/\s+/),
);

function opens(site: Site): Opening | undefined {
  const [, fence = "", name = ""] = site.match;
  if (!HOLDS_PROSE.has(name.replace(/^prf:/, ""))) return fence[0] === ":" ? colonFenceOfCode(site) : undefined;
  if (fence[0] === "`" && site.text.includes("`", fence.length)) return undefined;
  return { body: "fenced", closer: new RegExp(`^${fence[0]}{${fence.length},}[ \\t]*$`) };
}

export const myst: Construct[] = [
  { name: "directive", example: ":::{code-block} python", line: /(`{3,}|~{3,}|:{3,}) ?\{([a-z][\w:-]*)\}/, opens },
  { name: "target", example: "(beds)=", line: /\(.+\)=\s*$/, keeps: "line" },
  { name: "comment", example: "% check this", line: /%/, keeps: "options", word: /%/ },
  { name: "block break", example: '+++ {"part": "abstract"}', line: /\+ ?\+ ?\+/, keeps: "line", word: /\+{3}/ },
  {
    name: "field or option",
    example: ":class: dropdown",
    // The names of MkDocs Material's icons are no fields.
    line: /:(?!(?:material|fontawesome|octicons|simple|lucide)-)[^\s:`[][^:`]*:(?!`)/,
    keeps: "options",
  },
];
