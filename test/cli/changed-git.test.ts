// --changed under the conditions that real repositories have: filters, merges, hooks, and a git that fails.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/neovim";
import { lacks } from "../support/programs";
import { commitAll, ENV, galley, git, repository, textOf } from "./support";

const OLD = "One is old. It stays.\n\nTwo is old. It stays.\n\nThree is old. It stays.\n";
const EDITED = OLD.replace("Two is old.", "Two is new.");
const WANTED = OLD.replace("Two is old. ", "Two is new.\n");

const put = (folder, name, text) => writeFileSync(join(folder, name), text);
const write = (folder, flag = "--changed", env = {}) =>
  galley(["sentences", flag, "--write", "a.md"], folder, "", { env: { ...ENV, ...env } });

function removeObject(folder, name) {
  const hash = git(folder, "rev-parse", name).trim();
  rmSync(join(folder, ".git/objects", hash.slice(0, 2), hash.slice(2)));
}

test.each([
  ["the blob is missing", (folder) => removeObject(folder, "HEAD:a.md"), "is missing"],
  ["the tree is missing", (folder) => removeObject(folder, "HEAD^{tree}"), "cannot read HEAD"],
  ["the commit is missing", (folder) => removeObject(folder, "HEAD"), "cannot read HEAD"],
  [
    "HEAD's branch is damaged",
    (folder) => put(folder, `.git/${git(folder, "symbolic-ref", "HEAD").trim()}`, ""),
    "HEAD",
  ],
  ["its settings are damaged", (folder) => put(folder, ".git/config", "["), "bad config"],
])("when %s, in any language, nothing is written", (_, damage, cause) => {
  const folder = repository({ "a.md": OLD });
  put(folder, "a.md", EDITED);
  damage(folder);
  const result = write(folder, "--changed", { LANGUAGE: "de", LC_ALL: "C.UTF-8" });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(textOf(folder, "a.md")).toBe(EDITED);
});

test("a git that fails without a word is no answer", () => {
  const [folder, PATH] = [repository({ "a.md": OLD }), temporaryFolder({ git: "#!/bin/sh\nexit 1\n" })];
  chmodSync(join(PATH, "git"), 0o755);
  expect([write(folder, "--changed", { PATH }).status, textOf(folder, "a.md")]).toEqual([2, OLD]);
});

function withAttributes(attributes, settings, text = OLD) {
  const folder = repository({ ".gitattributes": `*.md ${attributes}\n` });
  for (const setting of Object.entries(settings)) git(folder, "config", ...setting);
  put(folder, "a.md", text);
  return commitAll(folder);
}

const ROT13 = "tr A-Za-z N-ZA-Mn-za-m";

test.each([
  ["that a checkout undoes", { "filter.x.clean": ROT13, "filter.x.smudge": ROT13 }],
  ["that nothing undoes", { "filter.x.clean": "sed s/stays/goes/" }],
  ["that drops a paragraph", { "filter.x.clean": "sed /^One/d" }],
])("a filter %s makes no paragraph new", (_, settings) => {
  const folder = withAttributes("filter=x", settings);
  const objects = readdirSync(join(folder, ".git/objects"), { recursive: true });
  put(folder, "a.md", EDITED);
  expect([write(folder).stderr, textOf(folder, "a.md")]).toEqual(["", WANTED]);
  expect(readdirSync(join(folder, ".git/objects"), { recursive: true })).toEqual(objects);
});

test("a filter that fails is no answer", () => {
  const folder = withAttributes("filter=x", { "filter.x.clean": ROT13, "filter.x.smudge": "false" });
  put(folder, "a.md", EDITED);
  expect(write(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining("filter") });
  expect(textOf(folder, "a.md")).toBe(EDITED);
});

test.skipIf(lacks("git-lfs", "git", "lfs", "version"))("a file in LFS is compared by its text", () => {
  const folder = withAttributes("filter=lfs -text", { "filter.lfs.process": "git-lfs filter-process" });
  expect(git(folder, "show", "HEAD:a.md")).toContain("oid sha256:");
  put(folder, "a.md", EDITED);
  expect([write(folder).stderr, textOf(folder, "a.md")]).toEqual(["", WANTED]);
});

test("working-tree-encoding makes no paragraph new", () => {
  const encoded = (text) => Buffer.from(text.replace("One", "\xaf\xf3\xb3w"), "latin1");
  const folder = withAttributes("working-tree-encoding=ISO-8859-2", {}, encoded(OLD));
  put(folder, "a.md", encoded(EDITED));
  write(folder);
  expect(readFileSync(join(folder, "a.md"))).toEqual(encoded(WANTED));
});

/** `other` has changed the first paragraph, and HEAD the second, since they parted. */
function branched() {
  const folder = repository({ "a.md": OLD });
  git(folder, "checkout", "-b", "other");
  put(folder, "a.md", OLD.replace("One is old.", "One is theirs."));
  put(folder, "b.md", OLD);
  git(commitAll(folder), "checkout", "-");
  put(folder, "a.md", EDITED);
  return commitAll(folder);
}

test("REV... compares with the branch point, as pre-commit's --from-ref does", () => {
  const folder = branched();
  const printed = (flag, env) => galley(["sentences", flag, "a.md"], folder, "", { env: { ...ENV, ...env } });
  const fromRef = { PRE_COMMIT_FROM_REF: "other", PRE_COMMIT_TO_REF: "HEAD" };
  expect(printed("--changed=other...").stdout).toBe(WANTED);
  expect(printed("--changed=other").stdout).toBe(WANTED.replace("One is old. ", "One is old.\n"));
  expect(printed("--changed", fromRef).stdout).toBe(WANTED);
  expect(printed("--changed=HEAD", fromRef).stdout).toBe(EDITED);
  const unrelated = git(folder, "commit-tree", "-m", "Alone", "HEAD^{tree}").trim();
  expect(printed(`--changed=${unrelated}...`).stderr).toContain("has no branch point");
});

test("in a merge, only what neither parent has is new", () => {
  const folder = branched();
  git(folder, "merge", "--no-commit", "other");
  const merged = textOf(folder, "a.md");
  put(folder, "a.md", merged.replace("Three is old.", "Three is mine."));
  galley(["sentences", "--changed", "--write", "."], folder);
  expect(textOf(folder, "a.md")).toBe(merged.replace("Three is old. ", "Three is mine.\n"));
  expect(textOf(folder, "b.md")).toBe(OLD);
});

test("so it is in a file whose conflict is solved, and not yet added", () => {
  const folder = branched();
  put(folder, "a.md", EDITED.replace("One is old.", "One is ours."));
  expect(() => git(commitAll(folder), "merge", "other")).toThrow();
  put(folder, "a.md", EDITED.replace("One is old.", "One is both."));
  write(folder);
  expect(textOf(folder, "a.md")).toBe(EDITED.replace("One is old. ", "One is both.\n"));
});

test("what git tells a hook about its repository does not hold in a submodule", () => {
  const folder = repository({ "top.md": OLD });
  const inner = join(folder, "inner");
  mkdirSync(inner);
  put(inner, "a.md", OLD);
  git(repository({}, inner), "mv", "a.md", "b.md");
  put(inner, "b.md", EDITED);
  const env = { ...ENV, GIT_INDEX_FILE: join(folder, ".git/index"), GIT_DIR: join(folder, ".git") };
  expect(galley(["sentences", "--changed", "inner/b.md"], folder, "", { env }).stdout).toBe(WANTED);
});
