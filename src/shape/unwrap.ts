import type { Context, Outcome } from "../context";
import { LIST_ENVIRONMENTS, VERBATIM_ENVIRONMENT } from "../formats/latex/vocabulary";
import { findTags, pairTags } from "../formats/xml/tags";
import type { Document } from "../syntax/document";
import { commandPairs, emphasisIn, type Pair, pair } from "../syntax/emphasis";
import { replaceLines, replaceRegions } from "../text/edits";
import { commonIndent, findLine, indentOf, isBlank, type LineRange, type Region } from "../text/lines";
import { Passage, type Span } from "../text/passage";
import { refuse } from "../text/refusal";
import { ORG_ESCAPED_KINDS, unescapeOrgLine } from "./blocks";
import { RST_GLUE, ZERO_WIDTH_SPACE } from "./emphasise";

interface Wrapper extends Pair {
  /** How the lines inside come out when both halves have lines of their own. */
  inside?: (lines: string[], indent: string) => string[];
}

function dedent(lines: string[], indent: string): string[] {
  const { length } = commonIndent(lines);
  return lines.map((line) => (isBlank(line) ? line : indent + line.slice(length)));
}

function withoutItems(lines: string[], indent: string): string[] {
  return dedent(lines, indent).map((line) =>
    indentOf(line) === indent ? line.replace(/^(\s*)\\item\b ?/, "$1") : line,
  );
}

/** Pairs the matches of `pattern`, whose first group says "begin" or "end" and whose second is a name. */
function namedPairs(text: string, pattern: RegExp, inside: (name: string) => Wrapper["inside"]): Wrapper[] {
  const open: (Span & { name: string })[] = [];
  return Array.from(text.matchAll(pattern)).flatMap(({ 0: whole, 1: side = "", 2: written = "", index }) => {
    const name = written.toLowerCase();
    const begins = side.toLowerCase() === "begin";
    const span = {
      start: index,
      end: index + (begins || whole[0] === "#" ? whole.length : whole.indexOf("}") + 1),
      name,
    };
    const at = begins ? -1 : open.findLastIndex((other) => other.name === name);
    if (begins) open.push(span);
    const [opener] = at < 0 ? [] : open.splice(at);
    return opener ? [{ open: opener, close: span, inside: inside(written) }] : [];
  });
}

function fences(doc: Document, passage: Passage, line: number): Wrapper[] {
  const lineSpan = (start: number, end: number): Span => ({
    start: passage.offsetAt({ line: start, column: 0 }),
    end: passage.offsetAt({ line: end - 1, column: doc.line(end - 1).length }),
  });
  return doc.blocksAt(line).flatMap((block) => {
    const isFence = block.kind === "literal" && block.fenced && /```|~~~/.test(doc.line(block.start));
    return isFence ? [{ open: lineSpan(block.start, block.start + 1), close: lineSpan(block.end - 1, block.end) }] : [];
  });
}

function inlinePairs({ doc, options }: Context, passage: Passage, chunk: LineRange): Wrapper[] {
  const { text } = new Passage(doc.lines, chunk);
  const { name } = doc.format;
  const glue = name === "org" ? ZERO_WIDTH_SPACE : name === "rst" ? RST_GLUE : undefined;
  const emphases = emphasisIn(text, name, options.org.emphasis).map(({ open, close }) => ({
    open: glue && text.endsWith(glue, open.start) ? { ...open, start: open.start - glue.length } : open,
    close: glue && text.startsWith(glue, close.end) ? { ...close, end: close.end + glue.length } : close,
  }));
  const own = Object.values(options.wrap.pairs).flatMap(([before, after]) => {
    const found: Pair[] = [];
    for (let start = before && after ? text.indexOf(before) : -1; start >= 0; ) {
      const close = text.indexOf(after, start + before.length);
      if (close < 0) break;
      found.push(pair(start, before.length, close + after.length, after.length));
      start = text.indexOf(before, close + after.length);
    }
    return found;
  });
  const origin = passage.offsetAt({ line: chunk.start, column: 0 });
  const moved = ({ start, end }: Span): Span => ({ start: start + origin, end: end + origin });
  return [...emphases, ...commandPairs(text), ...own].map(({ open, close }) => ({
    open: moved(open),
    close: moved(close),
  }));
}

function wrappersNear(context: Context, passage: Passage): Wrapper[] {
  const { doc, cursor } = context;
  const { text } = passage;
  const fenced = fences(doc, passage, cursor.line);
  if (fenced.length > 0) return fenced;
  const orgBlocks = namedPairs(text, /#(?<=^[ \t]*#)\+(begin|end)_(\S+).*/gim, (kind) =>
    ORG_ESCAPED_KINDS.test(kind) ? (lines) => lines.map(unescapeOrgLine) : undefined,
  );
  const environments = namedPairs(
    text,
    /\\(begin|end)\{([^}]+)\}(?:(?:\[[^\]\n]*\]|\{[^{}\n]*\})+(?=[ \t]*$))?/gm,
    (name) => {
      return LIST_ENVIRONMENTS.includes(name) ? withoutItems : VERBATIM_ENVIRONMENT.test(name) ? undefined : dedent;
    },
  ).filter(({ open }) => !text.startsWith("\\begin{document}", open.start));
  // What looks like markup inside verbatim text is none.
  const verbatim = doc
    .blocksAt(cursor.line)
    .find((block) => block.kind === "literal" && block.fenced && block.role === "code");
  const opensAt = ({ open }: Wrapper): number => passage.positionAt(open.start).line;
  const own = [...orgBlocks, ...environments]
    .filter((wrapper) => !wrapper.inside || orgBlocks.includes(wrapper))
    .filter((wrapper) => opensAt(wrapper) === verbatim?.start);
  if (own.length > 0) return own;
  const tags = pairTags(findTags(text, doc.filetype !== "xml")).map(([open, close]) => ({
    open,
    close,
    inside: /^(?:pre|textarea)$/i.test(open.name) ? undefined : dedent,
  }));
  return [...tags, ...environments, ...orgBlocks, ...inlinePairs(context, passage, doc.chunkAt(cursor.line))];
}

function unwrapDirective({ doc, cursor }: Context): Outcome | undefined {
  const block = doc
    .blocksAt(cursor.line)
    .find(({ start }) => /^\s*\.\. (?:code-block|code|sourcecode)::/.test(doc.line(start)));
  if (!block) return undefined;
  const body = doc.slice({ start: findLine(doc.lines, block.start, isBlank) + 1, end: block.end });
  return { edits: [replaceLines(block, body.length > 0 ? dedent(body, indentOf(doc.line(block.start))) : [""])] };
}

/** Removes the innermost tag, environment, block, command or emphasis around the cursor. */
export function unwrap(context: Context): Outcome {
  const { doc, range, ranged } = context;
  const outside = ranged && (context.cursor.line < range.start || context.cursor.line >= range.end);
  const cursor = outside ? { line: range.start, column: 0 } : context.cursor;
  const directive = doc.format.name === "rst" ? unwrapDirective({ ...context, cursor }) : undefined;
  if (directive) return directive;
  const passage = new Passage(doc.lines, doc.all);
  const at = passage.offsetAt({
    line: cursor.line,
    column: Math.max(cursor.column, indentOf(doc.line(cursor.line)).length),
  });
  const around = wrappersNear({ ...context, cursor }, passage).filter(
    ({ open, close }) => open.start <= at && at < close.end,
  );
  const wrapper =
    around.sort((a, b) => b.open.start - a.open.start || a.close.end - b.close.end)[0] ??
    refuse("there is nothing to unwrap here");
  const [open, close] = [passage.regionOf(wrapper.open), passage.regionOf(wrapper.close)];
  const ownsLines = ({ from, to }: Region): boolean =>
    isBlank(doc.line(from.line).slice(0, from.column) + doc.line(to.line).slice(to.column));
  if (!ownsLines(open) || !ownsLines(close))
    return {
      edits: replaceRegions(
        doc.lines,
        [open, close].map((half) => ({ ...half, text: "" })),
      ),
    };
  const lines = doc.slice({ start: open.to.line + 1, end: close.from.line });
  return {
    edits: [
      replaceLines(
        { start: open.from.line, end: close.to.line + 1 },
        wrapper.inside?.(lines, indentOf(doc.line(open.from.line))) ?? lines,
      ),
    ],
  };
}
