// How many lines of a diff one inserted word costs in each style: npm run bench:insertion -- FOLDER...
// The word goes before every tenth plain word of each top-level paragraph of two lines' length or more, one at a time.
import { newDocument } from "../src/formats/document";
import { after, documentsIn, namedFolders, percent } from "./corpus";

const WIDTH = 80;
const STYLES = ["fill", "sentences", "clauses"].map((style) => `${style} width=${WIDTH}`);
const WORD = "really";
const EVERY = 10;

/** The lines that `git diff` would mark, on the side that has more of them. */
function changedLines(before: readonly string[], now: readonly string[]): number {
  const lacking = (lines: readonly string[], others: readonly string[]): number =>
    lines.filter((line) => !others.includes(line)).length;
  return Math.max(lacking(before, now), lacking(now, before));
}

const paragraphs = namedFolders()
  .flatMap(documentsIn)
  .flatMap(({ filetype, lines }) => {
    const doc = newDocument(after("unfill", lines, filetype), { filetype });
    const plain = doc.paragraphs().filter(({ start, end, margins }) => end - start === 1 && margins[0] === 0);
    return plain.map(({ start }) => ({ filetype, text: doc.line(start) })).filter(({ text }) => text.length > WIDTH);
  });

console.log("| Style | Insertions | Lines changed, mean | One line only | Three or more | Lines a paragraph |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const style of STYLES) {
  const costs: number[] = [];
  let lineCount = 0;
  for (const { filetype, text } of paragraphs) {
    const before = after(style, [text], filetype);
    lineCount += before.length;
    const places = [...text.matchAll(/(?<= )[a-z]+ /g)].filter((_, index) => index % EVERY === EVERY / 2);
    for (const { index } of places) {
      const longer = `${text.slice(0, index)}${WORD} ${text.slice(index)}`;
      costs.push(changedLines(before, after(style, [longer], filetype)));
    }
  }
  const share = (test: (cost: number) => boolean): string => percent(costs.filter(test).length, costs.length);
  const mean = costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
  const cells = [costs.length, mean.toFixed(2), share((cost) => cost === 1), share((cost) => cost >= 3)];
  console.log(`| \`${style}\` | ${cells.join(" | ")} | ${(lineCount / paragraphs.length).toFixed(1)} |`);
}
