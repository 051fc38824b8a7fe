import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, temporaryFolder } from "./support/neovim";

const galley = (words, cwd = ROOT, input = "") =>
  spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), ...words], { cwd, input, encoding: "utf8" });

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
  [["fill", "--width", "0"], "--width"],
  [["fill", "--colour"], "--colour"],
  [["fill", "--filetype", "klingon"], "klingon"],
  [["fill", "--write"], "standard input"],
  [["fill", "--check", "--diff"], "one of"],
])("%j is an error that names %s", (words, cause) => {
  expect(galley(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--check names the files with work and writes nothing", () => {
  const folder = temporaryFolder({ "a.md": "a\nb\n", "b.md": "a b\n" });
  expect(galley(["unfill", "--check", "a.md", "b.md"], folder)).toMatchObject({ status: 1, stdout: "a.md\n" });
  expect(galley(["unfill", "--check", "b.md"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "a.md"), "utf8")).toBe("a\nb\n");
});

test.each(["\n", "\r\n"])("--diff applies, with line end %j", (end) => {
  const folder = temporaryFolder({ "a.md": `a\nb\n${"\n# H\n".repeat(5)}\nc\nd`.replaceAll("\n", end) });
  const wanted = galley(["unfill", "a.md"], folder).stdout;
  const input = galley(["unfill", "--diff", "a.md"], folder).stdout;
  expect(spawnSync("git", ["apply", "-p0"], { cwd: folder, input }).status).toBe(0);
  expect(readFileSync(join(folder, "a.md"), "utf8")).toBe(wanted);
});

test("--diff ends new lines as the file does, also where the last line has no end", () => {
  expect(galley(["sentences", "--diff"], ROOT, "x\r\n\r\nOne is. Two is.").stdout).toContain("+One is.\r\n+Two is.");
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
  const { status, stderr } = galley(
    ["unfill", "--write", "binary.md", "missing.md", "data.xyz", ".", "link.md"],
    folder,
  );
  expect(status).toBe(2);
  expect(stderr.match(/(?<=^galley: )[^:]+/gm)).toEqual(["binary.md", "missing.md", "data.xyz", "."]);
  expect(readFileSync(join(folder, "real.md"), "utf8")).toBe("a b\n");
  expect([statSync(join(folder, "real.md")).mode & 0o777, lstatSync(join(folder, "link.md")).isSymbolicLink()]).toEqual(
    [0o750, true],
  );
  expect(readdirSync(folder)).toHaveLength(4);
});
