// What one build's command line would do to a corpus. It is asked for patches, so nothing is written.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Build } from "./builds";
import { cached, digest } from "./cache";
import type { Corpus } from "./files";
import { splitPatches } from "./patches";

/** A command line can be only so long. */
const FILES_AT_ONCE = 1000;
const SUMMARY = /^galley: \d+ of (\d+) files? .*\n/m;

export interface Reflowed {
  /** How many files it took. */
  taken: number;
  /** By the name of the file. */
  patches: Record<string, string>;
  messages: string;
}

export function reflow(build: Build, words: string[], { folder, names }: Corpus): Reflowed {
  const result: Reflowed = { taken: 0, patches: {}, messages: "" };
  // Only a run that is given a folder ends with a summary.
  const empty = mkdtempSync(join(tmpdir(), "galley-corpus-"));
  const command = [join(build.folder, "dist/cli.js"), ...words, "--diff", "--comments", "--skip-others", empty];
  try {
    for (let at = 0; at < names.length; at += FILES_AT_ONCE) {
      const paths = names.slice(at, at + FILES_AT_ONCE).map((name) => `./${name}`);
      const { stdout, stderr, error, signal } = spawnSync(process.execPath, [...command, ...paths], {
        cwd: folder,
        env: { ...process.env, NODE_PATH: build.modules },
        maxBuffer: Infinity,
      });
      const summary = SUMMARY.exec(String(stderr));
      if (!summary) throw new Error(`${command[0]} did not finish in ${folder}: ${error ?? signal ?? stderr}`);
      result.taken += Number(summary[1]);
      result.messages += String(stderr).replace(SUMMARY, "");
      Object.assign(result.patches, splitPatches(stdout.toString("latin1")));
    }
  } finally {
    rmSync(empty, { recursive: true });
  }
  return result;
}

export function cachedReflow(build: Build, words: string[], corpus: Corpus): Reflowed {
  const path = join(build.folder, "results", digest(JSON.stringify([words, corpus])));
  cached(path, (unfinished) => writeFileSync(unfinished, JSON.stringify(reflow(build, words, corpus))));
  return JSON.parse(readFileSync(path, "utf8"));
}
