// The cost of the tokenizer: for one comment in a long file, and for a document, which never loads it.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { bound, compare, gather, median, type Neovim, ROOT, save, timed } from "./tools";

const LINES = 10_000;
const COMMENT = `\n// ${"Counts the ducks on the pond. ".repeat(6)}\n`;

function oneComment(nvim: Neovim): void {
  const code = gather(join(ROOT, "src"), /\.ts$/).replaceAll("Counts the ducks", "");
  const cut = code.indexOf("\nexport ", code.split("\n", LINES).join("\n").length - 5000);
  const path = save("long.ts", code.slice(0, cut) + COMMENT + code.slice(cut, cut + 10_000));
  const script = join(ROOT, "bench/comments.lua");
  const output = nvim.run("--cmd", "syntax off", path, "-c", `luafile ${script}`, "-c", "qall!");
  const { cold, near, far } = JSON.parse(output) as { cold: number; near: number[]; far: number[] };
  const warm = median(near);
  bound("The last comment of 10,000 lines of TypeScript, warm, after an edit just above", warm, "ms", 10);
  // The host reads again all that lies between the edits since its last command.
  compare("The same, after edits at both ends of the file", median(far), "warm", warm);
  compare("The same, the first time", cold, "warm", warm);
}

function documents(): void {
  const path = save("note.md", "One line,\nand another.\n");
  const bare = join(dirname(path), "dist");
  cpSync(join(ROOT, "dist"), bare, { recursive: true, filter: (name) => !name.endsWith("tokenizer") });
  const time = (dist: string): number =>
    timed(() => execFileSync(process.execPath, [join(dist, "cli.js"), "fill", path]));
  const runs = Array.from({ length: 21 }, () => ({ whole: time(join(ROOT, "dist")), bare: time(bare) }));
  const [whole, without] = [median(runs.map((run) => run.whole)), median(runs.map((run) => run.bare))];
  compare("`galley fill` on a document", whole, "with the tokenizer deleted", without, 1.1);
}

export function comments(nvim: Neovim): void {
  oneComment(nvim);
  documents();
}
