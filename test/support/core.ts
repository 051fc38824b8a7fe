import fc from "fast-check";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { applyEdits } from "../../src/text/edits";

/** The text after a command. Without `range` or `cursor` in `more`, the range is the whole text. */
export function run(text, filetype, line, { settings, ...more } = {}) {
  const lines = text.split("\n");
  const context = { ...standaloneContext([...lines], filetype, settings), ranged: !more.cursor, ...more };
  return applyEdits(lines, execute(context, { line }).edits ?? []).join("\n");
}

export function holds(arbitraries, check, runs = 300) {
  const numRuns = runs * Number(process.env.GALLEY_RUNS ?? 1);
  fc.assert(fc.property(...arbitraries, check), { seed: Number(process.env.GALLEY_SEED ?? 20), numRuns });
}

export const squeezed = (text) => text.replace(/[ \t\n]/g, "");
