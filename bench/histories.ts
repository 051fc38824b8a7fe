// Finds the documents that git could not merge in a repository's history.
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { isDocument } from "../src/formats";
import { filetypeOf } from "../src/formats/filetypes";
import { eachVersion, type Versions } from "../src/merge/versions";
import { gitFields, gitFiles, gitOutput, runGit } from "../src/project/git";
import { save } from "./tools";

const MOST_MERGES = 1500;

export interface PastConflict {
  commit: string;
  path: string;
  texts: Versions<string>;
  /** What the repository's authors made of it. */
  committed: string;
}

/** Runs a program on the files "base", "ours" and "theirs", and gives what it leaves in "ours". */
export function mergeWith(
  [program = "", ...words]: string[],
  texts: Versions<string>,
): { status: number; path: string } {
  const files = eachVersion((version) => save(version, texts[version]));
  const { status, error } = spawnSync(program, words, { cwd: dirname(files.ours), stdio: "ignore" });
  if (error || status === null) throw error ?? new Error(`${program} was interrupted`);
  return { status, path: files.ours };
}

export const GIT = ["git", "merge-file", "ours", "base", "theirs"];

function modifiedDocuments(repository: string, from: string, to: string): string[] {
  const paths = gitFields(repository, "diff-tree", "-r", "--name-only", "--diff-filter=M", from, to);
  return paths.filter((path) => isDocument(filetypeOf(path) ?? "unknown"));
}

export function* pastConflicts(repository: string): Generator<PastConflict> {
  const listing = ["rev-list", "--min-parents=2", "--max-parents=2", "--parents", `--max-count=${MOST_MERGES}`, "HEAD"];
  for (const line of gitOutput(repository, listing).toString().match(/.+/g) ?? []) {
    const [commit = "", first = "", second = ""] = line.split(" ");
    const [ancestor, another] =
      runGit(repository, ["merge-base", "--all", first, second]).stdout.toString().match(/.+/g) ?? [];
    if (!ancestor || another || ancestor === first || ancestor === second) continue;
    const inSecond = new Set(modifiedDocuments(repository, ancestor, second));
    for (const path of modifiedDocuments(repository, ancestor, first).filter((name) => inSecond.has(name))) {
      const names = [ancestor, first, second, commit].map((revision) => `${revision}:${path}`);
      const [base, ours, theirs, committed] = gitFiles(repository, names).map((bytes) => bytes?.toString());
      // Pages about git show markers of their own.
      if (!base || !ours || !theirs || !committed || /<{7}|>{7}/.test(base + ours + theirs + committed)) continue;
      const texts = { base, ours, theirs };
      if (mergeWith(GIT, texts).status > 0) yield { commit, path, texts, committed };
    }
  }
}
