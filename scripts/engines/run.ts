// What the engines share. They judge meaning, for the tests and for `npm run bench:meaning`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export interface Engine {
  filetype: string;
  /** A command that succeeds where the engine is installed. Without it, npm has the engine. */
  probe?: [string, ...string[]];
  /** Renders the documents, which may include files from `home`. */
  render(texts: string[], home?: string): string[] | Promise<string[]>;
}

/** Starts the rendering of a document that the engine does not take. */
export const REJECTED = "REJECTED";

export function output(command: string, words: string[], input = "", cwd?: string, more = {}): string {
  const env = { ...process.env, LC_ALL: "C.UTF-8", ...more };
  return execFileSync(command, words, {
    input,
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1e9,
    stdio: "pipe",
    timeout: 600_000,
  });
}

/** For a program that reads and prints a JSON list. */
export function piped(command: string, words: string[], texts: string[]): string[] {
  return JSON.parse(output(command, words, JSON.stringify(texts)));
}

export function oneByOne(
  render: (text: string, home?: string) => string,
): (texts: string[], home?: string) => string[] {
  return (texts, home) =>
    texts.map((text) => {
      try {
        return render(text, home);
      } catch (error) {
        return `${REJECTED} ${error}`;
      }
    });
}

export function inFolder<T>(files: Record<string, string>, action: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "galley-engine-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const BLOCK_TAG = / ?(<\/?(?:p|br|li|d[dtl]|t[dh]|div|[ou]l|blockquote|h\d|aside)\b[^>]*>) ?/g;

/** The HTML with the white space that a browser shows. */
export function shown(html: string): string {
  const parts = html.split(/(<pre\b[\s\S]*?<\/pre>)/);
  return parts
    .map((part, index) => (index % 2 ? part : part.replace(/[ \t\n]+/g, " ").replace(BLOCK_TAG, "$1")))
    .join("");
}
