// The two builds that are compared.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cached } from "./cache";

export interface Build {
  /** It holds dist/. */
  folder: string;
  /** Where it finds the packages that are not bundled, if it has none of its own. */
  modules: string;
}

function npm(cwd: string, ...words: string[]): void {
  execFileSync("npm", words, { cwd, stdio: ["ignore", 2, 2], shell: process.platform === "win32" });
}

/** Each package that a build needs, with its version. */
function lockedPackages(root: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  return Object.entries<{ version: string; dev?: boolean }>(packages).flatMap(([path, { version, dev }]) =>
    path === "" || dev ? [] : `${path}@${version}`,
  );
}

export function buildRevision(root: string, revision: string, cache: string): Build {
  const git = (...words: string[]): Buffer =>
    execFileSync("git", words, { cwd: root, maxBuffer: Infinity, stdio: "pipe" });
  const commit = git("rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`).toString().trim();
  const modules = join(root, "node_modules");
  const folder = cached(join(cache, commit), (tree) => {
    mkdirSync(tree);
    execFileSync("tar", ["-xf", "-"], { cwd: tree, input: git("archive", commit) });
    const installed = new Set(lockedPackages(root));
    const borrows = lockedPackages(tree).every((locked) => installed.has(locked));
    if (borrows) symlinkSync(modules, join(tree, "node_modules"), "junction");
    else npm(tree, "ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund");
    npm(tree, "run", "--silent", "build");
    const kept = borrows ? ["dist"] : ["dist", "node_modules"];
    for (const name of readdirSync(tree)) if (!kept.includes(name)) rmSync(join(tree, name), { recursive: true });
  });
  return { folder, modules };
}

/** A copy, so that work and builds can go on during a long comparison. */
export function buildWorkingTree(root: string, folder: string): Build {
  npm(root, "run", "--silent", "build");
  cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true });
  return { folder, modules: join(root, "node_modules") };
}
