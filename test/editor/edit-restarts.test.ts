// What `edit` leaves for the next Neovim: undo files and swap files.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EDITED, FILES, SAVED, SHOWN, SOURCE } from "../support/drafting";
import { startNeovim, temporaryFolder } from "../support/neovim";

/** Neovims that follow each other in one folder, with the same undo and swap files. */
function workplace() {
  const [folder, state] = [temporaryFolder(FILES), temporaryFolder()];
  const before = [`cd ${folder}`, `set undofile undodir=${state} directory=${state}//`];
  const start = (...words) =>
    startNeovim({ before, words: words.map((word) => (word === "a.md" ? join(folder, word) : word)) });
  return { start, file: () => readFileSync(join(folder, "a.md"), "utf8") };
}

async function kill(nvim) {
  const exited = once(nvim.child, "exit");
  nvim.child.kill("SIGKILL");
  await exited;
}

const stateOf = async (nvim) => [await nvim.text(), ...(await nvim.eval("[&modified, exists('b:galley_edit')]"))];

test("undo goes on in the next Neovim, with or without edit here", async () => {
  const { start, file } = workplace();
  const first = await start("a.md");
  await first.type(":Galley edit here<CR>2Gdd:w<CR>");
  await kill(first);
  const nvim = await start("a.md");
  expect(await stateOf(nvim)).toEqual([SAVED.trimEnd(), 0, 0]);
  await nvim.type("u");
  expect(await stateOf(nvim)).toEqual([EDITED, 0, 1]);
  await nvim.type("u");
  expect(await stateOf(nvim)).toEqual([SHOWN, 1, 1]);
  await nvim.type(":w<CR>");
  expect(file()).toBe(SOURCE);
  await nvim.type("<C-r>:w<CR>:bwipeout<CR>:lua require('galley').setup({ edit_here = true })<CR>:edit a.md<CR>");
  expect([file(), await stateOf(nvim)]).toEqual([SAVED, [EDITED, 0, 1]]);
  await nvim.type("u");
  expect(await stateOf(nvim)).toEqual([SHOWN, 1, 1]);
  await nvim.type("<C-r>:Galley edit off<CR>:w<CR>:bwipeout<CR>:lua require('galley').setup()<CR>:edit a.md<CR>");
  await nvim.type("uu:w<CR>");
  expect([file(), await stateOf(nvim), await nvim.complaints()]).toEqual([SOURCE, [SHOWN, 0, 1], ""]);
});

test.each([
  ["nvim -r", ["-r", "a.md"]],
  ["the question of a swap file", ["--cmd", "autocmd SwapExists * let v:swapchoice = 'r'", "a.md"]],
])("edit here is recovered by %s, and writes the file's style", async (_, words) => {
  const { start, file } = workplace();
  const first = await start("a.md");
  await first.type(":Galley edit here<CR>:w<CR>2Gdd:preserve<CR>");
  await kill(first);
  const nvim = await start(...words);
  await nvim.type("");
  expect(await stateOf(nvim)).toEqual([EDITED, 1, 1]);
  await nvim.type(":w<CR>");
  expect(file()).toBe(SAVED);
});

test.each([
  ["wall", "2Gdd"],
  ["write", "2Gdd:w<CR>"],
])("a %s without autocommands on the way out has the file's style", async (command, keys) => {
  const { start, file } = workplace();
  const nvim = await start("a.md");
  await nvim.type(`:autocmd VimLeavePre * ${command}<CR>:Galley edit here<CR>${keys}`);
  const exited = once(nvim.child, "exit");
  await nvim.press(":qa!<CR>");
  await exited;
  expect(file()).toBe(SAVED);
});

test("the swap file does not keep what a write added for a moment", async () => {
  const { start } = workplace();
  const first = await start("a.md");
  await first.type(":Galley edit here<CR>2Gdd:w<CR>:set updatetime=99999<CR>ggx");
  await kill(first);
  expect(await (await start("-r", "a.md")).text()).toBe(EDITED);
});

test("the split has a swap file, of which the next split tells", async () => {
  const { start, file } = workplace();
  const first = await start("a.md");
  await first.type(":Galley edit<CR>2Gdd:preserve<CR>");
  await kill(first);
  const nvim = await start("a.md");
  await nvim.type(":Galley edit<CR>");
  expect(await nvim.complaints()).toMatch(/^galley: ":recover" brings back/);
  await nvim.type(":recover<CR>");
  expect(await stateOf(nvim)).toEqual([EDITED, 1, 1]);
  await nvim.type(":w<CR>");
  expect(file()).toBe(SAVED);
});

test("a range that was recovered is not written over the source, whose lines may have moved", async () => {
  const { start, file } = workplace();
  const first = await start("a.md");
  await first.type(":1Galley edit<CR>2Gdd:preserve<CR>");
  const swap = await first.eval("swapname('%')");
  await kill(first);
  const nvim = await start("-r", swap);
  await nvim.type(":w<CR>");
  expect(await nvim.complaints()).toMatch(/recovered.*:w FILE/);
  expect([await nvim.text(), file()]).toEqual([EDITED.split("\n\n")[0], SOURCE]);
});
