// What the files of a repository were at some revision.
import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { hasInvalidBytes } from "../text/bytes";
import { native, ProjectFault, pathFrom, realPath, remembering } from "./files";
import { git, gitFields, gitFiles, repositoryOf } from "./git";

/** How many earlier versions one call to git brings. */
const BATCH = 64;
const NOTHING = Buffer.alloc(0);

function treeAt(root: string, revision: string): string | undefined {
  const resolve = (name: string): string | undefined =>
    git(root, ["rev-parse", "--quiet", "--verify", name])?.toString().trim();
  const tree = revision.startsWith("-") ? undefined : resolve(`${revision}^{tree}`);
  // Before the first commit there is no HEAD, and every file is new.
  if (tree === undefined ? revision === "HEAD" : /^[\da-f]+$/.test(tree)) return tree;
  throw new ProjectFault(`git knows no revision "${revision}" in ${root}`);
}

/** Each tracked file that may differ from the tree, and the object that it was there under any name. */
function differences(root: string, tree: string): Map<string, string> {
  const fields = gitFields(root, "diff-index", "--find-renames", "--ignore-submodules", tree, "--");
  const objects = new Map<string, string>();
  for (let at = 0; at < fields.length; ) {
    const [, , object = "", , status = ""] = fields[at]?.split(" ") ?? [];
    at += status.startsWith("R") ? 3 : 2;
    objects.set(fields[at - 1] ?? "", object);
  }
  return objects;
}

class Repository {
  private readonly tree?: string;
  private changed?: Map<string, string>;
  private untracked?: Set<string>;
  /** By extension, since the next file that is asked for most likely has the same one. */
  private readonly fetched = new Map<string, Map<string, Buffer | undefined>>();

  constructor(
    private readonly root: string,
    revision: string,
  ) {
    this.tree = treeAt(root, revision);
  }

  private get objects(): Map<string, string> {
    this.changed ??= this.tree ? differences(this.root, this.tree) : new Map();
    return this.changed;
  }

  /** The names come in git's order, as a folder's files do. */
  private fetchFrom(first: string): Map<string, Buffer | undefined> {
    const all = [...this.objects.keys()];
    const names: string[] = [];
    for (const name of all.slice(all.indexOf(first))) {
      if (extname(name) === extname(first) && names.push(name) === BATCH) break;
    }
    const contents = gitFiles(
      this.root,
      names.map((name) => this.objects.get(name) ?? ""),
    );
    return new Map(names.map((name, index) => [name, contents[index]]));
  }

  private oldContent(name: string): Buffer {
    if (/^0*$/.test(this.objects.get(name) ?? "")) return NOTHING;
    if (!this.fetched.get(extname(name))?.has(name)) this.fetched.set(extname(name), this.fetchFrom(name));
    return this.fetched.get(extname(name))?.get(name) ?? NOTHING;
  }

  differs(name: string): boolean {
    if (!this.tree || this.objects.has(name)) return true;
    this.untracked ??= new Set(gitFields(this.root, "ls-files", "--others", "--directory"));
    return this.isUntracked(name);
  }

  private isUntracked(name: string): boolean {
    let folder = "";
    for (const part of name.split("/")) {
      folder += `${part}/`;
      if (this.untracked?.has(folder)) return true;
    }
    return this.untracked?.has(name) ?? false;
  }

  content(name: string): Buffer {
    if (!this.tree) return NOTHING;
    if (this.changed?.has(name) || this.isUntracked(name)) return this.oldContent(name);
    // Only a file that was not there under this name needs the whole repository searched for a rename.
    const fitsALine = !/[\r\n]/.test(name) && !hasInvalidBytes(name);
    const object = fitsALine ? `${this.tree}:${name}` : this.listedObject(name);
    return gitFiles(this.root, [object])[0] ?? this.oldContent(name);
  }

  private listedObject(name: string): string {
    const entries = gitFields(this.root, "ls-tree", "-r", this.tree ?? "");
    return entries.find((entry) => entry.slice(entry.indexOf("\t") + 1) === name)?.split(/\s/)[2] ?? "";
  }
}

/** The path with no links in it, as git knows it. The file need not exist yet. */
function resolved(path: string): string {
  if (existsSync(native(path)) || dirname(path) === path) return realPath(path);
  return join(resolved(dirname(path)), basename(path));
}

/** A revision of whichever repository a file is in. It asks git once, so it serves for one run. */
export class Revision {
  private readonly repositoryAt = remembering((root) => new Repository(root, this.name));
  private readonly rootOf = remembering(repositoryOf);

  constructor(private readonly name = "HEAD") {}

  private locate(path: string): [Repository, name: string] {
    const real = resolved(path);
    const root = this.rootOf(dirname(real));
    if (root === undefined)
      throw new ProjectFault(`not in a git repository, so there is no ${this.name} to compare with`);
    return [this.repositoryAt(root), pathFrom(root, real)];
  }

  /** Whether the file on disk may differ from the revision. */
  differs(path: string): boolean {
    const [repository, name] = this.locate(path);
    return repository.differs(name);
  }

  /** The file as it was, under whatever name it had; empty if it is new. */
  content(path: string): Buffer {
    const [repository, name] = this.locate(path);
    return repository.content(name);
  }
}
