import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import type { Wrapper } from "../../core/format";
import { FORMATS } from "../../formats";
import { nearCursor } from "../../prose/wrappers";
import { type Pair, pair, withGlue } from "../../syntax/emphasis";
import { textOf } from "../../syntax/model";
import { type Edit, replaceLines } from "../../text/edits";
import { indentOf, isBlank, type Position, skipBlanks } from "../../text/lines";
import { Passage, type Span } from "../../text/passage";
import { refuse } from "../../text/refusal";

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
  const emphases = pairs(text, options).map((found) => withGlue(found, text, glue));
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
  return own.length > 0 ? own : [...known, ...nearCursor(context, passage, (text) => inlinePairs(context, text))];
}

/** Where the code span or block starts that only quotes the markup at this position. */
function quotedBy(doc: Document, position: Position): string | undefined {
  const { line } = position;
  const block = doc.format.kind === "markup" ? doc.blocksAt(line).find(({ kind }) => kind !== "item") : undefined;
  if (block?.kind === "literal")
    return block.role === "code" && block.start < line && line < block.end - 1 ? `${block.start}` : undefined;
  if (block?.kind !== "paragraph") return undefined;
  const passage = textOf(doc.lines, block);
  const at = passage.offsetAt(position);
  const span = block.dialect
    .inlines(passage.text)
    .find(({ role, start, end }) => role === "code" && start < at && at < end - 1);
  return span && `${block.start}:${span.start}`;
}

/** Takes out the two halves, and each line that held nothing else. */
function removal(doc: Document, passage: Passage, wrapper: Wrapper): Edit {
  const { inside, bare = (text) => text } = wrapper;
  const [open, close] = [passage.regionOf(wrapper.open), passage.regionOf(wrapper.close)];
  const whole = { start: open.from.line, end: close.to.line + 1 };
  const before = doc.line(open.from.line).slice(0, open.from.column);
  const after = doc.line(close.to.line).slice(close.to.column);
  const [first = "", ...later] = bare(passage.text.slice(wrapper.open.end, wrapper.close.start)).split("\n");
  const last = later.pop();
  if (last === undefined) return replaceLines(whole, [before + first + after]);
  const head = before + (isBlank(before) ? first.slice(skipBlanks(first)) : first);
  const tail = last + (isBlank(last) ? after.slice(skipBlanks(after)) : after);
  const body = inside && isBlank(last) ? inside(later, indentOf(before)) : later;
  return replaceLines(whole, [...(isBlank(head) ? [] : [head]), ...body, ...(isBlank(tail) ? [] : [tail])]);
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
  // `<b>` in one code span and `</b>` in another are no pair.
  const isWhole = ({ open, close }: Wrapper): boolean => {
    const [opening, closing] = [open, close].map(({ start }) => quotedBy(doc, passage.positionAt(start)));
    return opening === undefined || opening === closing;
  };
  const wrapper =
    around.sort((a, b) => b.open.start - a.open.start || a.close.end - b.close.end).find(isWhole) ??
    refuse("there is nothing to unwrap here");
  return { edits: [removal(doc, passage, wrapper)] };
}
