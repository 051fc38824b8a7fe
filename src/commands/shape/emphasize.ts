// Bold, italic and code, in the format's own marks.

import type { Context, Outcome } from "../../core/context";
import { EMPHASES, type Emphases, type Emphasis } from "../../core/format";
import { blockFinder } from "../../prose/neighbours";
import { type Pair, withGlue } from "../../syntax/emphasis";
import { type Block, type Paragraph, textOf } from "../../syntax/model";
import { charAt, charBefore } from "../../text/cjk";
import { regionText, replaceRegions } from "../../text/edits";
import { firstIndex, isBefore, type LineRange, type Region } from "../../text/lines";
import { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { lineByLine, regionsOf } from "./regions";

type ParagraphAt = (line: number) => Paragraph | undefined;

/** Ends a paragraph that announces a block of code, and must stay last. */
const BEFORE_CODE = /(?<=[^\s:]) ?::[ \t]*$/;

/** Emphasis holds no blank at its edges, no line prefix, and never runs from one paragraph into the next. */
function emphasisRegions(context: Context, kind: Emphasis, paragraphAt: ParagraphAt): Region[] {
  const { doc, selection } = context;
  const { emphasis, headings } = doc.format;
  const mostLines = emphasis.mostLines?.(kind) ?? Infinity;
  return regionsOf(context).flatMap((region) => {
    const groups: Region[][] = [];
    for (const { from, to } of lineByLine(context, region)) {
      const block = paragraphAt(from.line);
      const heading = selection || block ? undefined : headings.marker?.exec(doc.line(from.line))?.[0];
      const margin = block
        ? Math.max(from.column, block.margins[from.line - block.start] ?? 0)
        : (heading?.length ?? from.column);
      const joins =
        groups.at(-1)?.at(-1)?.to.line === from.line - 1 &&
        block?.start !== from.line &&
        !block?.aside &&
        (block || doc.format.kind === "tags");
      if (!joins) groups.push([]);
      const announcement =
        block?.end === to.line + 1 ? BEFORE_CODE.exec(doc.line(to.line).slice(margin))?.[0] : undefined;
      const column = Math.min(to.column, doc.line(to.line).length - (announcement?.length ?? 0));
      groups.at(-1)?.push({
        from: margin < column ? { line: from.line, column: margin } : from,
        to: from.column < column ? { line: to.line, column } : to,
      });
    }
    return groups.flatMap((rows) =>
      rows.length > mostLines ? rows : [{ from: rows[0]?.from ?? region.from, to: rows.at(-1)?.to ?? region.to }],
    );
  });
}

const isLiteral = (kind: Emphasis | undefined): boolean => kind === "code" || kind === "verbatim";

function opens({ kindOf, write }: Emphases, opener: string, kind: Emphasis): boolean {
  const found = kindOf?.(opener) ?? EMPHASES.find((other) => write(other, "x", "", "").startsWith(`${opener}x`));
  return found === kind || (isLiteral(found) && isLiteral(kind));
}

/** A text, and its outermost pairs of one kind in order. */
interface Marked {
  passage: Passage;
  pairs: Pair[];
}

function markedIn({ doc, options }: Context, kind: Emphasis, lines: Block | LineRange): Marked {
  const { emphasis } = doc.format;
  const passage = "kind" in lines ? textOf(doc.lines, lines) : new Passage(doc.lines, lines);
  const { text } = passage;
  const pairs: Pair[] = [];
  for (const pair of emphasis.pairs(text, options).toSorted((a, b) => a.open.start - b.open.start)) {
    const isOutermost = pair.open.start >= (pairs.at(-1)?.close.end ?? 0) - (emphasis.glue?.length ?? 0);
    if (isOutermost && opens(emphasis, text.slice(pair.open.start, pair.open.end), kind))
      pairs.push(withGlue(pair, text, emphasis.glue));
  }
  return { passage, pairs };
}

/** The region with the emphasis of this kind that it touches, and its text without those marks; nothing if it has it all. */
function merged(
  { doc }: Context,
  kind: Emphasis,
  region: Region,
  { passage, pairs }: Marked,
): (Region & { text: string }) | undefined {
  const [start, end] = [passage.offsetAt(region.from), passage.offsetAt(region.to)];
  const touched = pairs.slice(
    firstIndex(pairs, ({ close }) => close.end > start),
    firstIndex(pairs, ({ open }) => open.start >= end),
  );
  const [first, last] = [touched[0], touched.at(-1)];
  // In code, the marks of other code are text like any other.
  const isInside =
    first &&
    (isLiteral(kind)
      ? first.open.end <= start && end <= first.close.start
      : first.open.start <= start && end <= first.close.end);
  if (isInside) return undefined;
  if (!first || !last || isLiteral(kind)) return { ...region, text: regionText(doc.lines, region) };
  const from = first.open.start < start ? passage.positionAt(first.open.start) : region.from;
  const to = last.close.end > end ? passage.positionAt(last.close.end) : region.to;
  const marks = touched.flatMap(({ open, close }) => [passage.regionOf(open), passage.regionOf(close)]);
  const between = [from, ...marks.map((mark) => mark.to)].map((at, index) => ({
    from: at,
    to: marks[index]?.from ?? to,
  }));
  return { from, to, text: between.map((part) => regionText(doc.lines, part)).join("") };
}

export function emphasize(context: Context, kind: Emphasis): Outcome {
  const { doc, range } = context;
  const blockAt = blockFinder(doc, range);
  const paragraphAt: ParagraphAt = (line) => {
    const block = blockAt(line);
    return block?.kind === "paragraph" ? block : undefined;
  };
  const regions = emphasisRegions(context, kind, paragraphAt);
  if (regions.length === 0) refuse("there is no text here to wrap");
  const changes: (Region & { text: string })[] = [];
  let marked: Marked | undefined;
  for (const region of regions) {
    const lines = { start: region.from.line, end: region.to.line + 1 };
    if (!marked || marked.passage.range.end < lines.end) {
      const block = paragraphAt(lines.start);
      marked = markedIn(context, kind, block && block.end >= lines.end ? block : lines);
    }
    const found = merged(context, kind, region, marked);
    const previous = changes.at(-1);
    if (!found || (previous && isBefore(found.from, previous.to))) continue;
    const { from, to, text } = found;
    const beside = [charBefore(doc.line(from.line), from.column), charAt(doc.line(to.line), to.column)] as const;
    changes.push({ from, to, text: doc.format.emphasis.write(kind, text, ...beside) });
  }
  return changes.length > 0 ? { edits: replaceRegions(doc.lines, changes) } : { whyUnchanged: `already ${kind}` };
}
