// The inside of a comment or docstring: plain text with doc tags, sections, directives and examples.

import { type Block, literal, type Paragraph, proseInRows, type Scanner, scanAll, type Unit } from "../../syntax/model";
import { findLine, indentWidth, isBlank, type Lines, trimBlanks } from "../../text/lines";
import { goesOnFrom } from "../running/evidence";
import { allRepeatCapitals, repeatsLabel } from "../running/labels";
import { anyApplies, type Rule, verdictOf } from "../running/rule";
import { plainScanner } from "../running/scanner";
import type { Conventions } from "./conventions";
import { commentDialect } from "./dialect";
import { entryOf } from "./entries";
import { exampleEnd } from "./examples";
import { INDENTED_TEXT, type TextAbove } from "./indented";
import { keepsItsLine } from "./kept";
import { endsAtFarColumn, isTag, tagHead } from "./tags";

const SECTION =
  /^(?:(?:Keyword |Other )?(?:Args|[Aa]rguments|Parameters|Params)|Attributes|Returns?|Yields?|Raises|Throws|Warns|Warnings?|Notes?|Todo|See [Aa]lso|References|Methods):?$/;
const ADMONITION = /^\.\. (?:note|warning|tip|hint|caution|important|attention|seealso|deprecated|version\w+)::/;
const OPENS_EXAMPLE = /::\s*$|^\s*(?:Examples?|Usage):?\s*$|^\s*\.\. [\w:-]+:: /;
const WORD_AND_COLON = /^[a-z]+:$/;
const UNDERLINE = /^\s*-{3,}\s*$/;
/** Markdown makes code of what is indented this much more than the text above. */
const CODE_INDENT = 4;

export const OWN_LINES: Rule<{ text: string; above: string; conventions: Conventions }>[] = [
  {
    name: "a directive, markup or code, unless it is a word and a colon that end the sentence above",
    example: ["Counts the ducks and", "falls through"],
    when: ({ text, above }) => keepsItsLine(text) && !(WORD_AND_COLON.test(text) && goesOnFrom(above, text)),
  },
  {
    name: "a tag whose text is for a tool",
    example: ["@see the keeper of the pond and all of his ducks"],
    when: ({ text, conventions }) => tagHead(text, conventions.tags?.heads) === text.length,
  },
  {
    name: "a tag whose description is lined up far to the right",
    width: 79,
    example: [`@param depth ${" ".repeat(28)}how deep the pond is at noon, in metres`],
    when: ({ text, conventions }) => endsAtFarColumn(text, tagHead(text, conventions.tags?.heads)),
  },
  {
    name: "what the language's own tools read",
    filetype: "make",
    example: ["## test: Run all of the tests for the pond."],
    when: ({ text, conventions }) => !!conventions.kept?.test(text),
  },
  {
    name: "a heading of the language's own",
    filetype: "ps1",
    example: ["<#", "The count is in the", ".Notes below.", "#>"],
    when: ({ text, conventions }) => !!conventions.section?.test(text),
  },
  {
    name: "the first line of an example",
    example: ["It is used as in", "iex> the pond"],
    when: ({ text, conventions }) => exampleEnd([text], 0, conventions.examples) !== undefined,
  },
];

/** Headings under which indented text is prose. */
export const SECTION_HEADINGS: Rule<{ line: string; text: string; isUnderlined: boolean; conventions: Conventions }>[] =
  [
    {
      name: "a known title with a colon",
      example: ["Returns:", "    how deep the pond is at noon, in metres"],
      when: ({ text }) => text.endsWith(":") && SECTION.test(text),
    },
    {
      name: "a known title with an underline",
      example: ["Returns", "-------", "int", "    how deep the pond is at noon, in metres"],
      when: ({ text, isUnderlined }) => isUnderlined && SECTION.test(text),
    },
    {
      name: "an rST admonition",
      example: [".. note::", "    The keeper counts the ducks on the pond."],
      when: ({ text }) => ADMONITION.test(text),
    },
    {
      name: "a heading of the language's own",
      filetype: "ps1",
      example: ["<#", ".SYNOPSIS", "    Counts all of the ducks that are on the pond", "#>"],
      when: ({ line, conventions }) => !!conventions.section?.test(line),
    },
  ];

const fromState = (state: string): TextAbove => ({
  inSection: state[0] === "s",
  announcesExample: state[1] === "a",
  isAfterTag: state[2] === "t",
  proseIndent: Number(state.slice(3)),
});
const toState = ({ inSection, announcesExample, isAfterTag, proseIndent }: TextAbove): string =>
  `${inSection ? "s" : "-"}${announcesExample ? "a" : "-"}${isAfterTag ? "t" : "-"}${proseIndent}`;

/** If line `start` heads a section, the unit for the heading. */
function readHeading(lines: Lines, start: number, before: TextAbove, conventions: Conventions): Unit | undefined {
  const line = lines[start] ?? "";
  const isUnderlined = UNDERLINE.test(lines[start + 1] ?? "");
  if (!anyApplies(SECTION_HEADINGS, { line, text: trimBlanks(line), isUnderlined, conventions })) return undefined;
  const end = start + (isUnderlined ? 2 : 1);
  const proseIndent = Math.max(indentWidth(line), isUnderlined ? 0 : indentWidth(lines[end] ?? ""));
  const state = toState({ ...before, inSection: true, announcesExample: false, proseIndent });
  return { end, blocks: [literal("markup", start, end)], state };
}

/** An indented example ends at a smaller indent, or at a doc tag unless it is indented as code. */
function indentedExampleEnd(lines: Lines, start: number): number {
  const indent = indentWidth(lines[start] ?? "");
  const ends = (line: string): boolean =>
    indentWidth(line) < indent || (indent < CODE_INDENT && isTag(trimBlanks(line)));
  return findLine(lines, start + 1, (line) => !isBlank(line) && ends(line));
}

const textScanner = (conventions: Conventions): Scanner =>
  plainScanner({
    dialect: commentDialect(conventions),
    firstLineIndent: false,
    ownLine: (text, above) => anyApplies(OWN_LINES, { text, above, conventions }),
    entry: (line) => entryOf(line, conventions),
    mark: conventions.mark,
  });

/** How far prose may be indented after a unit. It must not depend on how many lines the unit's text takes. */
function proseIndentAfter(lines: Lines, start: number, { blocks, end }: Unit): number {
  const [item, text] = blocks;
  if (item?.kind !== "item") return indentWidth(lines[start] ?? "");
  return indentWidth(text?.kind === "paragraph" ? text.hang : (lines[end - 1] ?? ""));
}

function insideScanner(conventions: Conventions): Scanner {
  const { mark, examples, afterTag } = conventions;
  const scanText = textScanner(conventions);
  const scanAfterTag = afterTag ? textScanner({ ...conventions, ...afterTag }) : scanText;

  return (lines, start, state) => {
    const line = lines[start] ?? "";
    if (isBlank(line)) return scanText(lines, start, state);
    const code = (end: number): Unit => ({ end, blocks: [literal("code", start, end)], state });
    const exampleStop = exampleEnd(lines, start, examples);
    if (exampleStop) return code(exampleStop);
    const before = fromState(state);
    const heading = readHeading(lines, start, before, conventions);
    if (heading) return heading;
    const [text, indent] = [trimBlanks(line), indentWidth(line)];
    const isAfterTag = before.isAfterTag || text.startsWith("@");
    const unit = (isAfterTag ? scanAfterTag : scanText)(lines, start, state);
    if (indent > before.proseIndent) {
      const above = trimBlanks(lines[start - 1] ?? "");
      const isSetOff = above === "" && indent >= before.proseIndent + CODE_INDENT;
      const indented = { ...before, lines, block: unit.blocks[0], text, above, isSetOff, conventions };
      if (verdictOf(INDENTED_TEXT, indented) !== "prose") return code(indentedExampleEnd(lines, start));
    }
    const last = lines[unit.end - 1] ?? "";
    const opensExample = OPENS_EXAMPLE.test(last);
    const after: TextAbove = {
      inSection: before.inSection && !opensExample,
      announcesExample: opensExample || /:\s*$/.test(last),
      isAfterTag,
      proseIndent: mark?.test(text) ? indentWidth(last) : proseIndentAfter(lines, start, unit),
    };
    return { ...unit, state: toState(after) };
  };
}

/** Whether a paragraph has a line whose label the line above or below repeats. */
function hasRepeatedLabel(texts: Lines, { start, end }: Paragraph): boolean {
  const around = texts.slice(Math.max(0, start - 1), end + 1).map(trimBlanks);
  return (
    around.some((text, at) => at > 0 && repeatsLabel(around[at - 1] ?? "", text)) ||
    allRepeatCapitals(texts.slice(start, end))
  );
}

const scanners = new WeakMap<Conventions, Scanner>();

/** The blocks of a comment's text, without its prefixes. */
export function scanInside(texts: Lines, conventions: Conventions): Block[] {
  const scanner = scanners.get(conventions) ?? insideScanner(conventions);
  scanners.set(conventions, scanner);
  return scanAll(scanner, texts).map((block) =>
    block.kind === "paragraph" && hasRepeatedLabel(texts, block) ? proseInRows(block.start, block.end) : block,
  );
}
