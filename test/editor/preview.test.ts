import { execFileSync } from "node:child_process";
import { chmodSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startNeovim } from "../support/neovim";

const numbered = (count) => Array.from({ length: count }, (_, line) => `row ${line + 1};\n`).join("");
const FILES = {
  "a.txt": "apple text\n",
  "b c|%.lua": "return 'banana'\n",
  "dir/inner.txt": "inner text\n",
  "long.txt": numbered(3000),
};
const shows = (nvim, text) => expect.poll(() => nvim.screen()).toContain(text);
const windows = (nvim) => nvim.eval("len(nvim_list_wins())");

test.each([0, 1, 3])("netrw in style %i previews files and folders, and covers no entry", async (style) => {
  const nvim = await startNeovim({ files: FILES, before: [`let g:netrw_liststyle = ${style}`] });
  await nvim.type(":Explore<CR>/a.txt<CR>");
  await shows(nvim, "apple text");
  for (const name of ["a.txt", "b c|%.lua", "dir/", "long.txt"]) await shows(nvim, name);
  await nvim.type("/b c<CR>");
  await shows(nvim, "banana");
  await nvim.type("/dir\\/<CR>");
  await shows(nvim, "inner.txt");
  expect(await nvim.eval("&filetype")).toBe("netrw");
});

test("netrw's tree previews a file inside an opened folder", async () => {
  const nvim = await startNeovim({ files: FILES, before: ["let g:netrw_liststyle = 3"] });
  await nvim.type(":Explore<CR>/dir\\/<CR><CR>/inner<CR>");
  await shows(nvim, "inner text");
});

test("it turns off and on, and closes with the list", async () => {
  const nvim = await startNeovim({ files: FILES });
  await nvim.type(":Explore<CR>/a.txt<CR>");
  await shows(nvim, "apple text");
  await nvim.type(":Galley preview off<CR>jk");
  expect(await nvim.screen()).not.toContain("apple text");
  await nvim.type("<Leader>tp");
  await shows(nvim, "apple text");
  await nvim.type("<CR>");
  await expect.poll(() => windows(nvim)).toBe(1);
});

test("the option turns it off", async () => {
  const nvim = await startNeovim({
    files: FILES,
    before: ["lua require('galley').setup({ preview = { enabled = false } })"],
  });
  await nvim.type(":Explore<CR>/a.txt<CR>");
  expect(await windows(nvim)).toBe(1);
});

test.each([
  ["quickfix", "cgetexpr", "copen"],
  ["location", "lgetexpr", "lopen"],
])("a %s list previews at the line, scrolls, and shows unsaved text", async (_, fill, open) => {
  const nvim = await startNeovim({ files: FILES });
  await nvim.type(`:edit a.txt<CR>Sunsaved<Esc>:enew<CR>:${fill} ['long.txt:2000:x', 'a.txt:1:y']<CR>:${open}<CR>`);
  await shows(nvim, "row 2000;");
  await nvim.type("<M-j><M-j><M-j>");
  await shows(nvim, "row 2010;");
  expect(await nvim.eval("bufloaded('long.txt')")).toBe(0);
  await nvim.type("j");
  await shows(nvim, "unsaved");
  await nvim.type(":quit<CR>");
  await expect.poll(() => windows(nvim)).toBe(1);
});

test("what cannot be shown gets a note", async () => {
  const nvim = await startNeovim({
    files: { binary: "a\0b", "huge.log": numbered(20_000), secret: "hidden", empty: "" },
  });
  const at = (name) => join(nvim.folder, name);
  truncateSync(at("huge.log"), 2 ** 31);
  execFileSync("mkfifo", [at("pipe")]);
  symlinkSync("nowhere", at("link"));
  chmodSync(at("secret"), 0);
  const secret = process.getuid() === 0 ? "hidden" : "permission denied";
  const notes = {
    binary: "binary file",
    "huge.log:9": "row 9;",
    pipe: "named pipe",
    link: "broken link",
    empty: "empty file",
    secret,
  };
  await nvim.open(Object.keys(notes));
  await nvim.type(":Galley preview on<CR>");
  for (const note of Object.values(notes)) {
    await shows(nvim, note);
    await nvim.type("j");
  }
  await nvim.type(":Galley preview off<CR>");
  expect(await windows(nvim)).toBe(1);
});

test("a thousand files leave nothing behind, and run no modeline or ftplugin", async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `f${1000 + index}.lua`);
  const nvim = await startNeovim({
    files: Object.fromEntries(names.map((name) => [name, `-- in ${name}\n-- vim: set tabstop=3:\n`])),
  });
  await nvim.type(":Explore<CR>/f1000<CR>:autocmd FileType lua let g:ran = 1<CR>");
  const state =
    "[len(getbufinfo()), len(nvim_list_wins()), len(getjumplist()[0]), exists('g:ran'), swapfilelist(), &g:tabstop]";
  await shows(nvim, "in f1000.lua");
  const before = await nvim.eval(state);
  for (let step = 0; step < 111; step++) await nvim.type("jjjjjjjjj");
  await shows(nvim, "in f1999.lua");
  expect(await nvim.eval(state)).toEqual(before);
});

test("it leaves Visual mode and a preview window alone, and fits a small screen", async () => {
  const nvim = await startNeovim({ files: FILES, columns: 44, rows: 16 });
  await nvim.open("a.txt\ndir/inner.txt");
  await nvim.type(":set previewheight=2 | pedit long.txt<CR>:Galley preview on<CR>");
  await shows(nvim, "apple text");
  await nvim.type("Vj");
  expect(await nvim.eval("mode()")).toBe("V");
  await shows(nvim, "row 1;");
});

test("the split layout", async () => {
  const nvim = await startNeovim({
    files: FILES,
    before: ["lua require('galley').setup({ preview = { layout = 'split' } })"],
  });
  await nvim.type(":Explore<CR>/a.txt<CR>");
  await shows(nvim, "apple text");
  expect(await nvim.eval("winlayout()[0]")).toBe("row");
  await nvim.type("<CR>");
  await expect.poll(() => windows(nvim)).toBe(1);
});

test("netrw's wide list previews the file under the cursor when names are wide", async () => {
  const names = ["一二三四五.txt", "七八九十百.txt", "千万円年月.txt"];
  const files = Object.fromEntries(names.map((name, index) => [name, `content ${index}\n`]));
  const nvim = await startNeovim({ files, columns: 120, before: ["let g:netrw_liststyle = 2"] });
  await nvim.type(":Explore<CR>");
  for (const [index, name] of names.entries()) {
    await nvim.type(`/${name}<CR>`);
    await shows(nvim, `content ${index}`);
  }
});

test.each(["auto", "split"])("with layout %s, a floating list has its preview on top of it", async (layout) => {
  const nvim = await startNeovim({ files: FILES });
  await nvim.lua(
    `require('galley').setup({ preview = { layout = ... } })
    local config = { relative = 'editor', row = 1, col = 2, width = 74, height = 18, border = 'single', zindex = 45 }
    vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), true, config)
    vim.fn.setline(1, 'a.txt')`,
    layout,
  );
  await nvim.type(":Galley preview on<CR>");
  await shows(nvim, "apple text");
  expect(await nvim.complaints()).toBe("");
});
