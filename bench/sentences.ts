// Scores sentence boundaries against labelled text: npm run bench:sentences -- [--errors] FILE...
// A line of a file is {"text", "sentences"}, and the first two letters of the file's name are its language.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { standaloneContext } from "../src/commands/standalone";
import { after } from "./corpus";

interface Tally {
  right: number;
  found: number;
  labelled: number;
}

const squeezed = (text: string): string => text.replace(/\s/g, "");
const f1 = ({ right, found, labelled }: Tally): string => ((200 * right) / (found + labelled)).toFixed(2);

/** Each inner boundary, as the number of visible characters before it, with the text around it. */
function boundaries(sentences: readonly string[]): Map<number, string> {
  let at = 0;
  return new Map(
    sentences.slice(0, -1).map((sentence, index) => {
      at += squeezed(sentence).length;
      return [at, `${sentence.slice(-40)} | ${sentences[index + 1]?.slice(0, 30)}`];
    }),
  );
}

function split(text: string, spelllang: string): string[] {
  const lines = text.split("\n");
  return after("sentences", lines, "text", standaloneContext(lines, "text", { spelllang }));
}

const showsErrors = process.argv.includes("--errors");
const files = process.argv.slice(2).filter((word) => word !== "--errors");
if (files.length === 0) throw new Error("name the labelled files, such as it-isdt.jsonl");
const pooled: Tally = { right: 0, found: 0, labelled: 0 };
for (const file of files) {
  const own: Tally = { right: 0, found: 0, labelled: 0 };
  for (const line of readFileSync(file, "utf8").trim().split("\n")) {
    const { text, sentences } = JSON.parse(line) as { text: string; sentences: string[] };
    // A quote's prefix is repeated on new lines, which would shift every boundary.
    if (text.startsWith(">")) continue;
    const labelled = boundaries(sentences);
    const found = boundaries(split(text, basename(file).slice(0, 2)));
    for (const tally of [own, pooled]) {
      tally.right += [...found.keys()].filter((at) => labelled.has(at)).length;
      tally.found += found.size;
      tally.labelled += labelled.size;
    }
    if (!showsErrors) continue;
    for (const [at, around] of labelled) if (!found.has(at)) console.log(`missed: ${around}`);
    for (const [at, around] of found) if (!labelled.has(at)) console.log(`wrong:  ${around}`);
  }
  console.log(`${basename(file)}: F1 ${f1(own)} on ${own.labelled} boundaries`);
}
console.log(`pooled: F1 ${f1(pooled)} on ${pooled.labelled} boundaries`);
