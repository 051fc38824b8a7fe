// Reflows the source trees that it is given, in memory, and has each language's own parser compare the code.
//   npx tsx scripts/sources/main.ts [--width N] FOLDER...
// Exits with 1 if any code changed, or if nothing could be compared.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { applyEdits } from "../../src/text/edits";
import type { Judge } from "./judges";
import { byLanguage, commandLine, printHead, printRow, type Source, sourcesIn } from "./trees";

function treesOf(judge: Judge, sources: Source[], linesOf: (source: Source) => string[]): (string | undefined)[] {
  if (sources.length === 0) return [];
  const folder = mkdtempSync(join(tmpdir(), "galley-sources-"));
  try {
    mkdirSync(join(folder, "out"));
    const names = sources.map((source, index) => {
      const name = `f${index}${extname(source.path)}`;
      writeFileSync(join(folder, name), linesOf(source).join("\n"));
      return name;
    });
    return judge.trees(folder, names);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [folders, { width }] = commandLine({ width: 72 });
const altered: string[] = [];
let compared = 0;
printHead("Language", "Parser", "Folders", "Files", "Reflowed", "Of those, not parsed", "Code changed");
for (const [judge, sources] of byLanguage(sourcesIn(folders, width))) {
  const changed = sources.filter(({ edits }) => edits.length > 0);
  const before = treesOf(judge, changed, ({ lines }) => lines);
  const after = treesOf(judge, changed, ({ lines, edits }) => applyEdits(lines, edits));
  const parsed = before.filter((tree) => tree !== undefined).length;
  const broken = changed.filter((_, index) => before[index] !== undefined && before[index] !== after[index]);
  compared += parsed;
  altered.push(...broken.map(({ path }) => path));
  const homes = new Set(sources.map(({ folder }) => folder)).size;
  printRow(judge.language, judge.parser, homes, sources.length, changed.length, changed.length - parsed, broken.length);
}
for (const path of altered) console.error(`the code changed: ${path}`);
if (compared === 0) console.error("no file was compared");
process.exitCode = altered.length > 0 || compared === 0 ? 1 : 0;
