// How the time and memory of `galley merge` grow, as a whole process. Alone: npx tsx bench/merging.ts
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { eachVersion, type Versions } from "../src/merge/versions";
import { after } from "./corpus";
import { bound, compare, gather, MB, median, printHeader, ROOT, repeated, save } from "./tools";

const RUNS = 3;
const MOST_GROWTH = 13;
const MOST_MEGABYTES = 400;

/** Makes a process report its own cost as it ends, and end well, since a conflict is no failure here. */
const METER = `process.on("exit", (status) => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  require("node:fs").writeSync(1, JSON.stringify({ status, time: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024 }));
  process.exitCode = 0;
});`;

interface Cost {
  status: number;
  time: number;
  megabytes: number;
}

function costOf(texts: Versions<string>, status: number): Cost {
  const once = (): Cost => {
    const { base, ours, theirs } = eachVersion((version) => save(version, texts[version]));
    const words = [
      "--require",
      save("meter.cjs", METER),
      join(ROOT, "dist/cli.js"),
      "merge",
      "--path=a.md",
      base,
      ours,
      theirs,
    ];
    const cost: Cost = JSON.parse(execFileSync(process.execPath, words, { cwd: dirname(base), encoding: "utf8" }));
    if (cost.status !== status) throw new Error(`galley merge ended with ${cost.status}, not ${status}`);
    return cost;
  };
  const costs = Array.from({ length: RUNS }, once);
  return {
    status,
    time: median(costs.map(({ time }) => time)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}

const reflowed = (text: string): string => after("sentences", text.split("\n"), "markdown").join("\n");
const edited = (text: string): string => text.replaceAll(" the ", " that ");
const shuffled = (text: string, step: number): string =>
  text.replace(/[a-z]{3,}/g, (word, at) => `${word.slice(0, 1 + (at % 3))}${(at * step) % 97}`);
const oneParagraph = (size: number): string =>
  Array.from({ length: size / 40 }, (_, row) => `Sow row ${row} of the bed in May. Weed it.\n`).join("");

/** `markdown` is real text of any length. */
export function merging(markdown: string): void {
  const real = (size: number): string => repeated(markdown, size);
  const rows: [what: string, base: (size: number) => string, sides: (base: string) => string[], status: number][] = [
    ["Merging 1 MB, one side reflowed, the other edited throughout", real, (base) => [reflowed(base), edited(base)], 0],
    ["The same in one 1 MB paragraph", oneParagraph, (base) => [reflowed(base), edited(base)], 0],
    ["Merging 1 MB that both sides rewrote", real, (base) => [shuffled(base, 5), shuffled(base, 7)], 1],
  ];
  for (const [what, make, sides, status] of rows) {
    const [large, small] = [MB, MB / 10].map((size) => {
      const base = make(size);
      const [ours = "", theirs = ""] = sides(base);
      return costOf({ base, ours, theirs }, status);
    }) as [Cost, Cost];
    compare(`${what} (CPU)`, large.time, "100 kB", small.time, MOST_GROWTH);
    bound(`Its peak memory (${Math.round(small.megabytes)} MB for 100 kB)`, large.megabytes, "MB", MOST_MEGABYTES);
  }
}

if (require.main === module) {
  printHeader();
  merging(gather(join(ROOT, "node_modules"), /README\.md$/));
}
