// The inside of a comment or docstring: plain text with doc tags, sections, directives and examples.

import {
  type Block,
  type Dialect,
  type Inline,
  literal,
  type Scanner,
  scanAll,
  textOf,
  type Unit,
} from "../../syntax/model";
import { findLine, indentWidth, isBlank, type Lines, trimBlanks } from "../../text/lines";
import { plainDialect } from "../running/dialect";
import { endsSentence, goesOnFrom, readsAsSentence } from "../running/evidence";
import { plainScanner } from "../running/scanner";
import type { Conventions } from "./conventions";
import { entryOf, HTML_BLOCK, isBareTag, isTag } from "./entries";
import { exampleEnd } from "./examples";
import { keepsItsLine } from "./kept";

const SECTION =
  /^(?:(?:Keyword |Other )?(?:Args|[Aa]rguments|Parameters|Params)|Attributes|Returns?|Yields?|Raises|Throws|Warns|Warnings?|Notes?|Todo|See [Aa]lso|References|Methods):?$/;
const ADMONITION = /^\.\. (?:note|warning|tip|hint|caution|important|attention|seealso|deprecated|version\w+)::/;
const OPENS_EXAMPLE = /::\s*$|^\s*(?:Examples?|Usage):?\s*$|^\s*\.\. [\w:-]+:: /;
/** This looks like a heading, but may be the end of a sentence. */
const LAST_WORD = /^[a-z]+:$/;
/** An rST field whose text is on the lines below. */
const BARE_FIELD = /^:(?:param|arg|returns?|raises?|yields?|[ic]?var)\b[^:]*:$/;
const UNDERLINE = /^\s*-{3,}\s*$/;
const UNSAFE_START = /^(?:[@\\*#]|:\w[^`]*$|[\w.-]+(?:\(.*\))?:$|(?:TODO|FIXME|XXX|Copyright)$)/;
/** A tag with attributes, a code element, the words that linters look for, a short object, and grouped digits. */
const SPANS =
  /<[a-zA-Z]+ [\w-]+=[^<>\n]{1,200}>|<(code|tt|c)>[^<\n]{1,120}<\/\1>|\b[Ff]alls? through\b|\{\w+: [^{}\n]{1,30}\}|\b\d{1,3}(?: \d{3})+\b/g;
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

/** The scanner's state. */
interface CommentState {
  /** Under a heading such as `Args:`, what is indented right below a line describes it. */
  inSection: boolean;
  /** Whether the latest text announces an example. */
  announces: boolean;
  /** Text indented no further is prose. */
  level: number;
}

const readPlace = (state: string): CommentState => ({
  inSection: state[0] === "s",
  announces: state[1] === "a",
  level: Number(state.slice(2)),
});
const writePlace = ({ inSection, announces, level }: CommentState): string =>
  `${inSection ? "s" : "-"}${announces ? "a" : "-"}${level}`;

/** If line `start` heads a section, the unit for the heading. */
function readHeading(lines: Lines, start: number, { section }: Conventions): Unit | undefined {
  const line = lines[start] ?? "";
  const text = trimBlanks(line);
  const underlined = UNDERLINE.test(lines[start + 1] ?? "");
  const isHeading =
    section?.test(line) || ADMONITION.test(text) || (SECTION.test(text) && (underlined || text.endsWith(":")));
  if (!isHeading) return undefined;
  const end = start + (underlined ? 2 : 1);
  const level = Math.max(indentWidth(line), underlined ? 0 : indentWidth(lines[end] ?? ""));
  return {
    end,
    blocks: [literal("markup", start, end)],
    state: writePlace({ inSection: true, announces: false, level }),
  };
}

/** Whether a unit that is indented beyond the prose so far is prose too, and no example. */
function isIndentedProse(
  lines: Lines,
  start: number,
  { blocks }: Unit,
  place: CommentState,
  conventions: Conventions,
): boolean {
  const line = lines[start] ?? "";
  const above = trimBlanks(lines[start - 1] ?? "");
  const isNear = above !== "" || indentWidth(line) < place.level + CODE_INDENT;
  const [block] = blocks;
  if (isTag(trimBlanks(line)) || (block?.kind === "item" && isNear)) return true;
  if (BARE_FIELD.test(above) || (place.inSection && above !== "" && !/ .*:$|::$/.test(above))) return true;
  if (conventions.indentIsCode || place.announces || !isNear || block?.kind !== "paragraph") return false;
  const { text } = textOf(lines, block);
  return /^\p{L}/u.test(text) && endsSentence(text) && readsAsSentence(text);
}

function insideScanner(conventions: Conventions): Scanner {
  const { kept, mark, section, examples } = conventions;
  const scanText = plainScanner({
    dialect: commentDialect(conventions),
    firstLineIndent: false,
    ownLine: (text, above) =>
      (keepsItsLine(text) && !(LAST_WORD.test(text) && goesOnFrom(above, text))) ||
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
    const code = (end: number): Unit => ({ end, blocks: [literal("code", start, end)], state });
    const exampleStop = exampleEnd(lines, start, examples);
    if (exampleStop) return code(exampleStop);
    const heading = readHeading(lines, start, conventions);
    if (heading) return heading;
    const place = readPlace(state);
    const indent = indentWidth(line);
    const unit = scanText(lines, start, state);
    if (indent > place.level && !isIndentedProse(lines, start, unit, place, conventions)) {
      const follows = (other: string): boolean =>
        indentWidth(other) < indent || (indent < CODE_INDENT && isTag(trimBlanks(other)));
      return code(findLine(lines, start, (other) => !isBlank(other) && follows(other)));
    }
    const last = lines[unit.end - 1] ?? "";
    const hangs = unit.blocks[0]?.kind === "item" || !!mark?.test(trimBlanks(line));
    const next: CommentState = {
      inSection: place.inSection && !OPENS_EXAMPLE.test(last),
      announces: /:\s*$/.test(last) || OPENS_EXAMPLE.test(last),
      level: hangs ? indentWidth(last) : indent,
    };
    return { ...unit, state: writePlace(next) };
  };
}

const scanners = new WeakMap<Conventions, Scanner>();

/** The blocks of a comment's text, without its prefixes. */
export function scanInside(texts: Lines, conventions: Conventions): Block[] {
  const scanner = scanners.get(conventions) ?? insideScanner(conventions);
  scanners.set(conventions, scanner);
  return scanAll(scanner, texts);
}
