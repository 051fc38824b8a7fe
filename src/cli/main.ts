import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { version } from "../../package.json";
import { reason } from "../project/files";
import { type Found, filesUnder } from "../project/walk";
import { refuse } from "../text/refusal";
import { FileWorker } from "./file";
import { help, type Job, jobOf, readWords, STANDARD_INPUT } from "./flags";
import { init } from "./init";
import { merge } from "./merge";
import { Report, tell } from "./report";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** From the first write on, a signal takes effect only at a pause, and so cuts no write short. */
class Signals {
  private areHeld = false;

  constructor(private readonly report: Report) {}

  hold(): void {
    for (const signal of this.areHeld ? [] : SIGNALS) {
      process.once(signal, () => {
        this.report.clearProgress();
        process.kill(process.pid, signal);
      });
    }
    this.areHeld = true;
  }

  async pause(): Promise<void> {
    if (this.areHeld) await new Promise(setImmediate);
  }
}

function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_INPUT && statSync(path).isDirectory();
  } catch {
    // Reading it will tell what is wrong.
    return false;
  }
}

async function run(job: Job): Promise<number> {
  const folders = new Set(job.paths.filter(isFolder));
  if (folders.size > 0 && job.lines) refuse("--lines is for one file, not a folder");
  if (folders.size > 0 && job.filetype !== undefined) refuse("--filetype is for files that are named, not a folder");
  const [worker, report] = [new FileWorker(job), new Report(job.mode)];
  const signals = new Signals(report);
  const namedGate = worker.expect(job.paths.filter((path) => !folders.has(path)));
  for (const given of job.paths) {
    const found: Found[] = folders.has(given) ? [...filesUnder(given, worker.configIn)] : [{ path: given }];
    const gate = folders.has(given)
      ? worker.expect(
          found.map(({ path }) => path),
          given,
        )
      : namedGate;
    for (const { path, fault } of found) {
      const name = path === STANDARD_INPUT ? (job.inputPath ?? "(standard input)") : path;
      try {
        if (fault) throw fault;
        const result = worker.run(path, gate);
        if (result.write) {
          // CTRL-C may have come while this file was being reflowed.
          await signals.pause();
          signals.hold();
          result.write();
        }
        report.add(name, result);
      } catch (error) {
        report.fail(name, error);
      }
      if (report.closed) return report.status;
      await signals.pause();
    }
  }
  if (folders.size > 0) report.summarise();
  report.clearProgress();
  return report.status;
}

/**
 * A run is too short for inlining to pay, or for patterns to be interpreted first; and it makes much short-lived
 * garbage. These are set here because the saved bytecode is valid only under the flags that Node starts with,
 * and late, since each of Node's own modules that loads afterwards is compiled anew.
 */
function tuneForShortRun(): void {
  for (const flag of ["--no-turbo-inlining", "--no-regexp-tier-up", "--semi-space-growth-factor=16"])
    setFlagsFromString(flag);
}

async function main(): Promise<number> {
  const args = process.argv.slice(2);
  if (args[0] === "merge") return merge(args.slice(1));
  const given = readWords(args);
  const asksForText = "help" in given.flags || "version" in given.flags;
  if (!asksForText && given.words[0] === "init")
    return args.length === 1 ? init() : refuse("init takes no path or option; it reads the current folder");
  if (!asksForText) {
    const job = jobOf(given);
    tuneForShortRun();
    return run(job);
  }
  const report = new Report(undefined);
  report.print("help" in given.flags ? help() : `galley ${version}\n`);
  return report.status;
}

main().then(
  (status) => {
    process.exitCode = status;
    // All is written, except to a Windows console, so Node's slow clean-up can be skipped.
    if (process.platform !== "win32") process.exit();
  },
  (error) => {
    tell(`galley: ${reason(error)}\n`);
    process.exitCode = 2;
  },
);
