// Builds dist/tokenizer/: the worker, its WebAssembly, the grammars that our languages name, and their licences.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { grammarNames } from "../src/formats/code/languages";

const PERMISSIVE = /^(?:MIT|ISC|Apache-2\.0|BSD-[23]-Clause|MPL-2\.0)$/;

/** Grammars that tm-grammars gives no SPDX name, with the terms that their sources state. */
const STATED_TERMS: Record<string, string> = {
  elixir: "Apache-2.0",
  luau: "MIT",
  nim: "MIT",
  purescript: "MIT",
  toml: "the TextMate bundle licence, which permits copying, use, modification, sale and distribution",
  yaml: "MIT, Copyright (c) 2015 FichteFoll",
};

export async function buildTokenizer(dist: string): Promise<void> {
  const folder = join(dist, "tokenizer");
  mkdirSync(folder, { recursive: true });
  // An editor may be running from these files, so each appears whole or not at all.
  const write = (name: string, content: string | Uint8Array): void => {
    writeFileSync(join(folder, `${name}.${process.pid}`), content);
    renameSync(join(folder, `${name}.${process.pid}`), join(folder, name));
  };
  const textmate = dirname(require.resolve("vscode-textmate/package.json"));
  const collection = join(textmate, "../tm-grammars");
  const { grammars, injections } = await import("tm-grammars");
  const credits = grammarNames().map((scope) => {
    const grammar = [...grammars, ...injections].find(({ scopeName }) => scopeName === scope);
    if (!grammar) throw new Error(`tm-grammars has no ${scope}`);
    const { name, license = "", source } = grammar;
    const terms = PERMISSIVE.test(license) ? license : STATED_TERMS[name];
    if (!terms) throw new Error(`the licence of the grammar ${name} does not let us ship it`);
    const json = JSON.stringify(JSON.parse(readFileSync(join(collection, `grammars/${name}.json`), "utf8")));
    write(`${scope}.json.gz`, gzipSync(json));
    return { name, line: `${scope}: ${terms}; ${source}` };
  });
  const notices = readFileSync(join(collection, "NOTICE"), "utf8")
    .split(/^={20,}\n(?=Files:)/m)
    .filter((notice) => credits.some(({ name }) => notice.split("\n", 1)[0]?.includes(` ${name}.json`)));
  const own = ["LICENSE.md", "ThirdPartyNotices.txt"].map((name) => readFileSync(join(textmate, name), "utf8"));
  write("NOTICE", ["vscode-textmate", ...own, credits.map(({ line }) => line).join("\n"), ...notices].join("\n\n"));
  write("textmate.wasm", readFileSync(join(textmate, "release/wasm/vscode-textmate.wasm")));
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, "../src/formats/code/tokenizer/worker.ts")],
    bundle: true,
    platform: "node",
    target: "node20",
    write: false,
  });
  write("worker.js", outputFiles[0]?.contents ?? "");
}
