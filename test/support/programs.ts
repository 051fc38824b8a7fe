import { spawnSync } from "node:child_process";

/** Whether to skip what needs this command to succeed. `.ci/run` installs everything, and lets nothing be skipped. */
export function lacks(what, command, ...words) {
  const missing = !process.env.GALLEY_SKIP_NOTHING && spawnSync(command, words).status !== 0;
  if (missing) console.warn(`skipped the tests that need ${what}, which is not installed`);
  return missing;
}
