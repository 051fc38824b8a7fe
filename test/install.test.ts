// Installs the working tree the ways that users do. Packages come from npm's cache where they can.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { NVIM, pause, ROOT, startNeovim, temporaryFolder } from "./support/neovim";

const SLOW = 300_000;
const QUIET = ["--prefer-offline", "--no-audit", "--no-fund"];

const shell = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe", input: "One. Two.\n" });

/** A copy with nothing installed or built. */
function freshCopy(folder = temporaryFolder()) {
  for (const name of readdirSync(ROOT).filter((entry) => !["node_modules", "dist", ".git"].includes(entry))) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return folder;
}

async function expectWorkingPlugin(options) {
  const nvim = await startNeovim(options);
  await nvim.open("One. Two.");
  await nvim.type(":Galley sentences<CR>");
  expect(await nvim.text()).toBe("One.\nTwo.");
  await nvim.type("<Leader>tuip");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["One. Two.", ""]);
}

async function expectWorkingPackage(source) {
  const project = temporaryFolder({ "package.json": "{}" });
  shell(project, "npm", "install", source, ...QUIET);
  expect(shell(project, join(project, "node_modules/.bin/galley"), "sentences")).toBe("One.\nTwo.\n");
  await expectWorkingPlugin({ plugin: join(project, "node_modules/galley.nvim") });
}

test("from a git URL", { timeout: SLOW }, async () => {
  const repository = freshCopy();
  shell(repository, "git", "init");
  shell(repository, "git", "add", ".");
  shell(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "--message=All");
  await expectWorkingPackage(`git+${pathToFileURL(repository)}`);
});

test("npm start sets up a clone in a path with spaces, which then loads as a package and packs", {
  timeout: SLOW,
}, async () => {
  const site = join(temporaryFolder(), "my site");
  const clone = freshCopy(join(site, "pack/my plugins/start/galley.nvim"));
  const env = { ...process.env, NVIM_BIN: NVIM, npm_config_prefer_offline: "true" };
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

test("build.lua builds a clone without the developers' packages", { timeout: SLOW }, async () => {
  const clone = freshCopy();
  const env = { ...process.env, npm_config_prefer_offline: "true" };
  execFileSync(NVIM, ["--clean", "-l", join(clone, "build.lua")], { env, stdio: "pipe" });
  expect(existsSync(join(clone, "node_modules/vitest"))).toBe(false);
  await expectWorkingPlugin({ plugin: clone });
});

test("the first command offers to build, and keys typed ahead do not agree to it", { timeout: SLOW }, async () => {
  const clone = freshCopy();
  const nvim = await startNeovim({ plugin: clone, env: { npm_config_prefer_offline: "true" } });
  await nvim.open("One. Two.");
  await nvim.press(":Galley sentences<CR>yy");
  await pause(500);
  expect(existsSync(join(clone, "node_modules"))).toBe(false);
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
