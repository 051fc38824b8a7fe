// What npm runs as `prepare`: the build, and before it the install of the build's tools if npm has left them out.
// It does so under `npm install --global git+URL`, which is how pre-commit installs the hooks.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The outer npm hands its settings down, and would have this install be global too. */
const HERE = ["--global=false", "--location=project", "--dry-run=false"];

/** @param {string[]} words */
function npm(...words) {
  // pre-commit takes all that `npm pack` prints for the package's name, so nothing goes to standard output.
  const { status } = spawnSync("npm", words, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(join(ROOT, "node_modules/tsx")))
  npm("ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...HERE);
npm("run", "--silent", "build", ...HERE);
