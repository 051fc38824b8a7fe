// Keys in a clone that is not built, and text objects beside other plugins.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pause, ROOT, startNeovim, temporaryFolder } from "../support/neovim";

const TEXT = "One is here. Two is there.";

function unbuiltCopy() {
  const folder = temporaryFolder();
  for (const part of ["lua", "plugin", "rplugin"]) cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  return folder;
}

test("with no build, the rest of a key sequence is not run as Neovim's own keys", async () => {
  const plugin = unbuiltCopy();
  const before = ["nnoremap <Leader>tt mine", "map Q <Plug>(galley-fill)", "imap <C-J> <Plug>(galley-expand)"];
  const nvim = await startNeovim({ plugin, before });
  await nvim.open(TEXT);
  await nvim.press("\\tcip");
  await nvim.answer("n");
  const refused = async (keys) => {
    await nvim.complaints();
    await nvim.type(`${keys}<Esc>`);
    expect([await nvim.text(), await nvim.complaints()], keys).toEqual([TEXT, expect.stringContaining("build")]);
  };
  for (const keys of ["<Leader>tcip", "vip<Leader>tu", "Qip", "cQx", "i<C-J>"]) await refused(keys);
  await nvim.lua("require('galley').setup({ keys = { prefix = 'gz' } })");
  await refused("gzsip");

  cpSync(join(ROOT, "dist"), join(plugin, "dist"), { recursive: true, filter: (path) => !path.includes("grammars") });
  await nvim.type("gzsip");
  expect(await nvim.text()).toBe("One is here.\nTwo is there.");
});

test("the prefix of a setup() that was refused, and a misspelt <Plug>, change nothing", async () => {
  const nvim = await startNeovim({ before: ["map Q <Plug>(galley-fil)"] });
  await nvim.open(TEXT);
  await nvim.lua("require('galley').setup({ keys = { prefix = 'gz' }, widht = 3 })");
  await nvim.complaints();
  await nvim.type("gzcip<Esc>");
  expect(await nvim.complaints()).toContain("wrong option");
  await nvim.type("Qip<Esc>");
  expect([await nvim.text(), await nvim.complaints()]).toEqual([TEXT, expect.stringContaining("(galley-fil)")]);
});

/** GALLEY_MINI names a checkout of mini.nvim. Without one, this does with keys what its help says. */
const MINI_AI = process.env.GALLEY_MINI
  ? `vim.opt.runtimepath:append([[${process.env.GALLEY_MINI}]]) require('mini.ai').setup(CONFIG)`
  : `_G.MiniAi = { config = vim.tbl_extend('force', { mappings = { inside = 'i', around = 'a' } }, CONFIG) }
    for _, side in ipairs({ 'i', 'a' }) do
      vim.keymap.set({ 'o', 'x' }, side, function()
        local key = vim.fn.getcharstr()
        if not MiniAi.config.custom_textobjects[key] then return '<Ignore>' .. side .. key end
        return '<Cmd>normal! 0viw<CR>'
      end, { expr = true, remap = true })
    end`;
const FIRST_WORD = "{ custom_textobjects = { F = { 'One' } } }";
const SET_UP = `lua ${MINI_AI.replace("CONFIG", FIRST_WORD).replaceAll("\n", " ")}`;

test.each(["before", "after"])("mini.ai, set up %s galley, keeps its objects, and ours work", async (when) => {
  const nvim = await startNeovim({ before: ["set timeoutlen=20", ...(when === "before" ? [SET_UP] : [])] });
  if (when === "after") await nvim.command(SET_UP);
  await nvim.open(`${TEXT} (Three is not.)`);
  const yanked = async (...steps) => {
    for (const keys of steps) await nvim.type(keys);
    return nvim.eval("getreg('\"')");
  };
  expect(await yanked("0y2iS")).toBe(TEXT);
  expect(await yanked("0vaSy")).toBe("One is here. ");
  expect(await yanked("0yiF")).toBe("One");
  await nvim.press("0yi");
  await pause(100);
  expect(await yanked("S")).toBe("One is here.");
});

test("the health check gets a line that sets each key which yielded", async () => {
  const nvim = await startNeovim({ before: ["onoremap i <Cmd><CR>", "nnoremap <Leader>tsx mine"] });
  const lines = await nvim.lua("return require('galley.input.keys').unset()");
  expect(lines.map((line) => line.split(" ")[0])).toEqual(["<Leader>ts", "iF", "iH", "iI", "iS"]);
  expect(lines[4]).toContain("the mapping of i");
  await nvim.lua(lines[4].split("To set it: ")[1]);
  await nvim.open(TEXT);
  await nvim.type("yiS");
  expect(await nvim.eval("getreg('\"')")).toBe("One is here.");
});
