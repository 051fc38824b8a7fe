import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { documentsNear, Nearby } from "../../src/project/nearby";
import { RECORDS } from "../../src/project/records";
import { temporaryFolder } from "../support/neovim";
import { laidOut, PARAGRAPHS, RAGGED } from "../support/styles";
import { contentsOf, each, galley, repository, textOf } from "./support";

const page = (style, text) => `${laidOut(style, text)}\n`;
const MARK = { ".git/HEAD": "" };

describe("the documents near a file", () => {
  /** Each file holds its own name. */
  function namesNear(path, names, more = MARK) {
    const folder = temporaryFolder({ ...Object.fromEntries(names.map((name) => [name, name])), ...more });
    return new Nearby().documents(join(folder, path), "markdown").map(([name]) => name);
  }

  test("are those of its format, the nearest first, without itself", () => {
    const names = ["a/b/self.md", "a/b/one.md", "a/b/other.rst", "a/two.md", "three.md", "far/away/four.md"];
    expect(namesNear("a/b/self.md", names)).toEqual(["a/b/one.md", "a/two.md", "three.md", "far/away/four.md"]);
  });

  test("lie within its repository", () => {
    const names = ["outer.md", "r/one.md", "r/inner/two.md"];
    expect(namesNear("r/new.md", names, { "r/.git/HEAD": "", "r/inner/.git": "" })).toEqual(["r/one.md"]);
    expect(namesNear("r/new.md", names, {})).toEqual([]);
  });

  test("are none that are ignored, excluded, generated or in the style of somewhere else", () => {
    const names = ["one.md", "build/a.md", "old.md", "CHANGELOG.md", "LICENSE.md", ".github/a.md", "tests/a.md"];
    const more = {
      ...MARK,
      ".gitignore": "build/",
      "galley.toml": 'exclude = ["old.md"]',
      "made.md": "<!-- @generated -->",
    };
    expect(namesNear("new.md", names, more)).toEqual(["one.md"]);
    expect(namesNear(".github/new.md", names, more)).toEqual([]);
  });

  test("are few, and of each only the start is read", () => {
    const names = Array.from({ length: 60 }, (_, index) => `${index}.md`);
    const folder = temporaryFolder({ ...each(names, "A line.\n".repeat(10_000)), ...MARK });
    const texts = new Nearby().documents(join(folder, "new.md"), "markdown");
    expect(texts.map(({ length }) => length)).toEqual(Array(16).fill(2048));
  });

  test.skipIf(process.platform === "win32")("are no pipe, link or binary file", () => {
    const folder = temporaryFolder({ ...MARK, "one.md": "One.", "binary.md": "\0\0\0\x01\0" });
    execFileSync("mkfifo", [join(folder, "pipe.md")]);
    symlinkSync("one.md", join(folder, "link.md"));
    expect(new Nearby().documents(join(folder, "new.md"), "markdown")).toEqual([["One."]]);
  });

  test("are read again for an editor only when one has changed", () => {
    const folder = temporaryFolder({ ...MARK, "one.md": "One." });
    const read = () => documentsNear(join(folder, "new.md"), "markdown");
    expect(read()).toBe(read());
    writeFileSync(join(folder, "one.md"), "Another.");
    expect(read()).toEqual([["Another."]]);
  });

  test("are seen as they were before the run wrote any", () => {
    const folder = temporaryFolder({ ...MARK, "a/one.md": "One." });
    const nearby = new Nearby();
    nearby.beforeWrite(join(folder, "a/one.md"));
    writeFileSync(join(folder, "a/one.md"), "Another.");
    expect(nearby.documents(join(folder, "b/new.md"), "markdown")).toEqual([["One."]]);
  });
});

test("a short file follows its repository, whether it is named, found or piped", () => {
  const folder = repository({ ...each(["docs/a.md", "docs/b.md"], page("fill 60")), "docs/new.md": `${RAGGED}\n` });
  const wanted = page("fill 60", RAGGED);
  expect(galley(["format", "docs/new.md"], folder).stdout).toBe(wanted);
  expect(galley(["format", "--stdin-filepath", "docs/unsaved/c.md"], folder, `${RAGGED}\n`).stdout).toBe(wanted);
  expect(galley(["format", "--write", "."], folder).stderr).toBe("galley: 1 of 3 files changed\n");
  expect(textOf(folder, "docs/new.md")).toBe(wanted);
});

test("a changelog or test data gets a guessed style only in what has changed", () => {
  const text = `${page("fill 60")}\n${RAGGED}\n`;
  const folder = repository(
    each(["CHANGELOG.md", "changes/1.md", "tests/a.md", ".github/ISSUE_TEMPLATE/a.md", ".github/a.md", "a.md"], text),
  );
  expect(galley(["format", "--check", "."], folder).stdout).toBe(".github/a.md\na.md\n");
  writeFileSync(join(folder, "CHANGELOG.md"), text.replace("sluice", "gate"));
  expect(galley(["format", "--check", "--changed", "."], folder).stdout).toBe("CHANGELOG.md\n");
});

test("so do the notes on a release, and examples whose source is shown", () => {
  const names = ["docs/2.1.0.md", "docs/v3.x.md", "docs/version-history.md", "CHANGELOG-1.md", "docs/2-setup.md"];
  names.push("blog/2020-08-24-2.1.0.md", "versioned_docs/version-1/a.md", "docs/whatsnew/five.md");
  names.push(
    "docs/Release-notes-for-1.9.0.md",
    "docs/2021-news.md",
    "docs/devchangelog.md",
    "mill.news.7.md",
    "demo/test_output/a.md",
    "whats_new_in_3_0.md",
    "docs/assets/lib/README.md",
    "revdep/cran.md",
    "modules/a/examples/b.md",
  );
  const folder = repository(each(names, `${page("fill 60")}\n${RAGGED}\n`));
  expect(galley(["format", "--check", "."], folder).stdout).toBe("docs/2-setup.md\n");
});

test.each(RECORDS)("only its own rule knows the example of $name", (record) => {
  expect(RECORDS.filter(({ way }) => way.test(record.example))).toEqual([record]);
});

test("a run foresees how its repairs change the neighbours' vote, and leaves nothing for a second one", () => {
  // The ragged pages make the folder look divided, which would spare the long line until they are repaired.
  const ragged = `${page("fill 60")}\n${RAGGED}\n\n${RAGGED}\n`;
  const folder = repository({ ...each(["a.md", "b.md", "z.md"], ragged), "m.md": `${PARAGRAPHS[0]}\n` });
  expect(galley(["format", "--check", "m.md"], folder).status).toBe(0);
  for (const paths of [["."], ["a.md", "b.md", "m.md", "z.md"]])
    expect(galley(["format", "--check", ...paths], folder).stdout).toBe("a.md\nb.md\nm.md\nz.md\n");
  galley(["format", "--write", "."], folder);
  expect(textOf(folder, "m.md")).toBe(page("fill 60", PARAGRAPHS[0]));
  expect(galley(["format", "--check", "."], folder).status).toBe(0);
});

describe("galley init", () => {
  const settingsOf = (folder) => textOf(folder, "galley.toml").replace(/^(?:#.*)?\n/gm, "");

  test("writes the convention and its exceptions, and says what format would change", () => {
    const files = {
      ...each(["a.md", "b.md", "c.md", "docs/d.md", "docs/e.md", "docs/f.md", "docs/g.md"], page("fill 72")),
      ...each(["blog [1]/a.md", "blog [1]/b.md"], page("sentences")),
      "paper.tex": page("unfill"),
      "new.md": `${RAGGED}\n`,
      "CHANGELOG.md": `${PARAGRAPHS[0]}\n`,
    };
    const folder = repository(files);
    const { stdout, status } = galley(["init"], folder);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/filled to 72.\n1 of 11 files would change/)]);
    expect(settingsOf(folder).split("\n")).toEqual([
      ...['style = "fill"', "width = 72", 'exclude = ["/CHANGELOG.md"]'],
      ...["[[override]]", 'files = ["*.tex"]', 'style = "unfill"'],
      ...["[[override]]", String.raw`files = ["/blog \\[1\\]/**/*.md"]`, 'style = "sentences"', "width = false", ""],
    ]);
    expect(galley(["format", "--check", "."], folder).stdout).toBe("new.md\n");
    expect(contentsOf(folder)).toMatchObject(files);
  });

  test("is not strict where that would undo what authors did by hand", () => {
    const folder = temporaryFolder({ "a.md": page("sentences"), "b.md": "When it rains,\nthe pond fills.\n" });
    expect(galley(["init"], folder).stdout).toContain("0 of 2 files would change");
    expect(settingsOf(folder)).toBe('style = "sentences"\nstrict = false\n');
  });

  test("replaces nothing, not even a link that leads nowhere", () => {
    const folder = temporaryFolder({ "a.md": page("unfill"), "galley.toml": "# Mine.\n", "b/a.md": page("unfill") });
    symlinkSync("elsewhere", join(folder, "b/galley.toml"));
    for (const place of [folder, join(folder, "b")])
      expect(galley(["init"], place)).toMatchObject({ status: 2, stderr: expect.stringContaining("exists already") });
    expect(textOf(folder, "galley.toml")).toBe("# Mine.\n");
    expect(existsSync(join(folder, "b/elsewhere"))).toBe(false);
  });

  test("writes nothing where it finds nothing", () => {
    const folder = temporaryFolder({ "a.md": "# Title\n" });
    mkdirSync(join(folder, "empty"));
    expect(galley(["init"], folder)).toMatchObject({ status: 2, stderr: expect.stringContaining("no paragraph") });
    expect(galley(["init"], join(folder, "empty")).stderr).toContain("no documents");
    expect(Object.keys(contentsOf(folder))).toEqual(["a.md"]);
  });
});
