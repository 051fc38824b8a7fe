// Shows how the working tree reflows real files differently from a revision. It never writes to them.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildRevision, buildWorkingTree } from "./builds";
import { compare } from "./compare";
import { corpusIn, installedFiles, KINDS } from "./files";
import { cachedReflow, reflow } from "./reflow";

const ROOT = resolve(__dirname, "../..");
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "galley.nvim/corpus");
const STYLES = ["format", "fill", "unfill", "sentences", "clauses"];
const INSTALLED_SAMPLE = 300;

const USAGE = `Usage: npm run corpus:diff -- [OPTION...] [FOLDER...]

  --base REV    the revision to compare the working tree with (HEAD)
  --style S     only this one of ${STYLES.join(", ")}; may be repeated
  --documents   only documents
  --comments    only source files
  --width N     passed on to both command lines
  --sample N    at most N files of each kind from each folder, always the same ones
  --names       name the files that differ, and leave out the differences

With no folder, it takes a sample of ${INSTALLED_SAMPLE} from node_modules.
Revisions and their results are kept in ${CACHE}, which is safe to delete.
Exit status: 0 no difference, 1 some, 2 error.`;

function main(scratch: string): number {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      base: text,
      style: { ...text, multiple: true },
      documents: flag,
      comments: flag,
      width: text,
      sample: text,
      names: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const styles = values.style ?? STYLES;
  if (styles.some((style) => !STYLES.includes(style))) throw new Error(`--style is one of ${STYLES.join(", ")}`);
  const sample = Number(values.sample ?? (positionals.length > 0 ? Infinity : INSTALLED_SAMPLE));
  if (!(sample >= 1)) throw new Error("--sample needs a number above 0");
  const asked = KINDS.filter((kind) => values[kind]);
  // npm runs a script in the project's root, wherever it was called.
  const named = positionals.map((folder) => realpathSync(resolve(process.env.INIT_CWD ?? ".", folder)));
  const folders = named.length > 0 ? named : [installedFiles(ROOT, CACHE)];
  const corpora = folders.flatMap((folder) => corpusIn(folder, asked.length > 0 ? asked : KINDS, sample));

  const base = buildRevision(ROOT, values.base ?? "HEAD", CACHE);
  const working = buildWorkingTree(ROOT, scratch);
  const totals: Record<string, { files: number; reflowed: number; differ: number }> = {};
  for (const corpus of corpora) {
    for (const style of styles) {
      const words = values.width ? [style, "--width", values.width] : [style];
      const [before, after] = [cachedReflow(base, words, corpus), reflow(working, words, corpus)];
      const { names, diff } = compare(corpus.folder, before, after);
      if (names.length > 0) console.log(`=== ${style} in ${corpus.folder}\n${values.names ? names.join("\n") : diff}`);
      const row = `${corpus.kind}, ${style}`;
      totals[row] ??= { files: 0, reflowed: 0, differ: 0 };
      totals[row].files += after.taken;
      totals[row].reflowed += Object.keys(after.patches).length;
      totals[row].differ += names.length;
    }
  }
  if (Object.values(totals).every(({ files, differ }) => files + differ === 0)) throw new Error("no file was compared");
  console.table(totals);
  return Number(Object.values(totals).some(({ differ }) => differ > 0));
}

const scratch = mkdtempSync(join(tmpdir(), "galley-corpus-"));
try {
  process.exitCode = main(scratch);
} catch (error) {
  console.error(`corpus:diff: ${(error as Error).message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true });
}
