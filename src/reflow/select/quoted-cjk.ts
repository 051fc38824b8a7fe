// A site in a Western language shows a line end between CJK characters as a space, so the CJK that it quotes stays.
import type { Document } from "../../core/document";
import type { Inline } from "../../syntax/model";
import { CJK, MAY_HAVE_CJK } from "../../text/cjk";

/** Letters are counted, since a reflow changes the number of lines. */
const SAMPLE_LETTERS = 20_000;
const LEAST_LETTERS = 1000;
const MOST_CJK = 0.03;

let run: RegExp | undefined;

function isWestern({ lines }: Document): boolean {
  let [letters, wide] = [0, 0];
  for (const line of lines) {
    for (const [letter] of line.matchAll(/\p{L}/gu)) {
      if (MAY_HAVE_CJK.test(letter)) wide++;
      if (++letters === SAMPLE_LETTERS) return wide < letters * MOST_CJK;
    }
  }
  return letters >= LEAST_LETTERS && wide < letters * MOST_CJK;
}

/** The inlines of `text`, and a span for each run of CJK that is a quotation. */
export function withQuotedCjk(doc: Document, text: string, inlines: Inline[]): Inline[] {
  if (doc.format.kind !== "markup" || !MAY_HAVE_CJK.test(text) || !doc.cached(isWestern)) return inlines;
  run ??= new RegExp(String.raw`${CJK.source}(?:[ \t\n“”‘’]*${CJK.source})*`, "gu");
  const quoted = Array.from(text.matchAll(run), ({ 0: found, index }): Inline => {
    return { start: index, end: index + found.length, role: "phrase", hold: "lines" };
  });
  return [...inlines, ...quoted].sort((a, b) => a.start - b.start);
}
