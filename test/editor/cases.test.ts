// Types each case of test/cases into Neovim. The format is described in doc/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, startNeovim } from "../support/neovim";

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

describe.each(readdirSync(FOLDER))("%s", (file) => {
  test.each(parse(readFileSync(join(FOLDER, file), "utf8")))("$name", async (example) => {
    const nvim = await startNeovim();
    await nvim.open(example.before, example.filetype);
    await nvim.command(`call cursor(${(example.cursor ?? "1 1").replace(" ", ",")}) | ${example.setup ?? ""}`);
    await nvim.type("");
    await nvim.lua("pcall(vim.api.nvim_feedkeys, vim.keycode(...), 'mtx', false)", example.keys);
    const said = (await nvim.complaints()).toLowerCase();
    if (example.refuses) expect(said).toContain(example.refuses);
    else expect(said).toBe("");
    expect(await nvim.text()).toBe(example.after);
    if (example.lands) expect((await nvim.cursor()).join(" ")).toBe(example.lands);
    if (example.yanks) expect((await nvim.eval("getreg('\"')")).replaceAll("\n", "\\n")).toBe(example.yanks);
    if (example.before === example.after) expect(await nvim.eval("&modified")).toBe(0);
    else if (example.undo !== "no") {
      await nvim.command("silent undo");
      expect(await nvim.text()).toBe(example.before);
    }
  });
});
