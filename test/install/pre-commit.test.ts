import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ENV, each, git, NPM_ENV, repository, textOf } from "../cli/support";
import { freshCopy } from "../support/fresh-copy";
import { temporaryFolder } from "../support/neovim";
import { lacks } from "../support/programs";

const OLD = "One is old. It stays.\n\nTwo is old. It stays.\n";
const EDITED = OLD.replace("Two is old.", "Two is new.");

const noPreCommit = lacks("pre-commit", "pre-commit", "--version");

test.skipIf(noPreCommit)("pre-commit installs the hooks from a git URL, and runs them", { timeout: 600_000 }, () => {
  const source = repository({}, freshCopy());
  const hooks = [
    { id: "galley-changed", stages: ["commit"] },
    { id: "galley-check", stages: ["manual"] },
    { id: "galley", stages: ["manual"] },
  ];
  const repos = [{ repo: pathToFileURL(source), rev: git(source, "rev-parse", "HEAD").trim(), hooks }];
  const others = ["CHANGELOG.md", "data.xyz", "requirements.txt"];
  const folder = repository({
    ".pre-commit-config.yaml": JSON.stringify({ repos, default_language_version: { node: "system" } }),
    "galley.toml": 'style = "sentences"\nexclude = ["CHANGELOG.md"]',
    ...each(["a b.md", ...others], OLD),
  });
  const env = { ...ENV, ...NPM_ENV, PRE_COMMIT_HOME: temporaryFolder() };
  const run = (tool, ...words) => spawnSync(tool, words, { cwd: folder, env, encoding: "utf8" });
  const installed = run("pre-commit", "install", "--install-hooks");
  expect(installed.status, installed.stdout).toBe(0);

  for (const name of ["a b.md", ...others]) writeFileSync(join(folder, name), EDITED);
  expect(run("git", "commit", "--all", "--message=Edit").stderr).toContain("files were modified by this hook");
  expect(run("git", "commit", "--all", "--message=Edit").status).toBe(0);
  expect(git(folder, "show", "HEAD:a b.md")).toBe(EDITED.replace("new. ", "new.\n"));

  // As CI runs it, on a commit that was made without the hook.
  writeFileSync(join(folder, "a b.md"), EDITED.replace("Two is new.", "Two is newer."));
  git(folder, "commit", "--all", "--no-verify", "--message=Unchecked");
  expect(run("pre-commit", "run", "--from-ref=HEAD~", "--to-ref=HEAD").status).toBe(1);
  expect(textOf(folder, "a b.md")).toBe(EDITED.replace("new. ", "newer.\n"));
  git(folder, "reset", "--hard", "HEAD~");

  const everywhere = (id) => run("pre-commit", "run", id, "--all-files", "--hook-stage=manual");
  expect(everywhere("galley-check")).toMatchObject({ status: 1, stdout: expect.stringContaining("a b.md") });
  everywhere("galley");
  expect(textOf(folder, "a b.md")).toBe(EDITED.replaceAll(". ", ".\n"));
  expect(everywhere("galley-check").status).toBe(0);
  for (const name of others) expect(textOf(folder, name)).toBe(EDITED);
});
