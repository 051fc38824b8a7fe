// Stops work that does not end. Only the processor's time counts, so a busy or sleeping machine changes no result.
import { createContext, Script } from "node:vm";

export class OverBudget extends Error {}

let caller: { script: Script; context: { work?: () => unknown } } | undefined;

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Only a script's timeout can stop a pattern, and that follows the wall clock. Work that is stopped before it has had
 * its `milliseconds` starts again, with a longer timeout. `discard` drops what it left half done.
 */
export function withinBudget<T>(milliseconds: number, work: () => T, discard: () => void): T {
  caller ??= { script: new Script("work()"), context: createContext() };
  const { script, context } = caller;
  for (let timeout = Math.ceil(milliseconds * 1.5); ; timeout *= 2) {
    const start = processorTime();
    try {
      context.work = work;
      return script.runInContext(context, { timeout });
    } catch (error) {
      discard();
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      if (processorTime() - start >= milliseconds) throw new OverBudget();
    } finally {
      context.work = undefined;
    }
  }
}
