// What depends on the editor's options is judged by the editor's own commands.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedNeovim, startNeovim } from "../support/neovim";

const withSmartCase = sharedNeovim({ before: ["set ignorecase smartcase"] });

const PROFILES = {
  defaults: "",
  "linebreak and showbreak": "set linebreak showbreak=>>> breakindent",
  vartabstop: "set vartabstop=3,7,2 list",
  "an exclusive selection": "set selection=exclusive",
  "virtualedit=block": "set virtualedit=block linebreak",
  "virtualedit=all": "set virtualedit=all selection=exclusive",
  "inline virtual text": "let g:hints = 1",
};

/** Types `keys` into a fresh copy of the lines, and gives the result. */
const TYPE_INTO = `local lines, keys = ...
  vim.cmd('enew!')
  vim.fn.setline(1, lines)
  for row = 0, vim.g.hints and #lines - 1 or -1 do
    local hint = { virt_text = { { (':'):rep(row + 2) } }, virt_text_pos = 'inline' }
    vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('hints'), row, 1, hint)
  end
  vim.api.nvim_feedkeys(vim.keycode(keys), 'mtx', false)
  return vim.fn.getline(1, '$')`;

// A blank follows the hint, since `y` pads a character whose hint is cut by the block's edge, and drops it.
const line = fc
  .array(fc.constantFrom("a", "bc ", "defghij ", "é", "e\u0301", "\t", "k"), { maxLength: 14, size: "max" })
  .map((parts) => `x ${parts.join("")}z`);
const move = fc.oneof(
  fc.nat(30).map((count) => `${count + 1}|`),
  fc.constantFrom("$", "l", "2l", "w"),
);
const selection = fc.tuple(fc.tuple(line, line, line), move, fc.constantFrom("<C-V>2j", "<C-V>j", "<C-V>2jo"), move);

test.each(Object.entries(PROFILES))("with %s, a block is what y would yank", async (_, setup) => {
  const nvim = await startNeovim({ columns: 24 });
  await nvim.command(`set whichwrap= | ${setup}`);
  const letters = (texts) => texts.map((text) => text.replace(/\s/g, "")).filter(Boolean);
  for (const [lines, ...keys] of fc.sample(selection, { seed: 12, numRuns: 15 })) {
    // A motion that fails would drop the keys after it.
    const select = keys
      .map((part) => `<Cmd>silent! execute "normal! ${part.replace("<C-V>", "\\<lt>C-V>")}"<CR>`)
      .join("");
    await nvim.lua(TYPE_INTO, lines, `${select}y`);
    const wanted = letters(await nvim.eval("getreg('0', 1, 1)"));
    for (const wrap of [":Galley wrap with [ ]<CR>", "\\twwith [ ]<CR>"]) {
      const wrapped = await nvim.lua(TYPE_INTO, lines, select + wrap);
      const inside = wrapped.map((text) => /\[(.*)\]/.exec(text)?.[1] ?? "");
      expect(letters(inside), JSON.stringify([lines, keys, wrap])).toEqual(wanted);
    }
  }
});

test.each(["é.", "É.", "\\Sa", "\\_Sa", "\\v\\Sa", "\\v_Sa|éa", "\\%U000000e9a", "\\cÉa", "\\Céa", "[É]a"])(
  "with 'smartcase', /%s/ matches what a search matches",
  async (pattern) => {
    const nvim = await withSmartCase();
    await nvim.open("Éa éa ÉA éA");
    const count = await nvim.lua("return vim.fn.searchcount({ pattern = ... }).total", pattern);
    await nvim.command(`Galley! extract /${pattern}/`);
    expect(await nvim.eval("line('$')")).toBe(count);
  },
);

test("a match keeps its NUL and its invalid bytes", async () => {
  const nvim = await startNeovim();
  const extracted = await nvim.lua(`vim.api.nvim_buf_set_lines(0, 0, -1, true, { '\\255<a\\0\\254b> <c>' })
    vim.cmd([[Galley! extract /<\\([^>]*\\)>/]])
    return vim.deep_equal(vim.api.nvim_buf_get_lines(0, 0, -1, true), { 'a\\0\\254b', 'c' })`);
  expect(extracted).toBe(true);
});
