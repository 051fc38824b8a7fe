import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DATA_SIGNS, dataSignOf } from "../../src/project/data";
import { LICENCE_NAMES, whyNotByName, whyNotByText } from "../../src/project/taken";
import { documentsUnder } from "../../src/project/walk";
import { gatedRepository, LEFT, PROSE, TAKEN } from "../support/gate";
import { temporaryFolder } from "../support/neovim";
import { ENV, each, galley, repository, textOf } from "./support";

const listed = (folder, words, env = ENV) =>
  galley(["format", "--check", ...words], folder, "", { env }).stdout.match(/.+/g) ?? [];

test("a folder and a hook take the same files", () => {
  const folder = gatedRepository(temporaryFolder());
  symlinkSync("api/index.md", join(folder, "link.md"));
  expect(listed(folder, ["."])).toEqual(TAKEN);
  expect(listed(folder, ["--skip-others", ...TAKEN, ...Object.keys(LEFT), "link.md"])).toEqual(TAKEN);
  expect([...documentsUnder(folder)].map(({ path }) => path)).toEqual(TAKEN.map((name) => join(folder, name)));
});

test("a folder that is asked for by name is not held back by what lies above it", () => {
  const folder = gatedRepository(temporaryFolder());
  expect(listed(folder, ["vendor/lib", "build", "node_modules/a"])).toHaveLength(3);
});

test("without git, .gitattributes is read all the same", () => {
  const folder = gatedRepository(temporaryFolder());
  expect(listed(folder, ["api"], { PATH: "" })).toEqual(["api/guide.md"]);
});

test.each([["."], ["--skip-others", "a.md"]])("a git that fails lets no file through: %s", (...words) => {
  const folder = repository({ "a.md": PROSE });
  writeFileSync(join(folder, ".git/config"), "[");
  const result = galley(["sentences", "--write", ...words], folder);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("bad config") });
  expect(textOf(folder, "a.md")).toBe(PROSE);
});

test("a galley.toml that is a broken link is named", () => {
  const folder = temporaryFolder({ "galley.toml": 'style = "sentences"', "docs/a.md": PROSE });
  symlinkSync("gone.toml", join(folder, "docs/galley.toml"));
  const result = galley(["format", "--write", "docs/a.md"], folder);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("docs/galley.toml: it is a broken link") });
  expect(textOf(folder, "docs/a.md")).toBe(PROSE);
});

test.each(DATA_SIGNS)("plain text reads as $name", ({ name, example }) => expect(dataSignOf(example)).toBe(name));

test.each([
  "",
  "We dug the bed and then\nraked it",
  "# Beds\n\nWe dug the bed. Then we raked it\nflat.\n\n- north\n- south",
  "1. We dug the bed.\n2. We raked it.",
  "我们挖了地。\n然后耙平了。",
])("%j reads as prose", (text) => expect(dataSignOf(text.split("\n"))).toBeUndefined());

test.each(LICENCE_NAMES)("$example is a licence", ({ example, name }) => {
  expect(example).toMatch(name);
  expect(whyNotByName(`/${example}`, false)).toBe("it is a licence");
});

test("a licence is known by its title, and a page about licences is none", () => {
  expect(whyNotByText("/terms.txt", ["", "   The MIT License (MIT)", "", PROSE], false)).toBe("it is a licence");
  for (const name of ["license-keys.md", "licenses/choosing.md", "NOTICEBOARD.md", "apache.md"])
    expect(whyNotByName(`/docs/${name}`, false), name).toBeUndefined();
});

const editorconfig = (pattern) => ({ ".editorconfig": `[${pattern}]\nmax_line_length = 20\n` });
const excluding = (pattern) => ({ "galley.toml": `exclude = ["${pattern}"]` });

test.each([
  [excluding("{a,b}".repeat(40)), "galley.toml: the pattern"],
  [excluding(`${"**/a/".repeat(20)}b`), "** more than 4 times"],
  [{ ".gitignore": `${"**/a/".repeat(20)}b` }, ".gitignore: the pattern"],
  [editorconfig("{a,b}".repeat(40)), ".editorconfig: the pattern"],
  [editorconfig("{1..99999999}"), "over 1000 alternatives"],
  [editorconfig(`${"*a".repeat(20)}b`), "more than 4 wildcards"],
  [editorconfig("+(a|aa)b"), "a repeated group"],
])("a pattern that would take for ever is named: %j", (files, fault) => {
  const folder = temporaryFolder({ ...files, [`${"a/".repeat(40)}${"a".repeat(100)}.md`]: PROSE });
  expect(galley(["format", "--check", "."], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(fault),
  });
});

test("braces nest, and a section that sets no width may have any pattern", () => {
  const folder = temporaryFolder({
    ...excluding("{old,{draft,spare}s}/*.{md,rst}"),
    ".editorconfig": `[${"{a,b}".repeat(40)}]\ncharset = utf-8\n[{*.md,*.rst,*.txt,*.org,*.tex}]\nmax_line_length = 20\n`,
    ...each(["a.md", "old/a.md", "drafts/a.rst", "spare/a.md"], PROSE),
  });
  expect(listed(folder, ["."])).toEqual(["a.md", "spare/a.md"]);
});
