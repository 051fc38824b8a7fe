// The command line beside native formatters, each as a whole process. dprint comes from npm, tex-fmt from PATH.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { compare, GALLEY, MB, race, repeated, save } from "./tools";

const FILL = [...GALLEY, "fill", "--width", "60"];

function row(what: string, peer: string, [ours, theirs]: [number, number], most?: number): void {
  compare(what, ours, peer, theirs, most);
}

/** The binary itself, without npm's launcher, which would add a start of Node. */
function installDprint(folder: string): string {
  save("package.json", "{}");
  const words = ["install", "--silent", "dprint@0.65", "@dprint/markdown"];
  if (spawnSync("npm", words, { cwd: folder, stdio: "inherit" }).status !== 0) throw new Error("npm has no dprint");
  const markdown = { textWrap: "always" };
  const plugins = ["./node_modules/@dprint/markdown/plugin.wasm"];
  save("dprint.json", JSON.stringify({ lineWidth: 60, markdown, incremental: false, plugins }));
  const scope = join(folder, "node_modules/@dprint");
  return join(scope, readdirSync(scope).find((name) => name.startsWith(process.platform)) ?? "", "dprint");
}

/** Each of `pages` is one Markdown document. */
export function commandLine(pages: string[], latex: string | undefined): void {
  const big = save("big.md", repeated(pages.join("\n\n"), MB));
  const dprint = installDprint(dirname(big));
  row(
    "Command line, 1 MB of Markdown",
    "dprint",
    race([...FILL, "--filetype", "markdown"], [dprint, "fmt", "--stdin", "x.md"], big),
    1.5,
  );
  const tree = Array.from({ length: 1000 }, (_, index) =>
    save(`${index}.md`, `${pages[index % pages.length]?.split("\n").slice(0, 150).join("\n")}\n`),
  );
  const checks = (): [number, number] =>
    race([...FILL, "--check", ...tree], [dprint, "check", "--list-different", ...tree], big);
  row("Checking 1,000 files that need work", "dprint", checks(), 1.5);
  spawnSync(process.execPath, [...FILL.slice(1), "--write", ...tree]);
  row("The same, once galley has filled them", "dprint", checks(), 1.5);
  if (latex === undefined) return;
  if (spawnSync("tex-fmt", ["--version"]).error) {
    console.error("skipped tex-fmt, which is not on PATH");
    return;
  }
  const paper = save("big.tex", repeated(latex, MB));
  row(
    "Command line, 1 MB of LaTeX",
    "tex-fmt",
    race([...FILL, "--filetype", "tex"], ["tex-fmt", "--stdin", "--quiet", "--wraplen", "60"], paper),
  );
}
