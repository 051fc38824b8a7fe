// A file does not say which engine reads it, so the constructs of all dialects hold in every one.

import type { InlineScan } from "../../../syntax/inline";
import { matchAt } from "../../../text/passage";
import { common } from "./common";
import type { Construct } from "./construct";
import { doubt } from "./doubt";
import { hugo } from "./hugo";
import { jekyll } from "./jekyll";
import { mdx } from "./mdx";
import { mkdocs } from "./mkdocs";
import { myst } from "./myst";
import { obsidian } from "./obsidian";
import { pandoc } from "./pandoc";
import { vitepress } from "./vitepress";

/** Earlier ones win. */
export const CONSTRUCTS: readonly Construct[] = [
  myst,
  hugo,
  jekyll,
  mkdocs,
  mdx,
  vitepress,
  obsidian,
  pandoc,
  common,
  doubt,
].flat();

const anyOf = (patterns: (RegExp | undefined)[]): string =>
  patterns.flatMap((pattern) => pattern?.source ?? []).join("|");

const WORD = String.raw`(?!import\s|export\s)[A-Za-z][\w',-]*(?: (?![-+:]?=)|[.:]?$)`;
/** Of two letters or more, and no Roman numeral. */
const LAST_WORD = String.raw`[A-Za-z]{1,30}[aenorsty][a-z]{0,30}\. (?![-+:]?=)`;
const STARTS_AS_PROSE = new RegExp(String.raw`^(?:${WORD}|${LAST_WORD}|\x60[^\x60]|\[\x60)`);
const MAY_BE_CONSTRUCT = /::|\]:|\{\s*$/;

/** A quick test that no construct's line passes. */
export function isSurelyProse(text: string): boolean {
  return STARTS_AS_PROSE.test(text) && !((text.includes(":") || text.includes("{")) && MAY_BE_CONSTRUCT.test(text));
}

const NONE: readonly never[] = [];

/** Gives the function that finds the constructs of a line. One joined pattern turns most lines away. */
function lineMatcher(constructs: readonly Construct[]): (text: string) => readonly [Construct, RegExpExecArray][] {
  const any = new RegExp(`^(?:${anyOf(constructs.map(({ line }) => line))})`);
  const each = constructs.map((construct) => [construct, new RegExp(`^(?:${construct.line?.source})`)] as const);
  return (text) => {
    if (isSurelyProse(text) || !any.test(text)) return NONE;
    const found: [Construct, RegExpExecArray][] = [];
    for (const [construct, pattern] of each) {
      const match = pattern.exec(text);
      if (match) found.push([construct, match]);
    }
    return found;
  };
}

export const keptLines = lineMatcher(CONSTRUCTS.filter(({ keeps }) => keeps));
export const openersOf = lineMatcher(CONSTRUCTS.filter(({ opens }) => opens));

export const UNSAFE_WORD = anyOf(CONSTRUCTS.map(({ word }) => word));
export const SPAN_START = anyOf(CONSTRUCTS.map(({ span }) => span));

const SPANS = CONSTRUCTS.flatMap(({ span, read }) =>
  span && read ? [[new RegExp(span.source, "y"), read] as const] : [],
);

const ANY_SPAN = new RegExp(SPAN_START, "y");

/** Records the dialects' spans that start at `at`. */
export function readSpans(scan: InlineScan, at: number): void {
  if (!matchAt(ANY_SPAN, scan.text, at)) return;
  for (const [pattern, read] of SPANS) {
    const token = matchAt(pattern, scan.text, at)?.[0];
    if (token) read(scan, at, token);
  }
}
