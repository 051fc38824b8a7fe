import type { Ignore } from "ignore";

/** The library keeps every verdict, so a large tree gets a fresh copy now and then. */
const VERDICTS_KEPT = 2000;

/** Patterns as in .gitignore. */
export class Patterns {
  private matcher?: Ignore;
  private asked = 0;

  constructor(private readonly patterns: readonly string[]) {}

  /** Whether the last pattern that matches takes `path` or, with `!`, leaves it. A folder's path ends in a slash. */
  verdict(path: string): boolean | undefined {
    if (this.patterns.length === 0) return undefined;
    if (this.asked++ % VERDICTS_KEPT === 0) {
      const create = require("ignore") as typeof import("ignore");
      this.matcher = create({ ignorecase: false, allowRelativePaths: true }).add(this.matcher ?? this.patterns);
    }
    const { ignored, unignored } = this.matcher?.test(path) ?? {};
    return ignored || (unignored ? false : undefined);
  }
}
