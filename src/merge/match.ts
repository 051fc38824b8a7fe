// The one paragraph matcher: which paragraphs of a text an older version has too, wherever they stood.

/** Of several equal paragraphs, the right one still has its neighbours. These offsets are compared, the most first. */
const SURROUNDINGS = [[-1, 0, 1], [-1, 0], [0, 1], [0]];

/** For each of `texts`, the index of the equal one in `old`. Each old one is matched once, so a copy has none. */
export function matchParagraphs(old: readonly string[], texts: readonly string[]): (number | undefined)[] {
  const matches = new Array<number | undefined>(texts.length).fill(undefined);
  const most = Math.min(old.length, texts.length);
  let [head, tail] = [0, 0];
  for (; head < most && old[head] === texts[head]; head++) matches[head] = head;
  for (; head + tail < most && old.at(-1 - tail) === texts.at(-1 - tail); tail++)
    matches[texts.length - 1 - tail] = old.length - 1 - tail;
  const taken = new Set<number>();
  for (const offsets of SURROUNDINGS) {
    const key = (list: readonly string[], index: number): string => offsets.map((by) => list[index + by]).join("\0");
    const waiting = new Map<string, number[]>();
    for (let index = old.length - tail - 1; index >= head; index--) {
      if (!taken.has(index) && !waiting.get(key(old, index))?.push(index)) waiting.set(key(old, index), [index]);
    }
    for (let index = head; index < texts.length - tail; index++) {
      const match = matches[index] ?? waiting.get(key(texts, index))?.pop();
      if (match !== undefined) taken.add(match);
      matches[index] = match;
    }
  }
  return matches;
}
