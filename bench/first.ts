// What a person waits for most often: one page or one source file, with nothing started yet.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compare, compareCold, GALLEY, gather, type Neovim, ROOT, race, save } from "./tools";

const PAGE_LINES = 500;
const SOURCE_LINES = 2000;
const RUNS = 21;
const NODE = [process.execPath, "-e", "0"];

const firstLines = (text: string, count: number): string => `${text.split("\n", count).join("\n")}\n`;

function besideNode(what: string, words: string[], path: string, most: number): void {
  const [ours, node] = race([...GALLEY, ...words, path], NODE, path, RUNS);
  compare(what, ours, "`node -e 0`", node, most);
}

function sourceFile(nvim: Neovim, name: string, text: string): void {
  const lines = firstLines(text, SOURCE_LINES);
  const path = save(`source/${name}`, lines);
  const what = `${(lines.split("\n").length - 1).toLocaleString("en")} lines of ${name}`;
  // With no edit to check, the tokenizer would not be asked.
  if (execFileSync(process.execPath, [...GALLEY.slice(1), "fill", "--diff", path]).length === 0)
    throw new Error(`fill changes nothing in ${name}`);
  besideNode(`\`galley fill\`, ${what}`, ["fill"], path, 8);
  compareCold("The same file's last comment, as the first command", () => nvim.measure("first_comment", path), 8);
}

/** With no source file named, it takes the start of our own source. */
export function firstReflows(nvim: Neovim, pages: string[], sources: string[]): void {
  const long = pages.find((text) => text.split("\n").length > PAGE_LINES) ?? pages.join("\n\n");
  const page = save("page/page.md", firstLines(long, PAGE_LINES));
  besideNode(`\`galley format\`, a page of ${PAGE_LINES} lines`, ["format"], page, 3);
  compareCold("The first command", () => nvim.measure("first_command"), 2);
  if (sources.length === 0) sourceFile(nvim, "galley.ts", gather(join(ROOT, "src"), /\.ts$/));
  for (const path of sources) sourceFile(nvim, basename(path), readFileSync(path, "utf8"));
}
