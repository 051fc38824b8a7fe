import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { ROOT, temporaryFolder } from "../support/neovim";

export const CLI = join(ROOT, "dist/cli.js");

/** Git as it is installed, whoever runs the tests and from whichever hook. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(?:GIT|PRE_COMMIT)/.test(name))),
  // Nothing here makes a connection, and reading certificates is half of Node's start.
  NODE_EXTRA_CA_CERTS: "",
  GIT_CONFIG_GLOBAL: devNull,
  // A commit would leave git at work in the background.
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "maintenance.auto",
  GIT_CONFIG_VALUE_0: "false",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.org",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.org",
};

/** For npm: packages come from its cache where they can, and it asks the registry nothing else. */
export const NPM_ENV = {
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS ?? "",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

export const galley = (words, cwd = ROOT, input = "", options = {}) =>
  spawnSync(process.execPath, [CLI, ...words], { cwd, input, encoding: "utf8", env: ENV, ...options });

export const git = (cwd, ...words) => execFileSync("git", words, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" });

export function commitAll(folder) {
  git(folder, "add", "--all");
  git(folder, "commit", "--allow-empty", "--message=All");
  return folder;
}

export function repository(files, folder = temporaryFolder(files)) {
  git(folder, "init");
  return commitAll(folder);
}

export const textOf = (folder, name) => readFileSync(join(folder, name), "utf8");

/** Every file under the folder but git's own, with its bytes as text. */
export function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => !/^\.git\b/.test(name));
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

export const each = (names, content) => Object.fromEntries(names.map((name) => [name, content]));
