import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { prepared, ROOT } from "./prepare.mjs";

/** @param {string} neovim */
function runTests(neovim) {
  const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...process.argv.slice(2)];
  const env = { ...process.env, NVIM_BIN: neovim };
  return spawnSync(process.execPath, vitest, { cwd: ROOT, stdio: "inherit", env }).status;
}

prepared(runTests, { needsTestTools: true });
