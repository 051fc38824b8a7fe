import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NPM_ENV } from "../cli/support";
import { freshCopy } from "../support/fresh-copy";
import { NVIM, pause, ROOT, startNeovim, temporaryFolder } from "../support/neovim";
import { env, expectWorkingPlugin, MOST_MEGABYTES, megabytesIn, SLOW, shell } from "./support";

test("build.lua builds a clone without the developers' packages, and a command offers to build it again", {
  timeout: SLOW,
}, async () => {
  const clone = freshCopy();
  execFileSync(NVIM, ["--clean", "-l", join(clone, "build.lua")], { env, stdio: "pipe" });
  expect(existsSync(join(clone, "node_modules/vitest"))).toBe(false);
  expect(megabytesIn(clone)).toBeLessThan(MOST_MEGABYTES);
  await expectWorkingPlugin({ plugin: clone });

  // Without a build, the first command offers one, and keys typed ahead do not agree to it.
  rmSync(join(clone, "dist"), { recursive: true });
  const nvim = await startNeovim({ plugin: clone, env: NPM_ENV });
  await nvim.open("One. Two.");
  await nvim.press(":Galley sentences<CR>yy");
  await pause(500);
  expect(existsSync(join(clone, "dist"))).toBe(false);
  await nvim.answer("y");
  const operator = () => nvim.eval("maparg('<Plug>(galley-sentences)', 'n')");
  await expect.poll(operator, { timeout: SLOW, interval: 500 }).not.toBe("");
  await nvim.type("<Leader>tsip");
  expect(await nvim.text()).toBe("One.\nTwo.");
});

test("a build that fails says which step did, and why", { timeout: SLOW }, async () => {
  const clone = freshCopy();
  writeFileSync(join(clone, "package.json"), "{");
  const nvim = await startNeovim({ plugin: clone });
  await nvim.press(":Galley sentences<CR>");
  await nvim.answer("y");
  const told = expect.poll(() => nvim.complaints(), { timeout: SLOW, interval: 500 });
  await told.toMatch(/the build failed: "npm ci .*failed in .*npm error/s);
});

test("loaded on the first :Galley, as plugin managers do", async () => {
  const stub = `vim.api.nvim_create_user_command('Galley', function(call)
    vim.api.nvim_del_user_command('Galley') vim.opt.runtimepath:prepend([[${ROOT}]])
    vim.cmd('runtime plugin/galley.lua') vim.cmd('Galley ' .. call.args)
  end, { nargs = '*' })`;
  await expectWorkingPlugin({ plugin: "", before: [`lua ${stub.replaceAll("\n", " ")}`] });
});

test("the build makes the help tags that :helptags would", () => {
  const folder = temporaryFolder({ "galley.txt": readFileSync(join(ROOT, "doc/galley.txt")) });
  shell(folder, NVIM, "--clean", "-es", "-c", "helptags .", "-c", "quit");
  expect(readFileSync(join(ROOT, "doc/tags"), "utf8")).toBe(readFileSync(join(folder, "tags"), "utf8"));
});
