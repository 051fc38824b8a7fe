// Reflows the source trees that it is given, in memory, and has each language's own parser compare the code.
//   npm run check-sources -- [--width N] FOLDER...
// Exits with 1 if any code changed, or if nothing could be compared.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { parseArgs } from "node:util";
import { execute } from "../../src/execute";
import { filetypeOf } from "../../src/formats/filetypes";
import { standaloneContext } from "../../src/standalone";
import { applyEdits } from "../../src/text/edits";
import { JUDGES, type Judge } from "./judges";

interface Change {
  path: string;
  before: string;
  after: string;
}

function* filesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isFile()) yield path;
    else if (entry.isDirectory() && entry.name !== ".git") yield* filesIn(path);
  }
}

function changesIn(folders: string[], width: string): Map<Judge, Change[]> {
  const changes = new Map<Judge, Change[]>();
  for (const path of folders.flatMap((folder) => [...filesIn(folder)])) {
    const lines = readFileSync(path, "utf8").split(/\r?\n/);
    const filetype = filetypeOf(path, lines) ?? "";
    const judge = JUDGES.find((each) => each.takes(filetype, path));
    if (!judge) continue;
    const { edits = [] } = execute(standaloneContext([...lines], filetype), { line: `fill width=${width}` });
    if (edits.length === 0) continue;
    const list = changes.get(judge) ?? [];
    list.push({ path, before: lines.join("\n"), after: applyEdits(lines, edits).join("\n") });
    changes.set(judge, list);
  }
  return changes;
}

function treesOf(judge: Judge, changes: Change[], side: "before" | "after"): (string | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), "galley-sources-"));
  try {
    mkdirSync(join(folder, "out"));
    const names = changes.map(({ path }, index) => `f${index}${extname(path)}`);
    for (const [index, change] of changes.entries()) writeFileSync(join(folder, names[index] ?? ""), change[side]);
    return judge.trees(folder, names);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  options: { width: { type: "string", default: "72" } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error("usage: npm run check-sources -- [--width N] FOLDER...");
  process.exit(2);
}
const altered: string[] = [];
let compared = 0;
console.log("| Language | Parser | Files reflowed | Not parsed | Code changed |\n| --- | --- | --- | --- | --- |");
for (const [judge, changes] of changesIn(positionals, values.width)) {
  const [before, after] = [treesOf(judge, changes, "before"), treesOf(judge, changes, "after")];
  const parsed = before.filter((tree) => tree !== undefined).length;
  const broken = changes.filter((_, index) => before[index] !== undefined && before[index] !== after[index]);
  compared += parsed;
  altered.push(...broken.map(({ path }) => path));
  console.log(
    `| ${judge.language} | ${judge.parser} | ${changes.length} | ${changes.length - parsed} | ${broken.length} |`,
  );
}
for (const path of altered) console.error(`the code changed: ${path}`);
if (compared === 0) console.error("no file was compared");
process.exitCode = altered.length > 0 || compared === 0 ? 1 : 0;
