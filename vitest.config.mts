import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These take a minute or so each, and so must not be the last to start. */
const SLOW = /test\/(?:install\/|editor\/cases)/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOW.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // More than two cores' worth, since many tests wait for a timer or another program.
    maxWorkers: 4,
    // A worker loads and compiles the core once, not once a file.
    isolate: false,
    restoreMocks: true,
    // In runs this short, inlining costs the optimiser more than it saves.
    execArgv: ["--no-turbo-inlining"],
    sequence: { sequencer: SlowFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  },
});
