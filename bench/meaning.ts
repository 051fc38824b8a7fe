// Has a format's own engine render real documents before and after each reflow. Usage: ENGINE FOLDER...

import { dirname, resolve } from "node:path";
import { ENGINES } from "../scripts/engines";
import { REJECTED, shown } from "../scripts/engines/run";
import { newDocument } from "../src/formats/document";
import { after, documentsIn, namedFolders, percent, type Text } from "./corpus";

const COMMANDS = ["fill width=60", "unfill", "sentences"];

const wordsOf = (text: string): string[] => text.match(/[A-Za-z]+/g) ?? [];

/** The lines of eight words or more that the rendering shows outside code, tables and headings. */
function proseLines({ lines }: Text, html: string): string[] {
  const running = /^<pre>[^<]*<\/pre>$/.test(html)
    ? html
    : html.replace(/<(pre|table|h\d|heading)\b[\s\S]*?<\/\1>|<[^>]*>/g, " ");
  const printed = wordsOf(running).join(" ");
  return lines.filter((line) => {
    const words = wordsOf(line);
    const isShown = (_: string, at: number): boolean =>
      at + 6 <= words.length && printed.includes(words.slice(at, at + 6).join(" "));
    return words.length >= 8 && line.trim().split(/\s+/).length >= 8 && words.some(isShown);
  });
}

function firstDifference(was: string, is: string): string {
  let at = 0;
  while (was[at] === is[at]) at++;
  return [was, is].map((html) => `    ${JSON.stringify(html.slice(Math.max(0, at - 40), at + 60))}`).join("\n");
}

async function main(): Promise<void> {
  const [name = "", ...folders] = namedFolders();
  const engine = ENGINES[name];
  if (!engine) throw new Error(`name one of ${Object.keys(ENGINES).join(", ")}, and then folders`);
  const formatOf = (filetype: string): string => newDocument([], { filetype }).format.name;
  const texts = folders.flatMap(documentsIn).filter(({ filetype }) => formatOf(filetype) === formatOf(engine.filetype));
  const count = { files: 0, changed: 0, words: 0, left: 0 };
  for (const text of texts) {
    const { path, lines, filetype } = text;
    const versions = [lines, ...COMMANDS.map((command) => after(command, lines, filetype))];
    const [was = "", ...others] = (
      await engine.render(
        versions.map((version) => version.join("\n")),
        resolve(dirname(path)),
      )
    ).map(shown);
    if (was.startsWith(REJECTED)) continue;
    count.files++;
    const damaged = others.findIndex((is) => is !== was);
    if (damaged >= 0) {
      count.changed++;
      console.error(`${path}: ${COMMANDS[damaged]}\n${firstDifference(was, others[damaged] ?? "")}`);
    }
    const kept = new Set(after("fill width=20", lines, filetype));
    for (const line of proseLines(text, was)) {
      count.words += wordsOf(line).length;
      if (kept.has(line)) count.left += wordsOf(line).length;
    }
  }
  console.log("| Engine | Files that it takes | Changed | Prose left alone |\n| --- | --- | --- | --- |");
  console.log(`| ${name} | ${count.files} | ${count.changed} | ${percent(count.left, count.words)} |`);
  process.exitCode = count.changed > 0 || count.files === 0 ? 1 : 0;
}

void main();
