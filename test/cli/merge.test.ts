import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { diverge } from "../support/branches";
import { temporaryFolder } from "../support/neovim";
import { CLI, ENV, galley, git, textOf } from "./support";

const FILES = ["base", "ours", "theirs"];
const EDITS = ["We dug the pond in May.\n", "I dug the pond in May.\n", "We dug the pond in June.\n"];
const MERGED = "I dug the pond in June.\n";
const folderOf = ([base, ours, theirs], more = {}) => temporaryFolder({ base, ours, theirs, ...more });

function merge(versions, words = ["--path", "a.md"], { files, env } = {}) {
  const folder = folderOf(versions, files);
  const { status, stderr } = galley(["merge", ...words, ...FILES], folder, "", { env: { ...ENV, ...env } });
  const bytes = readFileSync(join(folder, "ours"));
  return { status, stderr, bytes, text: bytes.toString() };
}

const gitsMerge = (versions, ...words) =>
  spawnSync("git", ["merge-file", "-p", ...words, "ours", "base", "theirs"], {
    cwd: folderOf(versions),
    env: ENV,
    encoding: "utf8",
  }).stdout;

test.each(["merge", "rebase", "cherry-pick"])("git %s brings an edit into a reflowed file", (command) => {
  const folder = diverge(
    temporaryFolder(),
    { ".gitattributes": "*.md merge=galley\n", "a b.md": "We dug the pond. It\nfilled in May.\n" },
    { "a b.md": "We dug the pond.\nIt filled in May.\n" },
    { "a b.md": "We dug the pond. It\nfilled in June. We\nswam.\n" },
  );
  git(
    folder,
    "config",
    "merge.galley.driver",
    `"${process.execPath}" "${CLI}" merge --path %P --marker-size %L %O %A %B`,
  );
  git(folder, command, "topic");
  expect(textOf(folder, "a b.md")).toBe("We dug the pond.\nIt filled in June.\nWe swam.\n");
  expect(git(folder, "status", "--porcelain")).toBe("");
});

test.each(["merge", "diff3", "zdiff3"])("what is left is marked as git marks it in the style %s", (style) => {
  const clashing = ["a\n", "same\nMay\nb\nc\nd\ne\nf\n", "same\nJune\nb\nc\nd\ne\nF\n"];
  const env = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "merge.conflictStyle", GIT_CONFIG_VALUE_0: style };
  const versions = EDITS.map((text, index) => `${text}\n# End\n\n${clashing[index]}`);
  const wanted = gitsMerge(clashing, "--marker-size=9", ...(style === "merge" ? [] : [`--${style}`]));
  expect(merge(versions, ["--path=a.md", "--marker-size=9", "--base-label=%S"], { env })).toMatchObject({
    status: 1,
    text: `${MERGED}\n# End\n\n${wanted}`,
  });
});

const cafe = (text) => text.replace("pond", "café");
test.each([
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["a byte order mark and no last line end", (text) => Buffer.from(`\ufeff${text.trimEnd()}`)],
  ["Latin-1", (text) => Buffer.from(cafe(text), "latin1")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${cafe(text)}`, "utf16le")],
])("a file keeps %s", (_, encode) => {
  expect(merge(EDITS.map(encode))).toMatchObject({ status: 0, bytes: encode(MERGED) });
});

test("the line ends that one side changed stay changed", () => {
  expect(merge(EDITS.with(2, EDITS[2].replace("\n", "\r\n"))).text).toBe(MERGED.replace("\n", "\r\n"));
});

test.each([
  ["an unknown file", EDITS, "a.unknown"],
  ["a source file", EDITS.map((text) => `// ${text}`), "a.c"],
  ["mixed line ends", EDITS.map((text) => `# A\r\n\n${text}`), "a.md"],
  ["a true conflict", EDITS.with(1, "We dug the pond in July.\n"), "a.md"],
])("%s gets git's own result", (_, versions, path) => {
  expect(merge(versions, ["--path", path])).toMatchObject({ status: 1, text: gitsMerge(versions), stderr: "" });
});

test("sides in different encodings get git's own result", () => {
  const versions = [EDITS[0], Buffer.from(`É ${EDITS[0]}`, "latin1"), `${EDITS[2]}\né\n`];
  expect(merge(versions)).toMatchObject({ status: 1, text: gitsMerge(versions) });
});

test("a fault gives git's own result, and is named", () => {
  const { stderr, ...result } = merge(EDITS, undefined, { files: { "galley.toml": "<<<<<<< HEAD\n" } });
  expect(result).toMatchObject({ status: 1, text: gitsMerge(EDITS) });
  expect(stderr).toMatch(/merged by lines: .*galley\.toml/);
});

test("a binary file stays ours, in conflict", () => {
  expect(merge(["\0\x01a", "\0\x01b", "\0\x01c"])).toMatchObject({
    status: 1,
    text: "\0\x01b",
    stderr: expect.stringContaining("binary"),
  });
});

test("galley.toml gives the options for the path", () => {
  const files = { "galley.toml": 'style = "fill"\nwidth = 25\n' };
  const longer = ["We dug the pond in May.\n", "We all dug a pond in May.\n", "We dug the pond in March.\n"];
  expect(merge(longer, undefined, { files }).text).toBe("We all dug a pond in\nMarch.\n");
});

test.each([
  [["--marker-size", "x"], {}, "--marker-size"],
  [["--width", "3"], {}, "unknown option --width"],
  [["more"], {}, "three files"],
  [[], { PATH: "" }, "git is needed"],
])("%j %j is an error, and changes nothing", (words, env, cause) => {
  expect(merge(EDITS, words, { env })).toMatchObject({
    status: 2,
    text: EDITS[1],
    stderr: expect.stringContaining(cause),
  });
});
