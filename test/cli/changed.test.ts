import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/neovim";
import { commitAll, contentsOf, each, galley, git, repository, textOf } from "./support";

const OLD = "One is old. It stays.\n\nTwo is old. It stays.\n\nThree is old. It stays.\n";
const EDITED = OLD.replace("Two is old.", "Two is new.");
const WANTED = OLD.replace("Two is old. ", "Two is new.\n");
const ALL = OLD.replaceAll(". ", ".\n");

const changed = (folder, ...words) => galley(["sentences", "--changed", ...words], folder);
const put = (folder, name, text) => writeFileSync(join(folder, name), text);

test.each([
  ["an edit", OLD, EDITED, WANTED],
  ["a line taken from a paragraph", "A is. B is.\nC is.\n", "A is. B is.\n", "A is.\nB is.\n"],
  ["a paragraph taken away", `Gone.\n\n${OLD}`, OLD, OLD],
  ["a new item", "- A is. B is.\n", "- A is. B is.\n- C is. D is.\n", "- A is. B is.\n- C is.\n  D is.\n"],
  ["a move", `A is. B is.\n\n${OLD}`, `${OLD}\nA is. B is.\n`, `${OLD}\nA is. B is.\n`],
  ["a copy above", OLD, `Two is old. It stays.\n\n${OLD}`, `Two is old.\nIt stays.\n\n${OLD}`],
  ["a copy below", OLD, `${OLD}\nTwo is old. It stays.\n`, `${OLD}\nTwo is old.\nIt stays.\n`],
  ["other line ends", OLD, EDITED.replaceAll("\n", "\r\n"), WANTED.replaceAll("\n", "\r\n")],
])("after %s", (_, before, after, wanted) => {
  const folder = repository({ "a.md": before });
  put(folder, "a.md", after);
  expect(changed(folder, "a.md").stdout).toBe(wanted);
});

test("a folder with staged, renamed, new, untracked and oddly named files", () => {
  const odd = ["a b.md", "żółw.md", "--output=x.md", ":(top)*.md", 'q"uote.md', "new\nline.md", "deep/er/a.md"];
  const many = Array.from({ length: 70 }, (_, index) => `many/${index}.md`);
  const folder = repository(each([...odd, ...many, "same.md", "staged.md", "before.md"], OLD));
  git(folder, "mv", "before.md", "after.md");
  for (const name of [...odd, ...many, "staged.md", "after.md"]) put(folder, name, EDITED);
  put(folder, "added.md", "A is. B is.\n");
  git(folder, "add", "staged.md", "added.md");
  mkdirSync(join(folder, "fresh"));
  for (const name of ["untracked.md", "fresh/a.md"]) put(folder, name, OLD);
  expect(changed(folder, "--write", ".").status).toBe(0);
  expect(contentsOf(folder)).toEqual({
    ...each([...odd, ...many, "staged.md", "after.md"], WANTED),
    ...each(["untracked.md", "fresh/a.md"], ALL),
    "added.md": "A is.\nB is.\n",
    "same.md": OLD,
  });
  expect(changed(folder, "--check", ".")).toMatchObject({ status: 0, stdout: "" });
});

test("REV, from a subfolder, through a link, in a worktree and on standard input", () => {
  const folder = repository({ "docs/a.md": OLD, "docs/new\nline.md": OLD });
  put(folder, "docs/a.md", EDITED);
  commitAll(folder);
  const outside = temporaryFolder();
  symlinkSync(join(folder, "docs"), join(outside, "link"));
  git(folder, "worktree", "add", join(outside, "tree"));
  expect(changed(folder, "docs/a.md").stdout).toBe(EDITED);
  expect(changed(join(folder, "docs"), "--changed=HEAD~", "a.md").stdout).toBe(WANTED);
  expect(changed(outside, "--changed=HEAD~", "link/a.md", "tree/docs/a.md").stdout).toBe(WANTED + WANTED);
  const typed = (name) => galley(["sentences", "--changed", "--stdin-filepath", name], folder, EDITED).stdout;
  expect([typed("docs/new\nline.md"), typed("docs/a.md")]).toEqual([WANTED, EDITED]);
  expect(typed("not/there.md")).toBe(EDITED.replaceAll(". ", ".\n"));
});

test("before the first commit, everything is new", () => {
  const folder = temporaryFolder({ "a.md": OLD });
  git(folder, "init");
  git(folder, "add", ".");
  expect(changed(folder, "a.md").stdout).toBe(ALL);
});

test.each([
  ["no repository", temporaryFolder, "--changed", {}, "not in a git repository"],
  ["no git", repository, "--changed", { env: { PATH: "" } }, "git is needed"],
  ["an unknown REV", repository, "--changed=nowhere", {}, 'no revision "nowhere"'],
  ["a range for REV", repository, "--changed=HEAD..HEAD", {}, 'no revision "HEAD..HEAD"'],
  ["an option for REV", repository, "--changed=--output=x", {}, 'no revision "--output=x"'],
])("%s is one error, and nothing changes", (_, make, flag, options, cause) => {
  const files = each(["a.md", "b.md"], OLD);
  const folder = make(files);
  const { status, stderr } = galley(["sentences", flag, "--write", "a.md", "b.md"], folder, "", options);
  expect([status, stderr.split("\n")]).toEqual([2, [expect.stringContaining(cause), ""]]);
  expect(contentsOf(folder)).toEqual(files);
});

test("with no style set, the edited paragraph takes that of the others", () => {
  const own = "The first is here.\nIt has a second line of some length.\nAnd a third.\n\n".repeat(4);
  const folder = repository({ "a.md": own });
  put(folder, "a.md", `${own}This is new. So is this.\n`);
  galley(["format", "--changed", "--write", "."], folder);
  expect(textOf(folder, "a.md")).toBe(`${own}This is new.\nSo is this.\n`);
});
