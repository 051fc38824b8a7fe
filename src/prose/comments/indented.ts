// Whether text that is indented beyond the prose above it is prose too, or an example.
import { type Block, textOf } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { endsSentence, readsAsSentence } from "../running/evidence";
import type { DecidingRule } from "../running/rule";
import type { Conventions } from "./conventions";
import { isTag } from "./tags";

/** What the text so far says about the next indented line. */
export interface TextAbove {
  /** Whether it is under a heading such as `Args:`. */
  inSection: boolean;
  announcesExample: boolean;
  isAfterTag: boolean;
  /** Text that is indented no further is prose. */
  proseIndent: number;
}

interface IndentedText extends TextAbove {
  lines: Lines;
  /** How it would read if it were prose. */
  block: Block | undefined;
  /** Its first line and the line above, without their indents. */
  text: string;
  above: string;
  /** Whether a blank line and a deep indent set it off, as they do a code block in Markdown. */
  isSetOff: boolean;
  conventions: Conventions;
}

const FIELD_ALONE = /^:(?:param|arg|returns?|raises?|yields?|[ic]?var)\b[^:]*:$/;
const PHRASE_AND_COLON = / .*:$|::$/;

/** If no rule applies, it is an example. */
export const INDENTED_TEXT: DecidingRule<IndentedText, "prose" | "example">[] = [
  {
    name: "a doc tag",
    example: ["Counts them.", "  @param depth how deep the pond is, in metres"],
    verdict: "prose",
    when: ({ text }) => isTag(text),
  },
  {
    name: "a list item",
    example: ["It counts:", "  - all of the ducks that are on the pond"],
    verdict: "prose",
    when: ({ block, isSetOff }) => block?.kind === "item" && !isSetOff,
  },
  {
    name: "the text of an rST field",
    example: [":param depth:", "    how deep the pond is at noon, in metres"],
    verdict: "prose",
    when: ({ above }) => FIELD_ALONE.test(above),
  },
  {
    name: "in a section, the description of the line above",
    example: ["Returns", "-------", "int", "    how deep the pond is at noon, in metres"],
    verdict: "prose",
    when: ({ inSection, above }) => inSection && above !== "" && !PHRASE_AND_COLON.test(above),
  },
  {
    name: "any other indent, where the language's tool shows it as code",
    filetype: "go",
    example: ["// It is so.", "//   The keeper counts the ducks on the pond."],
    verdict: "example",
    when: ({ conventions }) => !!conventions.indentIsCode,
  },
  {
    name: "what a colon announces",
    example: ["It prints:", "  The keeper counts the ducks on the pond."],
    verdict: "example",
    when: ({ announcesExample }) => announcesExample,
  },
  {
    name: "what is set off as code",
    example: ["It is so.", "", "    The keeper counts the ducks on the pond."],
    verdict: "example",
    when: ({ isSetOff }) => isSetOff,
  },
  {
    name: "whole sentences",
    example: ["It is so.", "  The keeper counts the ducks on the pond."],
    verdict: "prose",
    when: ({ lines, block }) => {
      const text = block?.kind === "paragraph" ? textOf(lines, block).text : "";
      return /^\p{L}/u.test(text) && endsSentence(text) && readsAsSentence(text);
    },
  },
];
