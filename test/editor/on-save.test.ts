import { expect, test } from "vitest";
import { textOf } from "../cli/support";
import { gatedRepository, LEFT, PROSE, TAKEN } from "../support/gate";
import { sharedNeovim, startNeovim } from "../support/neovim";

const neovim = sharedNeovim();
const SENTENCES = PROSE.replace(". ", ".\n");
const ON_SAVE = 'style = "sentences"\non_save = "all"\n';

test("a save takes the files that a folder does, and the host says why not the others", async () => {
  const nvim = await neovim();
  gatedRepository(nvim.folder);
  for (const name of [...TAKEN, ...Object.keys(LEFT)]) {
    const before = textOf(nvim.folder, name);
    await nvim.command(`silent edit ${name} | silent write`);
    expect(textOf(nvim.folder, name), name).toBe(LEFT[name] ? before : SENTENCES);
    const why = await nvim.lua("return require('galley.project').describe(vim.fn.bufnr(), 'on_save').why_not or ''");
    expect(why, name).toMatch(LEFT[name] ?? /^$/);
  }
});

test(":checkhealth says whether a save would reflow the buffer", async () => {
  const files = { "galley.toml": ON_SAVE, "a.md": PROSE, LICENSE: PROSE, "b/galley.toml": 'on_save = "all"' };
  const nvim = await neovim({ files: { ...files, "b/a.md": PROSE } });
  for (const [command, said] of [
    ["edit a.md", "this buffer is reflowed on save: all paragraphs"],
    ["edit LICENSE", "not reflowed on save: it is a licence"],
    ["edit b/a.md", "not reflowed on save: too little to go on"],
    ["edit a.md | let b:galley = #{on_save: v:false}", "not reflowed on save: on_save is off"],
  ]) {
    await nvim.type(`:${command}<CR>:checkhealth galley<CR>`);
    await expect.poll(() => nvim.text()).toContain(said);
    await nvim.command("bwipeout");
  }
});

test("a galley.toml that changes a save says so once, and need not be trusted", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": ON_SAVE, "a.md": PROSE, "b.md": PROSE, "c.md": PROSE } });
  await nvim.lua("told = {}; vim.notify = function(text) table.insert(told, text) end");
  await nvim.type(":edit a.md<CR>:write<CR>:edit b.md<CR>:write<CR>");
  await nvim.lua("require('galley').setup({ trust_toml = false })");
  await nvim.type(":edit c.md<CR>:write<CR>");
  expect(["a.md", "b.md", "c.md"].map((name) => textOf(nvim.folder, name))).toEqual([SENTENCES, SENTENCES, PROSE]);
  expect(await nvim.lua("return told")).toEqual([expect.stringContaining("as galley.toml asks")]);
  await nvim.lua("require('galley').setup({ trust_toml = false, on_save = 'all' })");
  await nvim.type(":write<CR>");
  expect(textOf(nvim.folder, "c.md")).toBe(SENTENCES);
});

test.each([
  ["after a space", "We dug", "A and <Cmd>write<CR>raked", "We dug and raked"],
  ["after a new sentence", "We dug", "A. We <Cmd>write<CR>raked", "We dug.\nWe raked"],
  ["through CTRL-O", "We dug", "A. We <C-O>:silent write<CR>raked", "We dug.\nWe raked"],
  ["through CTRL-O after a word", "We dug", "A. We<C-O>:silent write<CR> raked", "We dug.\nWe raked"],
  ["after a word", "We dug", "A. We<Cmd>write<CR> raked", "We dug.\nWe raked"],
  ["before a line that is joined", "We dug\nthe bed.", "A and <Cmd>write<CR>raked", "We dug and raked the bed."],
  ["between two spaces", "Yes. We the bed.", "2fea <Cmd>write<CR>dug", "Yes.\nWe dug the bed."],
  ["in a quote", "> Yes. Née", "A <Cmd>write<CR>Lee.", "> Yes.\n> Née Lee."],
  ["on a new line", "Yes. We dug", "o<Cmd>write<CR>it.", "Yes.\nWe dug\nit."],
])("typing goes on from a save in Insert mode, %s", async (_, before, keys, after) => {
  const nvim = await neovim({ files: { "galley.toml": ON_SAVE, "a.md": `${before}\n` } });
  await nvim.type(`:edit a.md<CR>${keys}<Esc>`);
  expect(await nvim.text()).toBe(after);
});

test("edit_here goes through the gate too, and a source file starts no host for it", async () => {
  const config = 'style = "fill"\nedit_here = true';
  const files = { "galley.toml": config, "a.py": `# ${PROSE}`, "LICENSE.md": PROSE, "a.md": PROSE };
  const nvim = await startNeovim({ files, words: ["a.py"] });
  expect(await nvim.lua("return require('galley.host').running() ~= nil")).toBe(false);
  await nvim.type(":edit LICENSE.md<CR>");
  expect(`${await nvim.text()}\n`).toBe(PROSE);
  await nvim.type(":edit a.md<CR>");
  await expect.poll(async () => `${await nvim.text()}\n`).toBe(SENTENCES);
});

test("on_save beside edit here: the file gets its style, and the buffer keeps its sentences", async () => {
  const before = "One is\nold. It stays.\n\nTwo is old.\nIt stays.\n";
  const config = (mode) => `style = "unfill"\non_save = "${mode}"`;
  const files = { "changed/galley.toml": config("changed"), "all/galley.toml": config("all") };
  const nvim = await neovim({ files: { ...files, "changed/a.md": before, "all/a.md": before } });
  for (const [mode, gap] of Object.entries({ changed: "\n", all: " " })) {
    await nvim.type(`:edit ${mode}/a.md<CR>:Galley edit here<CR>4G$bcwnew<Esc>:write<CR>`);
    const saved = `One is${gap}old. It stays.\n\nTwo is new. It stays.\n`;
    expect(textOf(nvim.folder, `${mode}/a.md`)).toBe(saved);
    expect(`${await nvim.text()}\n`).toBe("One is old.\nIt stays.\n\nTwo is new.\nIt stays.\n");
    await nvim.type(":Galley edit off<CR>:write<CR>");
    expect([textOf(nvim.folder, `${mode}/a.md`), await nvim.complaints()]).toEqual([saved, ""]);
  }
});
