import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, temporaryFolder } from "../support/neovim";
import { CLI, each, galley } from "./support";

test("standard input is printed", () => {
  expect(galley(["fill", "--width", "6", "--filetype", "markdown"], ROOT, "> aa bb\n")).toMatchObject({
    status: 0,
    stdout: "> aa\n> bb\n",
  });
  expect(galley(["sentences", "--language", "de"], ROOT, "Am 3. Mai. Gut.").stdout).toBe("Am 3. Mai.\nGut.");
});

test("--help and --version", () => {
  expect(galley(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--check") });
  expect(galley(["--version"]).stdout).toMatch(/^galley \d+\.\d+\.\d+\n$/);
});

test.each([
  [[], "no command"],
  [["box"], "box"],
  [["init", "doc"], "init takes no path"],
  [["fill", "--keep"], "--keep is for sentences and clauses"],
  [["fill", "--width", "0"], "--width"],
  [["fill", "--colour"], "--colour"],
  [["fill", "--filetype", "klingon"], "klingon"],
  [["fill", "--write"], "standard input"],
  [["fill", "--check", "--diff"], "one of"],
  [["fill", "-x"], "unknown option -x; see --help"],
  [["fill", "--width"], "--width needs a value"],
  [["fill", "--width", "--check"], "--width needs a value"],
  [["fill", "--check=yes"], "--check takes no value"],
  [["fill", "--changed=", "."], "--changed needs a value"],
  [["fill", "--changed"], "--stdin-filepath"],
  [["fill", "--lines", "3:2"], "FIRST:LAST"],
  [["fill", "--lines", "2:3"], "after the last line"],
  [["fill", "--lines", "1:2", "a.md", "b.md"], "one file"],
  [["fill", "--lines", "1:2", "doc"], "not a folder"],
  [["fill", "--filetype", "markdown", "doc"], "not a folder"],
  [["fill", "--stdin-filepath", "a.md", "b.md"], "files are named"],
  [["fill", "README.md/a.md"], "README.md/a.md: there is no such file or folder"],
])("%j is an error that names %s", (words, cause) => {
  expect(galley(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--check names the files with work and writes nothing", () => {
  const folder = temporaryFolder({ "a.md": "a\nb\n", "b.md": "a b\n" });
  expect(galley(["unfill", "--check", "a.md", "b.md"], folder)).toMatchObject({ status: 1, stdout: "a.md\n" });
  expect(galley(["unfill", "--check", "b.md"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "a.md"), "utf8")).toBe("a\nb\n");
});

test("--check still fails when its reader leaves early", () => {
  const names = Array.from({ length: 500 }, (_, index) => `${"long".repeat(50)}${index}.md`);
  const folder = temporaryFolder(each(names, "a\nb\n"));
  const script = 'set -o pipefail; "$@" | head -n 1';
  const words = ["-c", script, "-", process.execPath, CLI, "unfill", "--check", "."];
  expect(spawnSync("bash", words, { cwd: folder, encoding: "utf8" })).toMatchObject({
    status: 1,
    stdout: `${names[0]}\n`,
    stderr: "",
  });
});

test("--lines limits what changes, and the lines around still say what is code", () => {
  const text = "A is. B is.\n\nC is. D is.\n\n```\nE is. F is.\n```\n";
  const words = ["sentences", "--stdin-filepath", "not/yet/there.md", "--lines"];
  expect(galley([...words, "3:99"], ROOT, text).stdout).toBe(text.replace("C is. ", "C is.\n"));
  expect(galley([...words, "6:6"], ROOT, text).stdout).toBe(text);
});

test("clauses and --dehyphenate", () => {
  expect(galley(["clauses", "--width", "24"], ROOT, "The sun came out, and we all went home.\n").stdout).toBe(
    "The sun came out,\nand we all went home.\n",
  );
  expect(galley(["unfill", "--dehyphenate"], ROOT, "a gar-\nden\n").stdout).toBe("a garden\n");
});

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => utf16(`\ufeff${text}`)],
  ["big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no BOM", utf16],
  ["a code page", (text) => Buffer.from(text.replace("é", "\x81 \x93\xe9\x94"), "latin1")],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["no final newline", (text) => Buffer.from(text.trimEnd())],
])("--write keeps %s", (_, save) => {
  const folder = temporaryFolder({ "a.md": save("# Title\n\nUn café. Two\nmore.\n") });
  expect(galley(["sentences", "--write", "a.md"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "a.md"))).toEqual(save("# Title\n\nUn café.\nTwo more.\n"));
});

test("--write keeps the mode and a link, and goes on past files that it cannot do", () => {
  const folder = temporaryFolder({ "real.md": "a\nb\n", "binary.md": "\0\x01\x02", "data.xyz": "a\nb\n" });
  chmodSync(join(folder, "real.md"), 0o750);
  symlinkSync("real.md", join(folder, "link.md"));
  const { status, stderr } = galley(["unfill", "--write", "binary.md", "missing.md", "data.xyz", "link.md"], folder);
  expect(status).toBe(2);
  expect(stderr.match(/(?<=^galley: )[^:]+/gm)).toEqual(["binary.md", "missing.md", "data.xyz"]);
  expect(readFileSync(join(folder, "real.md"), "utf8")).toBe("a b\n");
  expect([statSync(join(folder, "real.md")).mode & 0o777, lstatSync(join(folder, "link.md")).isSymbolicLink()]).toEqual(
    [0o750, true],
  );
  expect(readdirSync(folder)).toHaveLength(4);
});

test("--keep leaves a break that is at a clause", () => {
  const printed = galley(["sentences", "--keep"], undefined, "We dug the bed,\nand raked it. Yes.\n").stdout;
  expect(printed).toBe("We dug the bed,\nand raked it.\nYes.\n");
});
