import { describe, expect, test } from "vitest";
import { FULL_STOP_RULES } from "../../src/text/full-stop";
import { ELLIPSIS_RULES, EXCLAMATION_RULES } from "../../src/text/other-stops";
import { run } from "../support/core";

/** "|" stands where a sentence starts. */
const byLine = (marked) => marked.replaceAll("|", "\n");
const split = (text, filetype = "markdown", spelllang = "en") =>
  run(text, filetype, "sentences", { settings: { spelllang } });

describe.each([
  ["a full stop", FULL_STOP_RULES],
  ["an ellipsis", ELLIPSIS_RULES],
  ["a question or exclamation mark", EXCLAMATION_RULES],
])("%s", (_, rules) => {
  test.each(rules)("$name", (rule) => {
    const { ends } = rule;
    const verdicts = [];
    rule.ends = (mark) => {
      verdicts.push(ends(mark));
      return verdicts.at(-1);
    };
    const kept = split(byLine(rule.example), "tex", rule.language);
    rule.ends = ends;
    expect(kept).toBe(byLine(rule.example));
    expect(verdicts.filter((verdict) => verdict !== undefined)).not.toEqual([]);
    if (!verdicts.includes("at line end"))
      expect(split(rule.example.replaceAll("|", " "), "tex", rule.language)).toBe(kept);
  });
});

test.each([
  ["markdown", "It lists each job.|kubectl does too.|`ls` is off.|*attrs* has it (since v2).|pnpm has not."],
  ["markdown", "Ask the [team].|[triagebot] does that.|--force skips it.|./configure runs first."],
  ["markdown", "It is out. 🎉|Thanks go to all.|⚠️ Back up first. :)|Then go on."],
  ["markdown", "Beans fix it.<sup>3</sup>|Peas do.<sup>[4](#n4)</sup>|Oats don't.^5^|Rye may.⁶˒⁷|Ask."],
  ["markdown", "Beans fix it. [^1]|Peas do. [2]|Oats do not.|[3] shows why.|[4], however, does not."],
  ["rst", "Beans fix it. [1]_|Peas do.\\ :sup:`2`|Oats do not.|[Smith04]_ shows why.|:pep:`8` agrees."],
  ["tex", "Beans fix it.\\textsuperscript{3}|Peas do.$^{4,5}$|Oats do not.|\\Cref{a} shows why."],
  ["typst", "Beans fix it.#super[3]|Peas do.|@fig shows why."],
  ["org", "Beans fix it.^{3}|Peas do."],
  ["asciidoc", "Beans fix it.^[3]^|Peas do.|<<fig>> shows why."],
  ["asciidoc", "Make a list{empty}footnote:[Lists nest.] with bullets.|Then stop."],
  ["asciidoc", "It has the form <set>-<name>`.|A value is needed.|See the `.yml` files."],
  ["markdown", "Smith *et al*. found a max. depth of 3 ft. in the std. bed."],
])("in %s: %s", (filetype, marked) => expect(split(marked.replaceAll("|", " "), filetype)).toBe(byLine(marked)));

test.each(["It is out.|🎉 Thanks go to all.", "Back up first. ⚠️|Then go on.", "Peas do.|[2] Smith shows why."])(
  "the author's line end tells which sentence has the sign: %s",
  (marked) => expect(split(byLine(marked))).toBe(byLine(marked)),
);

test.each([
  ["It was sold by Mill Inc.\nLondon to the U.S.\nNavy with nets etc.\nincluded.", []],
  ["It is dry. So set the env.\nvariable first.", ["It is dry."]],
  ["It goes by the avg.\nof all beds.", []],
])("a filled line that ends in an abbreviation is no evidence: %j", (text, first) => {
  expect(split(text).split("\n").slice(0, -1)).toEqual(first);
});
