// Types each case of test/cases into Neovim, under the defaults and under awkward settings.
// The format is described in doc/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, sharedNeovim, startNeovim, temporaryFolder } from "../support/neovim";

const FOLDER = join(ROOT, "test/cases");

function parse(source) {
  return source
    .split(/^@@ case /m)
    .slice(1)
    .map((text) => {
      const [head, before, after = before] = text
        .split(/^@@ (?:before|after)\n/m)
        .map((part) => part.replace(/\n+$/, ""));
      const [name, ...fields] = head.split("\n");
      return { name, before, after, ...Object.fromEntries(fields.map((field) => field.split(/: (.*)/))) };
    });
}

async function open(nvim, example) {
  await nvim.open(example.before, example.filetype);
  await nvim.command(`call cursor(${(example.cursor ?? "1 1").replace(" ", ",")})`);
}

async function check(nvim, example) {
  const verify = (value) => expect.soft(value, example.name);
  await nvim.command(example.setup ?? "");
  // Virtual text may have moved the column that `j` aims for.
  await nvim.command("call cursor(line('.'), col('.'))");
  await nvim.type("");
  await nvim.lua("pcall(vim.api.nvim_feedkeys, vim.keycode(...), 'mtx', false)", example.keys);
  const said = (await nvim.complaints()).toLowerCase();
  if (example.refuses) verify(said).toContain(example.refuses);
  else verify(said).toBe("");
  verify(await nvim.text()).toBe(example.after);
  if (example.lands) verify((await nvim.cursor()).join(" ")).toBe(example.lands);
  if (example.yanks) verify((await nvim.eval("getreg('\"')")).replaceAll("\n", "\\n")).toBe(example.yanks);
  if (example.undo === "no") return;
  if (example.before === example.after) return verify(await nvim.eval("&modified")).toBe(0);
  await nvim.command("silent undo");
  verify(await nvim.text()).toBe(example.before);
}

/** Neovim itself widens any other range, and any motion, to the closed fold. */
const WORKS_IN_A_CLOSED_FOLD = /^(?::%?Galley[^<]*<CR>)+$/;

/** What a shared Neovim would keep for the cases that follow. */
const OUTLASTS_THE_BUFFER = /\bsetup ?[({]|map (?!<buffer>)|command!|autocmd|vim\.g\.|\bg:/;

const neovim = sharedNeovim();

describe.each(readdirSync(FOLDER))("%s", (file) => {
  const examples = parse(readFileSync(join(FOLDER, file), "utf8"));

  test.each(examples.map((example) => [example.name, example]))("%s", async (_, example) => {
    const nvim = await (OUTLASTS_THE_BUFFER.test(example.setup + example.keys) ? startNeovim() : neovim());
    await open(nvim, example);
    await check(nvim, example);
  });

  test("all of them, in one Neovim with awkward settings", async () => {
    const nvim = await startNeovim({ before: ["runtime test/support/awkward.lua"] });
    for (const example of examples) {
      await nvim.lua("_G.start_afresh(...)", temporaryFolder());
      await open(nvim, example);
      await nvim.lua("_G.be_awkward(...)", !WORKS_IN_A_CLOSED_FOLD.test(example.keys));
      // A case lifts a setting only where Neovim itself would select or join other text under it.
      await nvim.command(example.awkward ?? "");
      await check(nvim, example);
      expect.soft(await nvim.lua("return _G.lost_lines()"), example.name).toBe(0);
    }
  });
});
