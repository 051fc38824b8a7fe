// Installs the working tree the ways that users do. Packages come from npm's cache where they can.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { ENV, NPM_ENV } from "../cli/support";
import { NVIM, startNeovim, temporaryFolder } from "../support/neovim";

export const SLOW = 300_000;
export const env = { ...ENV, ...NPM_ENV, NVIM_BIN: NVIM };

export const shell = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe", input: "One. Two.\n" });

export const MOST_MEGABYTES = 60;

export const megabytesIn = (folder) => (Number.parseInt(shell(folder, "du", "-sk", "."), 10) * 1024) / 1e6;

export async function expectWorkingPlugin(options) {
  const nvim = await startNeovim(options);
  await nvim.open("One. Two.");
  await nvim.type(":Galley sentences<CR>");
  expect(await nvim.text()).toBe("One.\nTwo.");
  await nvim.type("<Leader>tuip");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["One. Two.", ""]);
  await nvim.command("help galley-sentences");
  expect(await nvim.eval("getline('.')")).toContain("*galley-sentences*");
}

export async function expectWorkingPackage(source) {
  const project = temporaryFolder({ "package.json": "{}" });
  shell(project, "npm", "install", source);
  expect(shell(project, join(project, "node_modules/.bin/galley"), "sentences")).toBe("One.\nTwo.\n");
  expect(megabytesIn(project)).toBeLessThan(MOST_MEGABYTES);
  await expectWorkingPlugin({ plugin: join(project, "node_modules/galley.nvim") });
}
