// The tokenizer's thread. It is built into dist/tokenizer/, beside the grammars.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workerData } from "node:worker_threads";
import { gunzipSync } from "node:zlib";
import { loadWASM } from "vscode-textmate/wasm";
import { ANSWERED, type Reply, type Request, type Setup } from "./protocol";
import { TokenizedText } from "./text";

const { port, progress } = workerData as Setup;
const texts: TokenizedText[] = [];
const names: string[] = [];

function grammarSource(scopeName: string): string {
  const path = join(__dirname, `${scopeName}.json.gz`);
  // A rule that embeds a missing grammar is dropped, and a here-document with it. An empty one keeps the rule.
  return existsSync(path) ? gunzipSync(readFileSync(path)).toString() : JSON.stringify({ scopeName, patterns: [] });
}

async function start() {
  const data = readFileSync(join(__dirname, "textmate.wasm"));
  // The host's standard output is its channel to Neovim.
  const { Registry, INITIAL, parseRawGrammar } = await loadWASM({ data, print() {} });
  const registry = new Registry({ loadGrammar: async (scope) => parseRawGrammar(grammarSource(scope), ".json") });
  return { registry, INITIAL };
}

const started = start();
// The first request reports a failure.
started.catch(() => {});

async function answer({ slot, grammar, changes, edits }: Request): Promise<Reply> {
  const { registry, INITIAL } = await started;
  if (names[slot] !== grammar) {
    const loaded = await registry.loadGrammar(grammar);
    if (!loaded) throw new Error(`no grammar for ${grammar}`);
    texts[slot] = new TokenizedText(loaded, INITIAL, () => Atomics.add(progress, 0, 1));
    names[slot] = grammar;
  }
  const text = texts[slot] as TokenizedText;
  for (const change of changes.toReversed()) text.change(change);
  return { readings: edits.map((edit) => text.try(edit)) };
}

port.on("message", async (request: Request) => {
  port.postMessage(await answer(request).catch((error: Error) => ({ error: error.message })));
  Atomics.store(progress, 0, ANSWERED);
  Atomics.notify(progress, 0);
});
