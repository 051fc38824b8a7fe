// Records doc/pictures from a real Neovim. Needs git, rsvg-convert, ImageMagick and the DejaVu fonts.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { attach } from "neovim";
import { findNeovim } from "../neovim.mjs";
import { SCENES, type Scene } from "./scenes";
import { Screen } from "./screen";

const ROOT = resolve(__dirname, "../..");
const COLUMNS = 84;
/** How long the screen may take to settle after a key, in milliseconds. */
const SETTLING = 1200;
const SETTINGS = [
  "lua vim.opt.runtimepath:prepend(vim.env.GALLEY_ROOT)",
  "set termguicolors laststatus=0 noruler noshowcmd shortmess+=IFW statusline=%t fillchars=eob:\\ ",
  "let g:netrw_banner = 0 | let g:netrw_list_hide = '^\\.'",
];

function commit(folder: string, files: Scene["files"]): void {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const author = ["-c", "user.name=galley", "-c", "user.email=galley@example.org"];
  for (const words of [["init"], ["add", "."], [...author, "commit", "--message=Notes"]])
    execFileSync("git", words, { cwd: folder, stdio: "pipe" });
}

async function record(name: string, { rows, files, opens, steps }: Scene, work: string): Promise<void> {
  const cwd = join(work, name);
  commit(cwd, files);
  const words = ["--clean", "-n", "--embed", ...SETTINGS.flatMap((line) => ["--cmd", line]), opens];
  const proc = spawn(findNeovim(), words, { cwd, env: { ...process.env, GALLEY_ROOT: ROOT } });
  const nvim = attach({ proc });
  const screen = new Screen(COLUMNS, rows);
  nvim.on("notification", (method, events) => method === "redraw" && screen.draw(events));
  await nvim.request("nvim_ui_attach", [COLUMNS, rows, { ext_linegrid: true }]);
  const frames: string[] = [];
  let caption = "";
  for (const [index, [keys, seconds, fresh]] of steps.entries()) {
    await nvim.input(keys);
    await pause(SETTLING);
    caption = fresh ?? caption;
    const frame = join(work, `${name}-${index}.png`);
    execFileSync("rsvg-convert", ["--output", frame], { input: screen.svg(caption) });
    frames.push("-delay", String(Math.round(seconds * 100)), frame);
  }
  proc.kill("SIGKILL");
  execFileSync("convert", [
    ...frames,
    "+dither",
    "-colors",
    "96",
    "-layers",
    "Optimize",
    join(ROOT, `doc/pictures/${name}.gif`),
  ]);
}

async function main(): Promise<void> {
  const work = mkdtempSync(join(tmpdir(), "galley-pictures-"));
  mkdirSync(join(ROOT, "doc/pictures"), { recursive: true });
  try {
    for (const [name, scene] of Object.entries(SCENES)) await record(name, scene, work);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

void main();
