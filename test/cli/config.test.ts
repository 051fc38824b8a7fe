import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFAULTS } from "../../src/core/options";
import { configFor, layered } from "../../src/project/config";
import { temporaryFolder } from "../support/neovim";
import { each, galley, textOf } from "./support";

const PROSE = "The sun is up. The day is long.\n";
const SENTENCES = "The sun is up.\nThe day is long.\n";

// Users' repositories hold files like this one. Never edit it: add another for later keys.
const FIRST_FORMAT = `
style = "sentences"
width = 72
language = "en"
abbreviations = ["approx."]
unbreakable = ["Magic Mouse"]
dehyphenate = true
cjk_breaks = false
on_save = "changed"
formatexpr = "format"
exclude = ["CHANGELOG.md", "/vendor/"]

[languages.it]
abbreviations = ["Sig"]
before_numbers = ["pag"]
ambiguous = ["ecc"]
starters = ["Il"]
conjunctions = ["ma"]
ordinals = false

[tex]
environments = ["aside"]

[org]
emphasis = ["*", "="]
templates = { r = "src R" }

[box]
style = "thin"
pad = 2
styles = { thin = "┌─┐│┘─└│" }

[wrap.pairs]
kbd = ["<kbd>", "</kbd>"]

[[override]]
files = ["paper/*.tex"]
style = "clauses"
width = 90

[[override]]
files = ["*.tex", "!main.tex"]
width = false
box.pad = 0
`;

test("the first format of galley.toml is read whole", () => {
  const folder = temporaryFolder({ "galley.toml": FIRST_FORMAT });
  const config = configFor(join(folder, "paper"));
  const optionsOf = (name) => layered(DEFAULTS, config.layersFor(join(folder, name)));
  const italian = { abbreviations: ["Sig"], before_numbers: ["pag"], ambiguous: ["ecc"], starters: ["Il"] };
  expect(optionsOf("a.md")).toMatchObject({
    style: "sentences",
    width: 72,
    language: "en",
    abbreviations: ["approx."],
    unbreakable: ["Magic Mouse"],
    dehyphenate: true,
    cjk_breaks: false,
    on_save: "changed",
    formatexpr: "format",
    languages: { it: { ...italian, conjunctions: ["ma"], ordinals: false } },
    tex: { environments: ["aside"] },
    org: { emphasis: ["*", "="], templates: { r: "src R", py: "src python" } },
    box: { style: "thin", pad: 2, styles: { thin: "┌─┐│┘─└│" } },
    wrap: { pairs: { kbd: ["<kbd>", "</kbd>"] } },
  });
  expect(optionsOf("paper/main.tex")).toMatchObject({ style: "clauses", width: 90, language: "en" });
  expect(optionsOf("paper/a.tex")).toMatchObject({ style: "clauses", width: false, box: { style: "thin", pad: 0 } });
  const names = ["doc/CHANGELOG.md", "vendor/a.md", "doc/vendor/a.md", "changelog.md"];
  expect(names.map((name) => config.excludes(join(folder, name)))).toEqual([true, true, false, false]);
});

test("the nearest galley.toml holds alone, and flags override it", () => {
  const folder = temporaryFolder({
    "galley.toml": 'style = "fill"\nwidth = 10\n',
    "docs/galley.toml": 'style = "sentences"\nlanguage = "de"\n',
    ...each(["a.md", "docs/deep/a.md"], PROSE),
    "docs/de.md": "Am 3. Mai. Gut.\n",
  });
  const printed = (...words) => galley(["format", ...words], folder, PROSE).stdout;
  expect(printed("a.md")).toBe("The sun is\nup. The\nday is\nlong.\n");
  expect(printed()).toBe(printed("a.md"));
  expect(printed("a.md", "--width", "20")).toBe("The sun is up. The\nday is long.\n");
  expect(printed("a.md", "--no-config")).toBe(PROSE);
  expect(printed("docs/deep/a.md")).toBe(SENTENCES);
  expect(printed("--stdin-filepath", "docs/new.md")).toBe(SENTENCES);
  expect(printed("docs/de.md")).toBe("Am 3. Mai.\nGut.\n");
  expect(printed("docs/de.md", "--language", "en")).toBe("Am 3.\nMai.\nGut.\n");
});

test.each([
  ["a BOM and CRLF", Buffer.from('\ufeffstyle = "sentences"\r\nwidth = 70\r\n')],
  ["UTF-16, as PowerShell saves", Buffer.from('\ufeffstyle = "sentences"\r\n', "utf16le")],
  ["braces in a pattern", '[[override]]\nfiles = ["*.{rst,md}"]\nstyle = "sentences"'],
])("galley.toml with %s", (_, content) => {
  const folder = temporaryFolder({ "galley.toml": content, "a.md": PROSE });
  expect(galley(["format", "a.md"], folder)).toMatchObject({ stdout: SENTENCES, stderr: "" });
});

test.each([
  ["widht = 3", 'unknown key "widht"'],
  ["__proto__ = 3", 'unknown key "__proto__"'],
  ['width = "80"', 'width must be a whole number from 1 to 100000 or false, not "80"'],
  ['style = "fil"', "style must be one of detect, fill"],
  ['exclude = "a.md"', "exclude must be a list"],
  ["abbreviations = [1]", "abbreviations[1] must be a string"],
  ['nobreak = ["x"]', '"nobreak" is for the editor alone'],
  ["[[override]]\nwidth = 3", 'override[1] needs "files"'],
  ['[[override]]\nfiles = ["*"]\nwidth = 0', "override[1].width must be"],
  ['[[override]]\nfiles = ["*"]\nexclude = ["a"]', "above the first [[override]]"],
  ['[override]\nfiles = ["*"]', "must be written [[override]]"],
  ["\nstyle = sentences", "galley.toml:2: this is not TOML"],
])("%j is named once with its file, and other folders are still done", (content, fault) => {
  const folder = temporaryFolder({ "bad/galley.toml": content, ...each(["bad/a.md", "bad/b.md", "good.md"], PROSE) });
  const { status, stderr } = galley(["sentences", "--write", "bad/a.md", "bad/b.md", "good.md"], folder);
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
  expect(stderr).toContain(fault);
  expect(stderr).toContain(join(folder, "bad/galley.toml"));
  expect([textOf(folder, "bad/a.md"), textOf(folder, "good.md")]).toEqual([PROSE, SENTENCES]);
});

test("exclude holds for folders, hooks and editors, but not for a file that is asked for", () => {
  const folder = temporaryFolder({
    "galley.toml": 'style = "sentences"\nexclude = ["old/", "*.txt", "!notes.txt"]\n',
    ...each(["a.md", "a.txt", "notes.txt", "old/a.md"], PROSE),
  });
  const run = (...words) => galley(["format", ...words], folder, PROSE);
  expect(run("--check", ".").stdout).toBe("a.md\nnotes.txt\n");
  expect(run("--check", "old/a.md")).toMatchObject({ status: 0, stderr: expect.stringContaining("excludes it") });
  expect(run("--stdin-filepath", "old/a.md").stdout).toBe(PROSE);
  expect(run("--stdin-filepath", "old/a.md", "--lines", "1:1").stdout).toBe(SENTENCES);
  expect(run("old/a.md").stdout).toBe(SENTENCES);
});

test(".editorconfig gives format its width, unless galley.toml does", () => {
  const folder = temporaryFolder({
    ".editorconfig": "root = true\n[*]\nmax_line_length = 20\n[*.txt]\nmax_line_length = off\n",
    "own/galley.toml": "width = 15",
    ...each(["docs/a.md", "a.txt", "own/a.md"], PROSE),
  });
  expect(galley(["format", "docs/a.md"], folder).stdout).toBe("The sun is up. The\nday is long.\n");
  expect(galley(["format", "own/a.md"], folder).stdout).toBe("The sun is up.\nThe day is\nlong.\n");
  expect(galley(["format", "a.txt"], folder).stdout).toBe(PROSE);
  expect(galley(["fill", "docs/a.md"], folder).stdout).toBe(PROSE);
});
