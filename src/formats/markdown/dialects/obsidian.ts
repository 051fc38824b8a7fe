// Obsidian, with its Dataview and Tasks plugins.

import { through } from "./bodies";
import type { Construct } from "./construct";

const COMMENT_END = /%%/;
const WIKI_LINK = /\[\[[^[\]]{1,300}\]\]/y;
const INLINE_FIELD = /[[(][\w -]{1,60}::[^\n]{0,200}?[\])]/y;

export const obsidian: Construct[] = [
  {
    name: "comment block",
    example: "%% check",
    line: /%%(?!.*%%)/,
    opens: (site) => through(site, "comment", COMMENT_END),
    afterBlank: true,
  },
  {
    name: "comment",
    example: "%%check this%%",
    span: /%%/,
    read: (scan, at) => scan.addUpTo("%%", at, at + 2, "comment", "lines"),
  },
  { name: "block identifier", example: "^beds", line: /\^[\w-]+\s*$/, keeps: "line", word: /\^[\w-]*$/ },
  { name: "field", example: "rating:: 5", line: /(?:\*\*)?[^\s:`]+(?: [^\s:`]+){0,2}::(?:\s|$)/, keeps: "line" },
  {
    name: "inline field",
    example: "[due:: next week]",
    span: /[[(](?=[\w -]{1,60}::)/,
    read: (scan, at) => scan.addMatch(INLINE_FIELD, at, "phrase"),
  },
  {
    name: "wiki link",
    example: "[[The north bed]]",
    span: /\[\[/,
    read: (scan, at) => scan.addMatch(WIKI_LINK, at, "reference"),
  },
  { name: "embed", example: "![[plan.png]]", line: /!\[\[[^\]]*\]\]\s*$/, keeps: "line" },
];

/** A block identifier ends its line. */
export const ENDS_IN_IDENTIFIER = /\s\^[\w-]+\s?$/;
/** The Tasks plugin reads a task's dates from its first line only. */
export const TASK_DATE = /[📅⏳🛫✅➕] ?\d{4}-\d\d-\d\d/u;
