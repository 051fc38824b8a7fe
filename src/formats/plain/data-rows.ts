// Rows of data and lists of paths in a plain text. Nothing marks them but that each is like the next.

import type { Document } from "../../core/document";
import { endsOpen, endsSentence, firstWord, readsAsSentence } from "../../prose/running/evidence";
import { allRepeatCapitals, repeatsLabel } from "../../prose/running/labels";
import { anyApplies, type Rule } from "../../prose/running/rule";
import type { Paragraph } from "../../syntax/model";
import type { LineRange } from "../../text/lines";
import { countMatches } from "../../text/passage";

type AdjacentLines = [above: string, below: string];

/** No row of data is longer, and so the work on one line is bounded. */
const LONGEST_ROW = 500;
const ONE_WORD = /^[!-~]*[\w/*\\]$/;
const PATH_OR_NAME = /[/\\=@_*]|^\.\w|\w\.\w|\d/;
const ROOTED_PATH = /^(?:(?:~|\.{1,2})?\/[\w.]|[A-Z]:\\)/;
const SETTING = /^[\w.[\]-]{1,60} ?(?:[:<>~=]?=|->|=>) ?\S/;
const STATEMENT =
  /^(?:@[\w.]+(?:\(.*\))?|(?:async )?def \w+\(.*\).*:|class \w+(?:\(.*\))?:|from [\w.]+ import [\w*, ]+|import [\w.]+(?: as \w+)?)$/;
const TIME_STAMP =
  /^\[?(?:\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{2,4}|(?:[A-Z][a-z]{2} +\d\d? )?\d\d?:\d\d|[\da-f]{7,40} (?<=\d.*))/;
const SEPARATORS = [/,(?!\s|$)/g, /;(?!\s|$)/g, /(?<![\s"(]):(?!\s|$|\/\/)/g, /\|/g];

const fieldsOf = (text: string): string[] => text.split(/\s+/);
const isProse = (text: string): boolean => endsSentence(text) || endsOpen(text) || readsAsSentence(text);
/** For "Ann 31 Leeds", "-9-". */
const figuresIn = (text: string): string =>
  fieldsOf(text)
    .map((field) => (/^\W{0,2}\d/.test(field) ? "9" : "-"))
    .join("");

/** Two lines in a row that are data. */
export const DATA_ROWS: Rule<AdjacentLines>[] = [
  {
    name: "a path, a version or an address beside another single word",
    filetype: "text",
    example: ["Makefile", "src/pond.c"],
    when: (pair) => pair.every((text) => ONE_WORD.test(text)) && pair.some((text) => PATH_OR_NAME.test(text)),
  },
  {
    name: "paths with spaces",
    filetype: "text",
    example: ["/srv/Old Pond/ducks", "/srv/New Pond/geese"],
    when: (pair) => pair.every((text) => ROOTED_PATH.test(text) && !isProse(text)),
  },
  {
    name: "settings",
    filetype: "text",
    example: ["name = Old Pond", "depth = not known"],
    when: (pair) => pair.every((text) => SETTING.test(text)),
  },
  {
    name: "statements that end in no semicolon",
    filetype: "text",
    example: ["@mill.task", "def grind():"],
    when: (pair) => pair.every((text) => STATEMENT.test(text)),
  },
  {
    name: "a log",
    filetype: "text",
    example: ["09:15 The pump has started.", "09:40 It has stopped."],
    when: (pair) => pair.every((text) => TIME_STAMP.test(text)),
  },
  {
    name: "as many separators in each, and no space after them",
    filetype: "text",
    example: ["name,town", "Ann,New York"],
    when: ([above, below]) =>
      /[,;:]\S|\|/.test(above) &&
      SEPARATORS.some((separator) => {
        const own = countMatches(above, separator);
        return own > 0 && own === countMatches(below, separator) && !(isProse(above) && isProse(below));
      }),
  },
  {
    name: "a figure between separators in each, and no space",
    filetype: "text",
    example: ["张三,31,北京", "李四,45,上海"],
    when: (pair) => pair.every((text) => /[^\d][,;][\d.]+(?:[,;]|$)/.test(text) && !text.includes(" ")),
  },
  {
    name: "the same capitalised word at the start of each, and no sentence",
    filetype: "text",
    example: ["Copyright 2018 The Mill", "Copyright (c) Ann Lee"],
    when: ([above, below]) =>
      above[0] === below[0] &&
      /^\p{Lu}/u.test(above) &&
      firstWord(above) === firstWord(below) &&
      ![above, below].some((text) => endsSentence(text) || endsOpen(text)),
  },
  {
    name: "figures in the same places",
    filetype: "text",
    example: ["Ann Lee 31 Leeds", "Bob Ray 45 York"],
    when: ([above, below]) =>
      /\d/.test(above) &&
      figuresIn(above).includes("9") &&
      figuresIn(above) === figuresIn(below) &&
      ![above, below].some(isProse),
  },
  {
    name: "a figure at the start or the end of each, and no sentence",
    filetype: "text",
    example: ["New York 12", "Leeds 4"],
    when: (pair) => [/^\W?\d/, /\d\W?$/].some((edge) => pair.every((text) => edge.test(text))) && !pair.some(isProse),
  },
  {
    name: "a label that each line repeats",
    filetype: "text",
    example: ["Mind the gauge.", "XXX It is in inches, and", "XXX not in metres."],
    when: ([above, below]) => repeatsLabel(above, below),
  },
];

/** For each line, whether it is a row of data. */
function dataLines(texts: readonly string[]): boolean[] {
  const followsRow = texts.map((text, at) => {
    const above = texts[at - 1];
    return !!above && Math.max(above.length, text.length) <= LONGEST_ROW && anyApplies(DATA_ROWS, [above, text]);
  });
  const isData = followsRow.map((follows, at) => follows || !!followsRow[at + 1]);
  // Among rows, a header or an odd row is one too. Only prose parts from them.
  const isAllData =
    allRepeatCapitals(texts) || (isData.includes(true) && !texts.some((text, at) => !isData[at] && isProse(text)));
  return isAllData ? texts.map(() => true) : isData;
}

/** The lines of a paragraph that a sweep refills: all of it, or the whole sentences around its rows of data. */
export function withoutDataRows({ lines }: Document, paragraph: Paragraph): LineRange[] {
  const { start, margins } = paragraph;
  if (margins.length < 2) return [paragraph];
  const texts = margins.map((margin, at) => lines[start + at]?.slice(margin).trimEnd() ?? "");
  const isData = dataLines(texts);
  if (!isData.includes(true)) return [paragraph];
  const parts: LineRange[] = [];
  for (let from = 0, to = 1; to <= texts.length; to++) {
    if (isData[to] === isData[from]) continue;
    const [first = "", last = ""] = [texts[from], texts[to - 1]];
    const startsWhole = from === 0 || /^\p{Lu}/u.test(first);
    const endsWhole = to === texts.length || endsSentence(last) || last.endsWith(":");
    if (!isData[from] && startsWhole && endsWhole) parts.push({ start: start + from, end: start + to });
    from = to;
  }
  return parts;
}
