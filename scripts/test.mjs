import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { prepared, ROOT } from "./prepare.mjs";

prepared((neovim) => {
  const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...process.argv.slice(2)];
  return spawnSync(process.execPath, vitest, { cwd: ROOT, stdio: "inherit", env: { ...process.env, NVIM_BIN: neovim } })
    .status;
});
