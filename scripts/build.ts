// Builds dist/: the host, the command line, and the manifest that the shim defines everything from.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { NvimPlugin } from "neovim/lib/host/NvimPlugin";
import { COMMANDS } from "../src/commands/table";
import { DEFAULTS } from "../src/core/options";
import { register } from "../src/host/plugin";
import { tokenizerFiles } from "./grammars";
import { withLazyConstants } from "./lazy-constants";
import { bundledNotices, noticeFile } from "./notices";
import { hints, writeHelpTags } from "./shim";

const root = resolve(__dirname, "..");
const dist = join(root, "dist");

const HOST_FLAGS = [
  // With V8's defaults, the heap grows to several times what is in use.
  "--max-semi-space-size=8",
  "--min-semi-space-size=8",
  "--initial-old-space-size=64",
  "--heap-growing-percent=10",
  // Neither makes a command quicker, and both make the first ones slower.
  "--no-regexp-tier-up",
  "--no-turbo-inlining",
];

const SEE_NOTICE = "// It includes the work of others; their licences are in NOTICE, beside this file.";

function toLua(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(toLua).join(",")}}`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `[${toLua(key)}]=${toLua(field)}`).join(",")}}`;
}

/** An editor may be running from these files, so each appears whole or not at all. */
function write(name: string, content: string | Buffer): void {
  const temporary = join(dist, `${name}.${process.pid}`);
  writeFileSync(temporary, content);
  renameSync(temporary, join(dist, name));
}

const withoutWinston: Plugin = {
  name: "without-winston",
  setup: (bundler) => bundler.onResolve({ filter: /\/logger$/ }, () => ({ path: join(root, "src/host/logger.ts") })),
};

function bytecode(name: string, flags: string[]): Buffer {
  const words = [...flags, join(__dirname, "bytecode.js"), dist, name];
  const { status, stderr, output } = spawnSync(process.execPath, words, {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0 || !output[3]) throw new Error(`${name}.js could not be compiled: ${stderr}`);
  return output[3];
}

/** Gives the files that went into it. */
async function bundle(entry: string, name: string, flags: string[] = []): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    metafile: true,
    bundle: true,
    platform: "node",
    target: "node20",
    write: false,
    // It finds its WebAssembly beside itself.
    external: ["editorconfig"],
    plugins: [withoutWinston],
  });
  const { code } = await transform(await withLazyConstants(outputFiles[0]?.text ?? ""), {
    format: "cjs",
    target: "node20",
    minifyWhitespace: true,
    minifyIdentifiers: true,
  });
  rmSync(join(dist, `${name}.bytecode`), { force: true });
  write(`${name}.js`, `${SEE_NOTICE}\n(function (module, require, __dirname) {${code}\n})`);
  write(`${name}.bytecode`, bytecode(name, flags));
  return Object.keys(metafile.inputs);
}

/** Gives the licence notices of its files. */
async function buildTokenizer(): Promise<string[]> {
  const { files, notices } = await tokenizerFiles();
  for (const [name, content] of Object.entries(files)) write(`tokenizer/${name}`, content);
  // What an earlier version left would go into a package, with no notice.
  const isLeftOver = (name: string): boolean => !(name in files) && !/\.\d+$/.test(name);
  for (const name of readdirSync(join(dist, "tokenizer")).filter(isLeftOver))
    rmSync(join(dist, "tokenizer", name), { force: true });
  return notices;
}

/** Each source file's size, time and digest, from which the shim tells that the build is stale. */
function sources(): [string, number, number, string][] {
  const names = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ts"),
  );
  return names.map((name) => {
    const path = join(root, "src", name);
    const { size, mtimeMs } = statSync(path);
    return [name, size, Math.floor(mtimeMs / 1000), createHash("sha256").update(readFileSync(path)).digest("hex")];
  });
}

export async function main(): Promise<void> {
  mkdirSync(join(dist, "tokenizer"), { recursive: true });
  const tokenizerNotices = await buildTokenizer();
  const inputs = await Promise.all([
    bundle("src/host/main.ts", "host", HOST_FLAGS),
    bundle("src/cli/main.ts", "command"),
  ]);
  write("NOTICE", noticeFile([...bundledNotices(inputs.flat()), ...tokenizerNotices]));
  const loader = readFileSync(join(root, "rplugin/node/galley/bundle.js"), "utf8");
  write("cli.js", `#!/usr/bin/env node\n${loader}\nload(__dirname, "command");\n`);
  chmodSync(join(dist, "cli.js"), 0o755);
  const rows = Object.entries(COMMANDS);
  const keys = { ...DEFAULTS.keys, ...Object.fromEntries(rows.map(([name, { key }]) => [name, key])) };
  const commands = Object.fromEntries(
    rows.map(([name, { kind, help, motion, visual, previews }]) => [name, { kind, help, motion, visual, previews }]),
  );
  const { specs } = new NvimPlugin("galley", register, undefined as never);
  write(
    "manifest.lua",
    `return ${toLua({ commands, keys, textobjects: DEFAULTS.textobjects, host_flags: HOST_FLAGS })}\n`,
  );
  write("specs.lua", `return ${toLua(specs)}\n`);
  write("options.lua", `return ${toLua({ defaults: { ...DEFAULTS, keys }, ...hints() })}\n`);
  write("sources.lua", `return ${toLua(sources())}\n`);
  writeHelpTags(root);
}
