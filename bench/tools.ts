// What the benchmarks share: inputs, a Neovim to run Lua in, and the table of results.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "..");
export const GALLEY = [process.execPath, join(ROOT, "dist/cli.js")];
export const MB = 1_000_000;

const folder = mkdtempSync(join(tmpdir(), "galley-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export function save(name: string, text: string): string {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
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

/** The medians of two commands that take turns. Status 1 says that a check found work. */
export function race(ours: string[], theirs: string[], input: string, runs = 9): [number, number] {
  const once = ([command = "", ...words]: string[]): number => {
    const stdin = openSync(input, "r");
    return timed(() => {
      const { status, error } = spawnSync(command, words, { cwd: dirname(input), stdio: [stdin, "ignore", "ignore"] });
      closeSync(stdin);
      // dprint's check exits with 20.
      if (error || ![0, 1, 20].includes(status ?? -1)) throw error ?? new Error(`${command} exited with ${status}`);
    });
  };
  const times = Array.from({ length: runs + 1 }, () => [once(ours), once(theirs)] as const).slice(1);
  return [median(times.map(([time]) => time)), median(times.map(([, time]) => time))];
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

/** `measure` times a command in a new Neovim, and a start of Node just before it. */
export function compareCold(what: string, measure: () => { first: number; node: number }, most: number): void {
  const starts = Array.from({ length: 11 }, measure);
  const [first, node] = [median(starts.map((start) => start.first)), median(starts.map((start) => start.node))];
  compare(what, first, "`node -e 0`", node, most);
}
