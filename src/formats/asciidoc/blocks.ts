import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import type { Blocks, Enclosed, Wrapper } from "../../core/format";
import { replaceLines } from "../../text/edits";
import { isBlank, trimBlanksEnd } from "../../text/lines";
import type { Passage, Span } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { ATTRIBUTE_LIST, BLOCK_TITLE, DELIMITER } from "./lines";
import { parseState } from "./state";

const ADMONITIONS = ["note", "tip", "important", "warning", "caution"];
/** For each kind, the mark of its delimiter and the style that it needs. */
const KINDS = new Map<string, [mark: string, style?: string]>([
  ["source", ["-", "source"]],
  ["listing", ["-"]],
  ["literal", ["."]],
  ["example", ["="]],
  ["sidebar", ["*"]],
  ["quote", ["_"]],
  ["verse", ["_", "verse"]],
  ["pass", ["+"]],
  ["stem", ["+", "stem"]],
  ["comment", ["/"]],
  ...ADMONITIONS.map((name): [string, [string, string]] => [name, ["=", name.toUpperCase()]]),
]);

function openBlocksAt(doc: Document, line: number): string[] {
  return parseState(doc.parse.unitsIn({ start: line, end: line + 1 })[0]?.before ?? "").open;
}

function enclose({ doc, range }: Context, words: string[], lines: string[]): Enclosed {
  const named = KINDS.has(words[0]?.toLowerCase() ?? "");
  const [kind = "listing", ...rest] = named || words.length === 0 ? words : ["source", ...words];
  const [mark, style = rest.length > 0 ? kind : undefined] = KINDS.get(kind.toLowerCase()) ?? ["-"];
  const [inside, around] = [lines.map(trimBlanksEnd), openBlocksAt(doc, range.start)];
  if (inside.some((line) => around.includes(line))) refuse("the range holds only one end of a block");
  const taken = new Set([...inside, ...around]);
  let delimiter = mark.repeat(4);
  while (taken.has(delimiter)) delimiter += mark;
  // Right under a line of text, a delimiter could underline it.
  const above = trimBlanksEnd(doc.line(range.start - 1));
  const isApart = /^\+?$/.test(above) || [ATTRIBUTE_LIST, BLOCK_TITLE, DELIMITER].some((line) => line.test(above));
  const attributes = style ? [`[${[style, ...rest].join(",")}]`] : [];
  return { head: [...(isApart ? [] : [""]), ...attributes, delimiter], body: lines, foot: [delimiter] };
}

/** The line that gives the block at `delimiter` its style, which goes with the delimiters, or else that line itself. */
function headOf(doc: Document, delimiter: number): number {
  const above = trimBlanksEnd(doc.line(delimiter - 1));
  return ATTRIBUTE_LIST.test(above) && /^\[[\w,]/.test(above) ? delimiter - 1 : delimiter;
}

/** Removes a block of verbatim text, in which markup is none. */
function remove({ doc, cursor }: Context): Outcome | undefined {
  const line = headOf(doc, cursor.line + 1) === cursor.line ? cursor.line + 1 : cursor.line;
  const block = doc.blocksAt(line).find((found) => found.kind === "literal" && found.fenced);
  if (!block || headOf(doc, block.start) > cursor.line) return undefined;
  const body = doc.slice({ start: block.start + 1, end: block.end - 1 });
  return {
    edits: [replaceLines({ start: headOf(doc, block.start), end: block.end }, body.every(isBlank) ? [""] : body)],
  };
}

export const asciidocBlocks: Blocks = { enclose, remove, kinds: [...KINDS.keys()] };

/** The blocks that hold other blocks. */
export function asciidocWrappers({ doc }: Context, passage: Passage): Wrapper[] {
  if (doc.format.name !== "asciidoc") return [];
  const spanOf = (first: number, last: number): Span => ({
    start: passage.offsetAt({ line: first, column: 0 }),
    end: passage.offsetAt({ line: last, column: doc.line(last).length }),
  });
  const open: Span[] = [];
  return doc.parse.unitsIn(doc.all).flatMap(({ start, after }) => {
    const depth = parseState(after).open.length;
    if (depth > open.length) open.push(spanOf(headOf(doc, start), start));
    const [opener] = open.splice(depth);
    return opener ? { open: opener, close: spanOf(start, start) } : [];
  });
}
