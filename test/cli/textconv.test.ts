import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/neovim";
import { CLI, commitAll, git, repository } from "./support";

const PAGE = readFileSync(join(ROOT, "doc/repository.md"), "utf8");

test("the textconv makes git diff and git blame go by sentence", () => {
  const folder = repository({
    ".gitattributes": "*.md diff=sentences\n",
    "galley.toml": "width = 10",
    "a.md": "The first is here. The\nsecond is old. The third\nis here.\n",
  });
  const [, words] = /textconv "galley (.*)"/.exec(PAGE);
  git(folder, "config", "diff.sentences.textconv", `"${process.execPath}" "${CLI}" ${words}`);
  writeFileSync(join(folder, "a.md"), "The first is\nhere. The second is new.\nThe third is here.\n");
  expect(git(folder, "diff").match(/^[-+]\w.*/gm)).toEqual(["-The second is old.", "+The second is new."]);
  const blamed = git(commitAll(folder), "blame", "-s", "a.md").trim().split("\n");
  // A caret marks the lines of the first commit.
  expect(blamed.map((line) => line.replace(/\w+ \d+\) /, ""))).toEqual([
    "^The first is here.",
    "The second is new.",
    "^The third is here.",
  ]);
});
