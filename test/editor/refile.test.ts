import { expect, test } from "vitest";
import { sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim();

const NOTES = "# Inbox\n\nSow peas. Call vet.\n\n## Beds\n\nDig.";
const PLANS = "* Garden\n** Beds\n* House";

/** Markdown in the current buffer, Org in another, and a picker that stays open. */
async function twoBuffers(notes = NOTES) {
  const nvim = await neovim({ files: { "notes.md": `${notes}\n`, "plans.org": `${PLANS}\n` } });
  await nvim.command("edit plans.org | set filetype=org | edit notes.md");
  await nvim.lua(`vim.ui.select = function(labels, _, choose)
    _G.labels = labels
    _G.pick = function(label) choose(label, label and vim.fn.index(labels, label) + 1) end
  end`);
  const both = async () =>
    (await nvim.eval("[getbufline('notes.md', 1, '$'), getbufline('plans.org', 1, '$')]")).map((lines) =>
      lines.join("\n"),
    );
  return { nvim, both };
}

test("a subtree moves into another format, and each buffer undoes in one step", async () => {
  const { nvim, both } = await twoBuffers();
  await nvim.type(":Galley refile House<CR>");
  expect(await both()).toEqual(["", `${PLANS}\n** Inbox\n\nSow peas. Call vet.\n\n*** Beds\n\nDig.`]);
  await nvim.type("u:buffer plans.org<CR>u");
  expect(await both()).toEqual([NOTES, PLANS]);
});

test("a repeated title is picked by its path, and the answer may come later", async () => {
  const { nvim, both } = await twoBuffers();
  await nvim.type("3G:Galley refile Beds<CR>");
  expect(await nvim.lua("return labels")).toEqual(["Inbox/Beds", "plans.org: Garden/Beds"]);
  await nvim.type(":new<CR>:lua pick('plans.org: Garden/Beds')<CR>");
  expect(await both()).toEqual(["# Inbox\n\n## Beds\n\nDig.", "* Garden\n** Beds\nSow peas. Call vet.\n* House"]);
});

test("a characterwise selection moves just its characters, and a dot repeats without asking", async () => {
  const { nvim, both } = await twoBuffers();
  await nvim.type("3G<Leader>traS:lua pick('plans.org: House')<CR>");
  expect(await both()).toEqual([NOTES.replace("Sow peas. ", ""), `${PLANS}\nSow peas.`]);
  await nvim.type("3G.");
  expect((await both())[1]).toBe(`${PLANS}\nSow peas.\n\nCall vet.`);
});

test.each([
  ["the picker is cancelled", ":lua pick(nil)<CR>", ""],
  ["the source is edited", "ix<Esc>u", "edited"],
  ["the target is edited", ":buffer plans.org<CR>ix<Esc>u", "edited"],
  ["the target becomes unmodifiable", ":call setbufvar('plans.org', '&modifiable', 0)<CR>", "modifiable"],
  ["the source becomes unmodifiable", ":setlocal nomodifiable<CR>", "modifiable"],
])("nothing changes when %s", async (_, keys, cause) => {
  const { nvim, both } = await twoBuffers();
  await nvim.type(`3G:Galley refile<CR>${keys}${cause && ":lua pick('plans.org: House')<CR>"}`);
  expect(await both()).toEqual([NOTES, PLANS]);
  expect(await nvim.complaints()).toMatch(cause || /^$/);
});

test.each(["plans.org", "notes.md"])("nothing changes when %s is closed while the picker is open", async (closed) => {
  const { nvim, both } = await twoBuffers();
  await nvim.type(`3G:Galley refile<CR>:bdelete ${closed}<CR>:lua pick('plans.org: House')<CR>`);
  expect(await both()).toEqual(closed === "plans.org" ? [NOTES, ""] : ["", PLANS]);
  expect(await nvim.complaints()).toContain("closed");
});

test("text that would turn into headings is refused", async () => {
  const { nvim, both } = await twoBuffers("* a Markdown item");
  await nvim.type(":Galley refile House<CR>");
  expect(await both()).toEqual(["* a Markdown item", PLANS]);
  expect(await nvim.complaints()).toContain("outline");
});

test("headings all jumps into another buffer", async () => {
  const { nvim } = await twoBuffers();
  await nvim.type(":Galley headings beds all<CR>:lua pick('plans.org: Garden/Beds')<CR>");
  expect(await nvim.eval("[bufname(), line('.')]")).toEqual(["plans.org", 2]);
});
