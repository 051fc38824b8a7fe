// `edit here` in a warm host: switching on, and a write.
import { bound, compare, MB, median, type Neovim, repeated, save } from "./tools";

type Times = Record<"gq" | "plain" | "on" | "first" | "later", number>;

const MOST_MS = 50;
const MOST_FOR_TENFOLD = 13;

function measure(nvim: Neovim, text: string, undofile: boolean): Times {
  const call = `dofile(vim.env.GALLEY_ROOT .. '/bench/drafting.lua').edit_here([[${save("draft.md", text)}]], ${undofile})`;
  const runs: Record<string, number[]> = JSON.parse(
    nvim.run("-c", `lua io.stdout:write(vim.json.encode(${call}))`, "-c", "qall!"),
  );
  return Object.fromEntries(Object.entries(runs).map(([name, times]) => [name, median(times)])) as Times;
}

export function drafting(nvim: Neovim, markdown: string): void {
  const small = measure(nvim, repeated(markdown, MB / 10), false);
  const large = measure(nvim, repeated(markdown, MB), false);
  const rows = [
    ["`:Galley edit here`", "on", "`gggqG`", small.gq],
    ["Its first write", "first", "a plain write", small.plain],
    ["A later write", "later", "a plain write", small.plain],
  ] as const;
  for (const [what, name, peer, theirs] of rows) {
    compare(`${what}, 100 kB of Markdown`, small[name], peer, theirs);
    bound("The same", small[name], "ms", MOST_MS);
    compare("The same, 1 MB", large[name], "100 kB", small[name], MOST_FOR_TENFOLD);
  }
  bound("A write with 'undofile', 100 kB", measure(nvim, repeated(markdown, MB / 10), true).later, "ms", MOST_MS);
}
