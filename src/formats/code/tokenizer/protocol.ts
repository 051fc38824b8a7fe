// What passes between the core and the thread that runs TextMate grammars.
import type { MessagePort } from "node:worker_threads";
import type { Edit } from "../../../text/edits";

export interface Setup {
  port: MessagePort;
  /** One counter. The worker adds to it for each line that it reads, and sets it to `ANSWERED` at the end. */
  progress: Int32Array;
}

export const ANSWERED = -1;

export interface Request {
  /** Which of the worker's texts is meant. */
  slot: number;
  grammar: string;
  /** These bring that text up to date. */
  changes: Edit[];
  /** The edits to try on it, each by itself. */
  edits: readonly Edit[];
}

/** What some lines hold besides comments, docstrings and white space. */
export interface Remainder {
  code: string;
  strings: string;
}

export interface Reading {
  before: Remainder;
  after: Remainder;
  /** Whether the lines that follow read as they did. */
  settles: boolean;
}

/** An edit has no reading if the grammar ran out of time before its end. */
export type Reply = { readings: (Reading | undefined)[] } | { error: string };
