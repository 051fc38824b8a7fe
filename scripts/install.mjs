// What npm runs as `prepare`: the build, and before it the install of the build's tools if npm has left them out.
// It does so under `npm install --global git+URL`, which is how pre-commit installs the hooks.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildIfChanged, npm, ROOT } from "./prepare.mjs";

/** The outer npm hands its settings down, and would have this install be global too. */
const HERE = ["--global=false", "--location=project", "--dry-run=false"];

if (!existsSync(join(ROOT, "node_modules/esbuild")))
  npm("ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...HERE);
buildIfChanged();
