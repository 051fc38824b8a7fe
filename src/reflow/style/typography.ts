// The habits that go with any style: the spaces after a sentence, links, and where Chinese and Japanese lines end.
import type { CjkBreak } from "../../text/cjk";
import type { Shape } from "../layout/shape";
import type { Evidence } from "./evidence";

/** What is rarer than this is an accident. */
const LEAST_SHARE = 0.25;

/** Nothing, if fewer than `least` sentences start inside a line. */
export function sentenceSpacesOf(paragraphs: readonly Evidence[], least = 1): Shape["sentenceSpaces"] {
  let [joined, doubled] = [0, 0];
  for (const paragraph of paragraphs) {
    joined += paragraph.joined;
    if (paragraph.joined > 0) for (const line of paragraph.lines) doubled += line.doubled;
  }
  if (joined < least) return undefined;
  const fewer = Math.min(doubled, joined - doubled);
  return fewer > 1 && fewer >= joined * LEAST_SHARE ? "own" : doubled * 2 > joined ? 2 : 1;
}

/** Many engines show a line end as a space. An author who puts up with one inside a word does so anywhere. */
export function cjkBreaksOf(paragraphs: readonly Evidence[]): CjkBreak[] | undefined {
  const breaks = paragraphs.flatMap(({ lines }) => lines.flatMap(({ cjkBreak }) => cjkBreak ?? []));
  if (breaks.length === 0) return undefined;
  const isUsual = (kind: CjkBreak): boolean =>
    breaks.filter((found) => found === kind).length >= breaks.length * LEAST_SHARE;
  if (isUsual("character")) return ["sentence", "punctuation", "space", "character"];
  const marks = (["sentence", "punctuation"] as const).filter((kind) => breaks.includes(kind));
  return [
    ...(marks.includes("punctuation") ? (["sentence", "punctuation"] as const) : marks),
    ...(isUsual("space") ? (["space"] as const) : []),
  ];
}

/** How many links have their text broken, and how many are kept whole: moved though a part would fit, or left past the width. */
function countLinks(paragraphs: readonly Evidence[], width: number): { broken: number; whole: number } {
  const lines = paragraphs.flatMap((paragraph) => paragraph.lines);
  const moved = lines.filter(({ link }) => typeof link === "number" && link <= width).length;
  const overhanging = lines.filter((line) => line.endsInLink && line.width > width).length;
  return { broken: lines.filter(({ link }) => link === "broken").length, whole: moved + overhanging };
}

export function keepsLinksWhole(paragraphs: readonly Evidence[], width: number): boolean {
  const { broken, whole } = countLinks(paragraphs, width);
  return broken < whole * LEAST_SHARE;
}

export function breaksLinks(paragraphs: readonly Evidence[], width: number): boolean {
  const { broken, whole } = countLinks(paragraphs, width);
  return broken > Math.max(1, whole);
}
