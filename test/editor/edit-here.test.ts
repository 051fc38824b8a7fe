import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { EDITED, FILES, fileOf, SAVED, SHOWN, SOURCE } from "../support/drafting";
import { pause, sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim();

/** Turns `edit here` on in a.md, and types `keys`. */
async function editing(keys = "2Gdd", files = {}) {
  const nvim = await neovim({ files: { ...FILES, ...files } });
  await nvim.type(`:edit a.md<CR>:Galley edit here<CR>${keys}`);
  return nvim;
}

const stateOf = (nvim) => nvim.eval("[&modified, get(b:, 'galley_edit', v:false)]");

function changeOnDisk(nvim, text) {
  writeFileSync(join(nvim.folder, "a.md"), text);
  utimesSync(join(nvim.folder, "a.md"), 1e9, 1e9);
}

describe("the switch", () => {
  test("does not modify the buffer, and keeps the cursor and marks on their words", async () => {
    const nvim = await editing(":Galley edit off<CR>/ragged<CR>ma/streams<CR>:Galley edit here<CR>");
    expect([await nvim.text(), await stateOf(nvim), await nvim.cursor()]).toEqual([SHOWN, [0, true], [2, 18]]);
    expect(await nvim.eval('getpos("\'a")[1:2]')).toEqual([5, 13]);
    await nvim.type(":Galley edit off<CR>");
    expect([`${await nvim.text()}\n`, await stateOf(nvim), await nvim.cursor()]).toEqual([SOURCE, [0, false], [2, 8]]);
  });

  test("keeps unsaved changes as they were typed", async () => {
    const nvim = await editing(":Galley edit off<CR>GA  So.<Esc>:Galley edit here<CR>:Galley edit off<CR>");
    expect([await nvim.text(), await stateOf(nvim)]).toEqual([`${SOURCE.trimEnd()}  So.`, [1, false]]);
  });

  test("keeps the cursor's row on the screen, and gives the options back", async () => {
    const files = { "a.md": `${SOURCE}\n`.repeat(30) };
    const nvim = await editing(":Galley edit off<CR>:setlocal nowrap fo=tq<CR>91Gzz:Galley edit here<CR>", files);
    const look = () => nvim.eval("[winline(), &wrap, &linebreak, &formatoptions]");
    expect(await look()).toEqual([11, 1, 1, "q"]);
    await nvim.type(":Galley edit off<CR>");
    expect([await look(), await nvim.cursor()]).toEqual([
      [11, 0, 0, "tq"],
      [91, 1],
    ]);
  });

  test.each([
    [":2Galley edit off<CR>", /whole buffer/],
    [":Galley edit<CR>:Galley edit here<CR>", /buftype/],
    [":Galley edit<CR>:Galley edit off<CR>", /split/],
    [":Galley edit off<CR>:autocmd BufWriteCmd <lt>buffer> :<CR>:Galley edit here<CR>", /another plugin/],
    [":Galley edit off<CR>:setlocal nomodifiable<CR>:Galley edit here<CR>", /modifiable/],
  ])("%s is refused", async (keys, complaint) => {
    expect(await (await editing(keys)).complaints()).toMatch(complaint);
  });
});

describe("a write", () => {
  test.each([
    ":w<CR>",
    ":update<CR>",
    ":split<CR>:wq<CR>",
    ":split<CR>:x<CR>",
    ":split<CR>ZZ",
    ":enew<CR>:wa<CR>:buffer a.md<CR>",
    ":set readonly<CR>:wa!<CR>",
    ":set autowrite<CR>:silent !true<CR>:set noautowrite<CR>",
    ":silent! lua vim.cmd.write()<CR>",
    ":noautocmd w<CR>",
    ":autocmd InsertLeave <lt>buffer> silent! update<CR>i<Esc>",
    ":autocmd InsertLeave <lt>buffer> ++nested silent! update<CR>i<Esc>",
    ":setlocal undolevels=-1<CR>:w<CR>",
    ":setlocal nomodifiable<CR>:w<CR>",
  ])("by %s has the file's style", async (keys) => {
    const nvim = await editing(`2Gdd${keys}`);
    await expect.poll(() => fileOf(nvim)).toBe(SAVED);
    expect([await nvim.text(), await stateOf(nvim), await nvim.complaints()]).toEqual([EDITED, [0, true], ""]);
  });

  test("without autocommands is mended even if typing goes on, or the buffer is closed", async () => {
    const nvim = await editing("2Gdd:noautocmd w<CR>ggdd");
    await expect.poll(() => fileOf(nvim)).toBe(SAVED);
    expect(await stateOf(nvim)).toEqual([1, true]);
    await nvim.type("uu:noautocmd w<CR>:bwipeout<CR>");
    expect([fileOf(nvim), await nvim.complaints()]).toEqual([SOURCE, ""]);
  });

  test("to another file, of a part, or to a file's end", async () => {
    const nvim = await editing("2Gdd:w b,\\ c.md<CR>:1,2w part.md<CR>:3,$w >> part.md<CR>");
    expect([fileOf(nvim, "b, c.md"), fileOf(nvim, "part.md"), fileOf(nvim)]).toEqual([SAVED, SAVED, SOURCE]);
    expect([await stateOf(nvim), await nvim.complaints()]).toEqual([[1, true], ""]);
    await nvim.type(":w part.md<CR>");
    expect(await nvim.complaints()).toMatch(/E13/);
    await nvim.type(":saveas new.md<CR>u:w<CR>");
    expect([fileOf(nvim, "new.md"), await stateOf(nvim)]).toEqual([SOURCE, [0, true]]);
  });

  test("to a name that another plugin writes is left to it", async () => {
    const nvim = await editing("2Gdd:autocmd BufWriteCmd *.secret ++once call writefile(['***'], expand('%:r'))<CR>");
    await nvim.type(":w b.secret<CR>");
    expect([readdirSync(nvim.folder).sort(), fileOf(nvim, "a")]).toEqual([["a", "a.md", "galley.toml"], "***\n"]);
  });

  test.each([
    ["Visual mode", "ggvee", "d", "lies behind the mill."],
    ["a completion", "ggA p<C-n>", "<C-y>s<Esc>", "The pond lies behind the mill. ponds"],
    ["the command-line window", "q:", ":q<CR>", "The pond lies behind the mill."],
  ])("by a timer does not disturb %s", async (_, before, after, line) => {
    const nvim = await editing(`:setlocal undofile<CR>2Gdd${before}`);
    await nvim.lua("vim.api.nvim_buf_call(vim.fn.bufnr('a.md'), vim.cmd.write)");
    expect(fileOf(nvim)).toMatch(/\sHerons\s+come.*\n\nThis one\nis {3}ragged/s);
    await nvim.type(after);
    expect([(await nvim.eval("getline(1)")).trim(), await nvim.complaints()]).toEqual([line, ""]);
  });

  test("gives a buffer its first name", async () => {
    const nvim = await editing(
      ":enew | set ft=markdown tw=40 | read a.md | 1d<CR>:Galley edit here<CR>2Gdd:w b.md<CR>",
    );
    expect([fileOf(nvim, "b.md"), await stateOf(nvim)]).toEqual([SAVED, [0, true]]);
  });

  test("keeps the encoding, the line ends and a missing last one, and takes ++options", async () => {
    const bytes = (text) => Buffer.from(text.replace("pond", "étan").trimEnd().replaceAll("\n", "\r\n"), "latin1");
    const nvim = await editing(":setlocal nofixeol<CR>2Gdd:w<CR>:w ++enc=utf-8 ++ff=unix b.md<CR>", {
      "a.md": bytes(SOURCE),
    });
    expect(readFileSync(join(nvim.folder, "a.md"))).toEqual(bytes(SAVED));
    expect(fileOf(nvim, "b.md")).toBe(SAVED.replace("pond", "étan").trimEnd());
  });

  test("of a compressed file is compressed again", async () => {
    const nvim = await editing(":edit b.md.gz<CR>", { "b.md.gz": gzipSync(SOURCE) });
    await nvim.type(":Galley edit here<CR>2Gdd:w<CR>");
    expect(gunzipSync(readFileSync(join(nvim.folder, "b.md.gz"))).toString()).toBe(SAVED);
  });

  test("of no lines gives an empty file", async () => {
    expect(fileOf(await editing("ggdG:w<CR>"))).toBe("");
  });

  test.each(["manual", "expr"])("moves no %s fold, mark, extmark, cursor or view", async (method) => {
    const files = { "a.md": `# Part\n\n${SOURCE}\n`.repeat(12) };
    const nvim = await editing(":setlocal foldexpr=v:lua.require'galley'.foldexpr()<CR>", files);
    await nvim.type(`:setlocal foldmethod=${method}<CR>`);
    await nvim.type(method === "manual" ? ":11,13fold<CR>:91,$fold<CR>" : "zR11GzcGzc");
    await nvim.type("4Gdd20Gwma27GmB35Gvj<Esc>:split<CR>60Gzt<C-w>p44Gwzb");
    await nvim.lua("vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('t'), 94, 0, {})");
    const everything = () =>
      nvim.eval(
        `[map(range(1, line('$')), '[foldclosed(v:val), foldlevel(v:val)]'), winsaveview(),
        map(split('aB<>.', '\\zs'), {_, m -> getpos("'" .. m)}), getjumplist(), getchangelist(),
        map(getwininfo(), '[v:val.topline, getcurpos(v:val.winid)]'), nvim_buf_get_extmarks(0, -1, 0, -1, {}),
        undotree().seq_cur, undotree().seq_last]`.replaceAll("\n", ""),
      );
    const [before, screen] = [await everything(), await nvim.screen()];
    await nvim.type(":w<CR>");
    expect(await everything()).toEqual(before);
    expect((await nvim.screen()).split("\n").slice(0, 10)).toEqual(screen.split("\n").slice(0, 10));
    expect(fileOf(nvim)).toBe(files["a.md"].replace(SOURCE, SAVED));
  });

  test("does not have 'foldexpr' read the lines that it adds for a moment", async () => {
    const nvim = await editing(
      "2Gdd:let g:read = []<CR>:setlocal undofile fdm=expr foldexpr=len(add(g:read,v:lnum))*0<CR>:w<CR>",
    );
    expect([await nvim.eval("[max(g:read), &foldmethod]"), fileOf(nvim)]).toEqual([[4, "expr"], SAVED]);
  });

  test("while typing disturbs neither the typing nor its one undo step", async () => {
    const nvim = await editing("3GA So <Cmd>write<CR>it is.<Esc>");
    expect(await nvim.text()).toContain("dawn. So it is.\n");
    expect(fileOf(nvim)).toContain("by two streams. Herons come at dawn. So\n");
    await nvim.type("u");
    expect(await nvim.text()).toBe(SHOWN);
  });

  test("fires the usual events around it, and an error in one stops nothing", async () => {
    const nvim = await editing();
    await nvim.command("autocmd BufWritePre <buffer> Broken");
    await nvim.command("autocmd BufWritePre <buffer> 1s/pond/lake/ | 1,2join");
    await nvim.command("autocmd BufWritePost <buffer> let b:seen = [&modified, readfile(expand('<afile>'))[0]]");
    await nvim.type(":w<CR>");
    expect([fileOf(nvim), await nvim.text()]).toEqual([SAVED, EDITED].map((text) => text.replace("pond", "lake")));
    expect(await nvim.eval("b:seen")).toEqual([0, "The lake lies behind the mill. Herons"]);
  });

  test.each([
    ["changed", SAVED],
    ["all", SAVED.replace("\nis  ", " is")],
  ])("beside on_save = %s", async (value, file) => {
    const nvim = await editing("2Gdd:w<CR>", { "galley.toml": `${FILES["galley.toml"]}on_save = "${value}"\n` });
    expect([fileOf(nvim), await nvim.text()]).toEqual([file, EDITED]);
    await nvim.type(":Galley edit off<CR>");
    expect([`${await nvim.text()}\n`, await stateOf(nvim)]).toEqual([file, [0, false]]);
  });
});

describe("undo", () => {
  test("and redo go across a write, and bring the first bytes back", async () => {
    const nvim = await editing("2GddGAx<Esc>:w<CR>uu");
    await nvim.type(":w<CR>");
    expect([fileOf(nvim), await nvim.text()]).toEqual([SOURCE, SHOWN]);
    await nvim.type("<C-r>");
    expect(await stateOf(nvim)).toEqual([1, true]);
    await nvim.type(":w<CR>:earlier 1f<CR>");
    expect([fileOf(nvim), await nvim.text()]).toEqual([SAVED, SHOWN]);
  });

  test("takes the switch back, with the mode", async () => {
    const nvim = await editing("u");
    expect([`${await nvim.text()}\n`, await stateOf(nvim)]).toEqual([SOURCE, [0, false]]);
    await nvim.type("<C-r>2Gdd:Galley edit off<CR>");
    await nvim.command("normal! u:w\r");
    expect([fileOf(nvim), await nvim.text(), await stateOf(nvim)]).toEqual([SAVED, EDITED, [0, true]]);
    await nvim.type("uuGA  So.<Esc>:w<CR>");
    expect([fileOf(nvim), await stateOf(nvim)]).toEqual([`${SOURCE.trimEnd()}  So.\n`, [0, false]]);
  });

  test("keeps the mode when the switch has dropped out of the history", async () => {
    const nvim = await editing(":setlocal undolevels=2<CR>");
    for (const keys of ["GAa<Esc>", "Ab<Esc>", "Ac<Esc>", "Ad<Esc>", "Ae<Esc>", "9u:w<CR>"]) await nvim.type(keys);
    expect(await stateOf(nvim)).toEqual([0, true]);
    expect(fileOf(nvim)).toMatch(/^The pond lies behind the mill. It is fed\n/);
  });
});

describe("a new read", () => {
  test("shows sentences again, and is one undo step", async () => {
    const nvim = await editing("2GddGma:e!<CR>");
    expect([await nvim.text(), await stateOf(nvim), await nvim.eval('line("\'a")')]).toEqual([SHOWN, [0, true], 4]);
    await nvim.type("u:w<CR>");
    expect([await nvim.text(), fileOf(nvim)]).toEqual([EDITED, SAVED]);
  });

  test("of a file that changed gives its bytes to the next write", async () => {
    const nvim = await editing("");
    changeOnDisk(nvim, SOURCE.replace("This one\nis ", "This\none is"));
    await nvim.type(":checktime<CR>2Gdd:w<CR>");
    expect([await nvim.text(), fileOf(nvim)]).toEqual([EDITED, SAVED.replace("This one\nis ", "This\none is")]);
  });

  test("right after a write is not taken for the step that the undo file was given", async () => {
    const nvim = await editing(":setlocal undofile<CR>2Gdd:w<CR>:call writefile(['New. Text.'], 'a.md')<CR>:e!<CR>");
    expect(await nvim.text()).toBe("New.\nText.");
  });

  test("after :bunload has the undo file's history", async () => {
    const nvim = await editing(":setlocal undofile<CR>2Gdd:w<CR>:enew<CR>:bunload a.md<CR>:buffer a.md<CR>");
    await nvim.type("u");
    expect([await nvim.text(), await stateOf(nvim)]).toEqual([SHOWN, [1, true]]);
  });

  test("after :bdelete is an ordinary one", async () => {
    const nvim = await editing(":bdelete<CR>:edit a.md<CR>GA  So.<Esc>:w<CR>");
    expect([fileOf(nvim), await stateOf(nvim)]).toEqual([`${SOURCE.trimEnd()}  So.\n`, [0, false]]);
  });
});

describe("nothing is lost", () => {
  test("when a write fails", async () => {
    const nvim = await editing(":edit docs/b.md<CR>:Galley edit here<CR>2Gdd:split<CR>", { "docs/b.md": SOURCE });
    rmSync(join(nvim.folder, "docs"), { recursive: true });
    await nvim.type(":wq<CR>");
    expect(await nvim.complaints()).toMatch(/^galley: (".*" )?E212/);
    expect([await nvim.text(), await stateOf(nvim), await nvim.eval("winnr('$')")]).toEqual([EDITED, [1, true], 2]);
    mkdirSync(join(nvim.folder, "docs"));
    await nvim.type(":w<CR>");
    expect(fileOf(nvim, "docs/b.md")).toBe(SAVED);
  });

  test("when the file has changed: each write asks, until one is allowed", async () => {
    const nvim = await editing();
    changeOnDisk(nvim, "Theirs.\n");
    for (const [answer, file, modified] of [
      ["n", "Theirs.\n", 1],
      ["n", "Theirs.\n", 1],
      ["y", SAVED, 0],
    ]) {
      await nvim.press(":w<CR>");
      await nvim.answer(answer);
      expect([fileOf(nvim), await nvim.text(), await stateOf(nvim)]).toEqual([file, EDITED, [modified, true]]);
    }
  });

  test("when the host dies in the middle of a write", async () => {
    const nvim = await editing();
    const { pid } = await nvim.status();
    process.kill(pid, "SIGSTOP");
    await nvim.press(":w<CR>");
    await pause(100);
    process.kill(pid, "SIGKILL");
    await nvim.type("");
    expect([fileOf(nvim), await stateOf(nvim), await nvim.complaints()]).toEqual([SAVED, [0, true], ""]);
  });

  test("when the style cannot be restored: the view is written, and the next write mends it", async () => {
    const nvim = await editing("2Gdd:let b:galley = #{width: 'wide'}<CR>:w<CR>");
    expect([fileOf(nvim), await stateOf(nvim)]).toEqual([`${EDITED}\n`, [0, true]]);
    expect(await nvim.complaints()).toMatch(/one sentence a line.*width/);
    await nvim.type(":unlet b:galley<CR>:e<CR>:w<CR>");
    expect(fileOf(nvim)).toBe(SAVED);
  });
});

describe("the option edit_here", () => {
  const files = { ...FILES, "galley.toml": `${FILES["galley.toml"]}edit_here = true\n`, "b.py": "# One. Two.\n" };

  test("opens documents by sentence, with nothing to undo", async () => {
    const nvim = await neovim({ files });
    await nvim.type(":edit b.py<CR>");
    expect(await stateOf(nvim)).toEqual([0, false]);
    await nvim.type(":edit a.md<CR>2Gdd:w<CR>uu");
    await nvim.type(":w<CR>");
    expect([await nvim.text(), fileOf(nvim), await stateOf(nvim)]).toEqual([SHOWN, SOURCE, [0, true]]);
    await nvim.type("<C-r>:w<CR>");
    expect([fileOf(nvim), await nvim.eval("len(undotree().entries)")]).toEqual([SAVED, 1]);
    await nvim.type(":Galley edit off<CR>:e<CR>");
    expect([`${await nvim.text()}\n`, await stateOf(nvim)]).toEqual([SAVED, [0, false]]);
  });

  test("gives a new file the project's style", async () => {
    const nvim = await neovim({ files });
    await nvim.type(":edit new.md<CR>iThe pond lies behind the mill.<CR>Herons come at dawn.<Esc>:w<CR>");
    expect(fileOf(nvim, "new.md")).toBe(SAVED.replace(/\n\n.*/s, "\n"));
  });

  test("leaves a file that is loaded out of sight as it is, until it is seen", async () => {
    const nvim = await neovim({ files });
    for (const before of [":badd a.md<CR>", ":enew<CR>:bunload a.md<CR>"]) {
      await nvim.type(`${before}:call bufload('a.md')<CR>`);
      expect(await nvim.eval("getbufline('a.md', 2)")).toEqual(["by two streams. Herons come at dawn."]);
      await nvim.type(":buffer a.md<CR>");
      expect(await nvim.text()).toBe(SHOWN);
    }
  });
});

describe("other commands", () => {
  test.each([
    ["edit here", ""],
    ["edit off", ":Galley edit<CR>"],
  ])("location gives the file's lines, after %s%s", async (command, keys) => {
    const nvim = await editing(`:Galley ${command}<CR>${keys}/streams<CR>:Galley location relative column<CR>`);
    expect(await nvim.eval('@"')).toBe("a.md:2:8");
    await nvim.type(":2,3Galley location relative<CR>");
    expect(await nvim.eval('@"')).toBe("a.md:1-2");
    await nvim.type(":1,2delete<CR>G:Galley location relative<CR>");
    expect(await nvim.eval('@"')).toBe("a.md:3");
  });

  test("format keeps one sentence a line", async () => {
    const nvim = await editing(":1,3join<CR>:%Galley format<CR>");
    expect(await nvim.text()).toBe(SHOWN);
  });

  test("auto breaks the sentences that are typed", async () => {
    const nvim = await editing(
      ":setlocal tw=20<CR>:Galley auto<CR>3GoThe geese come in the evening. They stay.<Esc>:w<CR>",
    );
    expect(await nvim.text()).toContain("\nThe geese come in the evening.\nThey stay.\n");
    expect(fileOf(nvim)).toContain("dawn. The\ngeese come in the evening. They stay.\n");
  });
});
