// The documents in the folders that a benchmark is given, and commands run on them without an editor.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { execute } from "../src/commands/execute";
import { standaloneContext } from "../src/commands/standalone";
import type { Context } from "../src/core/context";
import { isDocument } from "../src/formats";
import { filetypeOf } from "../src/formats/filetypes";
import { applyEdits } from "../src/text/edits";

export interface Text {
  path: string;
  filetype: string;
  lines: string[];
}

export function documentsIn(folder: string): Text[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return names.flatMap((name) => {
    const path = join(folder, name);
    const filetype = filetypeOf(path);
    if (!filetype || !isDocument(filetype) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
    return { path, filetype, lines: readFileSync(path, "utf8").split(/\r?\n/) };
  });
}

export function namedFolders(): string[] {
  const folders = process.argv.slice(2).filter((word) => !word.startsWith("--"));
  if (folders.length === 0) throw new Error("name one or more folders of documents");
  return folders;
}

export function after(command: string, lines: string[], filetype: string, more: Partial<Context> = {}): string[] {
  return applyEdits(lines, execute({ ...standaloneContext(lines, filetype), ...more }, { line: command }).edits ?? []);
}

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;
