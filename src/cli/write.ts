import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** Replaces a file's content in one step, keeping its mode and owner. A symbolic link stays one. */
export function writeAtomically(path: string, content: Buffer): void {
  const target = realpathSync(path);
  accessSync(target, constants.W_OK);
  const { mode, uid, gid } = statSync(target);
  const temporary = join(dirname(target), `.galley-${process.pid}.tmp`);
  const descriptor = openSync(temporary, "wx", 0o600);
  try {
    writeFileSync(descriptor, content);
    try {
      fchownSync(descriptor, uid, gid);
    } catch {
      // Only root may give a file away. Anyone else who may write it becomes its owner, as with an editor.
    }
    fchmodSync(descriptor, mode);
    fsyncSync(descriptor);
    renameSync(temporary, target);
  } finally {
    closeSync(descriptor);
    rmSync(temporary, { force: true });
  }
}
