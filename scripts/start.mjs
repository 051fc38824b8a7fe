// Opens the tutorial in a Neovim that reads and writes nothing of the user's. With no terminal, shows the main job.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { prepared, ROOT } from "./prepare.mjs";

const SAMPLE = `# Field notes

Dr. Lee arrived at 9 a.m. on Monday. She measured the
pond, e.g. its depth. It was 1.5 m.

> - Run \`make all. Then rest\` first. It takes
>   a while.
`;

/**
 * @param {string} neovim
 * @param {string} folder
 * @param {string[]} words
 */
function launch(neovim, folder, words) {
  const homes = Object.fromEntries(
    ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, join(folder, ".home")]),
  );
  const env = { ...process.env, ...homes, GALLEY_ROOT: ROOT };
  const load = ["--clean", "-n", "--cmd", "lua vim.opt.runtimepath:prepend(vim.fs.normalize(vim.env.GALLEY_ROOT))"];
  return spawnSync(neovim, [...load, ...words], { cwd: folder, env, stdio: "inherit" }).status;
}

/**
 * @param {string} neovim
 * @param {string} folder
 */
function demonstrate(neovim, folder) {
  const path = join(folder, "notes.md");
  writeFileSync(path, SAMPLE);
  const status = launch(neovim, folder, [
    "--headless",
    path,
    "-c",
    "%Galley sentences",
    "-c",
    "silent write",
    "-c",
    "qall!",
  ]);
  const after = readFileSync(path, "utf8");
  console.log(`Before:\n\n${SAMPLE}\nAfter :%Galley sentences:\n\n${after}`);
  return after === SAMPLE ? 1 : status;
}

prepared((neovim) => {
  const folder = mkdtempSync(join(tmpdir(), "galley-tutorial-"));
  try {
    if (!process.stdin.isTTY || !process.stdout.isTTY) return demonstrate(neovim, folder);
    copyFileSync(join(ROOT, "doc/tutorial.md"), join(folder, "tutorial.md"));
    return launch(neovim, folder, ["-c", "execute 'helptags' fnameescape($GALLEY_ROOT .. '/doc')", "tutorial.md"]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
