// Patterns of file names. They come with a clone, and matching backtracks, so their cost is bounded here.

import type { Ignore } from "ignore";
import { countMatches } from "../text/passage";
import { ProjectFault } from "./files";

const MOST_CHARACTERS = 4096;
const MOST_ALTERNATIVES = 1000;
/** Each `**` multiplies the ways to match by the path's depth. */
const MOST_GLOBSTARS = 4;

export function tooIntricate(pattern: string, source: string, why: string): never {
  const shown = pattern.length > 40 ? `${pattern.slice(0, 40)}...` : pattern;
  throw new ProjectFault(`${source}: the pattern "${shown}" has ${why}`);
}

/** The first `{a,b}` that is inside no other: its place, and the texts that it stands for. */
function firstChoice(pattern: string): { start: number; end: number; choices: string[] } | undefined {
  const open: number[][] = [];
  let found: number[] | undefined;
  for (const { 0: mark, index } of pattern.matchAll(/\\.|[{,}]/gs)) {
    if (mark === "{") open.push([index]);
    else if (mark === ",") open.at(-1)?.push(index);
    else if (mark === "}") {
      const marks = open.pop() ?? [];
      if (marks.length > 1 && (marks[0] ?? 0) < (found?.[0] ?? Infinity)) found = [...marks, index];
    }
  }
  if (!found) return undefined;
  const [start = 0, ...ends] = found;
  const choices = ends.map((end, at) => pattern.slice((found[at] ?? 0) + 1, end));
  return { start, end: (ends.at(-1) ?? 0) + 1, choices };
}

/** The patterns without braces that one with braces stands for. `source` is the file that holds it. */
export function alternativesOf(pattern: string, source: string): string[] {
  if (pattern.length > MOST_CHARACTERS) tooIntricate(pattern, source, `over ${MOST_CHARACTERS} characters`);
  const [done, waiting] = [[] as string[], [pattern]];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const choice = firstChoice(next);
    if (!choice) done.push(next);
    else
      for (const text of choice.choices.reverse())
        waiting.push(next.slice(0, choice.start) + text + next.slice(choice.end));
    if (done.length + waiting.length > MOST_ALTERNATIVES)
      tooIntricate(pattern, source, `over ${MOST_ALTERNATIVES} alternatives`);
  }
  return done;
}

export function checkGlobstars(pattern: string, source: string): void {
  if (countMatches(pattern, /\*{2,}/g) > MOST_GLOBSTARS)
    tooIntricate(pattern, source, `** more than ${MOST_GLOBSTARS} times`);
}

/** The library keeps every verdict, so a large tree gets a fresh copy now and then. */
const VERDICTS_KEPT = 2000;

/** Patterns as in .gitignore. */
export class Patterns {
  private matcher?: Ignore;
  private asked = 0;

  /** `source` is the file that holds them. */
  constructor(
    private readonly patterns: readonly string[],
    source: string,
  ) {
    for (const pattern of patterns) if (!pattern.startsWith("#")) checkGlobstars(pattern, source);
  }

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
