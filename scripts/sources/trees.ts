// Reflows the source files of some folders, in memory.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { filetypeOf } from "../../src/formats/filetypes";
import type { Edit } from "../../src/text/edits";
import { JUDGES, type Judge } from "./judges";

export interface Source {
  folder: string;
  path: string;
  filetype: string;
  judge: Judge;
  lines: string[];
  edits: readonly Edit[];
}

function* filesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isFile()) yield path;
    else if (entry.isDirectory() && entry.name !== ".git") yield* filesIn(path);
  }
}

/** The files in a language that has a judge, each with the edits of a whole-file `fill`. */
export function* sourcesIn(folders: readonly string[], width: number): Generator<Source> {
  for (const folder of folders) {
    for (const path of filesIn(folder)) {
      const lines = readFileSync(path, "utf8").split(/\r?\n/);
      const filetype = filetypeOf(path, lines) ?? "";
      const judge = JUDGES.find((each) => each.takes(filetype, path));
      if (!judge) continue;
      const { edits = [] } = execute(standaloneContext([...lines], filetype), { line: `fill width=${width}` });
      yield { folder, path, filetype, judge, lines, edits };
    }
  }
}

/** The folders on the command line, and its options, which are whole numbers. */
export function commandLine<Name extends string>(defaults: Record<Name, number>): [string[], Record<Name, number>] {
  const names = Object.keys(defaults) as Name[];
  const options = Object.fromEntries(names.map((name) => [name, { type: "string" } as const]));
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const numbers = { ...defaults };
  for (const name of names) numbers[name] = Number(values[name] ?? defaults[name]);
  if (positionals.length === 0 || names.some((name) => !Number.isInteger(numbers[name]))) {
    console.error(`arguments: ${names.map((name) => `[--${name} N] `).join("")}FOLDER...`);
    process.exit(2);
  }
  return [positionals, numbers];
}

export function byLanguage(sources: Iterable<Source>): [Judge, Source[]][] {
  const all = [...sources];
  const groups = JUDGES.map((judge): [Judge, Source[]] => [judge, all.filter((source) => source.judge === judge)]);
  return groups.filter(([, group]) => group.length > 0);
}

export const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

export function printHead(...cells: string[]): void {
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}
