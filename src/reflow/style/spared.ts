// Paragraphs that a sweep leaves as they are, though they do not have the style.
import { isCjkText } from "../../text/cjk";
import { type Convention, isWrapped } from "./elect";
import type { Evidence } from "./evidence";

interface Passed {
  evidence: Evidence;
  /** Without its prefixes, of which `hang` is that of the later lines. */
  text: string;
  hang: string;
  convention: Convention;
  /** Whether the document's list items have a style of their own. */
  itemsDiffer(): boolean;
}

interface SparingRule {
  name: string;
  /** Markdown that stays in a document filled by hand to 40. */
  example: string;
  when(paragraph: Passed): boolean;
}

const ENDS_IN_PUNCTUATION = /[.,;:!?。！？][^\p{L}\p{N}]*$/u;
const SHORT_LINE = 30;
const LICENCE =
  /^Copyright (?:©|\(c\)|\d)|Permission is hereby granted|above copyright notice|IS PROVIDED\W+(?:BY|AS)|Licensed (?:under|to) the Apache|Unless required by applicable|Redistribution and use in|is free software[:;]/;

export const SPARED: readonly SparingRule[] = [
  {
    name: "a licence has the lines of its source",
    example: "Permission is hereby granted to any person who asks the miller for it.",
    when: ({ text }) => LICENCE.test(text.replaceAll("\n", " ")),
  },
  {
    name: "a quotation that is evenly wrapped has the lines of its source",
    example:
      "> The mill stands where the valley narrows and the road\n> gives out, and it is fed by two streams that come down\n> from the north.",
    when: ({ evidence, text, hang }) =>
      hang.includes(">") && !text.startsWith("[!") && evidence.words > 1 && isWrapped(evidence),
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
    name: "Chinese or Japanese that is broken by eye has no width, and a new line end may show as a space",
    example: "水車は谷が狭くなるところに立っていて、北の丘から下りてくる二つの小川が池を満たしています。",
    when: ({ text, convention }) => convention.isByHand === true && isCjkText(text),
  },
  {
    name: "within the width, sentences that each start a line were broken by their sense",
    example: "It is shut.\nThe lamp\nis lit.\nWe wait.",
    when: ({ evidence: { joined, sentences, bulk }, convention: { shape, limit } }) =>
      !shape.bySentence && joined === 0 && sentences > 1 && bulk <= limit,
  },
  {
    name: "items have one line each, where many of them do",
    example:
      "- The wheel was given new paddles of elm in May.\n- The sluice was given a new gate of oak in June.\n- The stones were dressed again in the autumn.",
    when: ({ evidence, itemsDiffer }) => evidence.isItem && evidence.lines.length === 1 && itemsDiffer(),
  },
];
