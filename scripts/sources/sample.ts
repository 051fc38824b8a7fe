// Prints the diffs of files drawn at random from those that a whole-file `fill` changes, for someone to read.
//   npm run sources:sample -- [--width N] [--count N] [--seed N] FOLDER...
import { createHash } from "node:crypto";
import { basename, relative } from "node:path";
import { commandLine, type Source, sourcesIn } from "./trees";

const [folders, { width, count, seed }] = commandLine({ width: 79, count: 200, seed: 1 });

const nameOf = ({ folder, path }: Source): string => `${basename(folder)}/${relative(folder, path)}`;
/** A file draws the same lot whatever the other files are, so a change of the rules keeps most of a sample. */
const lotOf = (source: Source): string =>
  createHash("sha256")
    .update(`${seed} ${nameOf(source)}`)
    .digest("hex");

const changed = [...sourcesIn(folders, width)].filter(({ edits }) => edits.length > 0);
const drawn = changed.map((source) => ({ ...source, lot: lotOf(source) })).sort((a, b) => (a.lot < b.lot ? -1 : 1));
for (const source of drawn.slice(0, count)) {
  const { lines, edits } = source;
  console.log(`=== ${nameOf(source)}`);
  for (const { start, end, lines: filled } of edits) {
    const parts: [string, readonly string[]][] = [
      [" ", lines.slice(Math.max(0, start - 1), start)],
      ["-", lines.slice(start, end)],
      ["+", filled],
      [" ", lines.slice(end, end + 1)],
    ];
    console.log([`@@ ${start + 1}`, ...parts.flatMap(([sign, rows]) => rows.map((row) => sign + row))].join("\n"));
  }
}
console.error(`${Math.min(count, changed.length)} of ${changed.length} changed files`);
