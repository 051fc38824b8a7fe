import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildRevision } from "../scripts/corpus/builds";
import { compare } from "../scripts/corpus/compare";
import { corpusIn, KINDS } from "../scripts/corpus/files";
import { applyPatch } from "../scripts/corpus/patches";
import { reflow } from "../scripts/corpus/reflow";
import { commitAll, contentsOf, repository } from "./cli/support";
import { ROOT, temporaryFolder } from "./support/neovim";

const BUILD = { folder: ROOT, modules: join(ROOT, "node_modules") };

test("the corpus diff shows the files that two runs leave different, and writes to none", () => {
  const files = {
    "same.md": "The\nducks.\n",
    "docs/é b.md": "# Title\r\n\r\nThe ducks swim.\r\nThe geese do not.",
    "count.lua": "-- Counts the ducks. Then it\n-- counts the geese.\nreturn 1\n",
  };
  const folder = temporaryFolder(files);
  const [documents, comments] = corpusIn(folder, KINDS, Infinity);
  expect([documents.names, comments.names]).toEqual([["docs/é b.md", "same.md"], ["count.lua"]]);

  const [filled, split] = ["fill", "sentences"].map((style) => reflow(BUILD, [style], documents));
  expect(filled.taken).toBe(2);
  expect(applyPatch(files["docs/é b.md"], filled.patches["docs/é b.md"])).toBe(
    "# Title\r\n\r\nThe ducks swim. The geese do not.",
  );
  const { names, diff } = compare(folder, filled, split);
  expect(names).toEqual(["docs/é b.md"]);
  expect(diff).toContain("-The ducks swim. The geese do not.");
  expect(compare(folder, filled, filled).names).toEqual([]);
  expect(compare(folder, filled, { ...filled, messages: "galley: same.md: no\n" }).names).toEqual(["(messages)"]);
  expect(Object.keys(reflow(BUILD, ["fill"], comments).patches)).toEqual(["count.lua"]);
  expect(contentsOf(folder)).toEqual(files);
});

test("a run that does not finish is an error, not an empty difference", () => {
  const [documents] = corpusIn(temporaryFolder({ "a.md": "The\nducks.\n" }), KINDS, Infinity);
  expect(() => reflow(BUILD, ["shuffle"], documents)).toThrow("unknown command");
});

test("a revision is built as it was committed", () => {
  const root = repository({
    "package.json": JSON.stringify({ scripts: { build: "mkdir dist && cp cli.js dist" } }),
    "package-lock.json": JSON.stringify({ packages: {} }),
    "cli.js": "first",
  });
  writeFileSync(join(root, "cli.js"), "second");
  commitAll(root);
  const { folder } = buildRevision(root, "HEAD~", temporaryFolder());
  expect(readFileSync(join(folder, "dist/cli.js"), "utf8")).toBe("first");
});
