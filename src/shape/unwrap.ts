import type { Context, Outcome } from "../context";
import { FORMATS } from "../formats";
import type { Wrapper } from "../formats/format";
import type { Document } from "../syntax/document";
import { type Pair, pair } from "../syntax/emphasis";
import { nearCursor } from "../syntax/wrappers";
import { replaceLines, replaceRegions } from "../text/edits";
import { indentOf, isBlank, type Region } from "../text/lines";
import { Passage, type Span } from "../text/passage";
import { refuse } from "../text/refusal";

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

function inlinePairs({ doc, options }: Context, text: string): Pair[] {
  const { glue, pairs } = doc.format.emphasis;
  const emphases = pairs(text, options).map(({ open, close }) => ({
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
  return [...emphases, ...own];
}

function wrappersNear(context: Context, passage: Passage): Wrapper[] {
  const { doc, cursor } = context;
  const fenced = fences(doc, passage, cursor.line);
  if (fenced.length > 0) return fenced;
  const known = FORMATS.flatMap((format) => format.wrappers?.(context, passage) ?? []);
  // What looks like markup inside verbatim text is none.
  const code = doc
    .blocksAt(cursor.line)
    .find((block) => block.kind === "literal" && block.fenced && block.role === "code");
  const own = known.filter(({ verbatim, open }) => verbatim && passage.positionAt(open.start).line === code?.start);
  return own.length > 0 ? own : [...nearCursor(context, passage, (text) => inlinePairs(context, text)), ...known];
}

/** Removes the innermost tag, environment, block, command or emphasis around the cursor. */
export function unwrap(context: Context): Outcome {
  const { doc, range, ranged } = context;
  const outside = ranged && (context.cursor.line < range.start || context.cursor.line >= range.end);
  const cursor = outside ? { line: range.start, column: 0 } : context.cursor;
  const directive = doc.format.blocks.remove?.({ ...context, cursor });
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
