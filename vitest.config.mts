import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/**
 * The order in which files start. Three long ones hold a worker each, so that the fourth takes all the tests of the
 * core, and V8 optimises that code once. The other long ones must not be the last.
 */
const ORDER = [/test\/(?:install\/(?:pre-commit|npm-start)|editor\/cases)/, /test\/core\//, /test\/install\//, /./];

class InOrder extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => ORDER.findIndex((pattern) => pattern.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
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
    sequence: { sequencer: InOrder },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  },
});
