// The editor and the command line give one answer to what a file is.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { FORMATS, isDocument } from "../src/formats";
import { filetypeOf } from "../src/formats/filetypes";
import { galley, textOf } from "./cli/support";
import { NVIM, startNeovim, temporaryFolder } from "./support/neovim";

function neovimsFiletypes(names) {
  const input = `local found = {}
    for name in vim.env.NAMES:gmatch("%S+") do
      found[name] = vim.filetype.match({ filename = "/" .. name, buf = vim.api.nvim_create_buf(false, true) })
    end
    io.write(vim.json.encode(found))`;
  const env = { ...process.env, NAMES: names.join(" ") };
  return JSON.parse(execFileSync(NVIM, ["--clean", "-l", "-"], { input, env, encoding: "utf8" }));
}

test("where Neovim knows a document's name, we give it the same filetype", () => {
  const lists = FORMATS.filter(({ kind }) => kind !== "source").flatMap(({ files }) => Object.values(files));
  const names = lists.join(" ").replaceAll("*", "a").match(/\S+/g);
  // An empty .tex file is plain TeX to Neovim, and one format reads both.
  const theirs = Object.entries(neovimsFiletypes(names)).map(([name, type]) => [name, type.replace("plaintex", "tex")]);
  expect(theirs.length).toBeGreaterThan(names.length / 2);
  expect(theirs.map(([name]) => [name, filetypeOf(name)])).toEqual(theirs);
});

test("a .txt file that Neovim does not take for text is no document", () => {
  const names = ["CMakeLists.txt", "CMakeCache.txt", "meson_options.txt", "robots.txt", "requirements.txt"];
  for (const name of names) expect(neovimsFiletypes([name])[name]).not.toBe("text");
  expect(names.filter((name) => isDocument(filetypeOf(name)))).toEqual([]);
});

test.each([
  ["page.mdx", "import { A } from './a'\nimport { B } from './b'\n\nOne and\ntwo.\n", "and\ntwo"],
  ["book.asc", "[[pond]]\n== Pond\n\nOne and\ntwo.\n", "and\ntwo"],
  ["key.asc", "-----BEGIN PGP SIGNATURE-----\n\niQEzBAABCAAd\nFiEE0123\n"],
  ["notes.txt", "One and\ntwo.\n", "and\ntwo"],
  ["requirements-dev.txt", "pytest>=8\nruff\n"],
  ["CMakeLists.txt", "project(pond)\nadd_subdirectory(src)\n"],
  ["robots.txt", "User-agent: *\nDisallow: /pond\n"],
  ["pond.txt", "*pond.txt*  Ponds\n\nOne and\ntwo.\n\n vim:ft=help:\n"],
  ["count.pig", "rows = LOAD 'ducks';\nDUMP rows;\n"],
])("%s comes out the same both ways", async (name, text, joined) => {
  const wanted = joined ? text.replace(joined, joined.replace("\n", " ")) : text;
  const folder = temporaryFolder({ [name]: text });
  galley(["unfill", "--write", name], folder);
  expect(textOf(folder, name)).toBe(wanted);
  const nvim = await startNeovim({ files: { [name]: text }, words: [name] });
  await nvim.type(":%Galley unfill<CR>");
  expect(`${await nvim.text()}\n`).toBe(wanted);
});
