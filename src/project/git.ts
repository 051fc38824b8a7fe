// Runs git. No path is ever an argument of its own, and a revision becomes a hash before it is used.
import { decodeBytes } from "../text/bytes";
import { nearestWith, ProjectFault } from "./files";

export function repositoryOf(folder: string): string | undefined {
  return nearestWith(".git", folder);
}

/** What git prints, or nothing if it fails without a word, as it does for a question whose answer is no. */
export function git(root: string, words: string[], input?: Buffer): Buffer | undefined {
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  // The monitor is a program that the repository names, and looking at files should run none.
  const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=", ...words], {
    cwd: root,
    input,
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (status === 0) return stdout;
  if (status === null) throw new ProjectFault(error ? "git is needed, and is not on PATH" : "git was interrupted");
  const complaint = /^fatal: (.*)/m.exec(stderr.toString())?.[1];
  if (complaint) throw new ProjectFault(`git, in ${root}: ${complaint}`);
  return undefined;
}

/** The fields that a command prints with `-z`. */
export function gitFields(root: string, command: string, ...words: string[]): string[] {
  const output = git(root, [command, "-z", ...words]);
  if (!output) throw new ProjectFault(`git ${command} failed in ${root}`);
  return decodeBytes(output).split("\0").slice(0, -1);
}

/** The contents of objects, in one call. One that is no file, or is missing, has none. */
export function gitFiles(root: string, names: readonly string[]): (Buffer | undefined)[] {
  const output = git(root, ["cat-file", "--batch"], Buffer.from(`${names.join("\n")}\n`));
  if (!output) throw new ProjectFault(`git cat-file failed in ${root}`);
  let at = 0;
  return names.map(() => {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^\w+ (\w+) (\d+)\n/.exec(output.toString("latin1", at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return type === "blob" ? output.subarray(start, at - 1) : undefined;
  });
}
