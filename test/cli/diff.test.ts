import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, temporaryFolder } from "../support/neovim";
import { lacks } from "../support/programs";
import { contentsOf, ENV, each, galley, repository, textOf } from "./support";

const TEXT = `Un café. Two\nmore.\n${"\n# H\n".repeat(5)}\nOne is. Two is.\n`;
const NAMES = ["a.md", "docs/a.md", "my docs/a b.md", "żółw/日本.md", 'q"uo\\te.md', "tab\tnew\nline.md", "-dash.md"];
const FILES = {
  ...each(NAMES, TEXT),
  "bom.md": `\ufeff${TEXT}`,
  "crlf.md": TEXT.replaceAll("\n", "\r\n"),
  "cr.md": TEXT.replaceAll("\n", "\r"),
  "mixed.md": TEXT.replace("\n", "\r\n"),
  "unfinished.md": TEXT.trimEnd(),
  "é latin.md": Buffer.from(TEXT, "latin1"),
  "utf-16.md": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
};

function apply(cwd, [tool, ...words], paths) {
  const { stdout: input } = galley(["sentences", "--diff", ...paths], cwd, "", { encoding: undefined });
  expect(spawnSync(tool, words, { cwd, input, env: ENV, encoding: undefined }).status).toBe(0);
}

const PATCHES = lacks("patch", "patch", "--version") ? [] : ["patch -p1", "patch -p0"];

test.each(["git apply", "git apply --index", ...PATCHES])("%s does what --write does", (tool) => {
  const [patched, written] = [repository(FILES), temporaryFolder(FILES)];
  galley(["sentences", "--write", "."], written);
  apply(patched, tool.split(" "), ["."]);
  expect(contentsOf(patched)).toEqual(contentsOf(written));
  for (const [name, content] of Object.entries(FILES)) expect(textOf(patched, name)).not.toBe(content.toString());
});

test("the patch is for the file that was named, however it was named", () => {
  const folder = repository(each(["a.md", "docs/a.md", "docs/b.md", "docs/c.md", "docs/d.md"], "A is. B is.\n"));
  symlinkSync("docs/c.md", join(folder, "link.md"));
  apply(folder, ["git", "apply"], ["docs/a.md", join(folder, "docs/b.md"), "link.md"]);
  apply(join(folder, "docs"), ["git", "apply"], ["../docs/d.md"]);
  expect(contentsOf(folder)).toEqual({
    ...each(["docs/a.md", "docs/b.md", "docs/c.md", "docs/d.md", "link.md"], "A is.\nB is.\n"),
    "a.md": "A is. B is.\n",
  });
});

test("new lines end as the file's do, also where the last line has no end", () => {
  expect(galley(["sentences", "--diff"], ROOT, "x\r\n\r\nOne is. Two is.").stdout).toContain("+One is.\r\n+Two is.");
});
