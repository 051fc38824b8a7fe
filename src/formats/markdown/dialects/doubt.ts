// Lines that do not read like prose. They keep their line ends, whichever dialect they are from.
import type { Construct } from "./construct";

const IMAGE = String.raw`!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])(?:\{[^}]*\})?`;
const LINKED_IMAGE = String.raw`\[${IMAGE}\](?:\([^)]*\)|\[[^\]]*\])`;
/** ASCII punctuation, but for what encloses code and math. */
const SYMBOL = "[!-#%-/:-@[-_{-~]";

export const doubt: Construct[] = [
  { name: "symbols alone", example: "%%", line: new RegExp(`(?:${SYMBOL}|[ \\t])+$`), keeps: "line" },
  {
    name: "symbols that start no sentence",
    example: "@@include(beds.md)",
    line: /[!?@;&\\/]{2}|[=^]{3}|[-=]>|[}\]]|--\d|@\w*[[({]/,
    keeps: "options",
  },
  {
    name: "images alone",
    example: "[![Build](b.svg)](ci)",
    line: new RegExp(`(?:(?:${IMAGE}|${LINKED_IMAGE})\\s*)+$`),
    keeps: "line",
  },
  { name: "assignment", example: "depth = 2", line: /[\w.$[\]-]+ [-+:]?= \S+(?: \S+){0,2}\s*$/, keeps: "line" },
  { name: "call", example: "dig(north, 2);", line: /[\w.$]+\(.*\);\s*$/, keeps: "line" },
  { name: "start of a block of code", example: "if (frost) {", line: /[^{]*\{\s*$/, keeps: "rest" },
  { name: "prompt", example: "$ make beds", line: /\$ [a-z./][^$]*$/, keeps: "rest" },
];

const LINK = /^\[[^\]]*\]\([^)]*\)(?:\{[^}]*\})?\s*$/;
const COLUMN = /[^\s.:!?](?: {3,}|\s*\t\s*)(?=\S)/;

const THREE_SPACES = / {3}/;

function columnIn(text: string): number | undefined {
  const gap = COLUMN.exec(text);
  return gap ? (gap[0].includes("\t") ? -1 : gap.index + gap[0].length) : undefined;
}

/** Whether two lines in a row are set in columns. */
export function areColumns(first: string, second: string): boolean {
  const column = second.includes("\t") || THREE_SPACES.test(second) ? columnIn(second) : undefined;
  return column !== undefined && column === columnIn(first);
}

/** The row from which a paragraph is a list of bare links. Long links amid running text also fill their lines. */
export function linkListStart(texts: readonly string[]): number {
  let start = texts.length;
  while (texts[start - 1]?.[0] === "[" && LINK.test(texts[start - 1] ?? "")) start--;
  // Two may just be the end of a wrapped sentence, as in a changelog.
  const least = start === 0 || /[:.*]\s*$/.test(texts[start - 1]?.slice(-9) ?? "") ? 2 : 3;
  return texts.length - start >= least ? start : texts.length;
}
