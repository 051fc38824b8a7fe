// From the words of the command line to a job.
import { parseArgs } from "node:util";
import { checkValue } from "../core/arguments";
import { MAX_WIDTH } from "../core/options";
import { FORMATS, isDocument, isKnownFiletype } from "../formats";
import type { LineRange } from "../text/lines";
import { refuse } from "../text/refusal";

export const STANDARD_INPUT = "-";

const COMMANDS: Record<string, string> = {
  format: "the style that galley.toml sets, else each document's own",
  fill: "fill paragraphs to the width (79 by default)",
  unfill: "one line for each paragraph",
  sentences: "one sentence a line",
  clauses: "the same, with long sentences broken between clauses",
};

/** These take none of the flags below. */
const OTHER_COMMANDS: Record<string, string> = {
  init: "write the documents' convention into a new galley.toml",
  merge: "git's merge driver, by words; see galley merge --help",
};

const FLAGS = {
  write: ["", "change the files in place"],
  check: ["", "name the files that would change, and exit with 1 if any"],
  diff: ["", "print the changes as a patch"],
  changed: [
    "[=REV]",
    `only paragraphs that differ from git's REV (HEAD);\n${" ".repeat(22)}REV... is the point where HEAD branched from it`,
  ],
  lines: [" A:B", "only lines A to B"],
  width: [" N", "the width in display cells; makes long sentences wrap"],
  language: [" L", "the sentence rules: en (default), de, fr, zh, ..."],
  dehyphenate: ["", "rejoin words that are broken at a line end"],
  keep: ["", "sentences, clauses: a break that is at a clause stays"],
  filetype: [" F", "as in Neovim; by default from the file's name"],
  "stdin-filepath": [" P", "the path that gives standard input its type and options"],
  comments: ["", "from a folder, take source files too"],
  "skip-others": ["", "of the files named, take only those that a folder would"],
  "no-config": ["", "read neither galley.toml nor .editorconfig"],
  help: ["", "print this text"],
  version: ["", "print the version"],
} as const;

type Flag = keyof typeof FLAGS;
const MODES = ["write", "check", "diff"] as const;

export interface Job {
  /** The subcommand and its arguments, as the editor takes them. */
  line: string;
  paths: string[];
  mode?: (typeof MODES)[number];
  /** A revision, or empty for the usual one. */
  changed?: string;
  lines?: LineRange;
  language?: string;
  filetype?: string;
  inputPath?: string;
  comments: boolean;
  skipOthers: boolean;
  configured: boolean;
}

export function help(): string {
  const rows = (pairs: string[][]): string =>
    pairs.map(([name = "", text]) => `  ${name.padEnd(20)}${text}`).join("\n");
  const documents = FORMATS.flatMap(({ files }) => Object.keys(files).slice(0, 1)).filter(isDocument);
  return `Usage: galley ${Object.keys(COMMANDS).join("|")} [OPTION...] [PATH...]
       galley init
       galley merge [--path P] [--marker-size N] BASE OURS THEIRS

Reflows prose and comments, and prints the result. With no PATH, or with -,
reads standard input. A folder gives its documents, except those that git
ignores, that galley.toml excludes, or that are generated.

${rows(Object.entries({ ...COMMANDS, ...OTHER_COMMANDS }))}

${rows(Object.entries(FLAGS).map(([name, [value, text]]) => [`--${name}${value}`, text]))}

Documents: ${documents.join(", ")}.
Exit status: 0 done, 1 --check found work, 2 error.
`;
}

export function readWords(args: string[]): { flags: Partial<Record<Flag, string>>; words: string[] } {
  const valued = Object.entries(FLAGS).filter(([, [value]]) => value.startsWith(" "));
  const options = Object.fromEntries(valued.map(([name]) => [name, { type: "string" as const }]));
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Partial<Record<Flag, string>> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = (rawName === "-h" ? "help" : token.name) as Flag;
    if (!Object.hasOwn(FLAGS, name)) refuse(`unknown option ${rawName}; see --help`);
    if (FLAGS[name][0] === "" && value !== undefined) refuse(`${rawName} takes no value`);
    const isMissing = name in options ? value === undefined || (!inlineValue && value.startsWith("--")) : value === "";
    if (isMissing) refuse(`${rawName} needs a value`);
    flags[name] = value ?? "";
  }
  return { flags, words: positionals };
}

function lineRange(text: string): LineRange {
  const [, first = 0, last = 0] = /^(\d+):(\d+)$/.exec(text)?.map(Number) ?? [];
  if (first < 1 || last < first) refuse(`--lines must be FIRST:LAST, in order and counted from 1, not "${text}"`);
  return { start: first - 1, end: last };
}

export function jobOf({ flags, words: [command = "", ...named] }: ReturnType<typeof readWords>): Job {
  const { width, filetype, language, lines, changed, "stdin-filepath": inputPath } = flags;
  const [mode, otherMode] = MODES.filter((name) => name in flags);
  const paths = named.length > 0 ? named : [STANDARD_INPUT];
  const readsInput = paths.includes(STANDARD_INPUT);
  if (!Object.hasOwn(COMMANDS, command)) {
    if (Object.hasOwn(OTHER_COMMANDS, command)) refuse(`${command} must come before any option`);
    const fault = command ? `unknown command "${command}"` : "no command";
    refuse(`${fault}; use ${Object.keys({ ...COMMANDS, ...OTHER_COMMANDS }).join(", ")}, or see --help`);
  }
  if (otherMode) refuse("choose one of --write, --check and --diff");
  if (mode === "write" && readsInput) refuse("--write needs files or a folder (such as .), not standard input");
  if (inputPath !== undefined && !readsInput) refuse("--stdin-filepath is for standard input, but files are named");
  if (changed !== undefined && readsInput && !inputPath)
    refuse("--changed needs files, a folder (such as .) or --stdin-filepath");
  if ("keep" in flags && !["sentences", "clauses"].includes(command)) refuse("--keep is for sentences and clauses");
  if (lines !== undefined && paths.length > 1) refuse("--lines is for one file");
  if (filetype !== undefined && !isKnownFiletype(filetype)) refuse(`unknown filetype "${filetype}"`);
  if (width !== undefined) checkValue("--width", width, { min: 1, max: MAX_WIDTH });
  const line = [command];
  if (width !== undefined && command !== "unfill") line.push(`width=${width}`);
  line.push(...["dehyphenate", "keep"].filter((flag) => flag in flags));
  return {
    line: line.join(" "),
    paths,
    mode,
    changed,
    lines: lines === undefined ? undefined : lineRange(lines),
    language,
    filetype,
    inputPath,
    comments: "comments" in flags,
    skipOthers: "skip-others" in flags,
    configured: !("no-config" in flags),
  };
}
