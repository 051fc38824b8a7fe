import { mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EDITED, SAVED, SHOWN, SOURCE } from "../support/drafting";
import { sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim();

/** Opens the view of docs/a.md, and types `keys` in it. */
async function editing(keys = "2Gdd", text = SOURCE) {
  const nvim = await neovim({ files: { "docs/a.md": text } });
  await nvim.type(":edit docs/a.md | let b:galley = #{style: 'fill', width: 40}<CR>");
  await nvim.type(":let g:source = bufnr()<CR>:Galley edit<CR>:let g:split = bufnr()<CR>");
  await nvim.type(keys);
  const file = (name = "docs/a.md") => readFileSync(join(nvim.folder, name), "utf8");
  const source = async () => `${(await nvim.eval("getbufline(g:source, 1, '$')")).join("\n")}\n`;
  return { nvim, file, source };
}

async function expectKept(nvim, complaint) {
  expect(await nvim.complaints()).toMatch(complaint);
  expect([await nvim.text(), await nvim.eval("&modified")]).toEqual([EDITED, 1]);
}

test(":w writes the file, as one undo step that keeps marks", async () => {
  const { nvim, file, source } = await editing("<C-w>p5Gma<C-w>p2Gdd:w<CR>");
  expect([file(), await nvim.eval("[&modified, &filetype]"), await nvim.complaints()]).toEqual([
    SAVED,
    [0, "markdown"],
    "",
  ]);
  await nvim.type(":q<CR>");
  expect(await nvim.eval('[line("\'a"), bufexists(g:split)]')).toEqual([5, 0]);
  await nvim.type("u");
  expect(await source()).toBe(SOURCE);
});

test("an edit that is undone after :w gives the first bytes back", async () => {
  const { nvim, file } = await editing("GAx<Esc>:w<CR>");
  expect(file()).toContain("This one is ragged.x\n");
  await nvim.type("uuu:w<CR>");
  expect(file()).toBe(SOURCE);
});

test("with no edit, the file is not touched", async () => {
  const text = "One. Two\r\nthree\xa0.";
  const { nvim, file } = await editing("", text);
  const before = statSync(join(nvim.folder, "docs/a.md")).mtimeMs;
  await nvim.type(":w<CR>");
  expect([file(), statSync(join(nvim.folder, "docs/a.md")).mtimeMs]).toEqual([text, before]);
});

test("bytes that are not UTF-8 survive", async () => {
  const nvim = await neovim({ files: { "a.md": Buffer.from("caf\xe9\nau\0lait\n\nOne. Two.\n", "latin1") } });
  await nvim.type(":edit ++enc=utf-8 ++bad=keep a.md | set noreadonly<CR>:Galley edit<CR>Gdd:w<CR>");
  expect(readFileSync(join(nvim.folder, "a.md"), "latin1")).toBe("caf\xe9\nau\0lait\n\nOne.\n");
});

test("the cursor keeps its word on the way in and out", async () => {
  const { nvim } = await editing(":q<CR>/streams<CR>:Galley edit<CR>");
  expect(await nvim.cursor()).toEqual([2, 18]);
  await nvim.type("/ragged<CR>:q<CR>");
  expect(await nvim.cursor()).toEqual([5, 6]);
});

test("a range takes whole paragraphs, and may grow from one :w to the next", async () => {
  const { nvim, file } = await editing(":q<CR>:2Galley edit<CR>Go<CR>New.<Esc>:w<CR>oMore.<Esc>:w<CR>");
  expect(await nvim.text()).not.toContain("ragged");
  expect(file()).toBe(SOURCE.replace("\n\n", "\n\nNew. More.\n\n"));
});

test("a change in the source is merged, and then shown", async () => {
  const { nvim, file } = await editing("2Gdd<C-w>pggO# Ponds<CR><Esc>:%s/The pond/Our pond/<CR><C-w>p:w<CR>");
  const withTheirs = (text) => `# Ponds\n\n${text.replace("The", "Our")}`;
  expect([file(), await nvim.text(), await nvim.complaints()]).toEqual([withTheirs(SAVED), withTheirs(EDITED), ""]);
  expect([await nvim.eval("&modified"), await nvim.cursor()]).toEqual([0, [4, 1]]);
});

test("a range follows its lines when the source changes around it", async () => {
  const { nvim, file } = await editing(":q<CR>:4Galley edit<CR>Ax<Esc><C-w>pggOAbove.<CR><Esc>Go<CR>Below.<Esc><C-w>p");
  await nvim.type(":w<CR>Ay<Esc>:w<CR>");
  expect(await nvim.text()).toBe("This one is ragged.xy");
  expect(file()).toBe(`Above.\n\n${SOURCE.replace("\nis   ragged.", " is ragged.xy")}\nBelow.\n`);
});

test("a formatter that runs after a save strands nothing", async () => {
  const { nvim, file } = await editing("2Gdd:w<CR>:call setbufline(g:source, 4, 'That one')<CR>ggiOh. <Esc>:w<CR>");
  expect(file()).toBe("Oh. The pond lies behind the mill.\nHerons come at dawn.\n\nThat one\nis   ragged.\n");
  expect(await nvim.complaints()).toBe("");
});

test("on a conflict both texts stay; :w FILE saves the edits, and :e! starts again", async () => {
  const { nvim, file, source } = await editing("2Gdd<C-w>p:%s/two/six/<CR>GoMine.<Esc><C-w>p:w!<CR>");
  await expectKept(nvim, /source changed.*line 1 conflicts/);
  expect([file(), await source()]).toEqual([SOURCE, `${SOURCE.replace("two", "six")}Mine.\n`]);
  await nvim.type(":w rescue.md<CR>:e!<CR>");
  expect(file("rescue.md")).toBe(`${EDITED}\n`);
  await nvim.type("2Gdd:w<CR>");
  expect([file(), await nvim.eval("&modified")]).toEqual([`${SAVED}Mine.\n`, 0]);
});

test(":saveas makes it an ordinary buffer, and leaves the source alone", async () => {
  const { nvim, file } = await editing("2Gdd:saveas copy.md<CR>GAx<Esc>:wq<CR>");
  expect([file("copy.md"), file(), await nvim.complaints()]).toEqual([`${EDITED}x\n`, SOURCE, ""]);
});

test("a source that was only written, or unloaded, has not changed", async () => {
  const { nvim, file } = await editing("2Gdd<C-w>p:w<CR><C-w>p:execute 'bunload' g:source<CR>:w<CR>");
  expect([file(), await nvim.eval("&modified")]).toEqual([SAVED, 0]);
});

test("a source that was wiped out", async () => {
  const { nvim, file } = await editing("2Gdd:execute 'bwipeout' g:source<CR>:w<CR>");
  await expectKept(nvim, /wiped out/);
  expect(file()).toBe(SOURCE);
});

test("a source that is read-only needs :w!, and one that is not modifiable is refused", async () => {
  const { nvim, file, source } = await editing("2Gdd:call setbufvar(g:source, '&modifiable', 0)<CR>:w!<CR>");
  await expectKept(nvim, /modifiable/);
  await nvim.type(":call setbufvar(g:source, '&modifiable', 1) | call setbufvar(g:source, '&readonly', 1)<CR>:wq<CR>");
  await expectKept(nvim, /readonly/);
  expect(await source()).toBe(SOURCE);
  await nvim.type(":w!<CR>");
  expect(file()).toBe(SAVED);
});

test("after a failed write, :wq stays, and :w can be tried again", async () => {
  const { nvim, file } = await editing();
  rmSync(join(nvim.folder, "docs"), { recursive: true });
  await nvim.type(":wq<CR>");
  await expectKept(nvim, /E212/);
  mkdirSync(join(nvim.folder, "docs"));
  await nvim.type(":w<CR>");
  expect(file()).toBe(SAVED);
});

test("a killed host loses nothing", async () => {
  const { nvim, file } = await editing();
  const { pid } = await nvim.status();
  process.kill(pid, "SIGKILL");
  await expect.poll(() => nvim.lua("return require('galley.host').running() == nil")).toBe(true);
  await nvim.type(":w<CR>");
  expect(file()).toBe(SAVED);
});

test("two buffers on one source both write", async () => {
  const { nvim, file } = await editing("2Gdd<C-w>p:Galley edit<CR>GAx<Esc>:wq<CR>1<C-w>w:w<CR>");
  expect([file(), await nvim.complaints()]).toEqual([SAVED.replace("\nis   ragged.", " is ragged.x"), ""]);
});

test.each([10000, 0])("undo after :e! never empties the text ('undoreload' is %d)", async (limit) => {
  const { nvim, file } = await editing(`:set undoreload=${limit}<CR>2Gdd:e!<CR>`);
  expect(await nvim.text()).toBe(SHOWN);
  await nvim.type("u:w<CR>");
  expect([await nvim.text(), file()]).toEqual(limit ? [EDITED, SAVED] : [SHOWN, SOURCE]);
});

test("it inherits the spelling, and the folder for follow and gf", async () => {
  const text = "See [the page](a.md) or a.md.\n";
  const { nvim } = await editing(":q<CR>:setlocal spell spelloptions=camel<CR>:Galley edit<CR>", text);
  expect(await nvim.eval("[&spell, &spelloptions, b:galley_edit]")).toEqual([1, "camel", true]);
  for (const keys of ["ft:Galley follow<CR>", ":Galley edit<CR>$hgf"]) {
    await nvim.type(keys);
    expect([await nvim.eval("bufnr() == g:source"), await nvim.complaints()]).toEqual([1, ""]);
  }
});

test("it opens with the cursor's paragraph in view", async () => {
  const { nvim } = await editing(":q<CR>92G:Galley edit<CR>", `${SOURCE}\n`.repeat(30));
  expect(await nvim.eval("[line('w0') < 91, line('.'), line('w$') > 93]")).toEqual([1, 92, 1]);
});

test("a session brings it back", async () => {
  const { nvim, file } = await editing(":mksession<CR>:%bwipeout<CR>:source Session.vim<CR>");
  expect([await nvim.text(), await nvim.eval("&filetype")]).toEqual([SHOWN, "markdown"]);
  await nvim.type("2Gdd:w<CR>");
  expect([file(), await nvim.complaints()]).toEqual([SAVED, ""]);
});

test(":q refuses to drop edits, a closed window keeps them, and :q! drops them", async () => {
  const { nvim, file } = await editing("2Gdd:q<CR>");
  await expectKept(nvim, /E37/);
  await nvim.type("<C-w>p:only!<CR>");
  await nvim.type(":execute 'sbuffer' g:split<CR>");
  await expectKept(nvim, /not written yet/);
  await nvim.type(":q!<CR>");
  expect([file(), await nvim.eval("bufexists(g:split)")]).toEqual([SOURCE, 0]);
});

test("what the source's own autocommands change on writing is shown, and not undone by the next :w", async () => {
  const { nvim, file } = await editing(":autocmd BufWritePre a.md ++once 1s/pond/lake/<CR>2Gdd:w<CR>");
  await nvim.type("GAx<Esc>:w<CR>");
  expect(file()).toBe(SAVED.replace("pond", "lake").replace("\nis   ragged.", " is ragged.x"));
});

test("galley.toml holds in the buffer, and for its :w", async () => {
  const files = { "galley.toml": 'language = "it"\nstyle = "unfill"\n', "a.md": "Ciao.\nA presto.\n" };
  const nvim = await neovim({ files });
  await nvim.type(":edit a.md<CR>:Galley edit<CR>A Ecco il dott. Rossi.<Esc>:Galley sentences<CR>:w<CR>");
  expect(await nvim.text()).toBe("Ciao.\nEcco il dott. Rossi.\nA presto.");
  expect(readFileSync(join(nvim.folder, "a.md"), "utf8")).toBe("Ciao. Ecco il dott. Rossi. A presto.\n");
});
