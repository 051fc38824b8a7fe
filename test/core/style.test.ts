import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { DEFAULTS } from "../../src/core/options";
import { JOINT_RULES, jointBefore } from "../../src/reflow/layout/joints";
import { LINE_END_RULES, lineEndRule } from "../../src/reflow/style/line-ends";
import { settle } from "../../src/reflow/style/settle";
import { SPARED } from "../../src/reflow/style/spared";
import { languageFor } from "../../src/text/languages";
import { holds, run } from "../support/core";
import { documentOf } from "../support/documents";
import { laidOut, PARAGRAPHS, RAGGED } from "../support/styles";

const english = languageFor("en", DEFAULTS);
const withOptions = (options) => ({ options: { ...DEFAULTS, ...options } });
const near = (...texts) => ({ nearby: () => texts.map((text) => text.split("\n")) });
const format = (text, more) => run(text, "markdown", "format", more);
/** What becomes of a paragraph at the end of a document. */
const under = (head, text, more) => format(`${head}\n\n${text}`, more).slice(head.length + 2);

describe("each rule holds for its example", () => {
  test.each(JOINT_RULES)("a joint: $name", (rule) => {
    const words = rule.example.split(" ");
    const index = words.indexOf("|");
    expect(jointBefore(words.toSpliced(index, 1), index, english).name).toBe(rule.name);
  });

  test.each(LINE_END_RULES)("a line end: $name", ({ name, example }) => {
    expect(lineEndRule(...example, english).name).toBe(name);
  });

  const byHand = PARAGRAPHS.map((text, index) => laidOut(`fill ${[40, 33, 36, 31, 38][index]}`, text));
  test.each(SPARED)("a sweep spares: $name", (rule) => {
    const head = [...byHand, ...byHand, "豆は日当たりのよい場所を好みますから、\n支柱は早めに立てておきます。"].join(
      "\n\n",
    );
    expect(under(head, rule.example)).toBe(rule.example);
    const { when } = rule;
    rule.when = () => false;
    const without = under(head, rule.example);
    rule.when = when;
    expect(without).not.toBe(rule.example);
  });
});

test("wrapped sentences that are each a paragraph do not make a document filled", () => {
  const lone = PARAGRAPHS.map((text) => text.replaceAll(". ", " and "));
  const head = laidOut("sentences 60", [...lone, ...lone, ...PARAGRAPHS.slice(0, 3)].join("\n\n"));
  expect(under(head, RAGGED)).toBe(laidOut("sentences 60", RAGGED));
});

describe("nearby documents", () => {
  test.each(["fill 60", "fill 80", "unfill", "sentences", "clauses 80"])("give a short one their %s", (style) => {
    expect(format(RAGGED, near(laidOut(style), laidOut(style)))).toBe(laidOut(style, RAGGED));
  });

  test("decide together where each is short", () => {
    expect(format(RAGGED, near(...PARAGRAPHS.map((text) => laidOut("fill 60", text))))).toBe(
      laidOut("fill 60", RAGGED),
    );
  });

  test("are not read for a document that is clear", () => {
    const nearby = () => expect.unreachable();
    for (const style of ["fill 60", "fill 72", "unfill", "sentences"])
      expect(under(laidOut(style), RAGGED, { nearby })).toBe(laidOut(style, RAGGED));
  });

  test("give their width to a document that is filled to about that", () => {
    expect(under(laidOut("fill 76"), RAGGED, near(laidOut("fill 80")))).toBe(laidOut("fill 80", RAGGED));
  });

  test("say nothing of paragraphs through their lists", () => {
    const list = PARAGRAPHS.map((text) => `- ${text}`).join("\n");
    const wrapped = laidOut("fill 60", PARAGRAPHS[2]);
    expect(under(list, wrapped, near(list, list))).toBe(wrapped);
  });

  test("outvote one that is long", () => {
    const long = Array(10).fill(laidOut("unfill")).join("\n\n");
    const others = Array(14).fill(laidOut("sentences"));
    expect(format(RAGGED, near(long, ...others))).toBe(laidOut("sentences", RAGGED));
  });

  test("keep a sweep from turning back paragraphs that have their style", () => {
    const [old, fresh] = [laidOut("fill 60"), laidOut("sentences", PARAGRAPHS.slice(0, 2).join("\n\n"))];
    expect(under(`${old}\n\n${old}`, fresh, near(laidOut("sentences")))).toBe(fresh);
    expect(under(`${old}\n\n${old}`, fresh, near(old))).toBe(laidOut("fill 60", fresh));
  });

  test("impose no style while they differ among themselves", () => {
    const divided = near(laidOut("fill 80"), laidOut("fill 80"), laidOut("unfill"), laidOut("sentences"));
    expect(format(PARAGRAPHS[0], divided)).toBe(PARAGRAPHS[0]);
  });

  test("while they differ, spare a short page's paragraph in another style, but not a ragged one", () => {
    const divided = near(laidOut("fill 60"), laidOut("fill 60"), laidOut("unfill"), laidOut("sentences"));
    const [page, long] = [laidOut("fill 60"), PARAGRAPHS[0]];
    expect(under(page, long, divided)).toBe(long);
    expect(under(page, RAGGED, divided)).toBe(laidOut("fill 60", RAGGED));
    expect(under(page, long, near(page, page))).toBe(laidOut("fill 60", long));
  });

  test("are not asked whether a long page is held to its style", () => {
    const page = Array(6).fill(laidOut("fill 60")).join("\n\n");
    expect(under(page, PARAGRAPHS[0], { nearby: () => expect.unreachable() })).toBe(laidOut("fill 60", PARAGRAPHS[0]));
  });

  test("give their style to new text, in a page that is partly in it", () => {
    const [old, fresh] = [laidOut("fill 60"), laidOut("sentences", PARAGRAPHS.slice(0, 2).join("\n\n"))];
    const head = [old, old, fresh].join("\n\n");
    const start = head.split("\n").length + 1;
    const only = [{ start, end: start + 1 }];
    expect(under(head, RAGGED, { only, ...near(laidOut("sentences")) })).toBe(laidOut("sentences", RAGGED));
    expect(under(head, RAGGED, { only, ...near(old) })).toBe(laidOut("fill 60", RAGGED));
  });

  test("are named as the source of the style", () => {
    const told = (text, more) =>
      execute({ ...standaloneContext(text.split("\n"), "markdown"), ...more }, { line: "format" });
    expect(told(RAGGED, near(laidOut("fill 60"), laidOut("fill 60"))).info).toBe(
      "filled to 60, as in 2 nearby documents",
    );
    expect(told(laidOut("sentences")).whyUnchanged).toMatch(/one sentence a line, as in this document$/);
  });
});

describe("what obeys is kept", () => {
  const filled = laidOut("fill 60");
  const byHand =
    "The sluice is new, and it leaks a little when the\nwater is high. It leaks rather more when the water\nis low.";
  const exact = laidOut("fill 60", byHand);
  const line = filled.split("\n").length + 1;
  const paragraph = { start: line, end: line + 3 };

  test("a paragraph that is filled by hand, in a sweep and when it has changed", () => {
    expect(exact).not.toBe(byHand);
    expect(under(filled, byHand)).toBe(byHand);
    expect(under(filled, byHand, { only: [paragraph] })).toBe(byHand);
  });

  test("unless it is pointed at, or the style is strict", () => {
    expect(under(filled, byHand, { cursor: { line, column: 0 } })).toBe(exact);
    expect(under(filled, byHand, { range: paragraph })).toBe(exact);
    expect(under(filled, byHand, withOptions({ strict: true }))).toBe(exact);
  });

  test("a named style is strict unless it says otherwise", () => {
    expect(format(byHand, withOptions({ style: "fill", width: 60 }))).toBe(exact);
    expect(format(byHand, withOptions({ style: "fill", width: 60, strict: false }))).toBe(byHand);
    expect(format(RAGGED, withOptions({ style: "fill", width: 60, strict: false }))).toBe(laidOut("fill 60", RAGGED));
  });

  test("a sweep repairs at once what its own repairs would lay bare", () => {
    // Two paragraphs in another style make the neighbours count. One is repaired, and then the other is a slip.
    const long = PARAGRAPHS[0].split(". ")[0];
    const more = near(laidOut("sentences"));
    const text = [filled, filled, `${long}, or so they say.`, PARAGRAPHS[1]].join("\n\n");
    expect(format(text, more)).toBe(laidOut("fill 60", text));
  });

  test("the edits of several rounds are given as one set", () => {
    const { doc } = standaloneContext(["a", "b", "c", "d", "e"], "text");
    const later = [
      [],
      [
        { start: 1, end: 2, lines: ["y", "z"] },
        { start: 4, end: 6, lines: ["w"] },
      ],
    ];
    expect(settle(doc, [{ start: 1, end: 2, lines: ["x", "x"] }], () => later.pop())).toEqual([
      { start: 1, end: 2, lines: ["y", "z", "x"] },
      { start: 3, end: 5, lines: ["w"] },
    ]);
  });

  test("a width that is set has no slack", () => {
    const text = laidOut("fill 78");
    expect(format(text, withOptions({ style: "fill", width: 72, strict: false }))).toBe(laidOut("fill 72"));
  });

  test("a line that is long only through a link", () => {
    const linked = "The level is on [the gauge](https://example.org/mill/pond/gauges/north) all day.";
    expect(under(filled, linked)).toBe(linked);
  });

  test("one option of a program's help, with its text in a column", () => {
    const help = "-g, --gate <name>   Lifts this gate of the sluice as far as it goes, and\n      holds it there.";
    expect(under(filled, help)).toBe(help);
  });

  test("a remark on a line of its own, while the text below it is filled", () => {
    const remark = "Open on Sundays";
    expect(under(filled, `${remark}\n${PARAGRAPHS[4]}`)).toBe(`${remark}\n${laidOut("fill 60", PARAGRAPHS[4])}`);
  });

  test("a break at a clause, unless the style is strict", () => {
    const text = "When the water is high,\nit leaks. We mend it.";
    expect(under(laidOut("sentences"), text)).toBe("When the water is high,\nit leaks.\nWe mend it.");
    expect(format(text, withOptions({ style: "sentences" }))).toBe("When the water is high, it leaks.\nWe mend it.");
  });

  test("but no comma that ended a filled line by chance", () => {
    const text =
      "The sluice is new and it\nleaks a little in the spring,\nwhen the water is at its\nhighest. We mend it.";
    expect(under(laidOut("sentences"), text)).toBe(laidOut("sentences", text));
  });

  test("a broken word is joined all the same, if that is asked for", () => {
    const text = `${filled}\n\nThe sluice is new, and it leaks a little when the high wa-\nter comes.`;
    expect(run(text, "markdown", "format dehyphenate")).toMatch(/high water\ncomes/);
  });

  test("a link's text, unless the authors break it", () => {
    const moved = "The level of the water is shown all day on\n[the gauge by the north gate](g.md), which is new.";
    const text =
      "The level of the water is shown all day on [the gauge by the north gate](g.md), which is old and worn.";
    expect(under(`${filled}\n\n${moved}`, text)).toMatch(/on\n\[the gauge by the north gate\]/);
    const overhanging = "It is on [the gauge by the north gate](https://example.org/gauges/north).";
    expect(under(`${filled}\n\n${overhanging}`, text)).toMatch(/on\n\[the gauge by the north gate\]/);
    expect(under(filled, text)).toMatch(/on\n\[the gauge by the north gate\]/);
    const broken = laidOut("fill 60", text);
    expect(under([filled, broken, broken].join("\n\n"), text)).toBe(broken);
  });

  test("a line a little over a guessed width, but not over one that is set, or in new text", () => {
    const text = "The sluice is older, and it leaks a little when the water is at its\nhighest in the spring.";
    const head = [filled, filled, filled].join("\n\n");
    const start = head.split("\n").length + 1;
    expect(under(head, text)).toBe(text);
    expect(under(head, text, withOptions({ width: 60 }))).toBe(laidOut("fill 60", text));
    expect(under(head, text, { only: [{ start, end: start + 1 }] })).toBe(laidOut("fill 60", text));
  });
});

describe("sentence_spaces", () => {
  const two = withOptions({ sentence_spaces: 2 });
  const doubled = run(PARAGRAPHS.join("\n\n"), "markdown", "fill 60", two);

  test("2 puts two after each sentence, and none after an abbreviation", () => {
    expect(run("It is\nshut. Ask Dr. Bell.\nHe has a key.", "markdown", "unfill", two)).toBe(
      "It is shut.  Ask Dr. Bell.  He has a key.",
    );
  });

  test("format follows the document or its neighbours, and fill gives one", () => {
    const wanted = run(RAGGED, "markdown", "fill 60", two);
    expect(wanted).toContain("new.  It");
    expect(under(doubled, RAGGED)).toBe(wanted);
    expect(format(RAGGED, near(doubled))).toBe(wanted);
    expect(format(doubled, withOptions({ style: "fill", width: 60 }))).toBe(doubled);
    expect(laidOut("fill 60", doubled)).toBe(laidOut("fill 60"));
  });

  test("where the document has both, each paragraph keeps its own", () => {
    const mixed = `${doubled}\n\n${laidOut("fill 60")}`;
    expect(under(mixed, RAGGED)).toContain("new. It");
    expect(under(mixed, RAGGED.replace(". ", ".  "))).toContain("new.  It");
  });

  test("1 holds against the document, and against a comment", () => {
    const one = withOptions({ sentence_spaces: 1 });
    expect(under(doubled, RAGGED, one)).toBe(laidOut("fill 60", RAGGED));
    expect(run("// It is shut.  We\n// wait for him.", "c", "unfill", one)).toBe("// It is shut. We wait for him.");
  });
});

describe("Chinese and Japanese", () => {
  const text =
    "春になったら畑の土をよく耕して、石や古い根を取り除いておきます。種をまく前の日には、たっぷりと水をかけて Rust の土を落ち着かせてください。";
  const named = withOptions({ style: "fill", width: 44 });
  const ends = (result) => result.split("\n").map((line) => line.at(-1));

  test("format breaks only at punctuation, where the document does", () => {
    expect(ends(under("豆は日当たりのよい場所を好みますから、\n支柱は早めに立てておきます。", text, named))).toEqual([
      ..."、。、。",
    ]);
  });

  test("and between any characters, where the document does", () => {
    expect(under(laidOut("fill 44", text), text, named)).toBe(laidOut("fill 44", text));
  });

  test("and nowhere, in a document that has no breaks", () => {
    expect(format(text, { settings: { textwidth: 44 } })).toBe(text);
  });
});

describe("clauses", () => {
  test.each([
    [44, "However, the old pump in the lower tank ran|through the night."],
    [44, "The miller has a key|for reading and writing the great book."],
    [40, "We drained the lower tank|and then we went home to our beds."],
    [50, "Herons come at dawn;|they stand so still|that the fish take them for posts in the water."],
  ])("at %i: %s", (width, marked) => {
    expect(laidOut(`clauses ${width}`, marked.replaceAll("|", " "))).toBe(marked.replaceAll("|", "\n"));
  });

  test.each([
    ["tex", 9, "$a + b$ a Why? \\emph{c a a"],
    ["typst", 10, "- We café * #  \n- x"],
  ])("in %s, line ends that make a sentence or a span leave nothing for a second run", (filetype, width, text) => {
    const once = run(text, filetype, `clauses ${width}`);
    expect(run(once, filetype, `clauses ${width}`)).toBe(once);
  });

  test("makes no line end that would be a hard break", () => {
    expect(run("It is shut \\newline we wait here.", "tex", "clauses 20")).not.toContain("newline\n");
  });

  test.each(["markdown", "tex", "typst", "org"])("in %s, a second run with keep changes nothing", (filetype) => {
    const commands = fc.tuple(fc.constantFrom("clauses", "sentences"), fc.integer({ min: 5, max: 40 }));
    holds(
      [documentOf(filetype), commands],
      (text, [style, width]) => {
        const once = run(text, filetype, `${style} keep width=${width}`);
        expect(run(once, filetype, `${style} keep width=${width}`)).toBe(once);
      },
      60,
    );
  });
});
