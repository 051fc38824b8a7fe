import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startNeovim, temporaryFolder } from "../support/neovim";

const HAS_HOST = "return require('galley.host').running() ~= nil";

test("setup() names a wrong option, and then sets none", async () => {
  const nvim = await startNeovim();
  await nvim.lua("require('galley').setup({ width = 5 })");
  for (const [options, named] of [
    ["{ box = { padd = 1 } }", 'setup(): unknown key "box.padd"'],
    ["{ width = 'wide' }", "width must be a whole number"],
    ["{ width = 0, keys = false }", "width must be a whole number"],
    ["{ width = {} }", "width must be a whole number"],
    ["{ org = { emphasis = { '!' } } }", "org.emphasis[1] must be one of"],
    ["{ unbreakable = { a = 'b' } }", "unbreakable must be a list"],
    ["{ box = { style = print } }", "box.style must be a string"],
    ["{ keys = { fil = 'f' } }", 'unknown key "keys.fil"'],
    ["'all'", "the options must be a table"],
  ]) {
    await nvim.lua(`require('galley').setup(${options})`);
    expect(await nvim.complaints()).toContain(named);
  }
  await nvim.open("aa bb cc");
  await nvim.type("<Leader>tfip");
  expect(await nvim.text()).toBe("aa bb\ncc");

  await nvim.lua("require('galley').setup({ width = 5000, keys = true, box = {} })");
  await nvim.type("<Leader>tfip");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["aa bb cc", ""]);

  await nvim.type(":let b:galley = #{preview: 3}<CR>/bb<CR>");
  expect(await nvim.complaints()).toBe("");
  await nvim.type(":Galley fill<CR>");
  expect(await nvim.complaints()).toContain("vim.b.galley: preview must be a table, not 3");
});

test("a wrong option is named during start-up", async () => {
  const nvim = await startNeovim({ before: ["lua require('galley').setup({ widht = 5 })"] });
  expect(await nvim.complaints()).toContain('unknown key "widht"');
});

test("right options start no host", async () => {
  const options = `{ width = 72, style = 'clauses', language = 'de', abbreviations = { 'Gnl.' }, reveal = false,
    languages = { it = { ordinals = true } }, wrap = { pairs = { k = { '<', '>' } } }, box = { pad = 0 }, tex = {},
    keys = { prefix = 'gz', fill = false }, textobjects = false }`.replaceAll("\n", "");
  const before = [`lua require('galley').setup(${options})`];
  const nvim = await startNeovim({ before, files: { "a.md": "A.\n" }, words: ["a.md"] });
  expect([await nvim.lua(HAS_HOST), await nvim.complaints()]).toEqual([false, ""]);
});

test("after an update, an older build disturbs neither start-up nor reading", async () => {
  const plugin = temporaryFolder();
  for (const part of ["lua", "plugin", "dist/manifest.lua"])
    cpSync(join(ROOT, part), join(plugin, part), { recursive: true });
  const defaults = "{ on_save = false, reveal = true, keys = { prefix = '<Leader>t', fill = 'f' } }";
  writeFileSync(join(plugin, "dist/options.lua"), `return { defaults = ${defaults} }`);
  const before = ["lua require('galley').setup({ keys = { prefix = 'gz' } })"];
  const nvim = await startNeovim({ plugin, before, files: { "a.md": "A.\n" }, words: ["a.md"] });
  await nvim.type(":let b:galley = #{width: 9}<CR>:write<CR>");
  expect([await nvim.eval("maparg('gzf', 'n')"), await nvim.complaints()]).toEqual(["<Plug>(galley-fill)", ""]);
});
