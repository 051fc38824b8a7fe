import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { applyPatch } from "./patches";
import type { Reflowed } from "./reflow";

/** Warnings and errors are compared as a file of this name. */
const MESSAGES = "(messages)";
const SIDES = ["base", "working"] as const;

type Difference = { name: string } & Record<(typeof SIDES)[number], Buffer>;

function diffOf(differences: Difference[]): string {
  const scratch = mkdtempSync(join(tmpdir(), "galley-corpus-"));
  try {
    for (const difference of differences) {
      for (const side of SIDES) {
        const path = join(scratch, side, difference.name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, difference[side]);
      }
    }
    const colour = process.stdout.isTTY ? "--color" : "--no-color";
    const words = ["diff", "--no-index", "--no-prefix", "--no-ext-diff", colour, ...SIDES];
    return spawnSync("git", words, { cwd: scratch, encoding: "utf8", maxBuffer: Infinity }).stdout;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The files that two runs leave different, and a diff from the first run's result to the second's. */
export function compare(folder: string, before: Reflowed, after: Reflowed): { names: string[]; diff: string } {
  const patched = Object.keys({ ...before.patches, ...after.patches }).sort();
  const differences = patched
    .filter((name) => before.patches[name] !== after.patches[name])
    .map((name): Difference => {
      const text = readFileSync(join(folder, name), "latin1");
      const result = ({ patches }: Reflowed): Buffer => Buffer.from(applyPatch(text, patches[name] ?? ""), "latin1");
      return { name, base: result(before), working: result(after) };
    })
    .concat({ name: MESSAGES, base: Buffer.from(before.messages), working: Buffer.from(after.messages) })
    // Two patches may differ and still give one text.
    .filter(({ base, working }) => !base.equals(working));
  return { names: differences.map(({ name }) => name), diff: differences.length > 0 ? diffOf(differences) : "" };
}
