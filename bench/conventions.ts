// `format`, with no configuration, on folders of real repositories whose convention is known.

import { newDocument } from "../src/formats/document";
import { Nearby } from "../src/project/nearby";
import type { LineRange } from "../src/text/lines";
import { after, documentsIn, percent, type Text } from "./corpus";

/** Shorter paragraphs fit any style. */
const LEAST_WORDS = 25;
/** A line that is filled by hand may fall this short of the width. */
const SLACK = 10;
const STUB = /^(?=.{1,15}$)\S+(?: \S+)?$/;
/** A full stop that is no part of "e.g.", of an ellipsis or of code. */
const SENTENCE_END = /(?<![.`]\w|\.\.)[.?!][)\]"'”’*_]*$/;

const FIGURES = [
  "Paragraphs kept",
  "Ragged ones repaired",
  "The same in a sweep",
  "Sentence ends found",
  "Clause breaks beside a stub",
] as const;
type Figure = (typeof FIGURES)[number];
type Count = (figure: Figure, holds: boolean, what: string) => void;

const wordsOf = (lines: readonly string[]): string[] => lines.join(" ").split(/\s+/);

/** For each line but the last, how many words there are up to its end. */
function lineEnds(lines: readonly string[]): number[] {
  return lines.slice(0, -1).map((_, row) => wordsOf(lines.slice(0, row + 1)).length);
}

/** The long paragraphs that are in no list or quote, and hold no table, math, template or hard break. */
function plainParagraphs({ lines, filetype }: Text): LineRange[] {
  return newDocument(lines, { filetype })
    .paragraphs()
    .filter(({ start, end, margins, dialect }) => {
      const own = lines.slice(start, end);
      const isPlain = margins.every((margin) => margin === 0) && !own.some(dialect.hardBreak);
      return isPlain && /^\p{Lu}[^|${]*\.$/u.test(own.join(" ")) && wordsOf(own).length >= LEAST_WORDS;
    });
}

/** A short line and then long ones, each of which ends in an article. */
function ragged(lines: readonly string[]): string[] {
  const rows: string[][] = [[]];
  for (const word of wordsOf(lines)) {
    const row = rows.at(-1) as string[];
    if (row.push(word) >= (rows.length === 1 ? 4 : 18) && /^(?:the|an?)$/.test(word)) rows.push([]);
  }
  return rows.map((row) => row.join(" "));
}

function obeys(lines: readonly string[], convention: string, sentenceEnds: readonly number[]): boolean {
  const inner = lines.slice(0, -1);
  if (convention === "unfill") return inner.length === 0;
  if (convention === "sentences")
    return sentenceEnds.every((end) => lineEnds(lines).includes(end)) && inner.every((line) => /[.,;:?!]$/.test(line));
  const width = Number(convention);
  return lines.every(({ length }) => length <= width) && inner.every(({ length }) => length >= width - SLACK);
}

/** The commands whose result follows the convention. */
function commandsFor(convention: string): string[] {
  if (convention === "unfill") return [convention];
  if (convention !== "sentences") return [`fill ${convention}`, `fill ${Number(convention) - 1}`];
  return [convention, ...[80, 100, 120].flatMap((width) => [`sentences ${width}`, `clauses ${width}`])];
}

function judge(text: Text, convention: string, nearby: Nearby, count: Count): void {
  const { path, lines, filetype } = text;
  const neighbours = { nearby: () => nearby.documents(path, filetype) };
  const formatted = after("format", lines, filetype, neighbours).join("\n");
  const blocks = plainParagraphs(text);
  for (const { start, end } of blocks) {
    const own = lines.slice(start, end);
    const [words, place] = [wordsOf(own), `${path}:${start + 1}`];
    const sentenceEnds = lineEnds(after("sentences", [words.join(" ")], filetype));
    if (obeys(own, convention, sentenceEnds)) count("Paragraphs kept", formatted.includes(own.join("\n")), place);
    for (const at of convention === "sentences" ? lineEnds(own) : []) {
      const around = `${place}: ${words.slice(Math.max(0, at - 3), at + 3).join(" ")}`;
      if (SENTENCE_END.test(words[at - 1] ?? "")) count("Sentence ends found", sentenceEnds.includes(at), around);
    }
    const clauses = after("clauses 80", [words.join(" ")], filetype);
    for (const [row, at] of lineEnds(clauses).entries()) {
      const pair = clauses.slice(row, row + 2);
      if (!sentenceEnds.includes(at))
        count(
          "Clause breaks beside a stub",
          pair.some((line) => STUB.test(line)),
          pair.join(" | "),
        );
    }
  }
  const breakable = blocks.filter(({ start, end }) => ragged(lines.slice(start, end)).length > 1);
  const { start, end } = breakable[breakable.length >> 1] ?? {};
  if (start === undefined || end === undefined) return;
  const spoilt = ragged(lines.slice(start, end));
  const only = [{ start, end: start + spoilt.length }];
  const layouts = commandsFor(convention).map((command) => after(command, [spoilt.join(" ")], filetype).join("\n"));
  for (const [figure, scope] of [
    ["Ragged ones repaired", { only }],
    ["The same in a sweep", {}],
  ] as const) {
    const repaired = after("format", lines.toSpliced(start, end - start, ...spoilt), filetype, {
      ...neighbours,
      ...scope,
    });
    const follows = layouts.some((layout) => repaired.join("\n").includes(layout));
    count(figure, follows, `${path}:${start + 1}\n${repaired.slice(start, start + spoilt.length + 2).join("\n")}`);
  }
}

/** Each folder is absolute, and its convention is unfill, sentences or a width. */
export function scoreConventions(folders: readonly [folder: string, convention: string][], listsMisses: boolean): void {
  const results: { folder: string; figure: Figure; holds: boolean }[] = [];
  const row = (label: string, own: typeof results): string => {
    const cells = FIGURES.map((name) => {
      const cases = own.filter(({ figure }) => figure === name);
      return cases.length === 0
        ? ""
        : `${percent(cases.filter(({ holds }) => holds).length, cases.length)} of ${cases.length}`;
    });
    return `| ${[label, ...cells].join(" | ")} |`;
  };
  for (const [folder, convention] of folders) {
    const nearby = new Nearby();
    const count: Count = (figure, holds, what) => {
      results.push({ folder, figure, holds });
      if (listsMisses && holds === (figure === "Clause breaks beside a stub")) console.log(`${figure}: ${what}`);
    };
    for (const text of documentsIn(folder)) judge(text, convention, nearby, count);
  }
  console.log(`| Folder | ${FIGURES.join(" | ")} |\n${"| --- ".repeat(FIGURES.length + 1)}|`);
  for (const [name] of folders)
    console.log(
      row(
        name,
        results.filter(({ folder }) => folder === name),
      ),
    );
  console.log(row("All", results));
}
