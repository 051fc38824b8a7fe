import { readFileSync, statSync } from "node:fs";
import { getSystemErrorMap, parseArgs } from "node:util";
import { version } from "../../package.json";
import { checkValue } from "../arguments";
import { execute } from "../execute";
import { isKnownFiletype } from "../formats/index";
import { MAX_WIDTH } from "../options";
import { standaloneContext } from "../standalone";
import { refuse } from "../text/refusal";
import { unifiedDiff } from "./diff";
import { decodeFile, editedText } from "./encoding";
import { filetypeOf } from "./filetypes";
import { writeAtomically } from "./write";

const HELP = `Usage: galley fill|unfill|sentences [OPTION...] [FILE...]

Reflows prose and comments. With no FILE, or with -, reads standard input.

  fill            fill paragraphs to the width (79 by default)
  unfill          one line for each paragraph
  sentences       one sentence a line

  --width N       the width in display cells; makes long sentences wrap
  --filetype F    markdown, org, tex, rst, text, gitcommit, python, c, ...
                  (by default from the file's name; text for standard input)
  --language L    the sentence rules: en (default), de, fr, es, zh, ja
  --write         change the files in place
  --check         name the files that would change, and exit with 1 if any would
  --diff          print the changes as a unified diff
  --help          print this text
  --version       print the version

Exit status: 0 done, 1 --check found work, 2 error.
`;
const SUBCOMMANDS = ["fill", "unfill", "sentences"];
const MODES = ["write", "check", "diff"] as const;
const MAX_BYTES = 64 * 2 ** 20;
const STANDARD_INPUT = "-";

interface Job {
  line: string;
  mode?: (typeof MODES)[number];
  filetype?: string;
  spelllang: string;
}

async function readInput(path: string): Promise<Buffer> {
  const checkSize = (size: number): void => {
    if (size > MAX_BYTES) refuse(`it is over the limit of ${MAX_BYTES / 2 ** 20} MB`);
  };
  if (path !== STANDARD_INPUT) {
    checkSize(statSync(path).size);
    return readFileSync(path);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    checkSize(size);
  }
  return Buffer.concat(chunks);
}

/** Returns whether the file needs work. */
async function processFile(path: string, name: string, job: Job): Promise<boolean> {
  const bytes = await readInput(path);
  const file = decodeFile(bytes);
  const filetype = job.filetype ?? (path === STANDARD_INPUT ? "text" : filetypeOf(path, file.lines[0] ?? ""));
  if (filetype === undefined || !isKnownFiletype(filetype)) refuse("its filetype is unknown; name one with --filetype");
  const {
    edits = [],
    warning,
    message,
  } = execute(standaloneContext(file.lines, filetype, { spelllang: job.spelllang }), { line: job.line });
  for (const note of [warning, message]) if (note) console.error(`galley: ${name}: ${note}`);
  const changed = edits.length > 0;
  const result = (): Buffer => (changed ? file.encode(editedText(file, edits)) : bytes);
  if (job.mode === undefined) process.stdout.write(result());
  else if (job.mode === "diff") process.stdout.write(file.encodeDiff(unifiedDiff(name, file, edits)));
  else if (changed && job.mode === "check") console.log(name);
  else if (changed) writeAtomically(path, result());
  return changed;
}

function reason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message.replace(/\. To specify.*|\n.*/s, "");
}

async function main(): Promise<number> {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
  const options = {
    width: text,
    filetype: text,
    language: text,
    write: flag,
    check: flag,
    diff: flag,
    version: flag,
    help: { ...flag, short: "h" },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `galley ${version}\n`);
    return 0;
  }
  const [subcommand = "", ...files] = positionals;
  const { width, filetype, language: spelllang = "en" } = values;
  const modes = MODES.filter((mode) => values[mode]);
  const paths = files.length > 0 ? files : [STANDARD_INPUT];
  if (!SUBCOMMANDS.includes(subcommand))
    refuse(
      `${subcommand ? `unknown command "${subcommand}"` : "no command"}; use ${SUBCOMMANDS.join(", ")}, or see --help`,
    );
  if (modes.length > 1) refuse("choose one of --write, --check and --diff");
  if (values.write && paths.includes(STANDARD_INPUT)) refuse("--write needs files, not standard input");
  if (filetype !== undefined && !isKnownFiletype(filetype)) refuse(`unknown filetype "${filetype}"`);
  if (width !== undefined) checkValue("--width", width, { min: 1, max: MAX_WIDTH });
  const line = width === undefined || subcommand === "unfill" ? subcommand : `${subcommand} width=${width}`;
  let status = 0;
  for (const path of paths) {
    const name = path === STANDARD_INPUT ? "(standard input)" : path;
    try {
      if ((await processFile(path, name, { line, mode: modes[0], filetype, spelllang })) && values.check) status ||= 1;
    } catch (error) {
      console.error(`galley: ${name}: ${reason(error)}`);
      status = 2;
    }
  }
  return status;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`galley: standard output: ${reason(error)}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});
main().then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    console.error(`galley: ${reason(error)}`);
    process.exitCode = 2;
  },
);
