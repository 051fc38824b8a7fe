// Where a comment's text is not broken, beyond the places that all plain text has.
import type { Dialect, Inline } from "../../syntax/model";
import { plainDialect } from "../running/dialect";
import { anyApplies, type Rule } from "../running/rule";
import type { Conventions } from "./conventions";
import { HTML_BLOCK } from "./tags";

interface UnbrokenSpan {
  name: string;
  example: string;
  pattern: RegExp;
}

export const UNBROKEN_SPANS: UnbrokenSpan[] = [
  { name: "a tag with attributes", example: '<a href="pond.html">', pattern: /<[a-zA-Z]+ [\w-]+=[^<>\n]{1,200}>/ },
  {
    name: "a code element",
    example: "<code>a b</code>",
    pattern: /<(?<element>code|tt|c)>[^<\n]{1,120}<\/\k<element>>/,
  },
  { name: "the words that linters look for", example: "falls through", pattern: /\b[Ff]alls? through\b/ },
  { name: "a short object", example: "{pond: none}", pattern: /\{\w+: [^{}\n]{1,30}\}/ },
  {
    name: "a Doxygen reference and its text",
    example: '\\ref Bed "the row setter"',
    pattern: /[\\@](?:ref|subpage)\s+[^\s"(]{1,200}(?:\([^()]{0,100}\))?(?:\s+"[^"]{1,200}")?/,
  },
  {
    name: "a Doxygen command and its word",
    example: "\\p depth",
    pattern: /(?<!\S)[\\@](?:[abcep]|em|cite|anchor) \w/,
  },
  { name: "the text of a link", example: "[the old pond](pond.html)", pattern: /\[[^[\]\n]{1,100}\](?=[([])/ },
  { name: "grouped digits", example: "6 144", pattern: /\b\d{1,3}(?: \d{3})+\b/ },
];

const ANY_SPAN = new RegExp(UNBROKEN_SPANS.map(({ pattern }) => pattern.source).join("|"), "g");

/** Words that would mean something else at the start of a line. */
export const UNSAFE_STARTS: Rule<string>[] = [
  {
    name: "a sign that starts a tag, a bullet or a directive",
    example: ["The keeper of the pond is known as the *keeper* here."],
    when: (word) => /^[@\\*#]/.test(word),
  },
  {
    name: "an rST field",
    example: ["The keeper of the pond is known as the :keeper here."],
    when: (word) => /^:\w[^`]*$/.test(word),
  },
  {
    name: "a label, a word that tools search for, or an HTML block",
    example: ["The keeper of the pond will then call count():"],
    when: (word) => /^(?:[\w.-]+(?:\(.*\))?:|TODO|FIXME|XXX|Copyright)$/.test(word) || HTML_BLOCK.test(word),
  },
];

const spansIn = (text: string, pattern: RegExp): Inline[] =>
  Array.from(text.matchAll(pattern), ({ 0: span, index }) => {
    return { start: index, end: index + span.length, role: "code", hold: "whole" };
  });

export function commentDialect({ spans, unsafeStart }: Conventions): Dialect {
  return {
    ...plainDialect,
    inlines: (text) =>
      [...plainDialect.inlines(text), ...spansIn(text, ANY_SPAN), ...(spans ? spansIn(text, spans) : [])].sort(
        (a, b) => a.start - b.start,
      ),
    unsafeStart: (word) =>
      anyApplies(UNSAFE_STARTS, word) || !!unsafeStart?.test(word) || plainDialect.unsafeStart(word),
  };
}
