import { type Context, languageOf, type Outcome } from "../../core/context";
import { entriesIn } from "../../prose/lists";
import { textOf } from "../../syntax/model";
import { sentenceSpans } from "../../syntax/sentences";
import { isBlank, type LineRange, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";

export const UNITS = ["paragraph", "sentence", "item"];

function chunks({ doc, range }: Context): LineRange[] {
  const found: LineRange[] = [];
  for (let line = range.start; line < range.end; line++) {
    if (isBlank(doc.line(line))) continue;
    found.push({ start: line, end: doc.chunkAt(line).end });
    line = found.at(-1)?.end ?? line;
  }
  return found;
}

function unitsOf(context: Context): LineRange[] {
  const { doc, range, args, editor } = context;
  if (args.pattern !== undefined) {
    const starts = [...new Set(editor.match(args.pattern, doc.slice(range)).map(({ row }) => range.start + row))];
    return starts.map((start, index) => {
      const end = starts[index + 1] ?? range.end;
      return { start, end: Math.max(start + 1, withoutBlankEdges(doc.lines, { start, end }).end) };
    });
  }
  const [unit] = args.words;
  if (unit === "item") return entriesIn(doc, range);
  if (unit === "paragraph") return doc.format.kind !== "markup" ? chunks(context) : doc.paragraphs(range);
  return doc.paragraphs(range).flatMap((block) => {
    const passage = textOf(doc.lines, block);
    const regions = sentenceSpans(passage.text, block.dialect.inlines(passage.text), languageOf(context)).map((span) =>
      passage.regionOf(span),
    );
    return regions.map(({ from, to }) => ({ start: from.line, end: to.line + 1 }));
  });
}

export function each(context: Context): Outcome {
  const { args, range } = context;
  if (args.rest === "") refuse(`each needs ${UNITS.join(", ")} or a /pattern/, and then an Ex command`);
  const ranges: [number, number][] = [];
  for (const unit of unitsOf(context)) {
    const [first, last] = [Math.max(unit.start, range.start) + 1, Math.min(unit.end, range.end)];
    const previous = ranges.at(-1);
    // No line is visited twice: sentences that share one are one unit, and an item includes its children.
    if (previous && first <= previous[1]) previous[1] = Math.max(previous[1], last);
    else if (first <= last) ranges.push([first, last]);
  }
  if (ranges.length === 0)
    refuse(args.pattern === undefined ? `there is no ${args.words[0]} here` : `pattern not found: ${args.pattern}`);
  return { effect: { kind: "each", command: args.rest.replace(/^:+/, ""), ranges } };
}
