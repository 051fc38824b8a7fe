// A repository with one file of each kind that the gate turns away, for a folder, a hook and a save alike.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { each, git, repository } from "../cli/support";

export const PROSE = "The sun is up. The day is long.\n";

export const TAKEN = ["a.md", "api/guide.md", "fixtures/about.md", "notes.txt", "own/CHANGELOG.md", "tracked.draft.md"];

/** Each with a part of the reason that is given. */
export const LEFT = {
  "CHANGELOG.md": "galley.toml excludes it",
  "vendor/lib/a.md": "galley.toml excludes it",
  "imported/a.md": "galley.toml excludes it",
  "node_modules/a/README.md": "it lies in node_modules",
  LICENSE: "it is a licence",
  "api/index.md": "marked linguist-generated",
  "api/untracked.md": "marked linguist-generated",
  "private.md": "marked linguist-generated",
  "ignored.draft.md": "git ignores it",
  "build/a.md": "git ignores it",
  "CODE_OF_CONDUCT.md": "it is a code of conduct",
  "generated_txt/a.txt": "it is generated",
  "test/a/fixtures/a.md": "it is a test's data",
  "notice.md": "it is generated",
  "data.txt": "reads as rows of data",
  "slow.txt": "reads as a list of words or paths",
};

const STYLE = 'style = "sentences"\non_save = "all"\n';

export function gatedRepository(folder) {
  const put = (files) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  };
  put({
    ...each([...TAKEN, ...Object.keys(LEFT)], PROSE),
    "galley.toml": `${STYLE}exclude = ["CHANGELOG.md", "/vendor/", "imported/**"]`,
    ...each(["vendor/lib/galley.toml", "imported/galley.toml", "own/galley.toml"], STYLE),
    "api/.gitattributes": "*.md linguist-generated=true\nguide.md -linguist-generated\n",
    "notice.md": `<!-- @generated -->\n\n${PROSE}`,
    "data.txt": "ann leeds gardener\nbob york cook\ncat hull baker\n",
    "slow.txt": `# These tests take long. They run at night,\n# and on the days before a release.\n\nbeds/dig\nbeds/rake\n`,
  });
  repository({}, folder);
  git(folder, "rm", "--cached", "-r", "api/untracked.md", "ignored.draft.md", "build");
  put({ ".gitignore": "*.draft.md\nbuild/\n", ".git/info/attributes": "private.md linguist-generated\n" });
  return folder;
}
