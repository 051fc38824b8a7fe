// What the benchmarks share: inputs, a Neovim to run Lua in, and the table of results.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "..");
export const MB = 1_000_000;

const folder = mkdtempSync(join(tmpdir(), "galley-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export function save(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Whole lines of `text`, repeated up to `size` characters. */
export function repeated(text: string, size: number): string {
  const long = text.repeat(Math.ceil(size / text.length));
  return long.slice(0, long.lastIndexOf("\n", size) + 1);
}

/** The text of each file under `path` whose name matches. */
export function textsIn(path: string, names: RegExp): string[] {
  const files = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => names.test(name));
  return files.sort().map((name) => readFileSync(join(path, name), "utf8").replaceAll("\r", ""));
}

/** The same, joined. */
export function gather(path: string, names: RegExp, keep: (text: string) => string = (text) => text): string {
  return textsIn(path, names).map(keep).join("\n\n");
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function timed(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export class Neovim {
  constructor(readonly binary: string) {}

  run(...words: string[]): string {
    const flags = ["--clean", "-n", "--headless", "--cmd", "lua vim.opt.runtimepath:prepend(vim.env.GALLEY_ROOT)"];
    return execFileSync(this.binary, [...flags, ...words], {
      cwd: folder,
      encoding: "utf8",
      timeout: 300_000,
      env: { ...process.env, GALLEY_ROOT: ROOT },
    });
  }

  /** Runs a function of bench/editor.lua in a new Neovim, and gives what it returns. */
  measure<T = number>(name: string, ...args: unknown[]): T {
    const call = save("call.json", JSON.stringify({ name, args }));
    return JSON.parse(this.run("-c", `lua dofile(vim.env.GALLEY_ROOT .. '/bench/editor.lua')([[${call}]])`));
  }
}

const shown = (value: number): string => String(Number(value.toPrecision(3)));

export function printHeader(): void {
  console.log("| Measure | Galley | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |");
}

/** `most` is the target for the ratio. */
export function compare(what: string, ours: number, peer: string, theirs: number, most?: number): void {
  const target = most === undefined ? "" : `${most}${ours / theirs > most ? ", missed" : ""}`;
  console.log(`| ${what} | ${shown(ours)} ms | ${peer}: ${shown(theirs)} ms | ${shown(ours / theirs)} | ${target} |`);
}

export function bound(what: string, value: number, unit: string, most: number): void {
  console.log(`| ${what} | ${shown(value)} ${unit} | | | ${most} ${unit}${value > most ? ", missed" : ""} |`);
}
