// Loads vscode-textmate and its grammars from dist/tokenizer/. The library answers with promises, and commands cannot
// wait. So it runs in a context whose promises all settle before a script there returns. A thread would do too, but
// takes longer to start than Node itself.
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createContext, runInContext } from "node:vm";
import type { IGrammar, StateStack } from "vscode-textmate";
import type { loadWASM } from "vscode-textmate/wasm";
import { refuse } from "../../../text/refusal";

export interface Library {
  initial: StateStack;
  grammar(scopeName: string): IGrammar;
}

/** A function belongs to the context that made it, and so does the queue that its promises wait in. */
const SET_UP = `
  WebAssembly.instantiate = async (bytes, imports) => ({
    instance: new WebAssembly.Instance(new WebAssembly.Module(bytes), imports),
  });
  (promise, outcome) => promise.then((value) => (outcome.value = value), (error) => (outcome.error = error));`;

/** V8 takes far longer to optimise the WebAssembly than a file takes to read, and a whole folder gains 4% by it. */
const UNOPTIMISED = ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up"];

function tokenizerFolder(): string {
  const dist = basename(__dirname) === "dist" ? __dirname : join(__dirname, "../../../../dist");
  const folder = join(dist, "tokenizer");
  return existsSync(join(folder, "textmate.js")) ? folder : refuse(`${folder} is missing; build galley again`);
}

export function loadLibrary(): Library {
  const folder = tokenizerFolder();
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  for (const flag of UNOPTIMISED) (require("node:v8") as typeof import("node:v8")).setFlagsFromString(flag);
  const module = { exports: {} as { loadWASM: typeof loadWASM } };
  const ignore = (): void => {};
  // Its only random numbers are the seeds of hash tables, and Node's crypto is slow to load.
  const globals = { module, exports: module.exports, TextEncoder, TextDecoder, crypto: { getRandomValues: ignore } };
  const context = createContext({ ...globals, performance: { now: () => 0 } }, { microtaskMode: "afterEvaluate" });
  runInContext(read("textmate.js"), context);
  const watch = runInContext(SET_UP, context);
  const settled = <T>(promise: Promise<T>): T => {
    const outcome: { value?: T; error?: unknown } = {};
    watch(promise, outcome);
    runInContext("", context);
    if (outcome.error) throw outcome.error;
    return outcome.value as T;
  };

  // The host's standard output is its channel to Neovim.
  const api = settled(module.exports.loadWASM({ data: readFileSync(join(folder, "textmate.wasm")), print: ignore }));
  const isShipped = (scopeName: string): boolean => existsSync(join(folder, `${scopeName}.json`));
  // A rule that embeds a missing grammar is dropped, and a here-document with it. An empty one keeps the rule.
  const sourceOf = (scopeName: string): string =>
    isShipped(scopeName) ? read(`${scopeName}.json`) : JSON.stringify({ scopeName, patterns: [] });
  // A promise of this context would never settle in that one. The library takes a plain value too.
  const registry = new api.Registry({ loadGrammar: (scope) => api.parseRawGrammar(sourceOf(scope), ".json") as never });
  const grammars = new Map<string, IGrammar>();
  return {
    initial: api.INITIAL,
    grammar(scopeName) {
      const grammar = grammars.get(scopeName) ?? (isShipped(scopeName) && settled(registry.loadGrammar(scopeName)));
      if (!grammar) refuse(`the grammar ${scopeName} is missing from ${folder}; build galley again`);
      grammars.set(scopeName, grammar);
      return grammar;
    },
  };
}
