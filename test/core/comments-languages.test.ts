import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { findNeovim } from "../../scripts/neovim.mjs";
import { knownLanguage, SOURCE_FILES } from "../../src/formats/code/languages";
import { filetypeOf } from "../../src/formats/filetypes";
import { run } from "../support/core";

const FILETYPES = [...Object.keys(SOURCE_FILES), "html", "xml"];

test.each(FILETYPES)("%s: its grammar agrees on each of its ways to write a comment", (filetype) => {
  const { line, block } = knownLanguage(filetype).syntax;
  for (const [open, close] of [...line.map((token) => [token, ""]), ...block]) {
    // A Vim9 comment is one only in a script that says so.
    const head = filetype === "vim" && open === "#" ? "vim9script\n" : "";
    const comment = `${open} Counts the ducks on the pond. ${close}`.trim();
    const filled = run(head + comment, filetype, "fill width=22").slice(head.length);
    expect(filled.split("\n"), comment).toHaveLength(2);
  }
});

test("a file's name gives the filetype that Neovim gives it", () => {
  const names = Object.values(SOURCE_FILES).flatMap((files) => files.replaceAll("*", "a").match(/\S+/g) ?? []);
  const lua = `local found = {}
    for name in vim.env.NAMES:gmatch("%S+") do
      found[name] = vim.filetype.match({ filename = "/" .. name, buf = vim.api.nvim_create_buf(false, true) })
    end
    io.write(vim.json.encode(found))`;
  const env = { ...process.env, NAMES: names.join(" ") };
  const found = JSON.parse(execFileSync(findNeovim(), ["--clean", "-l", "-"], { input: lua, env, encoding: "utf8" }));
  // An older Neovim knows fewer names.
  expect(Object.keys(found).length).toBeGreaterThan(names.length * 0.9);
  expect(Object.fromEntries(Object.keys(found).map((name) => [name, filetypeOf(name)]))).toEqual(found);
});
