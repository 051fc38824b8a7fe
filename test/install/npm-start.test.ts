import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freshCopy } from "../support/fresh-copy";
import { temporaryFolder } from "../support/neovim";
import { env, expectWorkingPackage, expectWorkingPlugin, SLOW, shell } from "./support";

test("npm start sets up a clone in a path with spaces, which then loads as a package and packs", {
  timeout: SLOW,
}, async () => {
  const site = join(temporaryFolder(), "my site");
  const clone = freshCopy(join(site, "pack/my plugins/start/galley.nvim"));
  const printed = execFileSync("npm", ["start"], { cwd: clone, env, encoding: "utf8", stdio: "pipe" });
  expect(printed).toContain("\nShe measured the pond, e.g. its depth.\n");
  await expectWorkingPlugin({ plugin: "", before: [`lua vim.opt.packpath:prepend([[${site}]])`] });
  expect(existsSync(join(clone, "node_modules/vitest"))).toBe(false);

  // It is built again only once a file has changed.
  const builtAt = () => statSync(join(clone, "dist/host.js")).mtimeMs;
  const first = builtAt();
  shell(clone, "node", "scripts/install.mjs");
  expect(builtAt()).toBe(first);
  appendFileSync(join(clone, "src/cli/main.ts"), "\n");
  shell(clone, "npm", "pack");
  expect(builtAt()).toBeGreaterThan(first);
  const tarball = join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz")),
  );
  await expectWorkingPackage(tarball);
});
