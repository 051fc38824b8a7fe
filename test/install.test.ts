// Installs the working tree the ways that users do. Packages come from npm's cache where they can.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { NVIM, ROOT, startNeovim, temporaryFolder } from "./support/neovim";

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

test("loaded on the first :Galley, as plugin managers do", async () => {
  const stub = `vim.api.nvim_create_user_command('Galley', function(call)
    vim.api.nvim_del_user_command('Galley') vim.opt.runtimepath:prepend([[${ROOT}]])
    vim.cmd('runtime plugin/galley.lua') vim.cmd('Galley ' .. call.args)
  end, { nargs = '*' })`;
  await expectWorkingPlugin({ plugin: "", before: [`lua ${stub.replaceAll("\n", " ")}`] });
});
