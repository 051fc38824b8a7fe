import { expect, test } from "vitest";
import { COMMANDS } from "../../src/commands/table";
import { sharedNeovim, startNeovim } from "../support/neovim";

const neovim = sharedNeovim();

test("a transform shows while it is typed, and leaves nothing behind when it is cancelled", async () => {
  const nvim = await neovim();
  await nvim.open("One is. Two is.");
  await nvim.type(":Galley sentences");
  await expect.poll(() => nvim.lua("return vim.fn.screenstring(2, 1)")).toBe("T");
  await nvim.type("<Esc>");
  expect(await nvim.eval("[getline(1, '$'), &modified, undotree().seq_last]")).toEqual([["One is. Two is."], 0, 0]);
  await nvim.type("A Three.<Esc>:Galley sentences<CR>");
  expect(await nvim.text()).toBe("One is.\nTwo is.\nThree.");
});

test.each(["each paragraph let g:ran = 1", "renumber /\\d/ confirm", "extract /\\d/", "read", "refile"])(
  "typing %s runs nothing, asks nothing and opens no window",
  async (command) => {
    const nvim = await neovim();
    await nvim.open("a 7\n\n# B", "markdown");
    await nvim.lua("vim.ui.select = function() vim.g.ran = 1 end");
    for (const key of `:Galley ${command}`) await nvim.type(key);
    expect(await nvim.eval("[exists('g:ran'), winnr('$'), getcmdline()]")).toEqual([0, 1, `Galley ${command}`]);
  },
);

test("marks, extmarks, folds, registers and the search stay", async () => {
  const nvim = await neovim();
  await nvim.open("a\nb\n\nkept line\n\n    x\n    y\n\nc\nd", "markdown");
  await nvim.type("/kept<CR>wmayiw6Gzfj");
  await nvim.lua("vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('t'), 3, 2, {})");
  await nvim.type(":%Galley unfill<CR>");
  expect(
    await nvim.eval(`[getpos("'a")[1:2], @", @/, foldclosed(6), nvim_buf_get_extmarks(0, -1, 0, -1, {})[0][1:]]`),
  ).toEqual([[3, 6], "line", "kept", 5, [2, 2]]);
});

test("completion offers subcommands, arguments and values", async () => {
  const nvim = await neovim();
  const offered = (line) => nvim.lua("return vim.fn.getcompletion(..., 'cmdline')", line);
  expect(await offered("Galley ")).toEqual(Object.keys(COMMANDS).sort());
  expect(await offered("'<,'>Galley! sort n")).toEqual(["numeric", "natural"]);
  expect(await offered("Galley box style=d")).toEqual(["style=double"]);
  expect(await offered("Galley refile position=")).toEqual(["position=top", "position=bottom"]);
  expect(await offered("Galley wrap b")).toEqual(["block", "bold"]);
});

test("keys give way to the user's, whether mapped before or after the plugin loads", async () => {
  const nvim = await startNeovim({
    before: [
      "nnoremap <Leader>ts mine",
      "onoremap iS iw",
      "autocmd SourcePost */plugin/galley.lua nnoremap <Leader>tux mine",
    ],
  });
  const mapped = await nvim.eval(
    "[maparg('<Leader>ts', 'n'), maparg('iS', 'o'), maparg('<Leader>tu', 'n'), maparg('<Leader>tf', 'n')]",
  );
  expect(mapped).toEqual(["mine", "iw", "", "<Plug>(galley-fill)"]);
});

test("keys can be moved and turned off", async () => {
  const nvim = await startNeovim();
  await nvim.lua(
    "require('galley').setup({ keys = { prefix = 'gz', fill = false, unwrap = 'x' }, textobjects = false })",
  );
  expect(
    await nvim.eval("map(['<Leader>ts', 'gzs', 'gzf', 'gzx'], {_, key -> maparg(key, 'n')}) + [maparg('iS', 'o')]"),
  ).toEqual(["", "<Plug>(galley-sentences)", "", "<Plug>(galley-unwrap)", ""]);
  await nvim.lua("require('galley').setup({ keys = false })");
  expect(await nvim.eval("maparg('gzs', 'n')")).toBe("");
});

test("widths are Neovim's", async () => {
  const nvim = await startNeovim();
  const samples = [
    "日本",
    "é",
    "e\u0301",
    "😀",
    "👩‍👩‍👧",
    "❤️",
    "🇩🇪",
    "👍🏽",
    "a\tb",
    "한국",
    "ｱ",
    "a\u200bb",
    "नमस्ते",
    "→α",
    "\x01",
  ];
  for (const ambiwidth of ["single", "double"]) {
    await nvim.open(samples.map((sample) => `x${sample}`).join("\n\n"));
    await nvim.command(`set fillchars= ambiwidth=${ambiwidth} | %Galley underline`);
    const widths = await nvim.eval("map(filter(getline(1, '$'), 'len(v:val)'), 'strdisplaywidth(v:val)')");
    expect(samples.map((sample, at) => [sample, widths[2 * at + 1]])).toEqual(
      samples.map((sample, at) => [sample, widths[2 * at]]),
    );
  }
});

test("auto gives 'formatoptions' back", async () => {
  const nvim = await neovim();
  const before = await nvim.eval("&formatoptions");
  await nvim.command("Galley auto fill");
  expect(await nvim.eval("&formatoptions")).not.toBe(before);
  await nvim.command("Galley auto off");
  expect(await nvim.eval("&formatoptions")).toBe(before);
});

test.each(["a b.md", "a|b.md", "a%b.md", "a#b.md", "`touch x`.md", "$HOME.md"])(
  "follow opens %s as a plain path",
  async (name) => {
    const nvim = await neovim({ files: { [name]: "one\ntwo\n" } });
    await nvim.open(`[[file:${name}::2]]`, "org");
    await nvim.type("<Leader>tg");
    expect(await nvim.eval("[expand('%:t'), getline('.'), filereadable('x')]")).toEqual([name, "two", 0]);
    await nvim.type("<C-O>");
    expect(await nvim.eval("bufname()")).toBe("sample");
  },
);

test("follow finds an anchor in another file, and a path with a line and column", async () => {
  const nvim = await neovim({ files: { "my doc.md": "x\n\n# The end\n" } });
  await nvim.open("[a](my%20doc.md#the-end)\nsee my doc.md:3:3: oops", "markdown");
  await nvim.type("<Leader>tg");
  expect(await nvim.eval("getline('.')")).toBe("# The end");
  await nvim.type("<C-O>j0fd<Leader>tg");
  expect(await nvim.cursor()).toEqual([3, 3]);
});

test("a web link goes to vim.ui.open", async () => {
  const nvim = await neovim();
  await nvim.open("See https://example.org/a_(b).");
  await nvim.lua("vim.ui.open = function(url) vim.g.opened = url end");
  await nvim.type("w<Leader>tg");
  expect(await nvim.eval("g:opened")).toBe("https://example.org/a_(b)");
});

test("foldexpr follows edits", async () => {
  const nvim = await neovim();
  await nvim.open("# A\nx\ny", "markdown");
  await nvim.command("setlocal foldlevel=9 foldmethod=expr foldexpr=v:lua.require'galley'.foldexpr()");
  await nvim.type("jo## B<Esc>");
  expect(await nvim.eval("map(range(1, 4), 'foldlevel(v:val)')")).toEqual([1, 1, 2, 2]);
});

test("a live preview does not count as a repeat of copy-above", async () => {
  const nvim = await neovim();
  await nvim.open("first\nsecond\nx");
  for (const keys of ["G", ":Galley copy-above", "<CR>", ":Galley copy-above", "<CR>"]) await nvim.type(keys);
  expect(await nvim.text()).toBe("first\nsecond\nfirst");
});

test("a typed wrap previews and takes just the selected characters, also with 'virtualedit'", async () => {
  const nvim = await neovim();
  await nvim.open("a 日本 z", "html");
  for (const keys of [":set virtualedit=all<CR>", "wv9l", ":Galley wrap tag b"]) await nvim.type(keys);
  await expect.poll(() => nvim.screen()).toContain("a <b>日本 z</b>");
  await nvim.type("<CR>");
  expect(await nvim.text()).toBe("a <b>日本 z</b>");
});

test("an operator in an unmodifiable buffer names the option", async () => {
  const nvim = await neovim();
  await nvim.open("a\nb");
  await nvim.type(":setlocal nomodifiable<CR><Leader>tuip");
  expect(await nvim.complaints()).toBe("galley: 'modifiable' is off");
});

test("given with nvim -c, a command takes the first paragraph", async () => {
  const nvim = await startNeovim({ files: { "a.md": "a\nb\n" }, words: ["a.md", "-c", "Galley unfill"] });
  expect(await nvim.text()).toBe("a b");
});

test("every transform has an operator", async () => {
  const nvim = await neovim();
  for (const [name, { kind }] of Object.entries(COMMANDS)) {
    if (kind !== "transform") continue;
    await nvim.type(`<Plug>(galley-${name})`);
    expect(await nvim.client.request("nvim_get_mode", []), name).toMatchObject({ mode: "no" });
    await nvim.type("<Esc>");
  }
});

test("location also yanks to the clipboard", async () => {
  const nvim = await startNeovim();
  await nvim.lua(`local function copy(lines) vim.g.copied = lines[1] end
    vim.g.clipboard = { name = 'test', copy = { ['+'] = copy, ['*'] = copy }, paste = { ['+'] = 'true', ['*'] = 'true' } }`);
  await nvim.open("a");
  await nvim.type("<Leader>ty");
  expect(await nvim.eval("g:copied")).toBe(`${nvim.folder}/sample:1`);
});

test("a script's '<,'> takes the characters, and a Lua mapping's numeric range the lines", async () => {
  const nvim = await startNeovim();
  await nvim.open("one two");
  await nvim.type("viw<Esc>");
  await nvim.command("'<,'>Galley wrap with [ ]");
  expect(await nvim.text()).toBe("[one] two");
  await nvim.lua("vim.keymap.set('n', 'Q', function() vim.cmd('1,1Galley wrap with ( )') end)");
  await nvim.type("uviw<Esc>Q");
  expect(await nvim.text()).toBe("(one two)");
});
