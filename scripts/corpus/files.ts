// The files that are offered to both command lines. Those decide which of them they take.
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { cached, digest } from "./cache";

export const KINDS = ["documents", "comments"] as const;
type Kind = (typeof KINDS)[number];

export interface Corpus {
  folder: string;
  kind: Kind;
  /** Relative to the folder. */
  names: string[];
  /** Changes when any file in the folder does, since settings and neighbours bear on a result. */
  fingerprint: string;
}

const DOCUMENT = /(?<!CMakeLists)\.(?:md|markdown|mdx|qmd|rmd|org|tex|ltx|rnw|re?st|adoc|asciidoc|typ|txt|text)$/i;
/** These would only thin a sample out. */
const WITHOUT_COMMENTS = /\.(?:png|jpe?g|gif|webp|ico|svg|pdf|woff2?|ttf|gz|zip|wasm|node|map|json|lock|snap|csv|po)$/i;
const NEVER_ENTERED = [".git", "node_modules"];
/** A larger file in a package is a bundle. */
const INSTALLED_MAX_BYTES = 100_000;

function namesIn(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (NEVER_ENTERED.includes(entry.name)) return [];
    if (entry.isDirectory()) return namesIn(folder, `${prefix}${entry.name}/`);
    // A name that is not UTF-8 cannot be given as an argument.
    return entry.isFile() && !entry.name.includes("\ufffd") ? prefix + entry.name : [];
  });
}

function kindOf(name: string): Kind | undefined {
  if (DOCUMENT.test(name)) return "documents";
  return WITHOUT_COMMENTS.test(name) ? undefined : "comments";
}

function sampleOf(names: string[], count: number): string[] {
  const shuffled = names.map((name) => ({ name, key: digest(name) })).sort((a, b) => (a.key < b.key ? -1 : 1));
  return shuffled.slice(0, count).map(({ name }) => name);
}

export function corpusIn(folder: string, kinds: readonly Kind[], sample: number): Corpus[] {
  const all = namesIn(folder).sort();
  const stamps = all.map((name) => {
    const { size, mtimeMs } = statSync(join(folder, name));
    return [name, size, mtimeMs];
  });
  const fingerprint = digest(JSON.stringify(stamps));
  return kinds.map((kind) => {
    const names = all.filter((name) => kindOf(name) === kind);
    return { folder, kind, names: sampleOf(names, sample).sort(), fingerprint };
  });
}

/** A copy of what `npm ci` installed, because galley leaves node_modules alone. */
export function installedFiles(root: string, cache: string): string {
  const modules = join(root, "node_modules");
  const lock = digest(readFileSync(join(root, "package-lock.json"), "utf8"));
  return cached(join(cache, `installed-${lock.slice(0, 12)}`), (copy) => {
    for (const name of namesIn(modules)) {
      const path = join(modules, name);
      if (kindOf(name) && statSync(path).size <= INSTALLED_MAX_BYTES) cpSync(path, join(copy, name));
    }
  });
}
