// Why a line of a paragraph ends where it does. This goes by the look of two lines, which is quick in any format.
import type { Language } from "../../text/languages";
import { leadsOn, opensClause } from "../layout/joints";

/**
 * apart: the two lines are separate remarks. sentence, clause: one ends there. markup: a link or the like is given a
 * line of its own. word: nothing but the width explains it.
 */
export type LineEnd = "apart" | "sentence" | "clause" | "markup" | "word";

interface Seam {
  line: string;
  next: string;
  /** The words on each side of the line end. */
  before: string;
  after: string;
  language: Language;
}

interface LineEndRule {
  name: string;
  example: [line: string, next: string];
  end: LineEnd;
  when(seam: Seam): boolean;
}

const STOP = /(?:[.!?…।؟。．！？](?:[)\]}"'”’»」』）*_/`]|\[\^?[\w-]+\]|\[\]|\]\(\S*\)|<\/\w+>)*)$/;
const OPENS_MARKUP = /^[(*_]*(?:!?\[|<|\\[a-z]|\$|\{|https?:|(?:link|xref|image):|:[\w:]+:`)/;
const CLOSES_MARKUP = /(?:\]\(\S*\)|[\]>}$]|>`_+|https?:\S+)$/;
const LABEL = /^(?:[*_]{1,2}[^*_]{1,40}(?::[*_]+|[*_]+:)|\p{Lu}[\w-]*(?: [\w-]+){0,2}:)(?: |$)/u;
const WHOLLY_STRESSED = /^([*_]{1,2}|`+)[^*`]+\1:?$/;
const SIGN = /^[^\p{L}\p{N}\p{P}`<$=~+|]|^[•·]|^(?:--|—) |^\(?\w{1,2}\) /u;
const DOUBLED_MARK = /^([({@%])\1/;
const WHOLE_ASIDE = /^\(.*(?:\)[.,;:]?|,)$/;
const CAPITAL = /^[(*_]*\p{Lu}/u;
const PLAIN_WORD = /^[a-z]+$/;

/** The first that holds decides. */
export const LINE_END_RULES: readonly LineEndRule[] = [
  {
    name: "lines that start alike are a list",
    example: ["mill start [speed]", "mill stop"],
    end: "apart",
    when: ({ line, after, before, language }) =>
      after.length > 3 &&
      !leadsOn(before, language) &&
      !STOP.test(before) &&
      line.startsWith(DOUBLED_MARK.exec(after)?.[0] ?? `${after} `),
  },
  {
    name: "a conjunction opens a clause",
    example: ["We left", "because it rained."],
    end: "clause",
    when: ({ before, after, language }) =>
      language.conjunctions.has(after) && !CAPITAL.test(after) && opensClause(before, after, language),
  },
  {
    name: "most lines of a filled paragraph end between two plain words",
    example: ["It lies behind", "the mill."],
    end: "word",
    when: ({ before, after, next }) =>
      PLAIN_WORD.test(before) &&
      PLAIN_WORD.test((after[0] ?? "") + (next[after.length + 1] ?? "")) &&
      !after.startsWith("http"),
  },
  {
    name: "a label starts a remark",
    example: ["**Depth:** two metres", "**Width:** ten metres"],
    end: "apart",
    when: ({ next, before, language }) => next.includes(":") && !leadsOn(before, language) && LABEL.test(next),
  },
  {
    name: "a label stands above its text",
    example: ["NOTE:", "the gate is shut."],
    end: "apart",
    when: ({ line }) => line.endsWith(":") && line.split(" ").length <= 2,
  },
  {
    name: "a line in bold or in code type is a title",
    example: ["**The pond**", "it lies behind the mill."],
    end: "apart",
    when: ({ line }) => WHOLLY_STRESSED.test(line),
  },
  {
    name: "a stop ends a sentence",
    example: ["It is shut.", "Come back later."],
    end: "sentence",
    when: ({ before }) => STOP.test(before),
  },
  {
    name: "punctuation ends a clause",
    example: ["When it rains,", "the pond fills."],
    end: "clause",
    when: ({ before, after, language }) => opensClause(before, after, language),
  },
  {
    name: "markup that is alone on its line, above a capital, belongs to some program",
    example: ["r[pond.depth]", "The pond is deep."],
    end: "apart",
    when: ({ line, before, next }) => line === before && CLOSES_MARKUP.test(line) && CAPITAL.test(next),
  },
  {
    name: "joined, a line that starts with punctuation would get a space before it",
    example: ["It is on [the gauge](gauge.md)", ", which is new."],
    end: "apart",
    when: ({ after }) => after === "," || after === ".",
  },
  {
    name: "joined, a bracket that ends a line would get a space after it",
    example: ["The sluice (", "the old one) leaks."],
    end: "apart",
    when: ({ before }) => before === "(",
  },
  {
    name: "a link, a tag or a formula stands on its own line",
    example: ["The level is shown on", "[the gauge](gauge.md)."],
    end: "markup",
    when: ({ before, after }) =>
      OPENS_MARKUP.test(after) || CLOSES_MARKUP.test(before) || (before.endsWith("`") && after[0] === "`"),
  },
  {
    name: "a link takes a small word with it",
    example: ["The level is shown", "on [the gauge](gauge.md)."],
    end: "markup",
    when: ({ next, after, language }) => leadsOn(after, language) && OPENS_MARKUP.test(next.slice(after.length + 1)),
  },
  {
    name: "an aside in brackets stands on its own line",
    example: ["The wheel turns", "(when the pond is full)"],
    end: "markup",
    when: ({ line, next }) => WHOLE_ASIDE.test(next) || WHOLE_ASIDE.test(line),
  },
  {
    name: "a capital or a sign starts a remark, unless the line above leads on",
    example: ["Open on Sundays", "Closed in winter"],
    end: "apart",
    when: ({ next, before, language }) => !leadsOn(before, language) && (CAPITAL.test(next) || SIGN.test(next)),
  },
  { name: "any other end", example: ["It lies behind the", "Old Mill."], end: "word", when: () => true },
];

/** Enough of a line's end to hold its last word, or the punctuation after a long one. */
const ENDING = 200;

export function lineEndRule(line: string, next: string, language: Language): LineEndRule {
  const space = next.indexOf(" ");
  const before = line.slice(Math.max(line.lastIndexOf(" ") + 1, line.length - ENDING));
  const seam = { line, next, before, after: next.slice(0, space < 0 ? ENDING : space), language };
  return LINE_END_RULES.find(({ when }) => when(seam)) as LineEndRule;
}
