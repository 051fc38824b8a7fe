// Galley beside other plugins.
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startNeovim, temporaryFolder } from "../support/neovim";

/** Another plugin, which appends to a buffer of its own whenever it gets a turn. */
const APPENDER = `local log = vim.api.nvim_create_buf(false, true)
  local tries, timer = 0, vim.uv.new_timer()
  timer:start(1, 1, vim.schedule_wrap(function()
    tries = tries + 1
    pcall(vim.api.nvim_buf_set_lines, log, -1, -1, true, { 'line' })
  end))
  function _G.appended() return { tries = tries, kept = vim.api.nvim_buf_line_count(log) - 1 } end`;
const FOLDS = "setlocal foldlevel=9 foldmethod=expr foldexpr=v:lua.require'galley'.foldexpr()";

test.each([
  ["a live preview", [":Galley fill", " width=", "9", "<BS>", "8", "<Esc>"]],
  ["a text object", ["yiS", "yaS", "yiH"]],
  ["'foldexpr'", [`:${FOLDS}<CR>`, "x", "x"]],
  ["completion", [":Galley headings <Tab>", "<Esc>"]],
])("%s loses no edit of another plugin's", async (_, steps) => {
  const nvim = await startNeovim();
  await nvim.open("# Title\n\nOne is here. Two is there.", "markdown");
  await nvim.lua(APPENDER);
  for (const keys of ["G", ...steps]) await nvim.type(keys);
  const { tries, kept } = await nvim.lua("return _G.appended()");
  expect(tries).toBeGreaterThan(0);
  expect(kept).toBe(tries);
});

test.each([
  ["a live preview", ":Galley unfill", ""],
  ["a text object", "diS", "did not answer"],
  ["'foldexpr'", `:${FOLDS}<CR>`, ""],
])("%s gives up on a frozen host, and a later command gets a new one", async (_, keys, said) => {
  const nvim = await startNeovim();
  await nvim.open("a\nb");
  const { pid } = await nvim.status();
  process.kill(pid, "SIGSTOP");
  onTestFinished(() => nvim.lua("vim.uv.kill(..., 'sigkill')", pid));
  await nvim.press(keys);
  await expect.poll(() => nvim.lua("return require('galley.host').running().silent_since ~= nil")).toBe(true);
  await nvim.press("<Esc>");
  expect(await nvim.complaints()).toMatch(said || /^$/);
  await expect.poll(() => nvim.lua("return vim.fn.jobpid(require('galley.host').get().channel)")).not.toBe(pid);
  await nvim.type(":Galley unfill<CR>");
  expect(await nvim.text()).toBe("a b");
});

test("typing waits for a host that is slow to start", async () => {
  const slow = join(
    temporaryFolder({ "slow.js": "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100)" }),
    "slow.js",
  );
  const nvim = await startNeovim({ env: { NODE_OPTIONS: `--require "${slow}"` } });
  await nvim.open("> one two", "markdown");
  await nvim.type(":setlocal textwidth=12 formatexpr=v:lua.require'galley'.formatexpr()<CR>A three<Esc>");
  expect(await nvim.text()).toBe("> one two\n> three");
});

test.each([
  ["before", "nnoremap <Space> <Nop>", "<Plug>(galley-fill)"],
  ["after", "autocmd SourcePost */plugin/galley.lua nnoremap <Space> <Nop>", "<Plug>(galley-fill)"],
  ["to a command", "nnoremap <Space> za", ""],
  ["with our very key", "nnoremap <Space>tf <Nop>", "<Nop>"],
])("Space as the leader, mapped %s", async (_, mapping, wanted) => {
  const nvim = await startNeovim({ before: ["let mapleader = ' '", mapping] });
  expect(await nvim.eval("maparg('<Space>tf', 'n')")).toBe(wanted);
});

test.each(["g/^drop/delete", "g/^## /s/^#//", "g/^text/Galley wrap bold", "g/^drop/normal! I### "])(
  "after :%s, the folds are those of the new text",
  async (command) => {
    const nvim = await startNeovim();
    const sections = Array.from({ length: 150 }, (_, index) => `## S${index}\n\ntext\n\ndrop\n\n`);
    await nvim.open(`# Top\n\n${sections.join("")}`, "markdown");
    await nvim.type(`:${FOLDS}<CR>:silent ${command}<CR>`);
    let level = 0;
    const levels = (await nvim.text()).split("\n").map((line) => {
      level = /^#+/.exec(line)?.[0].length ?? level;
      return level;
    });
    await expect.poll(() => nvim.eval("map(range(1, line('$')), 'foldlevel(v:val)')")).toEqual(levels);
  },
);

test("headings all finds buffers that are not loaded yet", async () => {
  const files = {
    "a.md": "# One\n",
    "b.tex": "\\documentclass{article}\n\\begin{document}\n\\section{Two}\n",
    "c.mdx": "# Three\n",
    "d.py": "# Four\n",
  };
  const nvim = await startNeovim({ files, words: Object.keys(files) });
  await nvim.type(":Galley! headings all<CR>");
  const found = await nvim.eval("map(getqflist(), 'bufname(v:val.bufnr)')");
  expect([found, await nvim.eval("bufloaded('d.py')")]).toEqual([["a.md", "b.tex", "c.mdx"], 0]);
});

test("a heading that was typed has its fold as soon as Insert mode ends", async () => {
  const nvim = await startNeovim();
  await nvim.open("# Top\n\ntext", "markdown");
  await nvim.type(`:${FOLDS}<CR>Go## New<CR>more<Esc>zc`);
  expect(await nvim.eval("[foldclosed(3), foldclosed(5)]")).toEqual([-1, 4]);
});
