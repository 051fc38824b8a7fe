import { type Context, languageOf } from "../../core/context";
import { sectionAt } from "../../core/outline";
import { bracketPairs, lex } from "../../core/tokens";
import { entryAt } from "../../prose/lists";
import { textOf } from "../../syntax/model";
import { sentenceSpans } from "../../syntax/sentences";
import { findLine, isBlank, type LineRange, type Region, withoutBlankEdges } from "../../text/lines";
import { Passage, type Span } from "../../text/passage";

export type Selected = Region | LineRange;

export interface Wanted {
  around: boolean;
  count: number;
}

/** How many lines on either side of the cursor a form may reach. */
const FORM_REACH = 5000;

/** The sentences of the paragraph that holds a line, else of that line alone. */
export function sentencesAt(context: Context, line: number): { passage: Passage; spans: Span[] } {
  const { doc } = context;
  const block = doc.paragraphAt(line);
  const passage = block ? textOf(doc.lines, block) : new Passage(doc.lines, { start: line, end: line + 1 });
  const { text } = passage;
  if (text.trim() === "") return { passage, spans: [] };
  return { passage, spans: sentenceSpans(text, block?.dialect.inlines(text) ?? [], languageOf(context)) };
}

function sentence(context: Context, { around, count }: Wanted): Selected | undefined {
  const { cursor, selection } = context;
  const { from, to } = selection?.[0] ?? { from: cursor, to: cursor };
  const { passage, spans } = sentencesAt(context, from.line);
  if (spans.length === 0) return undefined;
  const first = spans.findLastIndex(({ start }) => start <= passage.offsetAt(from));
  // Repeated in Visual mode, it takes in the next sentence.
  const covered = spans.findLastIndex(({ end }) => end <= passage.offsetAt(to));
  const last = Math.min(spans.length - 1, (selection && covered >= first ? covered : first - 1) + count);
  const span = { start: spans[first]?.start ?? 0, end: spans[last]?.end ?? 0 };
  if (around && last + 1 < spans.length) span.end = spans[last + 1]?.start ?? span.end;
  else if (around) span.start = spans[first - 1]?.end ?? span.start;
  return passage.regionOf(span);
}

function form({ doc, cursor, selection }: Context, { around, count }: Wanted): Selected | undefined {
  const range = {
    start: Math.max(0, cursor.line - FORM_REACH),
    end: Math.min(doc.lines.length, cursor.line + FORM_REACH),
  };
  const passage = new Passage(doc.lines, range);
  const { code, tokens } = lex(doc, range);
  const forms = bracketPairs(code.join("\n")).pairs.map((span) => ({ ...span, open: 1, close: 1 }));
  for (const token of tokens) {
    const whole = token.close === "" && /^(["'`/]).*\1$/.test(token.open);
    if (token.kind !== "string" || token.from.line < range.start || (token.close === "" && !whole)) continue;
    const [open, close] = whole ? [1, 1] : [token.open.length, token.close.length];
    forms.push({ start: passage.offsetAt(token.from), end: passage.offsetAt(token.to), open, close });
  }
  const region = selection?.[0];
  const held: Span = region
    ? { start: passage.offsetAt(region.from), end: passage.offsetAt(region.to) }
    : { start: passage.offsetAt(cursor), end: passage.offsetAt(cursor) + 1 };
  const candidates = forms
    .filter(({ start, end }) => start <= held.start && held.end <= end)
    .sort((a, b) => b.start - a.start)
    .map(({ start, end, open, close }) => (around ? { start, end } : { start: start + open, end: end - close }))
    .filter(({ start, end }) => !region || start < held.start || end > held.end);
  const chosen = candidates[count - 1];
  return chosen && passage.regionOf(chosen);
}

interface Nested extends LineRange {
  parent?: Nested;
}

/** Goes `count - 1` levels up, and one more if that much is selected already. */
function climb<T extends Nested>(
  { selection }: Context,
  innermost: T | undefined,
  count: number,
  extent: (node: T) => LineRange,
): T | undefined {
  const region = selection?.[0];
  const grows = (node: T): boolean =>
    !region || extent(node).start < region.from.line || extent(node).end > region.to.line + 1;
  let node = innermost;
  while (node?.parent && !grows(node)) node = node.parent as T;
  for (let level = 1; level < count; level++) node = node?.parent as T | undefined;
  return node;
}

function item(context: Context, { around, count }: Wanted): Selected | undefined {
  const { doc, cursor, selection } = context;
  const extent = ({ start, end }: LineRange): LineRange => ({ start, end });
  const entry = climb(context, entryAt(doc, selection?.[0]?.from.line ?? cursor.line), count, extent);
  if (!entry) return undefined;
  const hasNext = entry !== entry.siblings.at(-1);
  return {
    start: entry.start,
    end: around && hasNext ? findLine(doc.lines, entry.end, (line) => !isBlank(line)) : entry.end,
  };
}

function section(context: Context, { around, count }: Wanted): Selected | undefined {
  const { doc, cursor, selection } = context;
  const innermost = sectionAt(doc, selection?.[0]?.from.line ?? cursor.line);
  const extent = ({ start, end, heading }: NonNullable<typeof innermost>): LineRange => {
    return around ? { start, end } : withoutBlankEdges(doc.lines, { start: heading.end, end });
  };
  const found = climb(context, innermost, count, extent);
  return found && extent(found).start < extent(found).end ? extent(found) : undefined;
}

export const TEXT_OBJECTS: Record<string, (context: Context, wanted: Wanted) => Selected | undefined> = {
  sentence,
  form,
  item,
  section,
};
