// What the spell checker should pass over.

import type { Context } from "../../core/context";
import type { Spelling } from "../../core/format";
import { type Block, type Inline, textOf } from "../../syntax/model";
import type { LineRange, Region } from "../../text/lines";
import { matchSpans, mergeSpans, type Span } from "../../text/passage";
import { MAX_MARKS, type Mark, marker } from "./marks";

/** In any format: LaTeX citations and references, citation keys, addresses, and words with digits. */
const NO_WORDS = new RegExp(
  [
    String.raw`\\(?:\w*cite\w*|\w*ref|label)\*?(?:\[[^\]]{0,200}\]){0,2}\{[^}]{0,500}\}`,
    String.raw`(?<![\w.+-])[\w.+-]{0,100}@[\w:.-]*\w`,
    String.raw`\[(?:fn:|\^)[^\]\s:]*[\]:]`,
    String.raw`(?<![\p{L}\p{N}_])(?=[\p{L}\p{N}_]*\p{N})(?=[\p{L}\p{N}_]*\p{L})[\p{L}\p{N}_]+`,
  ].join("|"),
  "gu",
);

/** A link's description is prose. */
function withoutDescription(text: string, inline: Inline, { target }: Spelling): Span {
  const part = target?.(text.slice(inline.start, inline.end));
  return part ? { start: inline.start + part.start, end: inline.start + part.end } : inline;
}

function regionsIn({ doc }: Context, block: Block): Region[] {
  if (block.kind === "item") return [];
  const { spelling = {} } = doc.format;
  if (block.kind === "literal") {
    const isProse =
      spelling.prose?.test(doc.line(block.start)) ||
      block.role === "other" ||
      block.role === "table" ||
      (block.role === "comment" && !spelling.skipsComments);
    if (!isProse) return [doc.regionOf(block)];
  }
  const passage = textOf(doc.lines, block);
  const { text } = passage;
  const inlines = (block.kind === "paragraph" ? block : doc.format).dialect.inlines(text);
  const markup = inlines
    .filter(({ role, hold }) => role !== "phrase" && role !== "comment" && hold !== "free")
    .map((inline) => withoutDescription(text, inline, spelling));
  const regions = mergeSpans([...markup, ...matchSpans(text, NO_WORDS)]).map((span) => passage.regionOf(span));
  const directive = spelling.keyword?.exec(doc.line(block.start))?.[0];
  return directive
    ? [{ from: { line: block.start, column: 0 }, to: { line: block.start, column: directive.length } }, ...regions]
    : regions;
}

export function unspelledMarks(context: Context, range: LineRange): Mark[] {
  const { doc, options, editor } = context;
  const own = options.spell.patterns
    .flatMap((pattern) => editor.match(pattern, doc.slice(range)))
    .map(({ row, start, end }) => {
      return { from: { line: range.start + row, column: start }, to: { line: range.start + row, column: end } };
    });
  const blocks: Block[] =
    doc.format.kind === "tags" ? [{ kind: "literal", role: "other", ...range }] : doc.blocks(range);
  const marksOf = marker(doc);
  const marks = [...blocks.flatMap((block) => regionsIn(context, block)), ...own].flatMap((region) => marksOf(region));
  return marks.filter(([line, from, to]) => from < to && line >= range.start && line < range.end).slice(0, MAX_MARKS);
}
