// Ten times the text may cost at most 13 times as much.
import { compare, MB, type Neovim, save } from "./tools";

const MOST = 13;

/** About `size` characters of the parts that `make` gives for scattered numbers. */
function scattered(size: number, make: (number: number) => string): string {
  const count = size / make(100_000).length;
  return Array.from({ length: count }, (_, index) => make(100_000 + ((index * 7919) % 900_000))).join("");
}

/** The measurement expects a change, so the number of matches is written into the buffer. */
const EXTRACT = String.raw`Galley extract /\d\+/
  let g:found = line('$') | close | call append(0, g:found)`;

/** The wait lets in the work that the folds put off until the command has ended. */
const underFolds = (command: string): string =>
  `setlocal foldlevel=9 foldmethod=expr foldexpr=v:lua.require'galley'.foldexpr()
  silent ${command}
  lua vim.wait(1)`;

const section = (number: number): string => `## Row ${number}\n\nSow it in May, and water it well.\ndrop\n\n`;

const ROWS: [what: string, filetype: string, command: string, make: (number: number) => string][] = [
  ["`:g` deleting lines under `foldexpr`, 1 MB", "markdown", underFolds("g/^drop/delete _"), section],
  ["`:g` changing headings under `foldexpr`, 1 MB", "markdown", underFolds("g/^## /s/^#//"), section],
  ["`:g` typing under `foldexpr`, 1 MB", "markdown", underFolds("g/^drop/normal! As"), section],
  ["`implode`, a 1 MB list", "markdown", "Galley implode", (number) => `- Sow row ${number} in May.\n`],
  ["`explode`, a 1 MB paragraph", "markdown", "Galley explode", (number) => `Sow row ${number} in May.\n`],
  ["`extract`, one 1 MB line", "text", EXTRACT, (number) => `Säe die Reihe ${number} im Mai. `],
  [
    "`sort`, a 1 MB numbered list",
    "markdown",
    "Galley sort",
    (number) => `${number}. Row ${number % 9973}\n        in May\n`,
  ],
  ["`sort`, 1 MB of footnotes", "markdown", "%Galley sort natural", (number) => `[^${number}]: Sown\n    in May.\n`],
];

/** `time` measures a text of the size that it is given. */
export function compareTenfold(what: string, time: (size: number) => number): void {
  compare(what, time(MB), "a tenth of it", time(MB / 10), MOST);
}

export function commandScaling(nvim: Neovim): void {
  for (const [what, filetype, command, make] of ROWS) {
    const time = (size: number): number =>
      nvim.measure<{ time: number }>("whole_file", save("input", scattered(size, make)), filetype, command, 3).time;
    compareTenfold(what, time);
  }
}
