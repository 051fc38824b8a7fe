// Draws diffs of `galley format --diff .` for someone to read: npm run bench:diffs -- [--count N] [--seed N] REPOSITORY...
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { commandLine } from "../scripts/sources/trees";

const CLI = join(__dirname, "../dist/cli.js");
const [folders, { count, seed }] = commandLine({ count: 100, seed: 1 });

/** A file draws the same lot whatever the other files are, so a change of the rules keeps most of a sample. */
const lotOf = (name: string): number => createHash("sha256").update(`${seed} ${name}`).digest().readUInt32BE();

function changedFilesIn(folder: string): { name: string; hunks: string[] }[] {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, "format", "--diff", "."], options);
  if (status !== 0 && status !== 1) console.error(`${folder}: ${stderr}`);
  const files = stdout.split(/^--- \.\/.*\n\+\+\+ \.\//m).slice(1);
  return files.map((diff) => {
    const [path = "", ...hunks] = diff.split(/^(?=@@ )/m);
    return { name: `${basename(folder)}/${path.trim()}`, hunks };
  });
}

const changed = folders.flatMap(changedFilesIn).sort((a, b) => lotOf(a.name) - lotOf(b.name));
for (const { name, hunks } of changed.slice(0, count)) console.log(`=== ${name}\n${hunks[lotOf(name) % hunks.length]}`);
console.error(`${Math.min(count, changed.length)} of ${changed.length} changed files`);
