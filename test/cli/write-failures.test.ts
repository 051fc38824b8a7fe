import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/neovim";
import { CLI, contentsOf, ENV, each, repository, textOf } from "./support";

const [OLD, NEW] = ["A is. B is.\n", "A is.\nB is.\n"];

test.each([
  ["the first", ["b/a.md"]],
  ["a later", ["a/a.md", "b/a.md"]],
])("CTRL-C while %s file is being reflowed leaves it as it was", async (_, names) => {
  const folder = temporaryFolder();
  for (const name of ["a", "b"]) {
    mkdirSync(join(folder, name));
    writeFileSync(join(repository({}, join(folder, name)), "a.md"), OLD);
  }
  // Git is asked about a file before that is reflowed, so this one sends the signal at a known moment.
  const signalling = `#!/bin/sh\ncase $PWD in */b) kill -INT $PPID;; esac\nPATH='${ENV.PATH}' exec git "$@"\n`;
  const PATH = temporaryFolder({ git: signalling });
  chmodSync(join(PATH, "git"), 0o755);
  const words = [CLI, "sentences", "--changed", "--write", ...names];
  const child = spawn(process.execPath, words, { cwd: folder, env: { ...ENV, PATH }, stdio: "ignore" });
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(names.map((name) => textOf(folder, name))).toEqual([NEW, OLD].slice(-names.length));
});

// In a sticky folder, another's file cannot be swapped for a copy, and is written in place.
test.runIf(process.getuid() === 0)("a file is not written in place unless a whole copy of it could be kept", () => {
  const files = each(["a.md"], `${OLD}\n`.repeat(1000));
  const [folder, TMPDIR] = [temporaryFolder(files), temporaryFolder()];
  chmodSync(folder, 0o1777);
  chownSync(join(folder, "a.md"), 60001, 60001);
  const words = ["-c", 'ulimit -f 4; "$@"', "-", process.execPath, CLI, "sentences", "--write", "a.md"];
  expect(spawnSync("bash", words, { cwd: folder, encoding: "utf8", env: { ...ENV, TMPDIR } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/left as it is.*limit on file size/),
  });
  expect([contentsOf(folder), contentsOf(TMPDIR)]).toEqual([files, {}]);
});
