// Measures how much of the running prose that is over the width a whole-file `fill` refills.
//   npm run sources:refilled -- [--width N] [--misses N] FOLDER...
// The rules of the sweep have no say in what counts: the grammar finds the comments, and the words below find the
// prose. Exits with 1 under 90%.
import { knownLanguage } from "../../src/formats/code/languages";
import { readEdits } from "../../src/formats/code/tokenizer/client";
import { displayWidth } from "../../src/text/width";
import { byLanguage, commandLine, printHead, printRow, type Source, sourcesIn } from "./trees";

const TARGET = 90;
const FEWEST_WORDS = 8;
const PLAIN_SHARE = 0.75;
const PLAIN_WORD = /^\(?[A-Za-z][a-z'-]*[).,;:!?]*$/;
const SMALL_WORD = /^(?:the|an?|of|to|is|are|be|that|this|it|we|and|or|in|for|with|if|when|not)$/i;
/** Tables and aligned entries. */
const COLUMNS = /\w.*\S(?: {3}|\t)\s*\S/;
const LEGAL = /copyright|licen[sc]e|warrant/i;
/** A legal notice is to stay, and so are the lines this near to its words. */
const NOTICE_REACH = 6;

function isRunningProse(line: string): boolean {
  const words = line.match(/\S*\w\S*/g) ?? [];
  return (
    words.length >= FEWEST_WORDS &&
    words.filter((word) => PLAIN_WORD.test(word)).length >= words.length * PLAIN_SHARE &&
    words.filter((word) => SMALL_WORD.test(word)).length >= 2 &&
    !COLUMNS.test(line)
  );
}

/** The lines over the width that read as prose, and in which the grammar finds only a comment or docstring. */
function longProse(source: Source, width: number): number[] {
  const { lines, filetype } = source;
  const isLegal = (at: number): boolean =>
    lines.slice(Math.max(0, at - NOTICE_REACH), at + NOTICE_REACH + 1).some((line) => LEGAL.test(line));
  const long = lines.flatMap((line, at) =>
    displayWidth(line.trimEnd()) > width && isRunningProse(line) && !isLegal(at) ? at : [],
  );
  const grammar = knownLanguage(filetype)?.grammar;
  const scope = typeof grammar === "function" ? grammar(lines) : grammar;
  if (!scope || long.length === 0) return [];
  const unchanged = long.map((at) => ({ start: at, end: at + 1, lines: lines.slice(at, at + 1) }));
  const readings = readEdits(source, scope, unchanged);
  return long.filter((_, index) => readings[index]?.before.code === "" && readings[index].before.strings === "");
}

const [folders, { width, misses }] = commandLine({ width: 72, misses: 0 });
const share = (long: number, left: number): number => (100 * (long - left)) / long;
const missed: string[] = [];
let total = 0;
printHead("Language", "Long lines of prose", "Refilled");
for (const [judge, sources] of byLanguage(sourcesIn(folders, width))) {
  const long = sources.flatMap((source) => longProse(source, width).map((at) => ({ ...source, at })));
  const left = long.filter(({ edits, at }) => !edits.some(({ start, end }) => start <= at && at < end));
  for (const { path, lines, at } of left) missed.push(`${path}:${at + 1}:${lines[at]}`);
  total += long.length;
  if (long.length > 0) printRow(judge.language, long.length, `${share(long.length, left.length).toFixed(1)}%`);
}
printRow("All", total, `${share(total, missed.length).toFixed(1)}%`);
const shown = Math.min(misses, missed.length);
for (let index = 0; index < shown; index++) console.log(missed[Math.floor((index * missed.length) / shown)]);
process.exitCode = share(total, missed.length) >= TARGET ? 0 : 1;
