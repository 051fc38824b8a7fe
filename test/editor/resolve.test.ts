import { expect, test } from "vitest";
import { git } from "../cli/support";
import { diverge } from "../support/branches";
import { sharedNeovim } from "../support/neovim";

const KEEP_LAST_MESSAGE = "lua local notify = vim.notify; vim.notify = function(...) vim.g.said = ...; notify(...) end";
const neovim = sharedNeovim({ before: [KEEP_LAST_MESSAGE] });

const page = (who, month, depth) =>
  `# Pond\n\n${who} dug the café's pond in ${month}.\n\n## One\n\n## Two\n\n## Three\n\nIt is ${depth}.\n`;
const [BASE, OURS, THEIRS] = [page("We", "May", "full"), page("I", "May", "deep"), page("We", "June", "wide")];

async function inConflict(encoding = "utf8") {
  const nvim = await neovim();
  diverge(nvim.folder, ...[BASE, OURS, THEIRS].map((text) => ({ "a b.md": Buffer.from(text, encoding) })));
  expect(() => git(nvim.folder, "merge", "topic")).toThrow();
  await nvim.command("edit a b.md");
  return nvim;
}

const LEFT = page("I", "June", "").replace(
  "It is .\n",
  "<<<<<<< HEAD\nIt is deep.\n=======\nIt is wide.\n>>>>>>> topic",
);

test.each(["utf8", "latin1"])(
  "the base comes from git's index, in %s; one undo brings the markers back",
  async (encoding) => {
    const nvim = await inConflict(encoding);
    const before = await nvim.text();
    await nvim.type(":%Galley resolve<CR>");
    expect([await nvim.text(), await nvim.complaints()]).toEqual([LEFT, "galley: merged 1 conflict, 1 left"]);
    await nvim.type("u");
    expect(await nvim.text()).toBe(before);
  },
);

test("edits made since the merge stay, and a conflict settled by hand too", async () => {
  const nvim = await inConflict();
  await nvim.type("ggA notes<Esc>G2k3ddkdd3G:Galley resolve<CR>");
  expect(await nvim.text()).toBe(page("I", "June", "deep").replace("Pond", "Pond notes").trimEnd());
  expect(await nvim.eval("g:said")).toBe("galley: merged 1 conflict, none left");
});

test("the preview shows the merge, and changes nothing", async () => {
  const nvim = await inConflict();
  const before = await nvim.text();
  await nvim.type(":%Galley resolve");
  await expect.poll(() => nvim.screen()).toContain("I dug the café's pond in June.");
  await nvim.type("<Esc>");
  expect(await nvim.text()).toBe(before);
});

test("away from a conflict, it says where they are; once the file is added, that it has no base", async () => {
  const nvim = await inConflict();
  await nvim.type("gg:Galley resolve<CR>");
  expect(await nvim.eval("g:said")).toContain("no conflict here");
  git(nvim.folder, "add", "--all");
  await nvim.type(":%Galley resolve<CR>");
  expect(await nvim.complaints()).toContain("2 left: no base");
});
