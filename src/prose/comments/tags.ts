// Doc tags. A tag with its type and name is a head that is never broken, and the text after it may be reflowed.
import { matchAt } from "../../text/passage";
import { type DecidingRule, verdictOf } from "../running/rule";

const TAG =
  /^(?:@(?!\w+@)!?[\w.-]+|\\(?!(?:em|ref|link|endlink|cite)\b)[a-z]{2,}(?=\s|$|\[(?:in|out)))(?:\[[\w, ]+\])?/;
const PROSE_TAG =
  /^.(?:brief|details|desc|description|doc|summary|remarks?|notes?|pre|post|attention|notice|dev|warning|todo|deprecated|apiNote|implNote|implSpec|title|abstract|discussion|fileoverview|file)$/;
const RESULT_TAG = /^.(?:returns?|yields?|yieldreturn|result)$/;
const NAMING_TAG =
  /^.(?:t?param|typeParam|arg|argument|var|prop|property|field|option|yieldparam|throws?|raises?|exception|retval)(?:\[|$)/;
const OPENS_TYPE = /^[{[]/;
const VARIABLE = /^[&.]*\$\w/;
/** A blank, with two characters before it and one after. */
const INSIDE_TYPE = /^(?:.[|&]|\):)|[|&\s]$/;
/** The same in `fun(): boolean, string`, and in `fun() : boolean`. */
const INSIDE_RESULTS = /^.[,:]|:$/;
const QUOTED_TYPE = /(?<!\w)(["'`])[^"'`]{0,80}\1/y;
const WIDEST_COLUMN = 40;
export const HTML_BLOCK =
  /^<\/?(?:p|li|[uod]l|d[td]|h\d|tr|t[dh]|table|pre|summary|(?:type)?param|returns|remarks|exception|value|para|item|blockquote)(?=[\s>])/i;

export interface TagLine {
  text: string;
  tag: string;
  /** The word after the tag, and all that follows that word. */
  second: string;
  rest: string;
}

/** How many words the head has, the tag included. The text of any other tag is for a tool, and keeps its line. */
export const TAG_HEADS: DecidingRule<TagLine, number>[] = [
  {
    name: "the kernel's way to name a parameter",
    example: ["@depth: how deep the pond is at noon, in metres"],
    verdict: 1,
    when: ({ text, tag }) => text[tag.length] === ":",
  },
  {
    name: "a tag that holds only prose",
    example: ["@brief Counts all of the ducks that are on the pond."],
    verdict: 1,
    when: ({ tag }) => PROSE_TAG.test(tag),
  },
  {
    name: "a template with a dash, without which a bound may follow the name",
    example: ["@template T - The kind of duck that is on the pond."],
    verdict: 2,
    when: ({ text }) => /^@template \w+ - /.test(text),
  },
  {
    name: "a type in brackets, and a name",
    example: ["@param {Map<string, number | null>} depths The depths."],
    verdict: 3,
    when: ({ tag, second }) => NAMING_TAG.test(tag) && OPENS_TYPE.test(second),
  },
  {
    name: "a type, and a variable",
    example: ["@param array<string, int|float|null> $depths The depths."],
    verdict: 3,
    when: ({ tag, rest }) => NAMING_TAG.test(tag) && VARIABLE.test(rest),
  },
  {
    name: "a name, and a type in square brackets",
    example: ["@param depths [Hash{Symbol => Integer, nil}] The depths."],
    verdict: 3,
    when: ({ tag, rest }) => NAMING_TAG.test(tag) && rest.startsWith("["),
  },
  {
    name: "a name alone",
    example: ["@param depth how deep the pond is at noon, in metres"],
    verdict: 2,
    when: ({ tag }) => NAMING_TAG.test(tag),
  },
  {
    name: "a result's type, which its brackets or bars show",
    example: ["@return array<string, array<int, float|null>> The depths."],
    verdict: 2,
    when: ({ tag, second }) => RESULT_TAG.test(tag) && /^\[|[<|({]/.test(second),
  },
  {
    name: "a result with no type",
    example: ["@return how deep the pond is at noon, in metres"],
    verdict: 1,
    when: ({ tag }) => RESULT_TAG.test(tag),
  },
];

/** The end of the word at `from`, with the blanks after it. A type goes on inside brackets and around `|`. */
function afterWord(text: string, from: number): number {
  const isFunction = text.startsWith("fun(", from);
  const isInType = (around: string): boolean => INSIDE_TYPE.test(around) || (isFunction && INSIDE_RESULTS.test(around));
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const char = text[at] ?? "";
    const quoted = /["'`]/.test(char) && matchAt(QUOTED_TYPE, text, at);
    if (quoted) at += quoted[0].length - 1;
    else if ("([{<".includes(char)) depth++;
    else if (")]}>".includes(char) && !/[=-]>/.test(text.slice(at - 1, at + 1))) depth--;
    else if (depth <= 0 && /\s/.test(char) && !isInType(text.slice(at - 2, at + 2))) return at + 1;
  }
  return text.length;
}

/** The length of a tag with its type and name. It is that of the whole text if none of it is prose. */
export function tagHead(text: string, heads = TAG_HEADS): number | undefined {
  const tag = TAG.exec(text)?.[0];
  if (!tag) return undefined;
  const first = afterWord(text, 0);
  const second = afterWord(text, first);
  const words =
    verdictOf(heads, { text, tag, second: text.slice(first, second), rest: text.slice(second) }) ?? Infinity;
  if (words === Infinity) return text.length;
  let end = first;
  for (let word = 1; word < words; word++) end = afterWord(text, end);
  // This parts a type from its description, and starts no heading.
  return text.startsWith("# ", end) ? end + 2 : end;
}

/** Whether a tag's head is followed by a column of descriptions that leaves no room to wrap in. */
export const endsAtFarColumn = (text: string, head = 0): boolean =>
  head > WIDEST_COLUMN && / {2}|\t/.test(text.slice(0, head));

export const isTag = (text: string): boolean => TAG.test(text) || HTML_BLOCK.test(text);
