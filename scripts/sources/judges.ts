// Each language's own parser, made to print a file's code without comments or positions. None runs the file.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** For each of the files in a folder, its code; nothing if the parser rejects it or is not installed. */
type Trees = (folder: string, names: string[]) => (string | undefined)[];

export interface Judge {
  language: string;
  parser: string;
  takes(filetype: string, path: string): boolean;
  trees: Trees;
}

const own = (name: string): string => join(__dirname, "parsers", name);
const read = (path: string): string | undefined => (existsSync(path) ? readFileSync(path, "latin1") : undefined);

const missing = new Set<string>();

function run(folder: string, [command = "", ...words]: string[]): { ok: boolean; output: string } {
  const { status, stdout, error } = spawnSync(command, words, { cwd: folder, encoding: "latin1", maxBuffer: 1 << 30 });
  if (error && !missing.has(command)) console.error(`${command} could not be run: ${error.message}`);
  if (error) missing.add(command);
  return { ok: status === 0, output: stdout ?? "" };
}

/** A command that prints one file. */
function each(command: string[], clean = (output: string) => output): Trees {
  return (folder, names) =>
    names.map((name) => {
      const { ok, output } = run(folder, [...command, name]);
      return ok ? clean(output) : undefined;
    });
}

/** Commands that read all the files and write `out/NAME` for each. The last gets the names. */
function batch(...commands: string[][]): Trees {
  return (folder, names) => {
    for (const command of commands) run(folder, command === commands.at(-1) ? [...command, ...names] : command);
    return names.map((name) => read(join(folder, "out", name)));
  };
}

const TSC = join(__dirname, "../../node_modules/.bin/tsc");
const EMIT =
  "--ignoreConfig --noCheck --noResolve --allowJs --removeComments --jsx preserve --module preserve --outDir out";

/** The JavaScript that the compiler emits, and for TypeScript the declarations too. */
function emitted(flags: string[]): Trees {
  return (folder, names) => {
    run(folder, [TSC, ...EMIT.split(" "), ...flags, ...names]);
    return names.map((name) => {
      const stem = join(folder, "out", name.replace(/\..*/, ""));
      const parts = [".js", ".jsx", ".mjs", ".cjs", ".d.ts"].flatMap((end) => read(stem + end) ?? []);
      return parts.length > 0 ? parts.join("") : undefined;
    });
  };
}

/** GHC prints what it parsed, and only then fails to find the imports. */
const haskell: Trees = (folder, names) =>
  names.map(
    (name) => /= Parser =[\s\S]*/.exec(run(folder, ["ghc", "-c", "-fno-code", "-ddump-parsed", name]).output)?.[0],
  );

const rust: Trees = (folder, names) => {
  run(folder, ["rustc", "--edition=2021", "--crate-type=proc-macro", "--extern=proc_macro", own("tokens.rs")]);
  return batch([
    "sh",
    "-c",
    `echo "tokens::dump!($*);" | rustc --edition=2021 --crate-type=lib -L. --extern tokens -`,
    "sh",
  ])(folder, names);
};

const LUA_POSITIONS = /\[\d+\]|<[^<>\n]*:\d+,\d+>|0x[\da-f]+/g;
const PREPROCESS = ["gcc", "-fpreprocessed", "-dD", "-E", "-P", "-w", "-xc++"];

function judge(language: string, parser: string, filetypes: string, trees: Trees, paths = /./): Judge {
  return {
    language,
    parser,
    trees,
    takes: (filetype, path) => filetypes.split(" ").includes(filetype) && paths.test(path),
  };
}

export const JUDGES: Judge[] = [
  judge(
    "C and C++",
    "gcc",
    "c cpp",
    each(PREPROCESS, (output) => output.replace(/^\s*\n/gm, "")),
  ),
  judge("Clojure", "its reader", "clojure", batch(["clojure", own("forms.clj")])),
  judge("Elixir", "Code.string_to_quoted", "elixir", batch(["elixir", own("quoted.exs")])),
  judge("Emacs Lisp", "Emacs", "lisp", batch(["emacs", "-Q", "--script", own("forms.el")]), /\.el$/),
  judge("Go", "go/scanner", "go", batch(["go", "build", "-o", "tokens", own("tokens.go")], ["./tokens"])),
  judge("Haskell", "GHC", "haskell", haskell),
  judge("Java", "javac", "java", batch(["java", own("Trees.java")])),
  judge("JavaScript", "tsc", "javascript javascriptreact", emitted([])),
  judge(
    "Lua",
    "luac",
    "lua",
    each(["luac", "-p", "-l", "-l"], (output) => output.replace(LUA_POSITIONS, "")),
  ),
  judge("PHP", "php -w", "php", each(["php", "-w"])),
  judge("Python", "ast", "python", batch(["python3", own("tree.py")])),
  judge("R", "parse", "r", each(["Rscript", "-e", "dput(parse(commandArgs(TRUE), keep.source = FALSE))"])),
  judge("Ruby", "Ripper", "ruby", batch(["ruby", own("tree.rb"), "ruby"])),
  judge("Rust", "rustc", "rust", rust),
  judge(
    "Shell",
    "bash",
    "sh",
    each(["bash", "--pretty-print", "-O", "extglob"], (output) => output.replace(/\n+/g, "\n")),
  ),
  judge("TypeScript", "tsc", "typescript typescriptreact", emitted(["--declaration"])),
  judge("YAML", "libyaml", "yaml", batch(["ruby", own("tree.rb"), "yaml"])),
];
