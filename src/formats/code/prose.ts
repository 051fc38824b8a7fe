// The inside of a comment or docstring: plain text with doc tags, sections, directives and examples.

import { type Block, type Dialect, type Inline, literal, type Scanner, scanAll } from "../../syntax/model";
import { findLine, indentWidth, isBlank, type Lines, trimBlanks } from "../../text/lines";
import { plainDialect } from "../plain/dialect";
import { plainScanner } from "../plain/scanner";
import type { Conventions } from "./conventions";
import { entryOf, HTML_BLOCK, isBareTag, isTag } from "./entries";
import { exampleEnd } from "./examples";
import { keepsItsLine } from "./kept";

const SECTION =
  /^(?:(?:Keyword |Other )?(?:Args|[Aa]rguments|Parameters|Params)|Attributes|Returns?|Yields?|Raises|Throws|Warns|Warnings?|Notes?|Todo|See [Aa]lso|References|Methods):?$/;
const UNDERLINE = /^\s*-{3,}\s*$/;
const UNSAFE_START = /^(?:[@\\*#]|:\w[^`]*$|[\w.-]+(?:\(.*\))?:$|(?:TODO|FIXME|XXX|Copyright)$)/;
/** A tag with attributes. */
const SPANS = /<[a-zA-Z]+ [\w-]+=[^<>\n]{1,200}>/g;
/** Markdown makes code of what is indented this much more than the text above. */
const CODE_INDENT = 4;

function commentDialect({ spans, unsafeStart }: Conventions): Dialect {
  const spansIn = (text: string, pattern: RegExp): Inline[] =>
    Array.from(text.matchAll(pattern), ({ 0: span, index }) => {
      return { start: index, end: index + span.length, role: "code", hold: "whole" };
    });
  return {
    ...plainDialect,
    inlines: (text) =>
      [...plainDialect.inlines(text), ...spansIn(text, SPANS), ...(spans ? spansIn(text, spans) : [])].sort(
        (a, b) => a.start - b.start,
      ),
    unsafeStart: (word) =>
      UNSAFE_START.test(word) || HTML_BLOCK.test(word) || !!unsafeStart?.test(word) || plainDialect.unsafeStart(word),
  };
}

/** Under a heading such as `Args:`, what is indented right below a line describes it. */
interface Place {
  inSection: boolean;
  /** Text indented no further is prose. */
  level: number;
}

const readPlace = (state: string): Place => ({ inSection: state[0] === "s", level: Number(state.slice(1)) });
const writePlace = (inSection: boolean, level: number): string => `${inSection ? "s" : "-"}${level}`;

function insideScanner(conventions: Conventions): Scanner {
  const { kept, mark, section, examples } = conventions;
  const scanText = plainScanner({
    dialect: commentDialect(conventions),
    firstLineIndent: false,
    ownLine: (text) =>
      keepsItsLine(text) ||
      isBareTag(text) ||
      !!kept?.test(text) ||
      !!section?.test(text) ||
      exampleEnd([text], 0, examples) !== undefined,
    entry: entryOf,
    mark,
  });

  return (lines, start, state) => {
    const line = lines[start] ?? "";
    if (isBlank(line)) return scanText(lines, start, state);
    const code = (end: number) => ({ end, blocks: [literal("code", start, end)], state });
    const exampleStop = exampleEnd(lines, start, examples);
    if (exampleStop) return code(exampleStop);
    const [text, indent] = [trimBlanks(line), indentWidth(line)];
    const underlined = UNDERLINE.test(lines[start + 1] ?? "");
    if (section?.test(line) || (SECTION.test(text) && (underlined || text.endsWith(":")))) {
      const end = start + (underlined ? 2 : 1);
      const level = underlined ? indent : Math.max(indent, indentWidth(lines[end] ?? ""));
      return { end, blocks: [literal("markup", start, end)], state: writePlace(true, level) };
    }
    const { inSection, level } = readPlace(state);
    const above = trimBlanks(lines[start - 1] ?? "");
    const unit = scanText(lines, start, state);
    const isItem = unit.blocks[0]?.kind === "item";
    const describes = inSection && above !== "" && !/ .*:$|::$/.test(above);
    const isNested = isItem && (above !== "" || indent < level + CODE_INDENT);
    if (indent > level && !describes && !isNested && !isTag(text)) {
      const outdented = findLine(lines, start, (other) => !isBlank(other) && indentWidth(other) < indent);
      const tag = lines.slice(start, outdented).findIndex((other) => isTag(trimBlanks(other)) && indent < CODE_INDENT);
      return code(tag > 0 ? start + tag : outdented);
    }
    const last = lines[unit.end - 1] ?? "";
    const opensExample = /::\s*$|^\s*(?:Examples?|Usage):?\s*$/.test(last);
    const keepsLevel = isItem || inSection || !!mark?.test(text) || indent <= level;
    const hangs = isItem || !!mark?.test(text);
    const next = keepsLevel ? (hangs ? indentWidth(last) : indent) : 0;
    return { ...unit, state: writePlace(inSection && !opensExample, next) };
  };
}

const scanners = new WeakMap<Conventions, Scanner>();

/** The blocks of a comment's text, without its prefixes. */
export function scanInside(texts: Lines, conventions: Conventions): Block[] {
  const scanner = scanners.get(conventions) ?? insideScanner(conventions);
  scanners.set(conventions, scanner);
  return scanAll(scanner, texts);
}

export { scanLineComments } from "./comments";
