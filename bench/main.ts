// Prints the table of doc/benchmarks.md.
//   npm run bench -- [--only PART,...] [--source FILE]... [FOLDER]
// FOLDER holds the documents to use, in markdown/, org/, tex/ and rst/. Each source file gets rows for a first reflow.
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findNeovim } from "../scripts/neovim.mjs";
import { commandLine } from "./cli";
import { comments } from "./comments";
import { drafting } from "./drafting";
import { firstReflows } from "./first";
import { merging } from "./merging";
import { commandScaling, compareTenfold } from "./scaling";
import { bound, compare, gather, MB, median, Neovim, printHeader, ROOT, repeated, save, textsIn } from "./tools";

// Reading certificates would triple Node's start, and so flatter every ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, source: { type: "string", multiple: true } },
});
const nvim = new Neovim(findNeovim());
const [documents] = positionals;
const pages = documents
  ? textsIn(join(documents, "markdown"), /./)
  : textsIn(join(ROOT, "node_modules"), /README\.md$/);
const markdown = pages.join("\n\n");
const body = (source: string): string => source.replace(/^.*?\\begin\{document\}|\\end\{document\}.*/gs, "");

function fill(
  text: string,
  filetype = "markdown",
  runs = 5,
  command = "%Galley fill",
): { time: number; megabytes: number } {
  return nvim.measure("whole_file", save("input", text), filetype, command, runs);
}

function besideGq(): void {
  const text = save("input", repeated(markdown, MB));
  const { fill: time, gq } = nvim.measure<{ fill: number; gq: number }>("beside_gq", text);
  compare("`:%Galley fill`, 1 MB of Markdown", time, "`gggqG`", gq, 0.5);
}

async function wholeFiles(): Promise<void> {
  const text = repeated(markdown, MB);
  const { time } = fill(text);
  const { format } = await import("prettier");
  const start = performance.now();
  await format(text, { parser: "markdown", proseWrap: "always", printWidth: 60 });
  compare("`:%Galley fill`, 1 MB of Markdown", time, "Prettier", performance.now() - start);
  for (const filetype of documents ? ["org", "tex", "rst"] : []) {
    const source = gather(join(documents ?? "", filetype), /./, filetype === "tex" ? body : undefined);
    compare(`1 MB of ${filetype}`, fill(repeated(source, MB), filetype).time, "Markdown", time);
  }
  const large = fill(repeated(markdown, 10 * MB), "markdown", 3);
  compare("10 MB of Markdown", large.time, "1 MB", time, 13);
  bound("The host's peak memory for it", large.megabytes, "MB", 200);
}

function extremes(): void {
  const sentence = "The *tide* came in `fast`, and [we](left.md) at once. ";
  const nested = (size: number): string =>
    Array.from({ length: Math.sqrt(size) }, (_, depth) => `${"  ".repeat(depth)}- a\n${"  ".repeat(depth)}  b\n`).join(
      "",
    );
  const shapes: Record<string, (size: number) => string> = {
    "One 1 MB paragraph": (size) => repeated(`${sentence}\n`, size),
    "One 1 MB line": (size) => sentence.repeat(size / sentence.length),
    "1 MB of nested lists": (size) => nested(size / 2),
    "1 MB of nested brackets": (size) => `${"[a (b ".repeat(size / 10)}${") ] ".repeat(size / 10)}`,
  };
  // The paragraph is there because the measurement expects a change.
  const scale = (what: string, filetype: string, make: (size: number) => string): void =>
    compareTenfold(what, (size) => fill(`One\ntwo.\n\n${make(size)}`, filetype, 3).time);
  for (const [what, make] of Object.entries(shapes)) scale(what, "markdown", make);
  scale("1 MB of rST tables with no closing rule", "rst", (size) => repeated("== ==\n\n", size));
  scale("1 MB of unclosed Org drawers", "org", (size) => repeated(":NOTES:\n", size));
}

function latency(): void {
  const paragraph = (size: number): number => nvim.measure("one_paragraph", save("input", repeated(markdown, size)));
  const large = paragraph(5 * MB);
  compare("One paragraph in 5 MB", large, "in 0.3 MB", paragraph(0.3 * MB), 3);
  bound("The same", large, "ms", 8);
  const loads = Array.from({ length: 15 }, () => {
    const log = save("startup.log", "");
    nvim.run("--startuptime", log, "-c", "qall");
    return Number(/^\S+\s+(\S+).*plugin\/galley\.lua$/m.exec(readFileSync(log, "utf8"))?.[1]);
  });
  bound("Loading the plugin", median(loads), "ms", 1);
}

function outlineAndView(): void {
  const notes = Array.from(
    { length: 2000 },
    (_, index) => `${"*".repeat(1 + (index % 3))} Note ${index}: peas\nSow them in rows.\n\n- Water them.\n- Wait.\n`,
  );
  const { headings, folds } = nvim.measure<{ headings: number; folds: number }>(
    "outline",
    save("notes", notes.join("")),
  );
  bound("`headings`, 10,000 lines", headings, "ms", 100);
  bound("Opening them with `foldexpr`", folds, "ms", 100);
  bound("A cursor move", nvim.measure("cursor_move", save("input", repeated(markdown, MB))), "ms", 0.05);
  const log = repeated("2030-01-01 12:00:00 a line of the log\n", 0.2 * MB);
  const huge = save("huge.log", log);
  truncateSync(huge, 2000 * MB);
  compare(
    "Preview of a 2 GB file",
    nvim.measure("preview", huge),
    "200 kB",
    nvim.measure("preview", save("small.log", log)),
    2,
  );
  const xml = save("big.xml", repeated('<p n="1">The <hi rend="it">tide</hi> came in.</p>\n', 5 * MB));
  compare(
    "A keystroke in 5 MB of XML, tags hidden",
    nvim.measure("keystroke", xml, true),
    "shown",
    nvim.measure("keystroke", xml, false),
    2,
  );
}

const PARTS: Record<string, () => unknown> = {
  first: () => firstReflows(nvim, pages, values.source ?? []),
  gq: besideGq,
  cli: () => commandLine(pages, documents && gather(join(documents, "tex"), /./, body)),
  whole: wholeFiles,
  extremes,
  scaling: () => commandScaling(nvim),
  latency,
  comments: () => comments(nvim),
  view: outlineAndView,
  drafting: () => drafting(nvim, markdown),
  merging: () => merging(markdown),
};

async function main(): Promise<void> {
  const names = values.only?.split(",") ?? Object.keys(PARTS);
  if (!names.every((name) => Object.hasOwn(PARTS, name)))
    throw new Error(`--only takes some of ${Object.keys(PARTS).join(",")}`);
  console.log(`${nvim.run("--version").split("\n")[0]}, Node ${process.version}\n`);
  printHeader();
  for (const name of names) await PARTS[name]?.();
}

void main();
