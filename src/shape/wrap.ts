import { type Context, indentStep, type Outcome } from "../context";
import { FORMATS } from "../formats";
import { EMPHASES, type Emphasis, type Wrapping } from "../formats/format";
import { charAt, charBefore } from "../text/cjk";
import { regionText, replaceLines, replaceRegions } from "../text/edits";
import { indented } from "../text/indent";
import {
  commonIndent,
  escapeRegExp,
  isBlank,
  type LineRange,
  type Region,
  skipBlanks,
  trimBlanksEnd,
  withoutBlankEdges,
} from "../text/lines";
import { refuse } from "../text/refusal";
import { wrapBlock } from "./blocks";

const NAMED = new Map(FORMATS.flatMap((format) => Object.entries(format.wraps ?? {})));

export const WRAP_KINDS = [...NAMED.keys(), "with", "block", ...EMPHASES];

/** The text of whole lines, without the indent before it and the blanks after it. */
function textRegion({ doc }: Context, { start, end }: LineRange): Region {
  return {
    from: { line: start, column: skipBlanks(doc.line(start)) },
    to: { line: end - 1, column: trimBlanksEnd(doc.line(end - 1)).length },
  };
}

function lineByLine({ doc }: Context, { from, to }: Region): Region[] {
  return doc.slice({ start: from.line, end: to.line + 1 }).flatMap((text, row) => {
    const line = from.line + row;
    const start = skipBlanks(text, row === 0 ? from.column : 0);
    const end = trimBlanksEnd(line === to.line ? text.slice(0, to.column) : text).length;
    return start < end ? [{ from: { line, column: start }, to: { line, column: end } }] : [];
  });
}

function regionsOf(context: Context): Region[] {
  const { doc, selection, range, args } = context;
  const regions = selection ?? [textRegion(context, withoutBlankEdges(doc.lines, range))];
  const parts = args.flags.has("per-line") ? regions.flatMap((region) => lineByLine(context, region)) : regions;
  const found = parts.filter((region) => region.from.line <= region.to.line && regionText(doc.lines, region) !== "");
  return found.length > 0 ? found : refuse("there is no text here to wrap");
}

function wrapInline(context: Context, before: string, after: string): Outcome {
  const { lines } = context.doc;
  return {
    edits: replaceRegions(
      lines,
      regionsOf(context).map((region) => ({ ...region, text: before + regionText(lines, region) + after })),
    ),
  };
}

/** Emphasis holds no blank at its edges, no line prefix, and never runs from one paragraph into the next. */
function emphasisRegions(context: Context, kind: Emphasis): Region[] {
  const { doc, selection } = context;
  const { emphasis, headings } = doc.format;
  const mostLines = emphasis.mostLines?.(kind) ?? Infinity;
  return regionsOf(context).flatMap((region) => {
    const groups: Region[][] = [];
    for (const { from, to } of lineByLine(context, region)) {
      const block = doc.paragraphAt(from.line);
      const heading = selection || block ? undefined : headings.marker?.exec(doc.line(from.line))?.[0];
      const margin = block
        ? Math.max(from.column, block.margins[from.line - block.start] ?? 0)
        : (heading?.length ?? from.column);
      const joins =
        groups.at(-1)?.at(-1)?.to.line === from.line - 1 &&
        block?.start !== from.line &&
        (block || doc.format.kind === "tags");
      if (!joins) groups.push([]);
      groups.at(-1)?.push({ from: margin < to.column ? { line: from.line, column: margin } : from, to });
    }
    return groups.flatMap((rows) =>
      rows.length > mostLines ? rows : [{ from: rows[0]?.from ?? region.from, to: rows.at(-1)?.to ?? region.to }],
    );
  });
}

function wrapEmphasis(context: Context, kind: Emphasis): Outcome {
  const { doc } = context;
  const { write } = doc.format.emphasis;
  const changes = emphasisRegions(context, kind).map(({ from, to }) => {
    const beside = [charBefore(doc.line(from.line), from.column), charAt(doc.line(to.line), to.column)] as const;
    return { from, to, text: write(kind, regionText(doc.lines, { from, to }), ...beside) };
  });
  return changes.length > 0 ? { edits: replaceRegions(doc.lines, changes) } : refuse("there is no text here to wrap");
}

/** Puts the two halves on lines of their own. */
function wrapLines({ doc, range, settings }: Context, { before, after, body, item }: Wrapping): Outcome {
  const kept = withoutBlankEdges(doc.lines, range);
  const empty = kept.start === kept.end;
  const lines = doc.slice(kept);
  const indent = empty ? doc.line(range.start) : commonIndent(lines);
  const step = body === "as-is" ? "" : indentStep(settings);
  const asItem = (line: string): string =>
    !item || isBlank(line) || new RegExp(`^\\s*${escapeRegExp(item)}\\b`).test(line)
      ? line
      : line.replace(/^\s*/, (lead) => `${lead}${item} `);
  const inner = empty ? [indent + step + (item ? `${item} ` : "")] : indented(lines.map(asItem), indent, step);
  const cursor = empty ? { line: range.start + 1, column: inner[0]?.length ?? 0 } : undefined;
  return { edits: [replaceLines(empty ? range : kept, [indent + before, ...inner, indent + after])], cursor };
}

export function wrap(context: Context): Outcome {
  const { doc, args, options, selection, range } = context;
  const [kind, ...words] = args.words;
  const extras = args.typedWords.slice(2).map((word) => word.typed);
  const wholeLines = !selection && !args.flags.has("per-line");
  const takes = (count: number): void => {
    if (words.length > count) refuse(`unexpected argument "${words[count]}" after wrap ${kind}`);
  };
  if (kind === "block")
    return wrapBlock(
      context,
      args.typedWords.slice(1).map((word) => word.typed),
    );
  const named = NAMED.get(kind ?? "")?.(words[0], extras);
  if (named) {
    const { start, end } = withoutBlankEdges(doc.lines, range);
    return wholeLines && named.body && !(named.hugsOneLine && end - start === 1)
      ? wrapLines(context, named)
      : wrapInline(context, named.item ? `${named.before}${named.item} ` : named.before, named.after);
  }
  if (kind === "with") {
    takes(2);
    return wrapInline(context, words[0] ?? "", words[1] ?? refuse("wrap with needs two words: BEFORE and AFTER"));
  }
  const known = [...WRAP_KINDS, ...Object.keys(options.wrap.pairs)];
  if (kind === undefined || !known.includes(kind))
    refuse(`${kind ? `unknown wrapper "${kind}"` : "wrap needs a wrapper"}; use ${known.join(", ")}`);
  takes(0);
  const own = options.wrap.pairs[kind];
  return own ? wrapInline(context, ...own) : wrapEmphasis(context, kind as Emphasis);
}
