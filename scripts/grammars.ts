// What goes into dist/tokenizer/: the library, the grammars that our languages name, and excerpts of some.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { grammarNames } from "../src/formats/code/languages";
import { EXCERPTS, excerptName } from "../src/formats/code/tokenizer/excerpts";
import { excerptOf } from "./excerpt";
import { mitLicence, packageNotice } from "./notices";

const PERMISSIVE = /^(?:MIT|ISC|Apache-2\.0|BSD-[23]-Clause|MPL-2\.0)$/;

/** Grammars that tm-grammars gives no SPDX name, with the terms that their sources state. */
const STATED_TERMS: Record<string, string> = {
  elixir: "Apache-2.0",
  luau: "MIT",
  nim: "MIT",
  purescript: "MIT",
  toml: "the TextMate bundle licence",
  yaml: "MIT",
};

/** Those whose notice tm-grammars lacks. */
const STATED_NOTICES: Record<string, string> = {
  toml: "Its authors permit anyone to copy, use, modify, sell and distribute it, and give no warranty.",
  yaml: mitLicence("2015 FichteFoll"),
};

/** The content of each file by its name, and the licence notices that must go with them. */
export async function tokenizerFiles(): Promise<{ files: Record<string, string | Buffer>; notices: string[] }> {
  const textmate = dirname(require.resolve("vscode-textmate/package.json"));
  const collection = join(textmate, "../tm-grammars");
  const files: Record<string, string | Buffer> = {
    "textmate.js": readFileSync(join(textmate, "release/wasm/main.js")),
    "textmate.wasm": readFileSync(join(textmate, "release/wasm/vscode-textmate.wasm")),
  };
  const known = readFileSync(join(collection, "NOTICE"), "utf8").split(/^={20,}\n(?=Files:)/m);
  const { grammars, injections } = await import("tm-grammars");
  const credits = ["TextMate grammars, as collected by tm-grammars; an excerpt holds a part of its grammar's rules\n"];
  const notices = new Set<string>();
  for (const scope of grammarNames()) {
    const entry = [...grammars, ...injections].find(({ scopeName }) => scopeName === scope);
    if (!entry) throw new Error(`tm-grammars has no ${scope}`);
    const { name, license = "", source } = entry;
    const terms = PERMISSIVE.test(license) ? license : STATED_TERMS[name];
    if (!terms) throw new Error(`the licence of the grammar ${name} does not let us ship it`);
    const stated = STATED_NOTICES[name] && `Files: ${name}.json\n\n${STATED_NOTICES[name]}`;
    const notice = known.find((text) => text.split("\n", 1)[0]?.includes(` ${name}.json`)) ?? stated;
    if (!notice) throw new Error(`the grammar ${name} has no licence text to ship`);
    credits.push(`${scope} (${name}.json): ${terms}; ${source}`);
    notices.add(notice);

    const grammar = JSON.parse(readFileSync(join(collection, `grammars/${name}.json`), "utf8"));
    files[`${scope}.json`] = JSON.stringify(grammar);
    const excerpt = EXCERPTS[scope];
    if (excerpt) files[`${excerptName(scope)}.json`] = JSON.stringify(excerptOf(grammar, excerpt));
  }
  return { files, notices: [packageNotice(textmate), credits.join("\n"), ...notices] };
}
