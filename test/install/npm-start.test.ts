import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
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
  shell(clone, "npm", "pack");
  const tarball = join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz")),
  );
  await expectWorkingPackage(tarball);
});
