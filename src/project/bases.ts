// Which trees a file is compared with, for what the user wrote after `--changed`.
import { join } from "node:path";
import { ProjectFault, readSettings } from "./files";
import { git, gitFolderOf } from "./git";

const HASH = /^[\da-f]+$/;

function hashOf(root: string, name: string): string | undefined {
  const hash = name.startsWith("-") ? undefined : git(root, ["rev-parse", "--quiet", "--verify", name]);
  return HASH.exec(hash?.toString().trim() ?? "")?.[0];
}

function peeled(root: string, revision: string, kind: "tree" | "commit"): string {
  const hash = hashOf(root, `${revision}^{${kind}}`);
  if (hash === undefined) throw new ProjectFault(`git knows no revision "${revision}" in ${root}`);
  return hash;
}

/** HEAD names a branch that has no commit yet. A commit that is lost, or a damaged branch, is another matter. */
function isBeforeFirstCommit(root: string): boolean {
  return hashOf(root, "HEAD") === undefined && git(root, ["symbolic-ref", "--quiet", "HEAD"]) !== undefined;
}

function headTrees(root: string): string[] {
  const tree = hashOf(root, "HEAD^{tree}");
  if (tree === undefined && !isBeforeFirstCommit(root)) throw new ProjectFault(`git cannot read HEAD in ${root}`);
  return tree === undefined ? [] : [tree];
}

function branchPoints(root: string, ...ends: string[]): string[] | undefined {
  const commits = ends.map((end) => peeled(root, end || "HEAD", "commit"));
  const points = git(root, ["merge-base", "--all", ...commits]);
  return points?.toString().match(/\w+/g) ?? undefined;
}

/** `pre-commit run --from-ref` takes the files that differ from the branch point, or with none, from that revision. */
function hookRange(root: string): string[] | undefined {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to = "" } = process.env;
  return from ? (branchPoints(root, from, to) ?? [from]) : undefined;
}

function named(root: string, revision: string): string[] {
  const ends = revision.split("...");
  const commits = ends.length === 2 ? branchPoints(root, ...ends) : [revision];
  if (!commits) throw new ProjectFault(`"${revision}" has no branch point in ${root}; is the clone shallow?`);
  return commits;
}

/** The commits that are being merged. The hook `pre-merge-commit` runs before git writes them to a file. */
function otherParents(root: string): string[] {
  const told = Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]+)$/.exec(name)?.[1] ?? []);
  const written = readSettings(join(gitFolderOf(root), "MERGE_HEAD"))?.match(/\w+/g);
  return written ?? told.filter((commit) => hashOf(root, `${commit}^{commit}`));
}

/** What differs from all of these is new. With no revision it is HEAD, or what pre-commit was told. */
export function baseTrees(root: string, revision: string | undefined): string[] {
  const commits = revision === undefined ? hookRange(root) : revision === "HEAD" ? undefined : named(root, revision);
  const treesOf = (names: string[]): string[] => names.map((name) => peeled(root, name, "tree"));
  return [...new Set([...(commits ? treesOf(commits) : headTrees(root)), ...treesOf(otherParents(root))])];
}
