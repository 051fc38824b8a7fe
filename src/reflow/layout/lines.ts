import type { Dialect } from "../../syntax/model";
import { firstIndex } from "../../text/lines";
import { displayWidth, type Metrics } from "../../text/width";
import type { Word } from "./words";

export interface Measure {
  width: number;
  /** The cells that the prefix takes on the first line and on the others. */
  first: number;
  hang: number;
  /** The cells that must stay free after the last word. */
  tail: number;
  metrics: Metrics;
}

export interface TypesetLine {
  text: string;
  /** Where its first word stood in the paragraph. */
  offset: number;
}

/** Words that are never parted. */
export interface Chunk extends Word {
  width: number;
}

export function chunksOf(words: readonly Word[], sentences: ReadonlySet<number>, { metrics, tail }: Measure): Chunk[] {
  const chunks: Chunk[] = [];
  let last: Chunk | undefined;
  let brokenGroup: Word["group"];
  for (const word of words) {
    const { text, offset, gap, group } = word;
    const startsSentence = word.breaks !== "never" && sentences.has(offset) && (!group || group !== brokenGroup);
    if (startsSentence && group) brokenGroup = group;
    const breaks = startsSentence ? "must" : word.breaks;
    const width = displayWidth(text.endsWith(" ") ? text.trimEnd() : text, metrics);
    if (last && (breaks === "never" || breaks === "sentence")) {
      last.text += gap + text;
      last.width += gap.length + width;
    } else {
      last = { text, offset, gap, breaks, group, width };
      chunks.push(last);
    }
  }
  if (last) last.width += tail;
  return chunks;
}

/** How many breaks the group that follows chunk `index` needs, if that chunk ends at `column`. */
function breaksNeeded(chunks: readonly Chunk[], index: number, column: number, measure: Measure): number {
  const group = chunks[index + 1]?.group;
  let count = 0;
  for (let next = index + 1, at = column; group && chunks[next]?.group === group; next++) {
    const chunk = chunks[next] as Chunk;
    at += chunk.gap.length + chunk.width;
    if (chunk.breaks === "must" || at > measure.width) [count, at] = [count + 1, measure.hang + chunk.width];
  }
  return count;
}

/** Fills lines greedily; a new one also starts at each offset in `sentences`. */
export function layOut(words: readonly Word[], sentences: ReadonlySet<number>, measure: Measure): TypesetLine[] {
  const chunks = chunksOf(words, sentences, measure);
  const spent = new Set(chunks.filter((chunk) => chunk.group && chunk.breaks === "must").map((chunk) => chunk.group));
  const rows: TypesetLine[] = [];
  let row: TypesetLine | undefined;
  let column = 0;
  for (let index = 0; index < chunks.length; index++) {
    const chunk = chunks[index] as Chunk;
    const end = column + chunk.gap.length + chunk.width;
    const opensGroup = chunks[index + 1]?.group !== chunk.group;
    const overflows = end > measure.width || (opensGroup && breaksNeeded(chunks, index, end, measure) > 1);
    if (row && chunk.breaks !== "must" && (!overflows || spent.has(chunk.group))) {
      row.text += chunk.gap + chunk.text;
      column = end;
      continue;
    }
    if (chunk.group) spent.add(chunk.group);
    column = (row ? measure.hang : measure.first) + chunk.width;
    row = { text: chunk.text, offset: chunk.offset };
    rows.push(row);
  }
  return rows;
}

const MAX_REPAIRS = 12;
/** With this many unsafe lines, a round that does not halve them shows that more rounds are in vain. */
const HOPELESS = 1000;

/** Lays out again without each break that made a line look like something other than prose. */
export function layOutSafely(
  words: Word[],
  sentences: ReadonlySet<number>,
  measure: Measure,
  { unsafeLine }: Dialect,
  arrange = layOut,
): TypesetLine[] {
  for (let round = 0, before = Infinity; ; round++) {
    const rows = arrange(words, sentences, measure);
    if (!unsafeLine || round === MAX_REPAIRS) return rows;
    const optional = (row: TypesetLine | undefined): Word | undefined => {
      const word = row && words[firstIndex(words, ({ offset }) => offset >= row.offset)];
      return word?.breaks === "must" ? undefined : word;
    };
    const culprits = rows.flatMap((row, index) => {
      if (!unsafeLine(row.text)) return [];
      const [start, end] = [optional(row), optional(rows[index + 1])];
      const lastSpace = row.text.lastIndexOf(" ");
      const byItsEnd = lastSpace > 0 && !unsafeLine(row.text.slice(0, lastSpace));
      return (byItsEnd ? (end ?? start) : (start ?? end)) ?? [];
    });
    if (culprits.length === 0 || culprits.length > Math.max(HOPELESS, before / 2)) return rows;
    before = culprits.length;
    for (const word of culprits) word.breaks = "never";
  }
}
