import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { decodeBytes } from "../text/bytes";
import { type ConfigFinder, configFor } from "./config";
import { decodeUnlessBinary, type TextFile } from "./encoding";
import { native, realPath, remembering } from "./files";
import { Gate, PACKAGE_FOLDERS } from "./gate";
import { repositoryOf } from "./git";
import { ignoredUnder, type PathTest } from "./ignored";

const NEVER_ENTERED = new Set([".git", ".hg", ".jj", ".svn", ...PACKAGE_FOLDERS]);

/** A file, or a folder that could not be read. */
export interface Found {
  path: string;
  fault?: unknown;
}

interface FolderItem {
  name: string;
  isFolder: boolean;
  isFile: boolean;
}

/** In git's order, which sorts a folder as if its name ended in a slash. */
function entriesOf(folder: string): FolderItem[] {
  const raw = readdirSync(native(folder), { withFileTypes: true, encoding: "buffer" as BufferEncoding }) as Dirent[];
  const key = ({ name, isFolder }: FolderItem): string => (isFolder ? `${name}/` : name);
  return raw
    .map((entry) => ({
      name: decodeBytes(Buffer.from(entry.name)),
      isFolder: entry.isDirectory(),
      isFile: entry.isFile(),
    }))
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/**
 * The files under a folder, one at a time, for the gate to choose from. It leaves out what is ignored, and enters no
 * folder that is excluded. It follows no link: what one leads to is either outside the tree, or is met under its own
 * name. A repository inside another is not a part of it.
 */
export function* filesUnder(top: string, configIn: ConfigFinder): Generator<Found> {
  const realTop = realPath(top);
  const inRepository = repositoryOf(realTop) !== undefined;

  function* visit(folder: string, real: string, inherited?: PathTest): Generator<Found> {
    try {
      const entries = entriesOf(folder);
      const isRepository = entries.some(({ name }) => name === ".git");
      if (inherited && isRepository && inRepository) return;
      const isIgnored = inherited && !isRepository ? inherited : ignoredUnder(real);
      const absolute = resolve(folder);
      const config = configIn(absolute);
      for (const { name, isFolder, isFile } of entries) {
        if (!(isFolder || isFile) || NEVER_ENTERED.has(name) || isIgnored(join(real, name), isFolder)) continue;
        if (isFolder && config?.excludes(join(absolute, name), true)) continue;
        if (isFolder) yield* visit(join(folder, name), join(real, name), isIgnored);
        // A bare - would mean standard input.
        else yield { path: join(folder, name).replace(/^-$/, "./-") };
      }
    } catch (fault) {
      yield { path: folder, fault };
    }
  }

  yield* visit(top, realTop);
}

/** The documents that a run on this folder takes. */
export function* documentsUnder(top: string): Generator<{ path: string; file: TextFile }> {
  const configIn = remembering(configFor);
  const found = [...filesUnder(top, configIn)];
  const gate = new Gate(
    found.map(({ path }) => resolve(path)),
    { comments: false, configIn, walked: resolve(top) },
  );
  for (const { path, fault } of found) {
    if (fault) throw fault;
    let file: TextFile | undefined;
    const read = (): string[] | undefined => {
      file = decodeUnlessBinary(readFileSync(native(path)));
      return file?.lines;
    };
    if (!gate.whyNot(resolve(path), read) && file) yield { path, file };
  }
}
