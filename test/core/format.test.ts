import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { DEFAULTS } from "../../src/core/options";
import { NO_STYLE } from "../../src/reflow/style/own";
import { holds, run } from "../support/core";
import { documentOf, FILETYPES } from "../support/documents";

const PROSE = [
  "The pond lies behind the mill, where the valley narrows and the road gives out. It is fed by two streams that come down from the hills to the north of the village.",
  "Herons come at dawn; they stand so still that the fish take them for posts, and then it is too late. Nobody has ever counted them.",
  "- Otters are rare, though the miller swears that a whole family of them lives under the far bank. We saw one in May. It did not stay.",
  "> In a dry summer the water sinks by a yard or more, and the old cart that went in during the war shows its wheels again. Children dare each other to touch it.",
  "Ice forms late. When it does, half of the parish turns out with skates, chairs and brooms, and the inn sends down a barrel because no one would come up for it.",
].join("\n\n");
const RAGGED =
  "The sluice is new. It\nleaks a little when the water is high, and rather more when it is not, which nobody can\nexplain.";
const withOptions = (options) => ({ options: { ...DEFAULTS, ...options } });

describe("format", () => {
  test.each([
    "fill width=40",
    "fill width=67",
    "fill width=80",
    "unfill",
    "sentences",
    "sentences width=50",
    "clauses width=50",
    "clauses width=80",
  ])("follows a document laid out by %s, whatever 'textwidth' says", (style) => {
    const text = `${run(PROSE, "markdown", style)}\n\n${RAGGED}`;
    expect(run(text, "markdown", "format", { settings: { textwidth: 30 } })).toBe(run(text, "markdown", style));
  });

  test("leaves a changed paragraph that already has the width of the others", () => {
    for (let width = 40; width < 70; width++) {
      const [first, second, ...changed] = run(PROSE, "markdown", `fill width=${width}`).split("\n\n");
      const text = [first, second, ...changed].join("\n\n");
      const only = [{ start: `${first}\n\n${second}`.split("\n").length + 1, end: Infinity }];
      expect(run(text, "markdown", "format", { only })).toBe(text);
    }
  });

  test("follows the majority", () => {
    const text = `${run(PROSE, "markdown", "sentences")}\n\n${run(PROSE.split("\n\n-")[0], "markdown", "fill width=40")}`;
    expect(run(text, "markdown", "format")).toBe(run(text, "markdown", "sentences"));
  });

  test("judges a long document by all its parts, and sees an edit", () => {
    const lines = [RAGGED, ...Array(200).fill(run(PROSE, "markdown", "fill width=40"))].join("\n\n").split("\n");
    const context = { ...standaloneContext(lines, "markdown"), ranged: false };
    const formatted = () => execute(context, { line: "format" }).edits[0].lines.join("\n");
    expect(formatted()).toBe(run(RAGGED, "markdown", "fill width=40"));
    const rest = run(lines.slice(100).join("\n"), "markdown", "sentences").split("\n");
    context.doc.apply({ start: 100, end: lines.length, lines: rest });
    expect(formatted()).toBe(run(RAGGED, "markdown", "sentences"));
  });

  test("with too little to go on, fills to a width that is set, or says so", () => {
    expect(execute(standaloneContext(RAGGED.split("\n"), "text"), { line: "format" }).message).toBe(NO_STYLE);
    const filled = run(RAGGED, "text", "fill width=30");
    expect(run(RAGGED, "text", "format", { settings: { textwidth: 30 } })).toBe(filled);
    expect(run(RAGGED, "text", "format", withOptions({ width: 30 }))).toBe(filled);
  });

  test("a style that is set, or a width that is typed, wins", () => {
    const text = run(PROSE, "markdown", "fill width=40");
    expect(run(text, "markdown", "format", withOptions({ style: "unfill" }))).toBe(PROSE);
    expect(run(text, "markdown", "format width=60")).toBe(run(text, "markdown", "fill width=60"));
  });

  test("the paragraphs that changed do not outvote the others", () => {
    const settled = run(PROSE, "markdown", "fill width=40");
    const text = [settled, PROSE, PROSE].join("\n\n");
    const only = [{ start: settled.split("\n").length, end: text.split("\n").length }];
    expect(run(text, "markdown", "format", { only })).toBe([settled, settled, settled].join("\n\n"));
  });
});

describe("clauses", () => {
  test.each([
    ["en", 30, "We left early, tired, cold,|wet and very hungry."],
    ["en", 30, "One thing was clear:|the pump, old and loud,|would not last the night."],
    ["en", 30, "It ran all night —|nobody, it seems, had slept."],
    ["en", 30, 'He said "the tank is full,"|and went home to bed.'],
    ["en", 30, "Run `a; b, c` on the pump|and if it fails call us."],
    ["en", 20, "The very old pump in|the lower tank ran."],
    ["de", 40, "Wir leerten den unteren Tank|weil die Anzeige klemmte."],
    ["ru", 30, "Мы слили нижний бак|и пошли домой спать."],
    ["zh", 24, "水箱满了，|水泵整夜都在不停运转。"],
  ])("%s at %i: %s", (language, width, marked) => {
    const text = marked.replaceAll("|", language === "zh" ? "" : " ");
    expect(run(text, "markdown", `clauses width=${width}`, withOptions({ language }))).toBe(
      marked.replaceAll("|", "\n"),
    );
  });

  test("starts no line with a list marker", () => {
    expect(run("There were two causes: 1. rain", "markdown", "clauses width=24")).toBe(
      "There were two\ncauses: 1. rain",
    );
  });

  test.each(FILETYPES)("in %s, a second run changes nothing", (filetype) => {
    holds(
      [documentOf(filetype), fc.integer({ min: 5, max: 40 })],
      (text, width) => {
        const once = run(text, filetype, `clauses width=${width}`);
        expect(run(once, filetype, `clauses width=${width}`)).toBe(once);
      },
      100,
    );
  });
});

test("an unbreakable phrase is literal, and is found across a line end", () => {
  const options = withOptions({ unbreakable: ["Magic Mouse", "C++ (v. 2)", " "] });
  expect(run("my Magic\nMouse in C++ (v. 2) now", "text", "fill width=9", options)).toBe(
    "my\nMagic Mouse\nin\nC++ (v. 2)\nnow",
  );
});
