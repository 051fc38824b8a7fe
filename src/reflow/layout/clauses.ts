// Breaks each sentence that is over the width. Its breaks are chosen together, by least total cost, as TeX does.
// How full a line is costs nothing, so that a word more or less seldom moves a break.
import type { Language } from "../../text/languages";
import { jointBefore } from "./joints";
import { type Chunk, chunksOf, type layOut, type Measure, type TypesetLine } from "./lines";

/** A line of one or two words, and no wider than this, is a stub. It costs more than a break between words. */
const STUB_WIDTH = 15;
const STUB_COST = 40;
const IN_BRACKETS_COST = 10;
/** For a line that runs past punctuation, and starts or ends at a far worse place. It is more than a break there costs. */
const PASSED_OVER_COST = 14;
const FAR_WORSE = 2.8;
/** For each cell of a line beyond the width, where nothing that fits is allowed. */
const OVERFLOW_COST = 1000;

/** Gives the cost of a break before each chunk of a paragraph. It does not depend on where the other breaks are. */
function breakCosts(chunks: readonly Chunk[], language: Language): (index: number) => number {
  const words = chunks.map(({ text }) => text);
  let isOpen = false;
  const inBrackets = words.map((word) => {
    const wasOpen = isOpen;
    isOpen ||= word[0] === "(";
    if (isOpen && word.includes(")")) isOpen = word.split(")").length <= word.slice(1).split("(").length;
    return wasOpen;
  });
  return (index) => jointBefore(words, index, language).cost + (inBrackets[index] ? IN_BRACKETS_COST : 0);
}

/** How one sentence is to be laid out. */
interface Setting extends Measure {
  costBefore(index: number): number;
  /** Whether more words will follow, so that a short last line is no stub. */
  grows: boolean;
  /** The spans that allow one break, and have had it. */
  spent: ReadonlySet<Chunk["group"]>;
}

/** The indexes of the chunks that start the lines of a sentence. */
function lineStarts(sentence: readonly Chunk[], { width, first, hang, costBefore, grows, spent }: Setting): number[] {
  let cells = 0;
  const rights = sentence.map((chunk) => (cells += chunk.gap.length + chunk.width));
  const leftOf = (index: number): number => (rights[index] ?? 0) - (sentence[index]?.width ?? 0);
  if (first + cells - leftOf(0) <= width) return [0];
  const costs = sentence.map((_, index) => costBefore(index));
  // From the end backwards: the least cost of the lines from each chunk on, and where the first of them ends.
  const least = new Float64Array(sentence.length + 1);
  const ends = new Int32Array(sentence.length);
  for (let from = sentence.length - 1; from >= 0; from--) {
    least[from] = Infinity;
    let bestInside = Infinity;
    for (let to = from + 1; to <= sentence.length; to++) {
      if (to > from + 1) bestInside = Math.min(bestInside, costs[to - 1] ?? 0);
      const group = sentence[to]?.group;
      if (group && (spent.has(group) || group === sentence[from]?.group)) continue;
      const text = (rights[to - 1] ?? 0) - leftOf(from);
      const overflow = Math.max(0, (from === 0 ? first : hang) + text - width);
      if (overflow > 0 && least[from] !== Infinity) break;
      const isStub = text <= STUB_WIDTH && isFewWords(sentence, from, to) && !(grows && to === sentence.length);
      const passesOver = bestInside * FAR_WORSE < Math.max(from > 0 ? (costs[from] ?? 0) : 0, costs[to] ?? 0);
      const faults = overflow * OVERFLOW_COST + (isStub ? STUB_COST : 0) + (passesOver ? PASSED_OVER_COST : 0);
      const cost = faults + (costs[to] ?? 0) + (least[to] ?? 0);
      // Of equal choices, the one with the longer first line wins.
      if (cost <= (least[from] ?? 0)) [least[from], ends[from]] = [cost, to];
    }
  }
  const starts: number[] = [];
  for (let from = 0; from < sentence.length; from = ends[from] ?? Infinity) starts.push(from);
  return starts;
}

/** A chunk of CJK text is one character, and two of those make about a word. */
function isFewWords(sentence: readonly Chunk[], from: number, to: number): boolean {
  return to - from <= (to - from > 1 && sentence[from + 1]?.gap === "" ? 3 : 2);
}

function lineOf(chunks: readonly Chunk[]): TypesetLine {
  const text = chunks.map((chunk, index) => (index > 0 ? chunk.gap : "") + chunk.text).join("");
  return { text, offset: chunks[0]?.offset ?? 0 };
}

/** Gives a layout that starts a line at each offset in `sentences`, and breaks what is too long by its sense. */
export function clauseLayout(language: Language, unfinished = false): typeof layOut {
  return (words, sentences, measure) => {
    const chunks = chunksOf(words, sentences, measure);
    const spent = new Set(chunks.filter(({ breaks }) => breaks === "must").map(({ group }) => group));
    const costOf = breakCosts(chunks, language);
    const lines: TypesetLine[] = [];
    for (let start = 0, end = 1; start < chunks.length; end++) {
      if (end < chunks.length && chunks[end]?.breaks !== "must") continue;
      const sentence = chunks.slice(start, end);
      const [first, grows] = [start === 0 ? measure.first : measure.hang, unfinished && end === chunks.length];
      const costBefore = (index: number): number => costOf(start + index);
      const starts = lineStarts(sentence, { ...measure, first, costBefore, grows, spent });
      for (const [index, from] of starts.entries()) lines.push(lineOf(sentence.slice(from, starts[index + 1])));
      start = end;
    }
    return lines;
  };
}
