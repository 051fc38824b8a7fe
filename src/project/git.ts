// Runs git. No path is ever read as an option or a pattern, and a revision becomes a hash before it is used.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { decodeBytes, encodeBytes } from "../text/bytes";
import { native, nearestWith, ProjectFault, readSettings, realPath } from "./files";

/** Git is not installed, or will have nothing to do with this folder. */
export class GitUnavailable extends ProjectFault {}

const DECLINES = /^(?:not a git repository|invalid gitfile|detected dubious ownership|unsafe repository)/;

/** What git tells a hook about the repository that it runs in. In a submodule, that is the wrong one. */
const LOCATING = /^GIT_(?:DIR|WORK_TREE|IMPLICIT_WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;

export function repositoryOf(folder: string): string | undefined {
  return nearestWith(".git", folder);
}

/** Where git keeps this working tree's index and state. In a worktree or a submodule, `.git` only names it. */
export function gitFolderOf(root: string): string {
  const named = /^gitdir: (.*)/.exec(readSettings(join(root, ".git")) ?? "")?.[1];
  return resolve(root, named ?? ".git");
}

/** `git commit --all` gives its hooks an index of their own, beside the usual one. */
function ownIndex(root: string): string | undefined {
  const index = process.env.GIT_INDEX_FILE;
  if (!index || !isAbsolute(index)) return undefined;
  const [home, own] = [dirname(index), gitFolderOf(root)].map((path) => existsSync(native(path)) && realPath(path));
  return home && home === own ? index : undefined;
}

function environmentFor(root: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATING.test(name));
  // Its complaints are read below, so they must be in English. Filters keep the rest of the locale.
  return { ...Object.fromEntries(inherited), GIT_INDEX_FILE: ownIndex(root), LC_MESSAGES: "C", LANGUAGE: "en" };
}

interface Extras {
  environment?: NodeJS.ProcessEnv;
  /** Any error is a failure. Git itself goes on after a filter has failed. */
  picky?: boolean;
}

/** How git ended, for a command that answers with its status. It is a fault only if git did not run to its end. */
export function runGit(
  root: string,
  words: string[],
  input?: Buffer,
  { environment }: Extras = {},
): { status: number; stdout: Buffer; stderr: Buffer } {
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  // The monitor is a program that the repository names, and looking at files should run none.
  const { error, status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=", ...words], {
    cwd: root,
    input,
    env: { ...environmentFor(root), ...environment },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if ((error as NodeJS.ErrnoException)?.code === "ENOENT")
    throw new GitUnavailable("git is needed, and is not on PATH");
  if (status === null) throw new ProjectFault(error ? `git could not be run: ${error.message}` : "git was interrupted");
  return { status, stdout, stderr };
}

/** What git prints, or nothing for a question whose answer is no. Any other failure is a fault. */
export function git(root: string, words: string[], input?: Buffer, extras: Extras = {}): Buffer | undefined {
  const { status, stdout, stderr } = runGit(root, words, input, extras);
  const said = stderr.toString().replace(/^(?:warning|hint): .*\n/gm, "");
  const complaint = (/^fatal: (.*)/m.exec(said) ?? /^error: (.*)/m.exec(said))?.[1];
  if (status === 0 && !(extras.picky && complaint)) return stdout;
  if (status === 1 && said === "") return undefined;
  const cause = complaint ?? (said.trim().split("\n")[0] || `it ended with status ${status}`);
  throw new (DECLINES.test(cause) ? GitUnavailable : ProjectFault)(`git, in ${root}: ${cause}`);
}

/** The same, for a command that has no "no" for an answer. */
export function gitOutput(root: string, words: string[], input?: Buffer, extras?: Extras): Buffer {
  const output = git(root, words, input, extras);
  if (!output) throw new ProjectFault(`git ${words[0]} failed in ${root}`);
  return output;
}

export const splitFields = (output: Buffer): string[] => decodeBytes(output).split("\0").slice(0, -1);
export const joinFields = (fields: readonly string[]): Buffer => encodeBytes(`${fields.join("\0")}\0`);

/** The fields that a command prints with `-z`. */
export function gitFields(root: string, command: string, ...words: string[]): string[] {
  return splitFields(gitOutput(root, [command, "-z", ...words]));
}

/** Those of the files that have any of these attributes, other than as "unset" or "false". */
export function withAttribute(root: string, names: readonly string[], ...attributes: string[]): Set<string> {
  const fields = splitFields(gitOutput(root, ["check-attr", "-z", "--stdin", ...attributes], joinFields(names)));
  const isOff = (value = ""): boolean => /^(?:unspecified|unset|false)$/.test(value);
  return new Set(fields.filter((_, at) => at % 3 === 0 && !isOff(fields[at + 2])));
}

/** The contents of objects, in one call. One that is no file, or is missing, has none. */
export function gitFiles(root: string, names: readonly string[]): (Buffer | undefined)[] {
  const output = gitOutput(root, ["cat-file", "--batch"], Buffer.from(`${names.join("\n")}\n`));
  let at = 0;
  return names.map(() => {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^\w+ (\w+) (\d+)\n/.exec(output.toString("latin1", at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return type === "blob" ? output.subarray(start, at - 1) : undefined;
  });
}
