import type { Document } from "../../core/document";
import type { Headings, Outline } from "../../core/format";
import { InlineScan } from "../../syntax/inline";
import type { Heading } from "../../syntax/model";
import { type Edit, replaceLines } from "../../text/edits";
import { refuse } from "../../text/refusal";
import { HEADING, SECTIONS } from "./vocabulary";

function sectionCommand(rank: number): string {
  return SECTIONS[rank - 1] ?? refuse("LaTeX has no heading below \\subparagraph");
}

export const latexHeadings: Headings = {
  write: (_, rank, title) => [`\\${sectionCommand(rank)}{${title}}`],
  usualRank: SECTIONS.indexOf("section") + 1,
};

function shortTitle(doc: Document, heading: Heading, title: string): Edit {
  const text = doc.slice(heading).join("\n");
  const [command = "", star] = /^\s*\\[a-z]+\s*(\*)?/.exec(text) ?? [];
  if (star) refuse("a starred heading takes no short title");
  const end = text[command.length] === "[" ? new InlineScan(text).afterBracket(command.length) : undefined;
  const option = title.includes("]") ? `[{${title}}]` : `[${title}]`;
  return replaceLines(heading, (command + option + text.slice(end ?? command.length)).split("\n"));
}

export const latexOutline: Outline = {
  end: /^\s*\\end\s*\{document\}/,
  relativeLevels: true,
  attached: /^\s*\\label\b/,
  reranked: ([first = "", ...rest], rank) => [first.replace(new RegExp(HEADING), `\\${sectionCommand(rank)}`), ...rest],
  trailing: (lines, title) => lines.join(" ").replace(/\s+/g, " ").split(`{${title}}`).slice(1).join("").trim(),
  shortTitle,
};
