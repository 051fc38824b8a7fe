// The command line beside native formatters, each as a whole process. dprint comes from npm, tex-fmt from PATH.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { compare, MB, median, ROOT, repeated, save, timed } from "./tools";

const RUNS = 9;
const GALLEY = [process.execPath, join(ROOT, "dist/cli.js"), "fill", "--width", "60"];

/** The medians of two commands that take turns. Status 1 says that a check found work. */
function race(ours: string[], theirs: string[], input: string): [number, number] {
  const once = ([command = "", ...words]: string[]): number => {
    const stdin = openSync(input, "r");
    return timed(() => {
      const { status, error } = spawnSync(command, words, { cwd: dirname(input), stdio: [stdin, "ignore", "ignore"] });
      closeSync(stdin);
      // dprint's check exits with 20.
      if (error || ![0, 1, 20].includes(status ?? -1)) throw error ?? new Error(`${command} exited with ${status}`);
    });
  };
  const times = Array.from({ length: RUNS + 1 }, () => [once(ours), once(theirs)] as const).slice(1);
  return [median(times.map(([time]) => time)), median(times.map(([, time]) => time))];
}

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
    race([...GALLEY, "--filetype", "markdown"], [dprint, "fmt", "--stdin", "x.md"], big),
    1.5,
  );
  const tree = Array.from({ length: 1000 }, (_, index) =>
    save(`${index}.md`, `${pages[index % pages.length]?.split("\n").slice(0, 150).join("\n")}\n`),
  );
  const checks = (): [number, number] =>
    race([...GALLEY, "--check", ...tree], [dprint, "check", "--list-different", ...tree], big);
  row("Checking 1,000 files that need work", "dprint", checks(), 1.5);
  spawnSync(process.execPath, [...GALLEY.slice(1), "--write", ...tree]);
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
    race([...GALLEY, "--filetype", "tex"], ["tex-fmt", "--stdin", "--quiet", "--wraplen", "60"], paper),
  );
}
