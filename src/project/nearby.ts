// The documents near a file, by which `format` finds the repository's convention. The choice depends only on what the
// repository holds, and what is read has a bound.
import { closeSync, type Dirent, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isDocument, PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import type { Lines } from "../text/lines";
import { Refusal } from "../text/refusal";
import { CONFIG_NAME, type Config, type ConfigFinder, configFor } from "./config";
import { decodeFile } from "./encoding";
import { native, nearestWith, pathFrom, remembering, upwards } from "./files";
import { repositoryOf } from "./git";
import { ignoredByFiles } from "./ignored";
import { isRecord } from "./records";
import { whyNotByName, whyNotByText } from "./taken";

const MOST_DOCUMENTS = 16;
const MOST_FOLDERS = 48;
/** Of one folder's files of a format, and of its folders, no more than these are looked at. */
const MOST_IN_A_FOLDER = 24;
const MOST_STAMPS = 200;
const HEAD_BYTES = 16_384;

/** What is written in the style of somewhere else: a forge's forms, other people's text, and test data. */
const FOREIGN_FOLDER =
  /^(?:\..*|node_modules|vendor(?:ed)?|_vendor|assets|_?static|third[-_]?party|_*(?:fixtures?|snapshots?)_*|test[-_]?(?:data|outputs?)|expected|golden)$/i;
const RECORD_FOLDER = /^(?:change(?:s|log)(?:\.d)?|changelog[-_]\w+|rel(?:ease[-_]?)?notes|news[-_]?fragments)$/i;
/** A forge shows each line end in these. */
const FORM = /(?:issue|pull_request|merge_request)_template/i;
const TESTS_FOLDER = /^_*tests?_*$/i;
/** Beside so many documents, a folder "tests" is a chapter about tests. */
const CHAPTERS = 5;
const FOREIGN_FILE =
  /^(?:change(?:s|log)|history|news|release[-_]?notes|code[-_]of[-_]conduct|(?:issue|pull_request)_template)(?:\.\w+)?$/i;
const DOCUMENTS_FOLDER = /^(?:docs?|documentation|manual|content|pages)$/i;

/** A number that puts names in an order with no meaning, which one more name does not upset. */
function scatter(name: string): number {
  let hash = 2166136261;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 16777619);
  return Math.imul(hash ^ (hash >>> 15), 2246822507) >>> 0;
}

function scattered(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({ name, key: DOCUMENTS_FOLDER.test(name) ? -1 : scatter(name) }));
  return keyed.sort((a, b) => a.key - b.key || (a.name < b.name ? -1 : 1)).map(({ name }) => name);
}

/** What cannot be read tells nothing. It is no fault of the file that is being formatted. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal || (error as NodeJS.ErrnoException).code !== undefined) return undefined;
    throw error;
  }
}

/** The first whole lines of a file that starts with these bytes. */
export function headIn(content: Buffer): string[] {
  if (content.length < HEAD_BYTES) return decodeFile(content).lines;
  const bytes = content.subarray(0, HEAD_BYTES);
  const lineEnd = bytes.lastIndexOf("\n") + 1;
  // A line end of UTF-16 may have a second byte.
  return decodeFile(bytes.subarray(0, lineEnd + Number(bytes[lineEnd] === 0 && lineEnd % 2))).lines;
}

function headOf(path: string): string[] {
  const bytes = Buffer.allocUnsafe(HEAD_BYTES);
  const descriptor = openSync(native(path), "r");
  try {
    return headIn(bytes.subarray(0, readSync(descriptor, bytes)));
  } finally {
    closeSync(descriptor);
  }
}

function stampOf(path: string): string | undefined {
  const stats = unlessUnreadable(() => statSync(native(path)));
  return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

/** A folder's files, by filetype, and its folders. Links are not followed. */
interface Listing {
  files: Map<string, string[]>;
  folders: string[];
  isRepository: boolean;
}

function listingOf(folder: string): Listing {
  const entries = unlessUnreadable(() => readdirSync(native(folder), { withFileTypes: true })) ?? [];
  const names = (test: (entry: Dirent) => boolean): string[] => scattered(entries.filter(test).map(({ name }) => name));
  const files = new Map<string, string[]>();
  for (const name of names((entry) => entry.isFile() && !FOREIGN_FILE.test(entry.name))) {
    const filetype = filetypeOf(name) ?? "";
    const same = files.get(filetype) ?? [];
    if (same.length < MOST_IN_A_FOLDER && isDocument(filetype)) files.set(filetype, [...same, join(folder, name)]);
  }
  const folders = names((entry) => entry.isDirectory() && !FOREIGN_FOLDER.test(entry.name)).slice(0, MOST_IN_A_FOLDER);
  return { files, folders, isRepository: entries.some(({ name }) => name === ".git") };
}

/** The first lines of a document, if a folder run would take it. */
function takenHeadOf(path: string): Lines | undefined {
  const lines = whyNotByName(path, false) ? undefined : unlessUnreadable(() => headOf(path));
  return lines && !whyNotByText(path, lines, false) ? lines : undefined;
}

/** The documents near a folder. `texts` are for its files that are not among them. */
interface Sample {
  paths?: string[];
  texts?: Lines[];
}

/** Keeps what it read lately, since the files of a run come folder by folder. */
export class Nearby {
  private readonly stamps = new Map<string, string | undefined>();
  private readonly list = remembering((folder) => listingOf(this.noted(folder)));
  private readonly heads = remembering((path) => takenHeadOf(this.noted(path)));
  private readonly beforeWrites = new Map<string, Lines | undefined>();
  private readonly rootOf = remembering(
    (folder) =>
      repositoryOf(folder) ?? [".hg", ".jj", CONFIG_NAME].map((name) => nearestWith(name, folder)).find(Boolean),
  );
  private readonly samples = remembering((_key): Sample => ({}));

  constructor(private readonly configIn: ConfigFinder = configFor) {}

  private noted(path: string): string {
    if (this.stamps.size < MOST_STAMPS) this.stamps.set(path, stampOf(path));
    return path;
  }

  private head(path: string): Lines | undefined {
    return this.beforeWrites.has(path) ? this.beforeWrites.get(path) : this.heads(path);
  }

  private isForeign(folder: string, root: string): boolean {
    const [name, parent] = [basename(folder), dirname(folder)];
    if (!TESTS_FOLDER.test(name)) return FOREIGN_FOLDER.test(name) || RECORD_FOLDER.test(name);
    return parent === root || [...this.list(parent).files.values()].every(({ length }) => length < CHAPTERS);
  }

  /** The outermost folder below `root` that sets a file apart from the repository's convention, or the file itself. */
  foreignPart(path: string, root: string): string | undefined {
    const folders = upwards(dirname(path)).filter(({ length }) => length > root.length);
    return (
      folders.findLast((folder) => this.isForeign(folder, root)) ??
      (FOREIGN_FILE.test(basename(path)) ? path : undefined)
    );
  }

  /** Whether a file in a repository is a record of changes, test data or other people's text. Of a forge's files, only its forms are. */
  standsApart(path: string): boolean {
    const root = this.rootOf(dirname(path));
    if (root === undefined) return false;
    if (isRecord(`/${pathFrom(root, path)}`)) return true;
    const part = this.foreignPart(path, root);
    return part !== undefined && (!basename(part).startsWith(".") || FORM.test(path.slice(part.length)));
  }

  /** Those of `home` first, then those of the folders one step away, and so on. One more than is needed. */
  private sample(home: string, root: string, filetype: string): string[] {
    const isIgnored = ignoredByFiles(root);
    const config = this.configIn(home);
    const isLeftOut = (path: string, isFolder: boolean): boolean =>
      unlessUnreadable(() => isIgnored(path, isFolder) || config?.excludes(path, isFolder) === true) !== false;
    const found: string[] = [];
    const queue = new Set([home]);
    let visits = 0;
    for (const folder of queue) {
      const isAbove = `${home}/`.startsWith(join(folder, "/"));
      if (!isAbove && (++visits > MOST_FOLDERS || this.isForeign(folder, root) || isLeftOut(folder, true))) continue;
      const { files, folders, isRepository } = this.list(folder);
      if (isRepository && folder !== root) continue;
      for (const path of files.get(filetype) ?? []) {
        if (!isLeftOut(path, false) && this.head(path) && found.push(path) > MOST_DOCUMENTS) return found;
      }
      // Plain text in other folders is as likely to be data.
      if (filetype === PLAIN_TEXT) break;
      for (const name of folders) queue.add(join(folder, name));
      if (isAbove && folder !== root) queue.add(dirname(folder));
    }
    return found;
  }

  private sampleFor(path: string, filetype: string): Sample {
    const home = dirname(path);
    const root = isDocument(filetype) ? this.rootOf(home) : undefined;
    if (root === undefined || this.foreignPart(path, root) !== undefined) return {};
    const sample = this.samples(`${filetype} ${home}`);
    sample.paths ??= this.sample(home, root, filetype);
    return sample;
  }

  /** The documents near an absolute path. Outside a repository there are none. */
  pathsNear(path: string, filetype: string): string[] {
    return (this.sampleFor(path, filetype).paths ?? []).filter((other) => other !== path).slice(0, MOST_DOCUMENTS);
  }

  /** Their first lines. */
  documents(path: string, filetype: string): readonly Lines[] {
    const sample = this.sampleFor(path, filetype);
    const texts = (): Lines[] => this.pathsNear(path, filetype).map((other) => this.head(other) ?? []);
    if (sample.paths?.includes(path)) return texts();
    sample.texts ??= texts();
    return sample.texts;
  }

  /** Keeps the first lines of a file that is about to be rewritten, if it may be a neighbour, and says whether so. */
  beforeWrite(path: string): boolean {
    const { files } = this.list(dirname(path));
    if (files.get(filetypeOf(path) ?? "")?.includes(path)) this.beforeWrites.set(path, this.head(path));
    return this.beforeWrites.has(path);
  }

  /** Whether all that was read is still as it was, and is little enough to check each time. */
  isCurrent(): boolean {
    return this.stamps.size < MOST_STAMPS && [...this.stamps].every(([path, stamp]) => stampOf(path) === stamp);
  }
}

let lasting: { nearby: Nearby; config?: Config } | undefined;

/** For an editor, under which files change. */
function nearbyNow(path: string): Nearby {
  const config = unlessUnreadable(() => configFor(dirname(path)));
  if (!lasting || lasting.config !== config || !lasting.nearby.isCurrent())
    lasting = { nearby: new Nearby(() => config), config };
  return lasting.nearby;
}

export const documentsNear = (path: string, filetype: string): readonly Lines[] =>
  nearbyNow(path).documents(path, filetype);
export const standsApart = (path: string): boolean => nearbyNow(path).standsApart(path);
