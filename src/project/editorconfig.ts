import { dirname, join } from "node:path";
import type { Settings } from "../core/context";
import { countMatches } from "../text/passage";
import { readSettings, remembering, upwards } from "./files";
import { alternativesOf, checkGlobstars, tooIntricate } from "./patterns";

/** In this library each `*` of a name, and each group such as `+(a)`, multiplies the ways to match by its length. */
const MOST_STARS = 4;
const RANGE = /\{(-?\w+)\.\.(-?\w+)(?:\.\.-?\d+)?\}/g;
const MOST_NUMBERS = 1000;

function checkSection(pattern: string, source: string): void {
  const alternatives = alternativesOf(pattern, source);
  for (const each of alternatives) {
    checkGlobstars(each, source);
    // It writes a range out, number by number.
    const ranges = [...each.matchAll(RANGE)].map(([, from, to]) => Math.abs(Number(to) - Number(from)) + 1 || 52);
    if (ranges.reduce((product, size) => product * size, alternatives.length) > MOST_NUMBERS)
      tooIntricate(pattern, source, `over ${MOST_NUMBERS} alternatives`);
    if (each.split("/").some((name) => countMatches(name, /[*+!?@]\(|\*+/g) > MOST_STARS))
      tooIntricate(pattern, source, `more than ${MOST_STARS} wildcards in one name`);
    if (/[*+]\([^)]*[|*+?([]/.test(each)) tooIntricate(pattern, source, "a choice inside a repeated group");
  }
}

/** The sections that bear on widths, and what stands above the first. No other pattern need ever be matched. */
function relevantPart(text: string, source: string): string {
  const [preamble = "", ...sections] = `\n${text}`.split(/\n(?=[ \t]*\[)/);
  const relevant = sections.filter((section) => /max_line_length|tab_width|indent_size/i.test(section));
  for (const section of relevant)
    checkSection(
      section
        .split("\n", 1)[0]
        ?.trim()
        .replace(/^\[|\]$/g, "") ?? "",
      source,
    );
  return [preamble, ...relevant].join("\n");
}

const fileIn = remembering((folder) => {
  const name = join(folder, ".editorconfig");
  const whole = readSettings(name);
  const text = whole === undefined ? undefined : relevantPart(whole, name);
  return text === undefined ? [] : [{ name, text, contents: Buffer.from(text) }];
});

/** Nearest first, up to the one that calls itself the root. */
const filesFor = remembering((folder) => {
  const files: ReturnType<typeof fileIn> = [];
  for (const home of upwards(folder)) {
    files.push(...fileIn(home));
    if (/^[ \t]*root[ \t]*=[ \t]*true/im.test(files.at(-1)?.text ?? "")) break;
  }
  return files;
});

const parsed = new Map();

const positive = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined;

/** 'textwidth' and 'tabstop', as Neovim sets them for an absolute path. */
export function editorconfigFor(path: string, hasTabs: boolean): Partial<Pick<Settings, "textwidth" | "tabstop">> {
  const files = filesFor(dirname(path));
  // The library takes as long to load as a small run takes in all.
  if (!files.some(({ text }) => hasTabs || /max_line_length/i.test(text))) return {};
  const { parseFromFilesSync } = require("editorconfig") as typeof import("editorconfig");
  const properties: Record<string, unknown> = parseFromFilesSync(path, files, { cache: parsed });
  const [textwidth, tabstop] = [positive(properties.max_line_length), positive(properties.tab_width)];
  return { ...(textwidth && { textwidth }), ...(tabstop && { tabstop }) };
}
