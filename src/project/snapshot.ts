// What the files of a working tree were in one of git's trees.
import { mkdtempSync, rmSync } from "node:fs";
import { extname, join } from "node:path";
import { hasInvalidBytes } from "../text/bytes";
import { refuse } from "../text/refusal";
import { temporaryFolder } from "./files";
import { gitFields, gitFiles, gitOutput } from "./git";

/** How many earlier versions one call to git brings. */
const BATCH = 64;

/** Each tracked file that may differ from the tree, and the object that it was there under any name. */
function differences(root: string, tree: string): Map<string, string | undefined> {
  const fields = gitFields(root, "diff-index", "--find-renames", "--ignore-submodules", tree, "--");
  const objects = new Map<string, string | undefined>();
  for (let at = 0; at < fields.length; ) {
    const [, , object = "", , status = ""] = fields[at]?.split(" ") ?? [];
    at += status.startsWith("R") ? 3 : 2;
    objects.set(fields[at - 1] ?? "", /^0*$/.test(object) ? undefined : object);
  }
  return objects;
}

/** An object as it would be checked out under this name: decoded, and through its filter, such as that of LFS. */
function checkedOut(root: string, name: string, object: string, environment?: NodeJS.ProcessEnv): Buffer {
  return gitOutput(root, ["cat-file", "--filters", `--path=${name}`, object], undefined, { environment, picky: true });
}

/** What a commit and a checkout would make of this content. The repository gets no new object. */
export function throughFilter(root: string, name: string, content: Buffer): Buffer {
  const environment = { GIT_OBJECT_DIRECTORY: mkdtempSync(join(temporaryFolder(), "galley-")) };
  try {
    const words = ["hash-object", "-w", "--stdin", `--path=${name}`];
    const object = gitOutput(root, words, content, { environment, picky: true }).toString().trim();
    return checkedOut(root, name, object, environment);
  } finally {
    rmSync(environment.GIT_OBJECT_DIRECTORY, { recursive: true, force: true });
  }
}

export class Snapshot {
  private known?: Map<string, string | undefined>;
  /** By extension, since the next file that is asked for most likely has the same one. */
  private readonly fetched = new Map<string, Map<string, Buffer | undefined>>();

  constructor(
    private readonly root: string,
    private readonly tree: string,
  ) {}

  /** The tracked files that may differ, in git's order. */
  get differing(): Map<string, string | undefined> {
    this.known ??= differences(this.root, this.tree);
    return this.known;
  }

  private listedObject(name: string): string | undefined {
    // An argument cannot hold a byte that is not UTF-8.
    const only = hasInvalidBytes(name) ? [] : [`:(literal)${name}`];
    const entries = gitFields(this.root, "ls-tree", "-r", this.tree, "--", ...only);
    return entries.find((entry) => entry.slice(entry.indexOf("\t") + 1) === name)?.split(/\s/)[2];
  }

  private objectOf(name: string): string | undefined {
    if (this.known?.has(name)) return this.known.get(name);
    // Only a file that was not there under this name needs the whole repository searched for a rename.
    return this.listedObject(name) ?? this.differing.get(name);
  }

  /** With the object come those of the next files that differ, as a folder's files are asked for in that order. */
  private fetchFrom(name: string, object: string): Map<string, Buffer | undefined> {
    const objects = [object];
    let isPast = false;
    for (const [other, next] of this.known ?? []) {
      if (isPast && next && extname(other) === extname(name) && objects.push(next) === BATCH) break;
      isPast ||= other === name;
    }
    const contents = gitFiles(this.root, objects);
    return new Map(objects.map((each, index) => [each, contents[index]]));
  }

  /** The file as it was, under whatever name it had; nothing if it is new. `isConverted`: git stores it otherwise. */
  content(name: string, isConverted: boolean): Buffer | undefined {
    const object = this.objectOf(name);
    if (object === undefined) return undefined;
    if (isConverted) return checkedOut(this.root, name, object);
    const kind = extname(name);
    if (!this.fetched.get(kind)?.has(object)) this.fetched.set(kind, this.fetchFrom(name, object));
    return (
      this.fetched.get(kind)?.get(object) ??
      refuse(`git cannot read its earlier version: ${object} is missing or damaged`)
    );
  }
}
