// Finds input on which the time grows faster than the text: npm run bench:growth -- [--COMMAND...] [FILETYPE...]
// It repeats unfinished markup, such as `[a](`, in several ways. The default is a reflow; `--sort` names another command.
import { createContext, Script } from "node:vm";
import { execute } from "../src/commands/execute";
import { standaloneContext } from "../src/commands/standalone";
import { Refusal } from "../src/text/refusal";
import { IN_ANY_TEXT, MARKUP } from "./growth-markup";

const SMALL = 6_000;
const FACTOR = 8;
/** Linear work grows eightfold, or some more once it has to collect garbage. Quadratic work grows 64-fold. */
const MOST_GROWTH = 35;
/** In milliseconds of processor time: a small text that is quicker is not tried large, and a large one passes. */
const [SUSPECT, NOTICEABLE] = [6, 150];
const GIVE_UP = 10_000;

const REFLOW = "clauses width=60";

const times = (part: string, size: number): string => part.repeat(size / part.length);

const SHAPES: Record<string, (fragment: string, size: number) => string> = {
  "from a line's start": (fragment, size) => `${times(fragment, size)}z!`,
  "in a sentence": (fragment, size) => `We ${times(`${fragment} `, size)}z`,
  "in one word": (fragment, size) => `We a${times(fragment, size)}z`,
  "one a line": (fragment, size) => times(`${fragment}\n`, size),
  "one a paragraph": (fragment, size) => times(`${fragment}\n\n`, size),
  "at each line's end": (fragment, size) => times(`we ${fragment}\n`, size),
  "before spaces": (fragment, size) => `${fragment}${times(" ", size)}z!`,
  "before a long word": (fragment, size) => `${fragment}${times("a", size)} z!`,
};

const sandbox = createContext();
const RUN_WORK = new Script("work()");

function cost(text: string, filetype: string, line: string): number {
  const lines = text.split("\n");
  const cursor = { line: lines.length >> 1, column: (lines[lines.length >> 1]?.length ?? 0) >> 1 };
  const work = (): unknown => execute({ ...standaloneContext(lines, filetype), cursor }, { line });
  const [started, before] = [performance.now(), process.cpuUsage()];
  try {
    // Only a script's time limit can end a regular expression.
    RUN_WORK.runInContext(Object.assign(sandbox, { work }), { timeout: GIVE_UP });
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return Infinity;
    if (!(error instanceof Refusal))
      console.log(`${filetype}, ${line}: ${JSON.stringify(text.slice(0, 30))}…: ${error}`);
    if (!(error instanceof Refusal)) process.exitCode = 1;
  }
  const { user, system } = process.cpuUsage(before);
  // The clock counts other programs, and processor time counts the optimiser's threads.
  return Math.min(performance.now() - started, (user + system) / 1000);
}

/** Each start of each sample that ends in a mark or a space, and the sample itself. */
function fragmentsOf(filetype: string): Set<string> {
  const starts = (sample: string): string[] =>
    Array.from(sample.matchAll(/[^a-z]|$/gu), (mark) => sample.slice(0, mark.index + mark[0].length));
  return new Set([...IN_ANY_TEXT, ...(MARKUP[filetype] ?? [])].flatMap(starts));
}

function check(filetype: string, command: string): void {
  const fragments = fragmentsOf(filetype);
  let faults = 0;
  for (const fragment of fragments) {
    for (const [shape, make] of Object.entries(SHAPES)) {
      const costAt = (size: number): number => cost(make(fragment, size), filetype, command);
      const first = costAt(SMALL);
      const small = first < SUSPECT ? first : Math.min(first, costAt(SMALL));
      if (small < SUSPECT) continue;
      const passes = (time: number): boolean => time < Math.max(NOTICEABLE, small * MOST_GROWTH);
      const large = small < Infinity ? costAt(SMALL * FACTOR) : Infinity;
      // A garbage collection can spoil one measurement.
      if (passes(large) || (large < Infinity && passes(costAt(SMALL * FACTOR)))) continue;
      console.log(
        `${filetype}, ${command}: ${JSON.stringify(fragment)} ${shape}: ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms`,
      );
      process.exitCode = 1;
      faults++;
    }
  }
  console.log(
    `${filetype}, ${command}: ${faults} of ${fragments.size * Object.keys(SHAPES).length} texts grow too fast`,
  );
}

const words = process.argv.slice(2);
const named = words.filter((word) => !word.startsWith("--"));
const commands = words.filter((word) => word.startsWith("--")).map((word) => word.slice(2));
for (const filetype of named.length > 0 ? named : Object.keys(MARKUP))
  for (const command of commands.length > 0 ? commands : [REFLOW]) check(filetype, command);
