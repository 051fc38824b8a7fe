// Node cannot copy a file's extended attributes or ACL, and only root may give a file away. So the file itself is
// rewritten, which keeps all that and its hard links. Meanwhile a finished copy stands in under its name, so that the
// name leads to a whole text at every moment.
import {
  chmodSync,
  chownSync,
  closeSync,
  fdatasyncSync,
  ftruncateSync,
  linkSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { native, realPath, reason, temporaryFolder } from "../project/files";
import { refuse } from "../text/refusal";

type Path = string | Buffer;

const STICKY = 0o1000;
const PERMISSIONS = 0o7777;

const temporaryIn = (folder: string): Path =>
  native(join(folder, `.galley-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`));

function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function using(path: Path, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags, 0o600);
  try {
    use(descriptor);
    fdatasyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writeFrom(descriptor: number, content: Buffer, start: number, end: number): void {
  for (let at = start; at < end; ) at += writeSync(descriptor, content, at, end - at, at);
}

/** The file grows first, so that a full disk stops the write before any old byte is lost. */
function overwrite(path: Path, content: Buffer): void {
  using(path, "r+", (descriptor) => {
    const kept = Math.min(statSync(path).size, content.length);
    writeFrom(descriptor, content, kept, content.length);
    writeFrom(descriptor, content, 0, kept);
    ftruncateSync(descriptor, content.length);
  });
}

/** Calls `release` unless the file is left in pieces, when the message names `rescue`. */
function overwriteOrRestore(path: Path, old: Buffer, content: Buffer, rescue: Path, release: () => void): void {
  try {
    overwrite(path, content);
  } catch (error) {
    if (!attempt(() => overwrite(path, old))) refuse(`${reason(error)}; the whole text is in ${rescue}`);
    release();
    throw error;
  }
  release();
}

function copyAccess(path: Path, { uid, gid, mode }: Stats): void {
  const sameGroup = attempt(() => chownSync(path, uid, gid)) || attempt(() => chownSync(path, -1, gid));
  chmodSync(path, mode & (sameGroup ? 0o777 : 0o707));
}

/** Puts a copy with the new content in the file's place, and gives the file's other name. Some folders forbid it. */
function standIn(target: string, content: Buffer, stats: Stats): Path | undefined {
  const folder = dirname(target);
  if (statSync(native(folder)).mode & STICKY && process.getuid?.() !== stats.uid) return undefined;
  const [aside, copy] = [temporaryIn(folder), temporaryIn(folder)];
  if (!attempt(() => linkSync(native(target), aside))) return undefined;
  try {
    using(copy, "wx", (descriptor) => writeFileSync(descriptor, content));
    copyAccess(copy, stats);
    renameSync(copy, native(target));
    return aside;
  } catch (error) {
    for (const path of [aside, copy]) rmSync(path, { force: true });
    throw error;
  }
}

/** A whole copy, in the first of the folders that takes one. Without it, a failed write could lose text. */
function backUp(content: Buffer, folders: string[]): Path {
  const faults: unknown[] = [];
  for (const folder of folders) {
    const copy = temporaryIn(folder);
    try {
      using(copy, "wx", (descriptor) => writeFileSync(descriptor, content));
      return copy;
    } catch (error) {
      attempt(() => rmSync(copy, { force: true }));
      faults.push(error);
    }
  }
  return refuse(`it is left as it is, as no copy of it could be kept in ${folders[0]}: ${reason(faults[0])}`);
}

/** Gives a file that holds `old` new content, and changes nothing else about it. */
export function replaceContent(path: string, old: Buffer, content: Buffer): void {
  const target = realPath(path);
  const file = native(target);
  const stats = statSync(file);
  if (!stats.isFile()) refuse("--write needs an ordinary file");
  if (!readFileSync(file, { flag: "r+" }).equals(old)) refuse("it was edited meanwhile, and is left as it is");
  const aside = standIn(target, content, stats);
  if (aside) overwriteOrRestore(aside, old, content, target, () => renameSync(aside, file));
  else {
    const backup = backUp(old, [temporaryFolder(), dirname(target)]);
    overwriteOrRestore(file, old, content, backup, () => rmSync(backup, { force: true }));
  }
  // Writing clears the set-user and set-group bits.
  if (stats.mode & 0o6000) attempt(() => chmodSync(file, stats.mode & PERMISSIONS));
}
