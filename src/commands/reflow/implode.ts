import type { Context, Outcome } from "../../core/context";
import { boundaryAt, entriesIn, entryAt, inEnvironment, listRange, outermost } from "../../prose/lists";
import { layOut } from "../../reflow/layout/lines";
import { splitWords } from "../../reflow/layout/words";
import { conflictedLines } from "../../reflow/select/conflicted";
import { textOf } from "../../syntax/model";
import { replaceLines } from "../../text/edits";
import { indentOf, overlaps, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { environmentEdges } from "./explode";

/** The list at the cursor, or the items in the range, become one paragraph. */
export function implode({ doc, range, ranged, cursor, settings }: Context): Outcome {
  const found = ranged ? entriesIn(doc, range)[0] : (entryAt(doc, cursor.line) ?? entryAt(doc, cursor.line + 1));
  const entry = found ?? refuse("there is no list here to implode");
  const top = ranged ? entry : outermost(entry);
  const whole = listRange(top);
  const last = top.siblings.findLast((sibling) => sibling.start < range.end) ?? top;
  let lines = withoutBlankEdges(doc.lines, ranged ? { start: top.start, end: last.end } : whole);
  let prefix = doc.line(top.start).slice(0, top.item.column);
  if (inEnvironment(doc, top.item)) {
    if (lines.start !== whole.start || lines.end !== whole.end)
      refuse("a list in an environment can only be imploded whole");
    const [begin, end] = environmentEdges(doc, top);
    [lines, prefix] = [{ start: begin, end: end + 1 }, indentOf(doc.line(begin))];
  }
  if (conflictedLines(doc).some((conflict) => overlaps(conflict, lines)))
    refuse("the list holds or touches a merge conflict");
  const blocks = doc.blocks(lines);
  const obstacle = blocks.find((block) => {
    return block.kind === "paragraph" ? block.aside : block.kind !== "item" && !boundaryAt(doc, block.start);
  });
  if (obstacle) refuse(`line ${obstacle.start + 1} of the list is not prose, so it cannot join a paragraph`);
  const paragraphs = blocks.filter((block) => block.kind === "paragraph");
  const { dialect } = paragraphs[0] ?? refuse("the list has no text");
  const items = new Map(blocks.filter((block) => block.kind === "item").map((item) => [item.start, item]));
  const texts = paragraphs.map((block) => {
    const item = items.get(block.start);
    // A term or label is text too; only the marker and its check box go.
    const head = item ? doc.line(block.start).slice(item.column + item.marker.length, block.margins[0]) : "";
    return head.replace(/^\s*(?:\[[ xX-]\]\s*)?/, "") + textOf(doc.lines, block).text;
  });
  const text = texts.join("\n");
  const words = splitWords(text, dialect.inlines(text), dialect, { start: 0, end: text.length }, false);
  const rows = layOut(words, new Set(), { width: Infinity, first: 0, hang: 0, tail: 0, metrics: settings });
  const joined = rows.map((row) => prefix + row.text);
  const tail = paragraphs.at(-1)?.tail;
  if (tail) joined[joined.length - 1] += doc.line(lines.end - 1).slice(-tail);
  return { edits: [replaceLines(lines, joined)] };
}
