import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { git, repository, textOf } from "../cli/support";
import { startNeovim } from "../support/neovim";

const OLD = "One is old. It stays.\n\nTwo is old. It stays.\n\nThree is old. It stays.\n";
const EDIT = "3G0wwcwnew<Esc>";
const EDITED = OLD.replace("Two is old.", "Two is new.");
const WANTED = OLD.replace("Two is old. ", "Two is new.\n");
const SENTENCES = 'style = "sentences"\n';
const ON_SAVE = `${SENTENCES}on_save = "changed"\n`;

const setup = (nvim, options) => nvim.lua("require('galley').setup(...)", options);
const textIn = async (nvim) => `${await nvim.text()}\n`;

test("options layer as setup(), galley.toml, vim.b.galley, arguments, and a change to the file is noticed", async () => {
  const nvim = await startNeovim({ files: { "docs/a.md": "aa bb cc dd ee\n" }, words: ["docs/a.md"] });
  const firstLine = async (argument = "") => {
    await nvim.command(`Galley fill ${argument}`);
    return nvim.eval("getline(1)");
  };
  await setup(nvim, { width: 2 });
  expect(await firstLine()).toBe("aa");
  writeFileSync(join(nvim.folder, "galley.toml"), "width = 5");
  expect(await firstLine()).toBe("aa bb");
  writeFileSync(join(nvim.folder, "galley.toml"), "width = 8");
  expect(await firstLine()).toBe("aa bb cc");
  await nvim.lua("vim.b.galley = { box = {} }");
  expect(await firstLine()).toBe("aa bb cc");
  await nvim.lua("vim.b.galley = { width = 11 }");
  expect(await firstLine()).toBe("aa bb cc dd");
  expect(await firstLine("width=14")).toBe("aa bb cc dd ee");
});

test("a faulty galley.toml is named by a command, and does not disturb a text object", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": "widht = 3", "a.md": OLD }, words: ["a.md"] });
  await nvim.type("yiS");
  expect([await nvim.eval("@0"), await nvim.complaints()]).toEqual(["One is old.", ""]);
  await nvim.type(":Galley sentences<CR>");
  expect(await nvim.complaints()).toContain(`${join(nvim.folder, "galley.toml")}: unknown key "widht"`);
  expect(await textIn(nvim)).toBe(OLD);
});

test("galley.toml decides what gq does", async () => {
  const nvim = await startNeovim({
    files: { "galley.toml": 'formatexpr = "sentences"', "a.md": OLD },
    words: ["a.md"],
  });
  await nvim.command("setlocal formatexpr=v:lua.require'galley'.formatexpr()");
  await nvim.type("gqq");
  expect(await nvim.eval("getline(1)")).toBe("One is old.");
});

test(":checkhealth shows each option with its origin", async () => {
  const config = `${SENTENCES}[[override]]\nfiles = ["*.md"]\nbox.pad = 3`;
  const nvim = await startNeovim({ files: { "galley.toml": config, "a.md": OLD }, words: ["a.md"] });
  await setup(nvim, { style: "fill", dehyphenate: true });
  await nvim.command("let b:galley = { 'language': 'de' } | setlocal textwidth=66");
  await nvim.type(":checkhealth galley<CR>");
  for (const row of [
    "options for a.md",
    join(nvim.folder, "galley.toml"),
    'style = "sentences" (galley.toml)',
    "box.pad = 3 (galley.toml, override 1)",
    "dehyphenate = true (setup())",
    'language = "de" (vim.b.galley)',
    "width = false (default; 'textwidth' is 66)",
  ])
    await expect.poll(() => nvim.text()).toContain(row);
});

test("format changed takes what differs from HEAD, saved or not, and follows a rename", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": SENTENCES, "a.md": OLD } });
  git(repository({}, nvim.folder), "mv", "a.md", "b c.md");
  await nvim.type(":edit b c.md<CR>:Galley format changed<CR>");
  expect(await textIn(nvim)).toBe(OLD);
  await nvim.type(`${EDIT}:write<CR>GA Yes.<Esc>gg:Galley format changed<CR>`);
  expect(await textIn(nvim)).toBe(WANTED.replace(/ It stays.\n$/, "\nIt stays.\nYes.\n"));
});

test("format changed reads HEAD in the buffer's encoding", async () => {
  const files = { "galley.toml": SENTENCES, "a.md": Buffer.from(OLD.replace("One", "\xaf\xf3\xb3w"), "latin1") };
  const nvim = await startNeovim({ files });
  repository({}, nvim.folder);
  await nvim.type(`:edit ++enc=iso-8859-2 a.md<CR>${EDIT}:Galley format changed<CR>`);
  expect(await textIn(nvim)).toBe(WANTED.replace("One", "Żółw"));
});

test("format changed outside a repository is refused", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": SENTENCES, "a.md": OLD }, words: ["a.md"] });
  await nvim.type(":Galley format changed<CR>");
  expect([await textIn(nvim), await nvim.complaints()]).toEqual([OLD, expect.stringContaining("not in a git")]);
});

test("on_save reflows what was edited since the last write, keeps the cursor, and undoes on its own", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": ON_SAVE, "a.md": OLD }, words: ["a.md"] });
  await nvim.type(`${EDIT}$:write<CR>`);
  expect([textOf(nvim.folder, "a.md"), await nvim.cursor(), await nvim.eval("&modified")]).toEqual([WANTED, [4, 9], 0]);
  await nvim.type("u");
  expect(await textIn(nvim)).toBe(EDITED);
  // Undoing Neovim's own ftplugin may leave a silenced error.
  await nvim.type("u:noautocmd write<CR>:edit | let v:errmsg = ''<CR>:write<CR>");
  expect([textOf(nvim.folder, "a.md"), await nvim.complaints()]).toEqual([OLD, ""]);
});

test("on_save compares with what was read, whatever has become of the file or its name", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": ON_SAVE, "a.md": OLD }, words: ["a.md"] });
  await nvim.type(`${EDIT}:write copy.md<CR>`);
  expect(textOf(nvim.folder, "copy.md")).toBe(EDITED);
  await nvim.type(":saveas b.md<CR>");
  expect(textOf(nvim.folder, "b.md")).toBe(WANTED);
});

test("on_save, turned on after the file was read, in a hidden buffer with CRLF and a code page", async () => {
  const saved = (text) => Buffer.from(text.replace("One", "Caf\xe9 \x93x\x94").replaceAll("\n", "\r\n"), "latin1");
  const nvim = await startNeovim({ files: { "a.md": saved(OLD) }, words: ["a.md"] });
  await setup(nvim, { style: "sentences", on_save: "changed" });
  await nvim.type(`${EDIT}:edit new.md<CR>iA is. B is.<Esc>:wall<CR>`);
  expect(readFileSync(join(nvim.folder, "a.md"))).toEqual(saved(WANTED));
  expect(textOf(nvim.folder, "new.md")).toBe("A is.\nB is.\n");
});

test("on_save = all passes over excluded, generated and unknown files", async () => {
  const generated = `<!-- @generated -->\n\n${OLD}`;
  const config = `${SENTENCES}on_save = "all"\nexclude = ["b.md"]`;
  const files = { "galley.toml": config, "a.md": OLD, "b.md": OLD, "c.md": generated, "d.unknown": OLD };
  const nvim = await startNeovim({ files, words: ["a.md", "b.md", "c.md", "d.unknown"] });
  await nvim.command("silent argdo write");
  expect(Object.keys(files).filter((name) => textOf(nvim.folder, name) !== files[name])).toEqual(["a.md"]);
  expect(textOf(nvim.folder, "a.md")).toBe(OLD.replaceAll(". ", ".\n"));
});

test.each([
  ["a faulty galley.toml", `${ON_SAVE}width = 0`, "", "width must be"],
  ["no Node", ON_SAVE, "let $PATH = ''", "node is not on PATH"],
])("with %s, the file is still written", async (_, config, command, cause) => {
  const nvim = await startNeovim({ files: { "galley.toml": config, "a.md": OLD }, words: ["a.md"] });
  await nvim.command(command);
  await nvim.type(`${EDIT}:write<CR>`);
  expect([textOf(nvim.folder, "a.md"), await nvim.eval("v:errmsg")]).toEqual([EDITED, ""]);
  await expect.poll(() => nvim.complaints()).toContain(cause);
});

test("without on_save, reading and writing start no host", async () => {
  const nvim = await startNeovim({ files: { "galley.toml": SENTENCES, "a.md": OLD }, words: ["a.md"] });
  await nvim.type(`${EDIT}:write<CR>`);
  expect(await nvim.lua("return require('galley.host').running() ~= nil")).toBe(false);
  expect(textOf(nvim.folder, "a.md")).toBe(EDITED);
});
