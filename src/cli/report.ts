// What a run prints, and how it ends.
import { ProjectFault, reason } from "../project/files";
import type { Result } from "./file";
import type { Job } from "./flags";
import { ERRORS, isCapableTerminal, OUTPUT, send } from "./streams";

const PROGRESS_AFTER = 500;
const PROGRESS_EVERY = 100;
const CLEAR_LINE = "\r\x1b[K";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Whoever read the messages may have left, which is no reason to stop. */
export function tell(text: string): void {
  try {
    send(ERRORS, text);
  } catch {}
}

export class Report {
  private done = 0;
  private changed = 0;
  private styleless = 0;
  private errors = 0;
  private readonly toldFaults = new Set<string>();
  private nextProgress = Date.now() + PROGRESS_AFTER;
  private showsProgress = false;
  /** Nothing more can be printed, as when `head` has seen enough. */
  closed = false;

  constructor(private readonly mode: Job["mode"]) {}

  get status(): number {
    return this.errors > 0 ? 2 : Number(this.mode === "check" && this.changed > 0);
  }

  clearProgress(): void {
    if (this.showsProgress) tell(CLEAR_LINE);
    this.showsProgress = false;
  }

  private say(text: string): void {
    this.clearProgress();
    tell(`galley: ${text}\n`);
  }

  print(output: string | Buffer): void {
    this.clearProgress();
    try {
      send(OUTPUT, output);
    } catch (error) {
      this.closed = true;
      if ((error as NodeJS.ErrnoException).code !== "EPIPE") this.fail("standard output", error);
    }
  }

  private showProgress(): void {
    const now = Date.now();
    if (now < this.nextProgress) return;
    this.showsProgress = isCapableTerminal(ERRORS);
    this.nextProgress = this.showsProgress ? now + PROGRESS_EVERY : Infinity;
    if (this.showsProgress) tell(`${CLEAR_LINE}galley: ${counted(this.done, "file")} so far...`);
  }

  add(name: string, { skipped, changed, styleless, output, notes = [] }: Result): void {
    for (const note of notes) this.say(`${name}: ${note}`);
    if (!skipped) this.done++;
    if (changed) this.changed++;
    if (styleless) this.styleless++;
    if (output) this.print(output);
    if (changed && this.mode === "check") this.print(`${name}\n`);
    this.showProgress();
  }

  /** A fault that many files share is told once. */
  fail(name: string, error: unknown): void {
    const isShared = error instanceof ProjectFault;
    if (isShared && this.toldFaults.has(error.message)) return;
    if (isShared) this.toldFaults.add(error.message);
    this.errors++;
    this.say(isShared ? error.message : `${name}: ${reason(error)}`);
  }

  summarise(): void {
    const verb = this.mode === "check" || this.mode === "diff" ? "would change" : "changed";
    const parts = [
      `${this.changed} of ${counted(this.done, "file")} ${verb}`,
      this.styleless > 0 && `${this.styleless} left alone with no style to follow`,
      this.errors > 0 && counted(this.errors, "error"),
    ];
    this.say(parts.filter(Boolean).join(", "));
  }
}
