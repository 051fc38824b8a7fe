// Runs build.ts, bundled in one piece: tsx would take longer over the sources that it imports than the build itself does.
// With --if-changed, it does nothing if no file has changed since the last build.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./prepare.mjs";

const INPUTS = [
  "src",
  "scripts",
  "rplugin",
  "doc/galley.txt",
  "LICENSE",
  "package.json",
  "node_modules/.package-lock.json",
];
const OUTPUTS = ["dist", "doc/tags"];
/** `npm ci` removes it, and so always builds. */
const RECORD = join(ROOT, "node_modules/.galley-built");

/**
 * The size and time of each file, and of those in each folder.
 * @param {string[]} paths
 * @returns {string[]}
 */
function stampsOf(paths) {
  return paths.flatMap((path) => {
    const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}`;
    return stampsOf(readdirSync(join(ROOT, path)).map((name) => join(path, name)));
  });
}

async function runBuild() {
  // esbuild would spend a third of its time on collecting garbage.
  process.env.GOGC ??= "800";
  // Here it finds the packages.
  const outfile = join(ROOT, `node_modules/.galley-build-${process.pid}.cjs`);
  await build({
    entryPoints: [join(ROOT, "scripts/build.ts")],
    define: { __dirname: JSON.stringify(join(ROOT, "scripts")) },
    bundle: true,
    packages: "external",
    platform: "node",
    outfile,
  });
  try {
    await createRequire(import.meta.url)(outfile).main();
  } finally {
    rmSync(outfile);
  }
}

async function runBuildIfChanged() {
  // Taken first, so that a source which is saved during the build counts as changed.
  const inputs = stampsOf(INPUTS);
  const record = () => [process.version, ...inputs, ...stampsOf(OUTPUTS)].join("\n");
  if (existsSync(RECORD) && readFileSync(RECORD, "utf8") === record()) return;
  await runBuild();
  writeFileSync(RECORD, record());
}

await (process.argv.includes("--if-changed") ? runBuildIfChanged() : runBuild());
