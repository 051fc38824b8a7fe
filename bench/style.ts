// How well `format` finds a style: npm run bench:style -- [--as-is] [--list] FOLDER[=CONVENTION]...
// With a convention (unfill, sentences or a width), the folder is judged as it stands in its repository.
// Without one, each document is laid out in a style and gets a ragged paragraph, which `format` must lay out so too.
// With --as-is, it counts what is detected in the untouched documents. --list names the misses, or every document.
import { resolve } from "node:path";
import { standaloneContext } from "../src/commands/standalone";
import { Nearby } from "../src/project/nearby";
import { detect } from "../src/reflow/style/detect";
import { describeShape } from "../src/reflow/style/own";
import { scoreConventions } from "./conventions";
import { after, documentsIn, namedFolders, percent, type Text } from "./corpus";

const STYLES = [
  ...[60, 67, 72, 79, 80, 100].map((width) => `fill width=${width}`),
  "unfill",
  "sentences",
  "sentences width=80",
  ...[66, 80, 100].map((width) => `clauses width=${width}`),
];
const RAGGED = [
  "",
  "The sluice was rebuilt last spring, after the second flood in as many years had carried off the old gate and",
  "most of the bank. It leaks",
  "a little when the water is high; nobody minds, because the meadow below it has never been",
  "greener. Otters came back in",
  "May.",
  "",
];
const lists = process.argv.includes("--list");

function withRaggedParagraph(documents: readonly Text[]): void {
  console.log("| Style | Exactly as the style gives it |\n| --- | --- |");
  let [right, tried] = [0, 0];
  for (const style of STYLES) {
    const results = documents.flatMap(({ path, filetype, lines }) => {
      const text = [...after(style, lines, filetype), ...RAGGED];
      const wanted = after(style, text, filetype).join("\n");
      // After `\end{document}`, the paragraph is no prose.
      if (wanted === text.join("\n")) return [];
      const isRight = after("format", text, filetype).join("\n") === wanted;
      if (lists && !isRight) console.log(`missed: ${path}, taken for ${styleOf({ path, filetype, lines: text })}`);
      return isRight;
    });
    const own = results.filter(Boolean).length;
    console.log(`| \`${style}\` | ${own} of ${results.length} |`);
    [right, tried] = [right + own, tried + results.length];
  }
  console.log(`| All | ${right} of ${tried}, ${percent(right, tried)} |`);
}

function styleOf({ path, lines, filetype }: Text, nearby?: Nearby): string {
  const found = detect({
    ...standaloneContext(lines, filetype),
    nearby: nearby && (() => nearby.documents(path, filetype)),
  });
  return found?.sure ? describeShape(found.shape) : "too little";
}

function asTheyAre(folder: string): void {
  const counts = new Map<string, number>();
  const [documents, nearby] = [documentsIn(resolve(folder)), new Nearby()];
  for (const text of documents) {
    const style = styleOf(text, nearby);
    counts.set(style, (counts.get(style) ?? 0) + 1);
    if (lists) console.log(`${text.path}: ${style}`);
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 8);
  console.log(`${folder}, ${documents.length} files: ${commonest.map(([style, n]) => `${style} (${n})`).join(", ")}`);
}

const withConventions = namedFolders().flatMap((word): [string, string][] => {
  const [, folder, convention] = /^(.*)=(unfill|sentences|\d+)$/.exec(word) ?? [];
  return folder && convention ? [[resolve(folder), convention]] : [];
});
if (withConventions.length > 0) scoreConventions(withConventions, lists);
else if (process.argv.includes("--as-is")) namedFolders().forEach(asTheyAre);
else withRaggedParagraph(namedFolders().flatMap(documentsIn));
