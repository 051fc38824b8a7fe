// Paragraphs that a sweep leaves as they are, though they do not have the style.
import { readsAsCode, readsAsSentence } from "../../prose/running/evidence";
import { isCjkText } from "../../text/cjk";
import { countMatches } from "../../text/passage";
import { styleOf } from "../layout/shape";
import { isWrapped } from "./elect";
import type { Evidence } from "./evidence";
import type { OwnStyle } from "./own";
import { NEAR_SCREEN_WIDTH, OVERRUN, SCREEN_WIDTH } from "./width";

interface Passed {
  evidence: Evidence;
  /** Without its prefixes, of which `hang` is that of the later lines. */
  text: string;
  hang: string;
  margins: readonly number[];
  /** The line above it. */
  above: string;
  convention: OwnStyle;
  /** Whether the document's list items have a style of their own. */
  itemsDiffer(): boolean;
  /** Whether it would obey, if lines might be so long. */
  obeysUpTo(limit: number): boolean;
}

interface SparingRule {
  name: string;
  /** Markdown that stays in a document filled by hand to 40. */
  example: string;
  when(paragraph: Passed): boolean;
}

const ENDS_IN_PUNCTUATION = /[.,;:!?。！？][^\p{L}\p{N}]*$/u;
const SHORT_LINE = 30;
const CODE_INDENT = 4;
const OPTION_LINE = /^[ \t]*--?[a-z]/gm;
const OPTION_AND_GAP = /^--?[a-z][^\n]*[^.!?:\s] {2,}\S/;
const LABELLED_LINE = /^(?:(`+)[^`\n]+\1|\*\*[^*\n]+\*\*|\p{Lu}\p{L}+): |^\*\*[^*\n]+:\*\* /gmu;
const CUT_SENTENCE = /(?:\p{Ll}+,? \S+ ?){2}$/u;
const SHORT_LINES_WITH_COMMAS = /(?:^[^\n]{1,30},\n){3}/m;
const LATER_BULLET = /\n[ \t]*[-*+] /;
const PATCH_LINE = /^[ \t]*(?:diff --git |@@ -\d)/m;
const TAG_WITH_ATTRIBUTE = /^<\w+ [\w-]+=/;
const LONE_TAG = /^\s*<\w[^<>]*>$/;
const LICENCE =
  /^Copyright (?:©|\(c\)|\d)|Permission is hereby granted|above copyright notice|IS PROVIDED\W+(?:BY|AS)|Licensed (?:under|to) the Apache|Unless required by applicable|Redistribution and use in|is free software[:;]|remix, transform, and build upon/;

/** A line this much over the width is not worth a change to its paragraph. Those who fill by eye mind still less. */
const LITTLE_OVER = 1.125;
const LITTLE_OVER_BY_HAND = 1.2;

/** The width that authors have in mind. */
const aimOf = ({ shape: { width } }: OwnStyle): number =>
  width < NEAR_SCREEN_WIDTH ? width : Math.max(width, SCREEN_WIDTH);

const isFilledByGuess = ({ isWidthGuessed, shape }: OwnStyle): boolean =>
  isWidthGuessed === true && !shape.bySentence && shape.width < Infinity;

export const SPARED: readonly SparingRule[] = [
  {
    name: "a licence has the lines of its source",
    example: "Permission is hereby granted to any person who asks the miller for it.",
    when: ({ text }) => LICENCE.test(text.replaceAll("\n", " ")),
  },
  {
    name: "lines that start with options are a program's help",
    example: "--gate.open Lifts the gate of the sluice as far as it goes\n--wheel.stop Stops the wheel at once.",
    when: ({ text }) => countMatches(text, OPTION_LINE) > 1 || OPTION_AND_GAP.test(text),
  },
  {
    name: "lines that start with labels are a list",
    example: "`NAME`: the name of the gate, as it is painted on its post.\n`SIDE`: north or south.",
    when: ({ text }) => countMatches(text, LABELLED_LINE) > 1,
  },
  {
    name: "what has no mark of a sentence is not prose, if it is one line, is indented or reads as code",
    example: "`mill/wheel`, `mill/pond`, `mill/sluice`, `mill/gate`, `mill/stones`, `mill/loft`",
    when: ({ evidence, text, hang }) =>
      !readsAsSentence(text) &&
      (evidence.lines.length === 1 || hang.length >= CODE_INDENT || readsAsCode(text)) &&
      !isCjkText(text),
  },
  {
    name: "a sentence that starts on a line that stays would be only partly joined",
    example: "<Badge new /> The mill stands where\nthe valley narrows and the road gives out to a path by the stream.",
    when: ({ evidence, text, above }) =>
      !evidence.isItem && /^\p{Ll}/u.test(text) && CUT_SENTENCE.test(above.slice(-80)),
  },
  {
    name: "lines that are indented by four more, below a colon, are meant as code",
    example: "Run this:\n    lift the gate by the north wall to the top of it, and hold",
    when: ({ text, margins, hang }) =>
      text.split("\n").some((line, row) => line.endsWith(":") && (margins[row + 1] ?? 0) >= hang.length + CODE_INDENT),
  },
  {
    name: "a later line that starts with a bullet is meant as an item",
    example: "Or else\n    - lift the gate by the north wall to the top of it",
    when: ({ text }) => LATER_BULLET.test(text),
  },
  {
    name: "a patch is not prose",
    example: "diff --git a/pond b/pond\nThe level of the pond is read at the north gauge every morning.",
    when: ({ text }) => PATCH_LINE.test(text),
  },
  {
    name: "wrapped text that starts with a tag is laid out by a formatter of code",
    example: '<abbr title="Mill">It</abbr> stands where the valley narrows and the road gives\nout to a path.',
    when: ({ evidence, text }) => evidence.lines.length > 1 && TAG_WITH_ATTRIBUTE.test(text),
  },
  {
    name: "and so is wrapped text that is indented below a tag",
    example: "<Card>\n\n<Note />\n  It stands where the valley narrows and the road gives out\n  to a path.",
    when: ({ evidence, above, hang }) =>
      evidence.lines.length > 1 && /^\s+$/.test(hang) && !evidence.isItem && LONE_TAG.test(above),
  },
  {
    name: "a quotation that is evenly wrapped has the lines of its source",
    example:
      "> The mill stands where the valley narrows and the road\n> gives out, and it is fed by two streams that come down\n> from the north.",
    when: ({ evidence, text, hang }) =>
      hang.includes(">") &&
      !text.startsWith("[!") &&
      evidence.lines.length > 2 &&
      evidence.words > 0 &&
      isWrapped(evidence),
  },
  {
    name: "short lines that end in no punctuation are a list",
    example: "Ann Bell\nTom B. Cole\nthe miller\nhis son",
    when: ({ evidence, text, convention }) =>
      evidence.lines.length > 1 &&
      evidence.bulk <= convention.limit &&
      !ENDS_IN_PUNCTUATION.test(text.trimEnd().slice(-8)) &&
      (evidence.bulk < SHORT_LINE || !isWrapped(evidence)),
  },
  {
    name: "and so are short lines that each end in a comma",
    example: "The\nmill is old. Its first owners were\nthe abbot,\nthe squire,\nhis widow,\nand then the parish.",
    when: ({ text, convention }) => !convention.shape.bySentence && SHORT_LINES_WITH_COMMAS.test(text),
  },
  {
    name: "Chinese or Japanese that is broken by eye has no width, and a line end in it may show as a space",
    example: "水車は谷が狭くなるところに立っていて、北の丘から下りてくる二つの小川が池を満たしています。",
    when: ({ text, convention: { isByHand, shape } }) => (isByHand || styleOf(shape) === "unfill") && isCjkText(text),
  },
  {
    name: "within the width, sentences that each start a line were broken by their sense",
    example: "It is shut.\nThe lamp\nis lit.\nThe dog\nis out.",
    when: ({ evidence: { joined, sentences, bulk }, convention: { shape, limit } }) =>
      !shape.bySentence && joined === 0 && sentences > 1 && bulk <= limit,
  },
  {
    name: "items have one line each, where many of them do",
    example:
      "- The wheel was given new paddles of seasoned elm in May.\n- The sluice was given a new gate of green oak late in June.\n- The stones were dressed again in the autumn of that year.",
    when: ({ evidence, itemsDiffer }) => evidence.isItem && evidence.lines.length === 1 && itemsDiffer(),
  },
  {
    name: "a line a little over a guessed width is not worth a refill",
    example: "The mill stands where the valley narrows a bit.\nIt is old. Two streams feed it.",
    when: ({ convention, obeysUpTo }) =>
      convention.isWidthGuessed === true &&
      obeysUpTo(aimOf(convention) * (convention.isByHand ? LITTLE_OVER_BY_HAND : LITTLE_OVER)),
  },
  {
    name: "a lone line is not broken at a guessed width for a word or two",
    example: "The mill stands where the valley narrows the road.",
    when: ({ evidence, convention, obeysUpTo }) =>
      convention.isWidthGuessed === true && evidence.lines.length === 1 && obeysUpTo(aimOf(convention) * OVERRUN),
  },
  {
    name: "lines that mostly end at a clause or a link were broken by their sense",
    example: "When it rains,\nthe pond\nfills to the brim,\nand the wheel turns.",
    when: ({ evidence: { lines, joined, words, bulk }, convention }) =>
      isFilledByGuess(convention) &&
      joined === 0 &&
      words * 2 < lines.length - 1 &&
      bulk <= aimOf(convention) * OVERRUN,
  },
];
