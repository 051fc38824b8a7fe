// What is anchored in reflowed lines stays on its words.
import { expect, test } from "vitest";
import { sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim();

const QUOTE = "Title\n\n> We dug the bed and then raked\n> it flat. Café crème came\n> after noon — at last.\n\nEnd";

/** Covers each word with an extmark of each gravity, and gives the function that reads what they cover. */
const COVER_WORDS = `local api, space = vim.api, vim.api.nvim_create_namespace('')
  local ids = {}
  for row, line in ipairs(api.nvim_buf_get_lines(0, 0, -1, true)) do
    for from, to in line:gmatch(...) do
      for _, grows in ipairs({ false, true }) do
        local look = { end_col = to - 1, right_gravity = not grows, end_right_gravity = grows, hl_group = 'Search' }
        ids[#ids + 1] = api.nvim_buf_set_extmark(0, space, row - 1, from - 1, look)
      end
    end
  end
  function _G.covered(step)
    local texts = {}
    for index = 1, #ids, step or 1 do
      local row, byte, look = unpack(api.nvim_buf_get_extmark_by_id(0, space, ids[index], { details = true }))
      texts[#texts + 1] = look.hl_group .. table.concat(api.nvim_buf_get_text(0, row, byte, look.end_row, look.end_col, {}), '\\n')
    end
    return texts
  end`;
const WORDS = "()[^%s>#/-]+()";

const textAt = (nvim, mark) => nvim.eval(`matchstr(getline("${mark}"), '\\S*', col("${mark}") - 1)`);

async function opened(text = QUOTE, filetype = "markdown") {
  const nvim = await neovim();
  await nvim.open(text, filetype);
  return nvim;
}

test.each([
  ["%Galley fill 16", QUOTE, "markdown", WORDS],
  ["%Galley unfill", QUOTE, "markdown", WORDS],
  ["%Galley sentences", "- One is\n  here. Two is there.\n- Three   is\n  not.", "markdown", WORDS],
  ["Galley fill 14", "# We dug the bed and\n# raked it flat.\nx = 1", "make", WORDS],
  ["Galley explode", "One is\nhere. Two is there.", "markdown", WORDS],
  ["%Galley fill 8", "今日は晴れです。明日\nは雨です。", "markdown", "()[\\228-\\233]..()"],
])("extmarks stay on their words through %s, undo and redo", async (command, text, filetype, words) => {
  const nvim = await opened(text, filetype);
  await nvim.lua(COVER_WORDS.replace("(...)", `('${words}')`));
  const covered = (step = 1) => nvim.lua("return _G.covered(...)", step);
  const [all, withUsualGravity] = [await covered(), await covered(2)];
  await nvim.type(`:${command}<CR>`);
  const reflowed = await nvim.text();
  expect(reflowed).not.toBe(text);
  expect(await covered()).toEqual(all);
  await nvim.type("u");
  expect([await nvim.text(), await covered()]).toEqual([text, all]);
  await nvim.type("<C-R>");
  expect(await nvim.text()).toBe(reflowed);
  expect((await covered(2)).map((word, at) => word.includes(withUsualGravity[at]))).not.toContain(false);
});

test.each(["fill 16", "unfill"])("marks stay on their words through %s and its preview", async (command) => {
  const nvim = await opened();
  await nvim.type("/raked<CR>ma/crème<CR>mB/noon<CR>i<Esc>/flat<CR>v/came<CR><Esc>/last<CR>gg");
  const marks = ["'a", "'B", "'^", "'<", "'>", "''"];
  const words = () => Promise.all(marks.map((mark) => textAt(nvim, mark)));
  const before = await words();
  expect(before).toEqual(["raked", "crème", "noon", "flat.", "came", "last."]);
  await nvim.type(`:%Galley ${command}`);
  await nvim.type("<Esc>");
  expect(await words()).toEqual(before);
  await nvim.type(`:%Galley ${command}`);
  await nvim.type("<CR>");
  expect(await nvim.text()).not.toBe(QUOTE);
  expect(await words()).toEqual(before);
  await nvim.type("u");
  expect([await nvim.text(), await textAt(nvim, "'a"), await textAt(nvim, "'<")]).toEqual([QUOTE, "raked", "flat."]);
  await nvim.type("<C-R>");
  expect(await textAt(nvim, "'a")).toBe("raked");
});

test("gv selects the reflowed lines, and . still repeats the last insert", async () => {
  const nvim = await opened();
  await nvim.type("3GA!<Esc>Vjj:Galley fill 16<CR>gvy");
  expect(await nvim.eval("getreg('\"')")).toBe(`${(await nvim.text()).split("\n\n")[1]}\n`);
  await nvim.type("G.");
  expect(await nvim.eval("[getline('$'), getreg('.')]")).toEqual(["End!", "!"]);
});

test("the cursor of each window stays on its word, and undo brings it back", async () => {
  const nvim = await opened();
  await nvim.lua(COVER_WORDS, WORDS);
  await nvim.type("/crème<CR>:split<CR>/noon<CR>:Galley fill 16<CR>");
  expect(await textAt(nvim, ".")).toBe("noon");
  await nvim.type("<C-W>w");
  expect(await textAt(nvim, ".")).toBe("crème");
  await nvim.type("<C-W>wu");
  expect(await textAt(nvim, ".")).toBe("noon");
});

test.each(["fill 16", "unfill"])("a manual fold keeps its paragraphs through %s", async (command) => {
  const nvim = await opened();
  await nvim.lua(COVER_WORDS, WORDS);
  const covered = await nvim.lua("return _G.covered()");
  await nvim.type(`:3,5fold<CR>:1,5fold<CR>zR:%Galley ${command}<CR>`);
  const levels = await nvim.eval("map(getline(1, '$'), 'foldlevel(v:key + 1)')");
  expect(levels).toEqual([1, 1, ...Array(levels.length - 4).fill(2), 0, 0]);
  expect(await nvim.lua("return _G.covered()")).toEqual(covered);
});

test("a computed fold keeps its section", async () => {
  const nvim = await opened("# A\none two three\nfour five\n# B\nsix");
  await nvim.lua(COVER_WORDS, WORDS);
  await nvim.command("setlocal foldlevel=9 foldmethod=expr foldexpr=v:lua.require'galley'.foldexpr()");
  await nvim.type("j:Galley fill 6<CR>zc");
  expect(await nvim.eval("[foldclosed(2), foldclosedend(2)]")).toEqual([1, 6]);
});

test("a sign stays on the line of its first word", async () => {
  const nvim = await opened();
  await nvim.command("call sign_define('x', {'text': 'x'}) | call sign_place(1, '', 'x', '%', {'lnum': 5})");
  await nvim.type(":%Galley sentences<CR>");
  expect(await nvim.eval("getline(sign_getplaced('%')[0].signs[0].lnum)")).toContain("after");
});

test("a snippet stays active while auto breaks its line", async () => {
  const nvim = await opened("");
  const snippet = ["first", "second", "third"].map((name, at) => `\${${at + 1}:${name}}`).join(" ");
  await nvim.type(`:Galley auto sentences<CR>i<Cmd>lua vim.snippet.expand('> ${snippet} end')<CR>`);
  for (const keys of [
    "One is here. ",
    "Two is",
    "<Cmd>lua vim.snippet.jump(1)<CR>",
    "there.",
    "<Cmd>lua vim.snippet.jump(1)<CR>",
    "The",
  ])
    await nvim.type(keys);
  await nvim.type(" very<Esc>");
  expect(await nvim.text()).toBe("> One is here.\n> Two is there.\n> The very end");
});

test.each([
  ["after a word", "One is here. Two|\nis there.", "One is here.\nTwo! is there."],
  ["at the end", "One is here. Two is|", "One is here.\nTwo is!"],
  ["before a new break", "One is here.| Two is", "One is here.!\nTwo is"],
])("in Insert mode the cursor stays %s", async (_, text, typed) => {
  const nvim = await opened(text);
  await nvim.type("f|s<Cmd>Galley sentences<CR>!<Esc>");
  expect(await nvim.text()).toBe(typed);
});

test("after its preview, a typed command still takes a selection's characters, and gi its place", async () => {
  const nvim = await opened("one two\nthree");
  await nvim.type("jA!<Esc>gg0wve:Galley wrap bold");
  await nvim.type("<CR>gg:Galley unfill");
  await nvim.type("<CR>0gi?<Esc>");
  expect(await nvim.text()).toBe("one **two** three!?");
});

test("with a host that is gone, the edits are still made", async () => {
  const nvim = await opened("one\ntwo");
  await nvim.lua(`vim.cmd('2mark a') require('galley.host').stop()
    local path = vim.env.PATH
    vim.env.PATH = ''
    require('galley.output.apply').edits(vim.api.nvim_get_current_buf(), { { 0, 2, { 'one two' } } })
    vim.env.PATH = path`);
  expect(await nvim.text()).toBe("one two");
});

test("an extmark that is set again keeps its looks", async () => {
  const nvim = await opened();
  const looks = `vim.tbl_map(function(mark) return mark[4] end, vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true }))`;
  await nvim.lua(`local space = vim.api.nvim_create_namespace('looks')
    for column, look in ipairs({
      { virt_text = { { 'x', 'Search' } }, virt_text_win_col = 40 },
      { virt_lines = { { { 'y', 'Search' } } }, virt_lines_above = true },
      { sign_text = 'E', sign_hl_group = 'Search', invalidate = true, undo_restore = false },
      { virt_text = { { 'z' } }, virt_text_pos = 'inline', conceal = 'c', spell = false, url = 'file:a' },
    }) do vim.api.nvim_buf_set_extmark(0, space, 3, column + 4, look) end`);
  const before = await nvim.lua(`return ${looks}`);
  await nvim.type(":3,5fold<CR>zR:%Galley unfill<CR>");
  expect(await nvim.lua(`return ${looks}`)).toEqual(before);
  const places = await nvim.eval("map(nvim_buf_get_extmarks(0, -1, 0, -1, {}), 'getline(v:val[1] + 1)[v:val[2]]')");
  expect(places.join("")).toBe("flat");
});
