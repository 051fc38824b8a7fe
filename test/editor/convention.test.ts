import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sharedNeovim } from "../support/neovim";
import { laidOut, RAGGED } from "../support/styles";

const neovim = sharedNeovim();

test("format follows the repository as it is now, and says so", async () => {
  const nvim = await neovim({ files: { ".git/HEAD": "", "a.md": laidOut("fill 60"), "new.md": RAGGED } });
  await nvim.lua("told = {}; vim.notify = function(text) table.insert(told, text) end");
  await nvim.type(":edit new.md<CR>:Galley format<CR>");
  expect(await nvim.text()).toBe(laidOut("fill 60", RAGGED));
  writeFileSync(join(nvim.folder, "a.md"), laidOut("sentences"));
  await nvim.type("u:Galley format<CR>:Galley format<CR>");
  expect(await nvim.text()).toBe(laidOut("sentences", RAGGED));
  expect(await nvim.lua("return told")).toEqual([
    expect.stringContaining("filled to 60, as in 1 nearby document"),
    expect.stringContaining("one sentence a line, as in 1 nearby document"),
    expect.stringMatching(/already one sentence a line, as in 1 nearby document/),
  ]);
});
