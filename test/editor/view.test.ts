import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, sharedNeovim, startNeovim } from "../support/neovim";

const neovim = sharedNeovim();
const withoutSyntax = sharedNeovim({ before: ["syntax off"] });

const row = async (nvim, number) => (await nvim.screen()).split("\n")[number - 1];
const rowIs = (nvim, number, text) => expect.poll(() => row(nvim, number)).toBe(text);

test.each([
  ["xml", "tags", '<p a=">">é <b>one</b></p>', "é one"],
  ["html", "", "<i>one</i><br><!-- c -->", "one"],
  ["org", "footnotes", "One[fn:: a [b] c] two[fn:1].", "One† two[fn:1]."],
  ["tex", "footnotes", "One\\footnote{a {b} c} two.", "One† two."],
  ["markdown", "footnotes", "One^[a [b] c] two.", "One† two."],
  ["markdown", "emphasis", "**a** *b* `c *d*` e_f_g", "a b c *d* e_f_g"],
  ["org", "emphasis", 'a *,* ~"x"~ /s/', 'a , "x" s'],
  ["org", "drawers", ":PROPERTIES:\n:ID: 1\n:END:", "…"],
  ["org", "blocks", "#+begin_export html\n<b>\n#+end_export", "…"],
])("%s: hide %s, and show again", async (filetype, what, source, shown) => {
  const nvim = await withoutSyntax();
  await nvim.open(`x\n\n${source}`, filetype);
  await nvim.type(`:syntax off<CR>:Galley hide ${what}<CR>`);
  await rowIs(nvim, 3, shown);
  expect(await nvim.screen()).not.toMatch(/:ID:|<b>/);
  await nvim.type("3G");
  await rowIs(nvim, 3, source.split("\n")[0]);
  await nvim.type("gg:Galley show<CR>");
  await rowIs(nvim, 3, source.split("\n")[0]);
  expect(await nvim.eval("[&conceallevel, &modified]")).toEqual([0, 0]);
});

test.each([
  [
    "markdown",
    "**a** [b](c) `d` &amp;^[note *x*] e\n\n```lua\nf()\n```",
    "**a** [b](c) `d` &amp;† e\n\n```lua\nf()\n```",
  ],
  [
    "tex",
    "\\documentclass{a}\n\\begin{document}\n$\\alpha^2$ \\textbf{b}\\footnote{note} c",
    "$\\alpha^2$ \\textbf{b}† c",
  ],
])("%s: hide footnotes wakes none of the filetype's own conceals", async (filetype, source, shown) => {
  const nvim = await neovim();
  await nvim.open(`%\n\n${source}`, filetype);
  await nvim.type(":Galley hide footnotes<CR>");
  await expect.poll(() => nvim.screen()).toContain(shown);
  await nvim.type(":Galley show<CR>:setlocal conceallevel=2<CR>");
  await expect.poll(() => nvim.screen()).not.toMatch(/\*\*a|alpha/);
});

test("no wrapped row is left empty by hiding, since a terminal would keep its old text", async () => {
  const nvim = await startNeovim({ columns: 20 });
  await nvim.open(`x\n\nOne[fn:: ${"word ".repeat(12)}]`, "org");
  await nvim.type(":Galley hide<CR>");
  await rowIs(nvim, 3, "One†");
  const drawn = "map([4, 5, 6], 'screenattr(v:val, 1) != screenattr(v:val, 2)')";
  expect(await nvim.eval(drawn)).toEqual([1, 1, 1]);
});

test("hiding follows edits and scrolling", async () => {
  const nvim = await neovim();
  await nvim.open(
    Array.from({ length: 2000 }, (_, line) => `<p>${line}</p>`),
    "xml",
  );
  await nvim.type(":Galley hide<CR>o<lt>q>new<lt>/q><CR>");
  await rowIs(nvim, 2, "new");
  await nvim.type("<Esc>Gzb");
  await rowIs(nvim, 21, "1998");
});

test("a footnote over several lines opens and closes at the cursor", async () => {
  const nvim = await neovim();
  await nvim.open("x\n\nOne[fn:: a\nb] two.", "org");
  await nvim.type(":Galley hide<CR>");
  await rowIs(nvim, 4, " two.");
  await nvim.type("3G<Plug>(galley-toggle)gg");
  await rowIs(nvim, 4, "b] two.");
  await nvim.type("3G<Plug>(galley-toggle)gg");
  await rowIs(nvim, 3, "One†");
});

test("org.emphasis lists the marks that count", async () => {
  const nvim = await neovim();
  await nvim.open("x\n/s/ *b*", "org");
  await nvim.type(":syntax off<CR>:let b:galley = {'org': {'emphasis': ['*']}}<CR>:Galley hide emphasis<CR>");
  await rowIs(nvim, 2, "/s/ b");
});

test.each([
  [
    "rst",
    "Good \\cite{knuthx} ``codx`` :ref:`labx` http://exx.org/zzq ab3cx ownx\n\n.. commentx zzq\n\n.. toctreex::\n\nThe badwrd.",
  ],
  ["markdown", "Good [@knuthx] `codx` $mathx$ [link](pathx) ownx\n\n```\nzzq\n```\n\nThe badwrd."],
  ["tex", "Good \\cite{knuthx} \\ref{labx} $mathx$ ownx and the badwrd."],
  ["org", "Good [[pathx][link]] =codx= [cite:@knuthx] ownx and the badwrd."],
  ["typst", "Good @knuthx `codx` $mathx$ <labx> ownx\n\n#let zzq = 1\n\nThe badwrd."],
  ["asciidoc", "Good <<labx>> `codx` stem:[mathx] {attrx} ownx\n\n----\nzzq\n----\n\nThe badwrd."],
])("%s: ]s finds only the misspelt prose, until spell is off", async (filetype, text) => {
  const nvim = await neovim();
  await nvim.open(text, filetype);
  await nvim.type(
    ":syntax off | lua vim.treesitter.stop()<CR>:setlocal spell spellcapcheck= | let b:galley = {'spell': {'patterns': ['own.']}}<CR>",
  );
  await nvim.type(":Galley spell on<CR>]s");
  expect(await nvim.eval("expand('<cword>')")).toBe("badwrd");
  await nvim.type(":Galley spell off<CR>gg0]s");
  expect(await nvim.eval("expand('<cword>')")).not.toBe("badwrd");
});

test.each([
  ["lisp", '(defconst my-name "Ada")\n(greet my-name)', '(greet my-name = "Ada")'],
  ["typescript", 'const NAME: string = "Ada";\ngreet(NAME, "NAME"); // NAME', 'greet(NAME = "Ada", "NAME"); // NAME'],
  ["python", "NAME = 'Ada'\ngreet(NAME)", "greet(NAME = 'Ada')"],
  ["lua", "local NAME = 'Ada'\ngreet(NAME)", "greet(NAME = 'Ada')"],
  ["c", '#define NAME "Ada"\ngreet(NAME);', 'greet(NAME = "Ada");'],
])("%s: constants show beside their uses, and follow edits", async (filetype, text, shown) => {
  const nvim = await neovim();
  await nvim.open(text, filetype);
  await nvim.type(":Galley constants on<CR>");
  await rowIs(nvim, 2, shown);
  await nvim.type(":1s/Ada/Bob/<CR>");
  await rowIs(nvim, 2, shown.replace("Ada", "Bob"));
  await nvim.type(":Galley constants off<CR>");
  await rowIs(nvim, 2, text.split("\n")[1]);
});

test("why names the syntax rule with its pattern and file, a match, an extmark and a capture", async () => {
  const nvim = await startNeovim({
    files: { "mine.vim": "syntax match mineWord /o\\w\\+/\nhighlight link mineWord Constant\n" },
  });
  const why = () => nvim.eval("execute('Galley why')");
  await nvim.open("one");
  expect(await why()).toContain("nothing");
  await nvim.command("source mine.vim | call matchadd('Todo', 'on')");
  await nvim.lua(
    "vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('theirs'), 0, 0, { end_col = 2, hl_group = 'Title' })",
  );
  for (const part of ["mineWord -> Constant", "/o\\w\\+/", "mine.vim:1", "match Todo on", "extmark Title from theirs"])
    expect(await why()).toContain(part);
  await nvim.open("return 1", "lua");
  await nvim.lua("vim.treesitter.start()");
  expect(await why()).toContain("Tree-sitter capture @keyword");
});

const MARKED = `for _, window in ipairs(vim.api.nvim_list_wins()) do
  local buffer = vim.api.nvim_win_get_buf(window)
  local mark = vim.api.nvim_buf_get_extmarks(buffer, vim.api.nvim_create_namespace('galley.peek'), 0, -1, { details = true })[1]
  if mark then return vim.fn.getbufoneline(buffer, 1):sub(mark[3] + 1, mark[4].end_col) end
end`;

test.each([
  [
    "python",
    "def mix(self,\n        a, b=(1, 2)):\n    pass\n\nx.mix(f(1, 2), 3)",
    "mix(self, a, b=(1, 2))",
    "b=(1, 2)",
  ],
  ["c", "int mix(int a, char *b) {\n}\n\nmix(1, 3)", "mix(int a, char *b)", "char *b"],
  ["python", "def mix(a, b=1, c=2):\n    pass\n\nmix(c=1, a=3)", "mix(a, b=1, c=2)", "a"],
  ["python", "def mix(a, *rest, c=2):\n    pass\n\nmix(1, 2, 3)", "mix(a, *rest, c=2)", "*rest"],
  ["python", "def mix(a, b, **more):\n    pass\n\nmix(1, z=3)", "mix(a, b, **more)", "**more"],
  ["lisp", "(defun mix (a &key b c)\n  a)\n\n(mix 1 :c 2 :b 3)", "(mix a &key b c)", "b"],
  ["lisp", "(defun mix (a &optional b)\n  a)\n\n(mix (f 1) 3)", "(mix a &optional b)", "b"],
])("%s: peek floats the signature from the buffer", async (filetype, text, label, marked) => {
  const nvim = await neovim();
  await nvim.open(text, filetype);
  await nvim.type(":Galley peek on<CR>G$h");
  await expect.poll(() => nvim.lua(MARKED)).toBe(marked);
  expect((await nvim.screen()).split("\n").slice(2, -2).join("\n")).toContain(label);
  await nvim.type(":Galley peek off<CR>");
  expect(await nvim.eval("len(nvim_list_wins())")).toBe(1);
});

test("peek answers on a function's name", async () => {
  const nvim = await neovim();
  await nvim.open("def mix(a):\n    pass\ndef stir(b):\n    pass\nmix(stir(1))", "python");
  await nvim.type(":Galley peek on<CR>G0l");
  await expect.poll(() => row(nvim, 4)).toContain("mix(a)");
  await nvim.type("ft");
  await expect.poll(() => row(nvim, 4)).toContain("stir(b)");
});

test.each(["utf-8", "utf-16", "utf-32"])("peek asks a language server that counts in %s", async (encoding) => {
  const nvim = await startNeovim();
  await nvim.open('"😀😀😀"; f(a, b)', "python");
  const server = join(ROOT, "test/support/language-server.mjs");
  // The first server counts in another way, and answers with nulls.
  for (const words of [[encoding === "utf-8" ? "utf-16" : "utf-8", "silent"], [encoding]])
    await nvim.lua("vim.lsp.start({ name = table.concat({ ... }), cmd = { 'node', ... } })", server, ...words);
  await expect.poll(() => nvim.lua("return #vim.lsp.get_clients({ bufnr = 0 })")).toBe(2);
  await nvim.type(":Galley peek on<CR>ff");
  await expect.poll(() => nvim.screen()).toContain("😀(first: int, second: int)");
  await nvim.type("fa");
  await expect.poll(() => nvim.lua(MARKED)).toBe("first: int");
  await nvim.type("fb");
  await expect.poll(() => nvim.lua(MARKED)).toBe("second: int");
  expect(await nvim.complaints()).toBe("");
});

test("top goes past blanks and concealed text", async () => {
  const nvim = await neovim();
  await nvim.open("\n<doc>\n  <p> é</p>\nlast", "xml");
  await nvim.type("G:Galley top<CR>");
  expect(await nvim.cursor()).toEqual([2, 1]);
  await nvim.type("G:Galley hide<CR>:Galley top<CR>");
  expect(await nvim.cursor()).toEqual([3, 7]);
});
