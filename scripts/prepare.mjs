// The set-up that `npm start` and `npm test` share. It needs nothing but Node, so it runs on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "./neovim.mjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * All that npm prints goes to standard error: pre-commit takes the output of `npm pack` for the package's name.
 * @param {string[]} words
 */
export function npm(...words) {
  const { status } = spawnSync("npm", words, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) throw new Error(`npm ${words.join(" ")} failed`);
}

export function buildIfChanged() {
  const words = [join(ROOT, "scripts/run-build.mjs"), "--if-changed"];
  if (spawnSync(process.execPath, words, { cwd: ROOT, stdio: ["ignore", 2, 2] }).status !== 0)
    throw new Error("the build failed");
}

/** @param {boolean} needsTestTools */
function installAndBuild(needsTestTools) {
  const record = statSync(join(ROOT, "node_modules/.package-lock.json"), { throwIfNoEntry: false });
  const isCurrent = record !== undefined && record.mtimeMs >= statSync(join(ROOT, "package-lock.json")).mtimeMs;
  const hasTestTools = existsSync(join(ROOT, "node_modules/vitest"));
  if (isCurrent && (hasTestTools || !needsTestTools)) return buildIfChanged();
  // A developer's clone keeps its tools.
  const tools = needsTestTools || hasTestTools ? "--include=dev" : "--omit=dev";
  npm("ci", tools, "--no-audit", "--no-fund", "--ignore-scripts=false");
}

/**
 * Installs, builds, and calls `main` with a Neovim. The process ends with the status that it returns.
 * @param {(neovim: string) => number | null} main
 */
export function prepared(main, { needsTestTools = false } = {}) {
  try {
    const neovim = findNeovim();
    installAndBuild(needsTestTools);
    process.exitCode = main(neovim) ?? 1;
  } catch (error) {
    console.error(`galley: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
