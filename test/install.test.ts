// Installs the working tree the ways that users do. Packages come from npm's cache where they can.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ENV, NPM_ENV, repository } from "./cli/support";
import { freshCopy } from "./support/fresh-copy";
import { NVIM, pause, ROOT, startNeovim, temporaryFolder } from "./support/neovim";

const SLOW = 300_000;
const env = { ...ENV, ...NPM_ENV, NVIM_BIN: NVIM };

const shell = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe", input: "One. Two.\n" });

const MOST_MEGABYTES = 60;

const megabytesIn = (folder) => (Number.parseInt(shell(folder, "du", "-sk", "."), 10) * 1024) / 1e6;

async function expectWorkingPlugin(options) {
  const nvim = await startNeovim(options);
  await nvim.open("One. Two.");
  await nvim.type(":Galley sentences<CR>");
  expect(await nvim.text()).toBe("One.\nTwo.");
  await nvim.type("<Leader>tuip");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["One. Two.", ""]);
  await nvim.command("help galley-sentences");
  expect(await nvim.eval("getline('.')")).toContain("*galley-sentences*");
}

async function expectWorkingPackage(source) {
  const project = temporaryFolder({ "package.json": "{}" });
  shell(project, "npm", "install", source);
  expect(shell(project, join(project, "node_modules/.bin/galley"), "sentences")).toBe("One.\nTwo.\n");
  expect(megabytesIn(project)).toBeLessThan(MOST_MEGABYTES);
  await expectWorkingPlugin({ plugin: join(project, "node_modules/galley.nvim") });
}

test("from a git URL", { timeout: SLOW }, async () => {
  await expectWorkingPackage(`git+${pathToFileURL(repository({}, freshCopy()))}`);
});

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
