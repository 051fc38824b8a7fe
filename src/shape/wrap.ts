import { type Context, indentStep, type Outcome } from "../context";
import { LIST_ENVIRONMENTS, VERBATIM_ENVIRONMENT } from "../formats/latex/vocabulary";
import { charAt, charBefore } from "../text/cjk";
import { regionText, replaceLines, replaceRegions } from "../text/edits";
import {
  commonIndent,
  isBlank,
  type LineRange,
  type Region,
  skipBlanks,
  trimBlanksEnd,
  withoutBlankEdges,
} from "../text/lines";
import { refuse } from "../text/refusal";
import { indented, wrapBlock } from "./blocks";
import { EMPHASES, type Emphasis, emphasiser } from "./emphasise";

export const WRAP_KINDS = ["tag", "env", "cmd", "with", "block", ...EMPHASES];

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
  const { name } = doc.format;
  const mostLines = name === "latex" && kind === "verbatim" ? 1 : name === "org" ? 2 : Infinity;
  return regionsOf(context).flatMap((region) => {
    const groups: Region[][] = [];
    for (const { from, to } of lineByLine(context, region)) {
      const block = doc.paragraphAt(from.line);
      const heading = selection ? undefined : /^(?:#+|\*+) +/.exec(block ? "" : doc.line(from.line))?.[0];
      const margin = block
        ? Math.max(from.column, block.margins[from.line - block.start] ?? 0)
        : (heading?.length ?? from.column);
      const joins =
        groups.at(-1)?.at(-1)?.to.line === from.line - 1 && block?.start !== from.line && (block || name === "xml");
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
  const write = emphasiser(doc.format.name);
  const changes = emphasisRegions(context, kind).map(({ from, to }) => {
    const beside = [charBefore(doc.line(from.line), from.column), charAt(doc.line(to.line), to.column)] as const;
    return { from, to, text: write(kind, regionText(doc.lines, { from, to }), ...beside) };
  });
  return changes.length > 0 ? { edits: replaceRegions(doc.lines, changes) } : refuse("there is no text here to wrap");
}

/** Puts the two halves on lines of their own. */
function wrapLines(
  { doc, range, settings }: Context,
  before: string,
  after: string,
  body: "indented" | "items" | "as-is",
): Outcome {
  const kept = withoutBlankEdges(doc.lines, range);
  const empty = kept.start === kept.end;
  const lines = doc.slice(kept);
  const indent = empty ? doc.line(range.start) : commonIndent(lines);
  const step = body === "as-is" ? "" : indentStep(settings);
  const asItem = (line: string): string =>
    isBlank(line) || /^\s*\\item\b/.test(line) ? line : line.replace(/^\s*/, "$&\\item ");
  const inner = empty
    ? [indent + step + (body === "items" ? "\\item " : "")]
    : indented(body === "items" ? lines.map(asItem) : lines, indent, step);
  const cursor = empty ? { line: range.start + 1, column: inner[0]?.length ?? 0 } : undefined;
  return { edits: [replaceLines(empty ? range : kept, [indent + before, ...inner, indent + after])], cursor };
}

function checkName(kind: string, name: string | undefined, pattern: RegExp): string {
  if (name === undefined) refuse(`wrap ${kind} needs a name`);
  return pattern.test(name) ? name : refuse(`"${name}" is not a valid ${kind} name`);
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
  if (kind === "tag") {
    const name = checkName(kind, words[0], /^[\p{L}_][\p{L}\p{N}_:.-]*$/u);
    const halves = [`<${[name, ...extras].join(" ")}>`, `</${name}>`] as const;
    const { start, end } = withoutBlankEdges(doc.lines, range);
    const body = /^(?:pre|textarea)$/i.test(name) ? "as-is" : "indented";
    return wholeLines && end - start !== 1 ? wrapLines(context, ...halves, body) : wrapInline(context, ...halves);
  }
  if (kind === "env") {
    const name = checkName(kind, words[0], /^[\w@*:-]+$/);
    const [before, after] = [`\\begin{${name}}${extras.join(" ")}`, `\\end{${name}}`];
    const body = LIST_ENVIRONMENTS.includes(name) ? "items" : VERBATIM_ENVIRONMENT.test(name) ? "as-is" : "indented";
    return wholeLines
      ? wrapLines(context, before, after, body)
      : wrapInline(context, body === "items" ? `${before}\\item ` : before, after);
  }
  if (kind === "cmd")
    return wrapInline(
      context,
      `\\${checkName(kind, words[0]?.replace(/^\\/, ""), /^[a-zA-Z@]+\*?(?:[[{].*[\]}])?$/)}${extras.join(" ")}{`,
      "}",
    );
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
