import { expect, test } from "vitest";
import { sharedNeovim, startNeovim } from "../support/neovim";

const neovim = sharedNeovim();

const FILES = {
  "parts/one/intro.tex": "Intro\n",
  "my trees.md": "# Trees\n\n## Oak, and *elm*\n\nA fact. ^fact\n",
  "inbox.org": "#+title: Inbox\n\n* Later\n",
};

test.each([
  ["tex", String.raw`\import{parts/one/}{intro}`, "intro.tex", 1],
  ["tex", String.raw`\subimport*{parts/one}{intro.tex}`, "intro.tex", 1],
  ["markdown", "[[my trees#Oak, and elm]]", "my trees.md", 3],
  ["markdown", "[[my trees.md#Trees#Oak and elm|see]] my trees", "my trees.md", 3],
  ["markdown", "[[my trees#^fact]]", "my trees.md", 5],
])("in %s, %s is followed", async (filetype, link, file, line) => {
  const nvim = await neovim({ files: FILES });
  await nvim.open(link, filetype);
  await nvim.type(":Galley follow<CR>");
  expect(await nvim.eval("[expand('%:t'), line('.')]")).toEqual([file, line]);
});

test("a file's name is its top level, and a dot repeats that", async () => {
  const nvim = await startNeovim({ files: { ...FILES, "notes.md": "Sow.\n\nDig.\n\n## Beds\n\nRake.\n" } });
  await nvim.command("edit inbox.org | set filetype=org | edit notes.md");
  await nvim.lua("vim.ui.select = function(labels, _, choose) choose(labels[#labels], #labels) end");
  await nvim.type("<Leader>trip.:Galley refile inbox.org<CR>");
  expect((await nvim.eval("getbufline('inbox.org', 1, '$')")).join("\n")).toBe(
    "#+title: Inbox\n\nSow.\n\nDig.\n\n* Later\n* Beds\n\nRake.",
  );
});

test.each([
  ["refile O", ["Oak and elm"]],
  ["refile Oak a", ["and elm"]],
  ["refile a", ['"a copy of it"']],
  ["refile Trees/B", ["Trees/Beds"]],
  ["refile in", ["inbox.org"]],
  ["headings L", []],
  ["headings all La", ["Later"]],
  ["wrap block pyt", ["python"]],
  ["explode marker=", ["marker=-", "marker=+", "marker=1."]],
])("%s completes to %j", async (line, candidates) => {
  const notes = "# Trees\n## Oak and elm\n## Beds\n## a copy of it\n";
  const nvim = await neovim({ files: { ...FILES, "notes.md": notes } });
  await nvim.command("edit inbox.org | set filetype=org | edit notes.md");
  expect(await nvim.lua("return vim.fn.getcompletion('Galley ' .. ..., 'cmdline')", line)).toEqual(candidates);
});

test.each([
  ["html", "<ul><li>one</li><li><b>t</b>wo<br>three</li></ul>", "one two three"],
  ["xml", "<a><name>one</name><age>t<x>w</x>o</age></a>", "one two"],
  ["markdown", "one<br>t<i>w</i>o", "one two"],
])("in %s, hidden tags part words only where their elements do", async (filetype, source, seen) => {
  const nvim = await neovim();
  await nvim.open(["", source], filetype);
  await nvim.type(":Galley hide tags<CR>");
  await expect.poll(async () => (await nvim.screen()).split("\n")[1].trimEnd()).toBe(seen);
});
