// Asks TextMate grammars how they read a text. They run in a thread, which starts at the first question: the
// library loads asynchronously, and only a thread can be stopped inside a pattern that never ends.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Edit } from "../../../text/edits";
import type { Lines } from "../../../text/lines";
import { refuse } from "../../../text/refusal";
import { changesBetween } from "./changes";
import { ANSWERED, type Reading, type Reply, type Request, type Setup } from "./protocol";

/** How many texts stay tokenized. */
const SLOTS = 8;
const STUCK_AFTER_MS = 5000;

interface Slot {
  id: number;
  owner: WeakRef<object>;
  grammar: string;
  lines: Lines;
}

interface Thread extends Setup {
  worker: Worker;
  /** The one used last comes last. */
  slots: Slot[];
}

let running: Thread | undefined;

function start(): Thread {
  const dist = basename(__dirname) === "dist" ? __dirname : join(__dirname, "../../../../dist");
  const path = join(dist, "tokenizer/worker.js");
  if (!existsSync(path)) refuse(`${path} is missing; build galley again`);
  const { port1, port2 } = new MessageChannel();
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Setup = { port: port2, progress };
  const worker = new Worker(path, { workerData, transferList: [port2], execArgv: [] });
  // A thread that fails gives no answer, and that is reported.
  worker.on("error", () => {}).unref();
  return { worker, port: port1, progress, slots: [] };
}

function takeSlot({ slots }: Thread, owner: object, grammar: string): Slot {
  const own = slots.findIndex((slot) => slot.owner.deref() === owner);
  const [old] = own >= 0 || slots.length === SLOTS ? slots.splice(Math.max(own, 0), 1) : [];
  const lines = old?.grammar === grammar ? old.lines : [];
  const slot = { id: old?.id ?? slots.length, owner: new WeakRef(owner), grammar, lines };
  slots.push(slot);
  return slot;
}

function ask({ port, progress }: Thread, request: Request): Reply {
  Atomics.store(progress, 0, 0);
  port.postMessage(request);
  for (let seen = 0; seen !== ANSWERED; ) {
    // The signal of the previous answer may come late, and wake this wait.
    const timedOut = Atomics.wait(progress, 0, seen, STUCK_AFTER_MS) === "timed-out";
    const now = Atomics.load(progress, 0);
    if (timedOut && now === seen) return { error: "a line takes too long to read" };
    seen = now;
  }
  return receiveMessageOnPort(port)?.message;
}

/** How the grammar reads the lines of each edit, before and after. What it has read of `text` is kept. */
export function readEdits(text: { lines: Lines }, grammar: string, edits: readonly Edit[]): (Reading | undefined)[] {
  running ??= start();
  const slot = takeSlot(running, text, grammar);
  const lines = text.lines.slice();
  const changes = changesBetween(slot.lines, lines);
  slot.lines = lines;
  const reply = ask(running, { slot: slot.id, grammar, changes, edits });
  if ("readings" in reply) return reply.readings;
  void running.worker.terminate();
  running = undefined;
  return refuse(`the tokenizer failed, so nothing was changed: ${reply.error}`);
}
