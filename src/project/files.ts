// Paths and small files. A path holds a byte that is not UTF-8 as text does; see text/bytes.ts.
import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { decodeBytes, encodeBytes, hasInvalidBytes } from "../text/bytes";
import { Refusal, refuse } from "../text/refusal";
import { decodeFile } from "./encoding";

/** A fault of the project's set-up, and not of one file in it. The message says where it lies. */
export class ProjectFault extends Refusal {}

/** The path as node:fs takes it. */
export function native(path: string): string | Buffer {
  return hasInvalidBytes(path) ? encodeBytes(path) : path;
}

/** Few runs need this, so the module is not loaded before. */
export const temporaryFolder = (): string => (require("node:os") as typeof import("node:os")).tmpdir();

export function realPath(path: string): string {
  return decodeBytes(realpathSync.native(native(path), "buffer"));
}

/** An absolute path with no links in it, as git knows it. The file need not exist yet. */
export function withoutLinks(path: string): string {
  if (existsSync(native(path)) || dirname(path) === path) return realPath(path);
  return join(withoutLinks(dirname(path)), basename(path));
}

/** The way from `folder` to `path`, with the slashes that git and patterns use on every system. */
export function pathFrom(folder: string, path: string): string {
  const way = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === "/" ? way : way.replaceAll(sep, "/");
}

/** An absolute `folder`, and then each one above it. */
export function upwards(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwards(parent)];
}

/** A broken link is an entry too. */
function hasEntry(path: string): boolean {
  try {
    return lstatSync(native(path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The folder cannot be entered, which whoever reads a file in it will be told.
    return false;
  }
}

/** The nearest folder at or above `folder` that has an entry of this name. */
export function nearestWith(name: string, folder: string): string | undefined {
  return upwards(folder).find((candidate) => hasEntry(join(candidate, name)));
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  ELOOP: "its links go round in a circle",
  EFBIG: "it would be over the limit on file size",
  ERR_FS_FILE_TOO_LARGE: "it is too large",
};

/** What went wrong, in the user's terms. */
export function reason(error: unknown): string {
  const { code = "", errno = 0, message } = error as NodeJS.ErrnoException;
  if (error instanceof Refusal) return message;
  return REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? `internal error, nothing was changed: ${message}`;
}

function naming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new ProjectFault(`${path}: ${reason(error)}`);
  }
}

/** The content of an ordinary file; nothing if there is none. One that cannot be read is a fault. */
export function readIfFile(path: string): Buffer | undefined {
  return naming(path, () =>
    statSync(native(path), { throwIfNoEntry: false })?.isFile() ? readFileSync(native(path)) : undefined,
  );
}

/** The text of a file of settings, whatever its encoding and line ends. */
export function readSettings(path: string): string | undefined {
  const bytes = readIfFile(path);
  return naming(path, () => {
    if (!bytes && hasEntry(path) && !existsSync(native(path))) refuse("it is a broken link");
    return bytes && decodeFile(bytes).lines.join("\n");
  });
}

/** Calls `compute` when its result is first wanted. */
export function once<T>(compute: () => T): () => T {
  const remembered = remembering(compute);
  return () => remembered("");
}

const MOST_REMEMBERED = 256;

/** Keeps recent results and faults of `compute`, and no more of them however large the tree. */
export function remembering<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, { value: T } | { fault: unknown }>();
  return (key) => {
    let result = results.get(key);
    try {
      result ??= { value: compute(key) };
    } catch (fault) {
      result = { fault };
    }
    results.delete(key);
    results.set(key, result);
    if (results.size > MOST_REMEMBERED) results.delete(results.keys().next().value ?? "");
    if ("fault" in result) throw result.fault;
    return result.value;
  };
}
