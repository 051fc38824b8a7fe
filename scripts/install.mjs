// What npm runs as `prepare`: the build, and before it the install of the build's tools if npm has left them out.
// It does so under `npm install --global git+URL`, which is how pre-commit installs the hooks.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { npm, ROOT } from "./prepare.mjs";

/** The outer npm hands its settings down, and would have this install be global too. */
const HERE = ["--global=false", "--location=project", "--dry-run=false"];

if (!existsSync(join(ROOT, "node_modules/tsx")))
  npm("ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...HERE);
npm("run", "--silent", "build", ...HERE);
