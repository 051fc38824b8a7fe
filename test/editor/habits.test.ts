// What a user of Neovim expects of any command.
import { expect, test } from "vitest";
import { sharedNeovim, startNeovim } from "../support/neovim";

const neovim = sharedNeovim();

async function listening(text, filetype = "markdown") {
  const nvim = await neovim();
  await nvim.open(text, filetype);
  await nvim.lua("_G.told = {}; vim.notify = function(message) table.insert(_G.told, message) end");
  const told = async (keys) => {
    await nvim.type(keys);
    return nvim.lua("local told = table.concat(_G.told, '\\n'); _G.told = {}; return told");
  };
  return { nvim, told };
}

test.each([
  ["spell", "on", "off"],
  ["constants", "on", "off"],
  ["peek", "on", "off"],
  ["preview", "on", "off"],
  ["reveal", "off", "on"],
  ["auto", "on (sentences)", "off"],
])("%s says which way it went", async (name, first, second) => {
  const { told } = await listening("a");
  expect(await told(`:Galley ${name}<CR>`)).toBe(`galley: ${name} is ${first}`);
  expect(await told(`<Plug>(galley-${name})`)).toBe(`galley: ${name} is ${second}`);
  expect(await told(`:lua vim.cmd('Galley ${name} off')<CR>`)).toBe("");
});

test("a typed command says why it left the text alone, and :global, each and macros do not", async () => {
  const { told } = await listening("```\ncode\n```\n\ntext");
  expect(await told("j:Galley fill<CR>")).toContain("in a code block");
  expect(await told("<Leader>tf_")).toContain("in a code block");
  expect(await told("G:Galley squeeze keep=1<CR>")).toBe("galley: left alone: no blank line to drop");
  expect(await told(":Galley fill<CR>")).toBe("galley: left alone: already filled");
  for (const keys of [":g/./Galley fill<CR>", ":Galley each /./ Galley fill<CR>", ':let @q = ":Galley fill\\r"<CR>@q'])
    expect(await told(keys), keys).toBe("");
});

test.each([
  ["Galley headings R", ["Raised beds"]],
  ["Galley refile Raised b", ["beds"]],
  ["Galley each par", ["paragraph"]],
  ["Galley each paragraph joi", ["join"]],
  ["Galley each /a b/ setlocal textw", ["textwidth"]],
  ["Galley each item set filetype=markdow", ["filetype=markdown"]],
  ["Galley each item Galley unfi", ["unfill"]],
])(":%s completes", async (line, wanted) => {
  const { nvim } = await listening("# Garden\n\n## Raised beds");
  await nvim.type(`:${line}<Tab>`);
  expect(await nvim.eval("getcmdline()")).toBe(line.replace(/\S*$/, wanted[0]));
});

test("the menu of subcommands previews nothing until one is chosen", async () => {
  const { nvim } = await listening("one two");
  await nvim.command("set wildoptions= wildmenu");
  for (const keys of [":Galley ", "<Tab>"]) await nvim.type(keys);
  expect(await nvim.eval("getcmdline()")).toBe("Galley anagrams");
  expect(await nvim.screen()).toMatch(/^one two\n/);
  await nvim.type(" ");
  await expect.poll(() => nvim.screen()).toContain("eno one");
});

test.each([
  ["format", "One is here, as\never. Two is.\n"],
  ["clauses", "One is here,\nas ever.\nTwo is.\n"],
  ["edit", "One is here, as ever.\nTwo is.\n"],
])("%s shows its result while it is typed", async (name, wanted) => {
  const { nvim } = await listening("One is\nhere, as ever. Two is.");
  await nvim.type(`:let b:galley = #{width: 16}<CR>:Galley ${name}`);
  await expect.poll(() => nvim.screen()).toContain(wanted);
  await nvim.type("<Esc>");
  expect([await nvim.text(), await nvim.eval("[&modified, winnr('$')]")]).toEqual([
    "One is\nhere, as ever. Two is.",
    [0, 1],
  ]);
});

test.each(["/\\d\\+", "/\\d\\+/"])("extract %s marks its matches while it is typed", async (pattern) => {
  const { nvim } = await listening("é 12 b");
  await nvim.type(`:Galley extract ${pattern}`);
  const marked = "map(range(1, 6), 'screenattr(1, v:val) != screenattr(1, 1)')";
  await expect.poll(() => nvim.eval(marked)).toEqual([0, 0, 1, 1, 0, 0]);
});

test("a block that ends in $ is previewed as it will be applied", async () => {
  const { nvim } = await listening("abcdef\nabc");
  for (const keys of ["l<C-V>j$", ":Galley wrap with [ ]"]) await nvim.type(keys);
  await expect.poll(() => nvim.screen()).toMatch(/^a\[bcdef\]\na\[bc\]\n/);
  await nvim.type("<CR>");
  expect(await nvim.text()).toBe("a[bcdef]\na[bc]");
});

test.each(["yny", "a", "q", "<Esc>"])("renumber confirm, answered %s, asks for no Enter", async (answers) => {
  const { nvim } = await listening("T5 T7 T9");
  await nvim.lua("vim.notify = print");
  await nvim.type(":Galley renumber /T\\d/ confirm<CR>");
  for (const answer of answers.match(/<Esc>|./g)) await nvim.type(answer, { enter: false });
  expect(await nvim.client.request("nvim_get_mode", [])).toEqual({ mode: "n", blocking: false });
});

test("top does not scroll, and gives the margins back", async () => {
  const nvim = await startNeovim({ before: ["set nowrap scrolloff=5 sidescrolloff=5"] });
  await nvim.open(Array.from({ length: 200 }, () => "word".repeat(60)));
  await nvim.type("100G150|");
  const view = "[line('w0'), winsaveview().leftcol]";
  const [line, column] = await nvim.eval(view);
  await nvim.type(":Galley top<CR>");
  await nvim.screen();
  expect([await nvim.eval(view), await nvim.cursor()]).toEqual([
    [line, column],
    [line, column + 1],
  ]);
  await nvim.type("j");
  await expect.poll(() => nvim.eval("[&l:scrolloff, &scrolloff, &sidescrolloff]")).toEqual([-1, 5, 5]);
});
