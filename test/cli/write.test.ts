import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, cpSync, linkSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pause, ROOT, temporaryFolder } from "../support/neovim";
import { lacks } from "../support/programs";
import { CLI, contentsOf, each, galley, textOf } from "./support";

const [OLD, NEW] = ["A is. B is.\n", "A is.\nB is.\n"];
const WRITE = ["sentences", "--write"];
const IS_ROOT = process.getuid() === 0;
const [OWNER, MEMBER, GROUP] = [60001, 60002, 60003];

/** Root may write anything, so under root this runs copies that another user can reach. */
function asOrdinaryUser(words, cwd) {
  if (!IS_ROOT) return galley(words, cwd);
  const tools = temporaryFolder();
  cpSync(join(ROOT, "dist"), join(tools, "dist"), { recursive: true });
  cpSync(process.execPath, join(tools, "node"));
  chmodSync(tools, 0o755);
  const options = { cwd, uid: MEMBER, gid: GROUP, encoding: "utf8" };
  return spawnSync(join(tools, "node"), [join(tools, "dist/cli.js"), ...words], options);
}

test.skipIf(lacks("setfattr", "setfattr", "--version"))("hard links and extended attributes stay", () => {
  const folder = temporaryFolder({ "a.md": OLD });
  linkSync(join(folder, "a.md"), join(folder, "twin.md"));
  execFileSync("setfattr", ["--name=user.note", "--value=kept", "a.md"], { cwd: folder });
  expect(galley([...WRITE, "a.md"], folder).status).toBe(0);
  expect(contentsOf(folder)).toEqual({ "a.md": NEW, "twin.md": NEW });
  expect(execFileSync("getfattr", ["--dump", "a.md"], { cwd: folder, encoding: "utf8" })).toContain('user.note="kept"');
});

test.runIf(IS_ROOT).each([
  ["shared", 0o777],
  ["sticky", 0o1777],
])("a member of the group does not take a file from its owner, in a %s folder", (_, mode) => {
  const folder = temporaryFolder({ "a.md": OLD });
  chmodSync(folder, mode);
  chownSync(join(folder, "a.md"), OWNER, GROUP);
  chmodSync(join(folder, "a.md"), 0o664);
  expect(asOrdinaryUser([...WRITE, "a.md"], folder).stderr).toBe("");
  expect(statSync(join(folder, "a.md"))).toMatchObject({ uid: OWNER, gid: GROUP, mode: 0o100664 });
  expect(contentsOf(folder)).toEqual({ "a.md": NEW });
});

test("in a read-only folder, a writable file is written and a read-only one is named", () => {
  const folder = temporaryFolder({ "a.md": OLD, "locked.md": OLD });
  chmodSync(join(folder, "a.md"), 0o666);
  chmodSync(join(folder, "locked.md"), 0o444);
  chmodSync(folder, 0o555);
  const result = asOrdinaryUser([...WRITE, "locked.md", "a.md"], folder);
  chmodSync(folder, 0o755);
  expect(result).toMatchObject({ status: 2, stderr: "galley: locked.md: permission denied\n" });
  expect(contentsOf(folder)).toEqual({ "a.md": NEW, "locked.md": OLD });
});

test("a write that cannot finish leaves the old text, and nothing else", () => {
  const files = { "a.md": `${OLD}\n`.repeat(1000) };
  const folder = temporaryFolder(files);
  const words = ["-c", 'ulimit -f 4; "$@"', "-", process.execPath, CLI, ...WRITE, "a.md"];
  expect(spawnSync("bash", words, { cwd: folder, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("limit on file size"),
  });
  expect(contentsOf(folder)).toEqual(files);
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s part-way through a tree leaves every file whole", async (signal) => {
  const names = Array.from({ length: 1000 }, (_, index) => `${1000 + index}.md`);
  const [before, after] = [OLD, NEW].map((text) => `${text}\n`.repeat(50));
  const folder = temporaryFolder(each(names, before));
  const child = spawn(process.execPath, [CLI, ...WRITE, "."], { cwd: folder, stdio: "ignore" });
  const exited = once(child, "exit");
  while (textOf(folder, names[5]) === before) await pause(2);
  child.kill(signal);
  expect(await exited).toEqual([null, signal]);
  expect(new Set(names.map((name) => textOf(folder, name)))).toEqual(new Set([after, before]));
  if (signal !== "SIGKILL") expect(readdirSync(folder)).toEqual(names);
});
