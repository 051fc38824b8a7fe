// What a sweep in a detected style keeps of the authors' ways, and what it still repairs.
import { describe, expect, test } from "vitest";
import { run } from "../support/core";
import { laidOut, PARAGRAPHS, RAGGED } from "../support/styles";

const near = (...texts) => ({ nearby: () => texts.map((text) => text.split("\n")) });
const times = (count, text) => Array(count).fill(text).join("\n\n");
/** What becomes of a paragraph at the end of a document. */
const under = (head, text, more, filetype = "markdown") =>
  run(`${head}\n\n${text}`, filetype, "format", more).slice(head.length + 2);
/** The paragraphs, filled to these widths in turn. */
const filledTo = (...widths) =>
  widths.map((width, index) => laidOut(`fill ${width}`, PARAGRAPHS[index % PARAGRAPHS.length])).join("\n\n");

describe("the width", () => {
  test("is the one that most lines keep, though many pass it", () => {
    const page = filledTo(80, 74, 97, 70, 99, 93, 77, 68, 89, 80, 72, 96, 78, 100, 66);
    expect(under(page, RAGGED)).toBe(laidOut("fill 80", RAGGED));
  });

  test("is 72 where a program gave it, and edits have since made some lines longer", () => {
    const edited = laidOut("fill 72").replace("\n", " again\n").replace("\ntoo", " much\ntoo");
    const page = times(6, edited);
    expect(under(page, RAGGED, near(filledTo(80, 76, 71, 74, 79)))).toBe(laidOut("fill 72", RAGGED));
  });

  test("of clauses is not an odd one beyond 120", () => {
    const clause =
      "It is fed by two streams that come down from the hills to the north of the village and run past the church and the old school";
    const page = times(12, `${clause},\nand it is deep.\nHerons come at dawn.`);
    expect(under(page, `${clause}, and it is cold. Otters are rare.`)).toBe(
      `${clause}, and it is cold.\nOtters are rare.`,
    );
  });

  test("of a page is let pass, though its neighbours have another", () => {
    const page = `${filledTo(100, 110, 96, 108)}\n\n${laidOut("sentences", PARAGRAPHS[2])}`;
    expect(run(page, "markdown", "format", near(times(3, laidOut("fill 80"))))).toContain(filledTo(100, 110, 96, 108));
  });
});

describe("the indent of an item's later lines", () => {
  const long = PARAGRAPHS[0];
  const indents = (text) => text.split("\n").map((line) => line.search(/\S/));

  test.each([
    ["tex", "\\item", "  "],
    ["tex", "\\item", ""],
    ["asciidoc", "*", ""],
  ])("in %s is the item's own, else that of the others", (filetype, marker, hang) => {
    const head = `${laidOut("fill 60")}\n\n${marker} It stands where the valley narrows and the road gives\n${hang}out to a path.`;
    const repaired = under(head, `${marker} ${long}`, {}, filetype);
    expect(indents(repaired).slice(0, 3)).toEqual([0, hang.length, hang.length]);
    const own = under(head, `${marker} ${RAGGED.replaceAll("\n", "\n   ")}`, {}, filetype);
    expect(indents(own)).toEqual([0, 3, 3]);
  });

  test("is under the text where no item shows another, and in Markdown", () => {
    expect(indents(under(laidOut("fill 60"), `\\item ${long}`, {}, "tex"))[1]).toBe(6);
    expect(indents(under(laidOut("fill 60"), `- ${RAGGED}`))[1]).toBe(2);
  });
});

describe("among sentences", () => {
  const page = laidOut("sentences");

  test.each([
    "(This is hard to read. Avoid it.)",
    'The miller said "It is shut. Come back later" and went in.',
    "The gauge is drawn at\nhttps://example.org/gauge in red and blue.",
  ])("%j stays", (text) => expect(under(page, text)).toBe(text));

  test("a sentence after an aside gets its line", () => {
    expect(under(page, "(It is new.) It leaks.")).toBe("(It is new.)\nIt leaks.");
  });

  test("a command that prints nothing keeps its line", () => {
    const text = "It is shut. It lies behind the mill\n\\index{mill}%\nof the abbey.";
    expect(under(page, text, {}, "tex")).toBe(text.replace(". ", ".\n"));
  });

  test("and so does a line that opens with a break", () => {
    const text = "It is shut. It lies behind the mill\n\\\\and the abbey.";
    expect(under(page, text, {}, "tex")).toBe(text.replace(". ", ".\n"));
  });

  test("broken at clauses, a line may end at any phrase, but not after an article", () => {
    const phrased = "The trouble is\nnobody knows why it leaks.";
    expect(under(laidOut("clauses 60"), phrased)).toBe(phrased);
    expect(under(laidOut("clauses 60"), "Nobody knows why the\nsluice leaks.")).toBe(
      "Nobody knows why the sluice leaks.",
    );
  });
});

test("a title in bold keeps its line above a sentence that starts with a conjunction", () => {
  const text = RAGGED.replace("The", "When the");
  expect(under(laidOut("fill 60"), `**The sluice**\n${text}`)).toBe(`**The sluice**\n${laidOut("fill 60", text)}`);
});

test("where authors break at any phrase, a second sentence gets its line and the other breaks stay", () => {
  const text = "For the wheel to turn at all in a dry summer\nthe miller must\nshut the gate. He seldom does.";
  expect(under(laidOut("clauses 60"), text)).toBe(text.replace(". ", ".\n"));
});

describe("a filled paragraph among sentences stays", () => {
  const filled = laidOut("fill 60", PARAGRAPHS[0]);

  test("in a page that is barely clear, if the neighbours are filled", () => {
    const page = laidOut("sentences", PARAGRAPHS.slice(1).join("\n\n"));
    expect(under(page, filled, near(times(2, laidOut("fill 60"))))).toBe(filled);
    expect(under(page, filled, near(page))).toBe(laidOut("sentences", filled));
  });

  test("in a page that has several, if the neighbours are filled to any width", () => {
    const page = `${times(2, laidOut("sentences"))}\n\n${laidOut("fill 100", PARAGRAPHS[4])}`;
    const wide = laidOut("fill 100", PARAGRAPHS[0]);
    expect(under(page, wide, near(times(2, laidOut("fill 60"))))).toBe(wide);
  });

  test("where authors often wrap a sentence, though at no one width", () => {
    const page = [times(3, laidOut("sentences")), laidOut("sentences 60"), times(3, laidOut("sentences"))].join("\n\n");
    expect(under(page, filled)).toBe(filled);
    expect(under(page, RAGGED)).toBe(laidOut("sentences", RAGGED));
  });

  test("and a ragged one too, where the neighbours are torn between the two", () => {
    const lone = laidOut("fill 60", times(10, PARAGRAPHS[0].split(". ")[1]));
    const [bySentence, old] = [laidOut("sentences"), laidOut("fill 60")];
    const formatted = (...texts) => run(RAGGED, "markdown", "format", near(bySentence, bySentence, lone, ...texts));
    expect(formatted(old, filled, filled)).toBe(RAGGED);
    expect(formatted()).toMatch(/^The sluice is new.\nIt leaks/);
  });
});

describe("a sweep leaves a paragraph", () => {
  const page = times(5, laidOut("fill 60"));

  test("whose refill would be as uneven", () => {
    const text =
      "The level of the water may be read off at all hours of the day on the\n`gauges/north/by-the-old-gate/water-level-in-feet-and-inches.txt` page.";
    expect(under(page, text)).toBe(text);
  });

  test("whose addresses would each make a long line", () => {
    const link = (side) => `[the gauge](https://example.org/mill/pond/gauges/by-the-old-wall/${side})`;
    const text = `The level is on ${link("north")} or ${link("south")} all the day and all the night, in any season.`;
    expect(under(page, text)).toBe(text);
    expect(under(page, text.replace("The ", "The\n"))).toMatch(/^The level is on\n/);
  });

  test("of Japanese whose line ends may show, though the others have one line", () => {
    const text = "重要\n種をまく前の日には、たっぷりと水をかけてください。";
    expect(under(laidOut("unfill"), text)).toBe(text);
  });

  test("that might be repaired only by half", () => {
    const text = `${PARAGRAPHS[4].slice(0, -1)} except\nAnn and her brother.`;
    expect(under(page, text)).toBe(text);
  });

  test("that is indented and has no sentence, though only a width is set", () => {
    const text = "        cdef int i, j\n        for i in range(image.shape[0]):";
    expect(run(text, "text", "format", { settings: { textwidth: 80 } })).toBe(text);
  });

  test("that is ragged, where neither the page nor its neighbours keep to any style", () => {
    const mixed = `${times(2, laidOut("fill 60"))}\n\n${laidOut("unfill")}\n\n${laidOut("sentences", PARAGRAPHS[0])}`;
    expect(under(mixed, RAGGED, near(mixed, mixed))).toBe(RAGGED);
    expect(under(mixed, RAGGED, near(page))).toBe(laidOut("fill 60", RAGGED));
  });

  test("of definitions whose labels have brackets", () => {
    const text = "[`open(height[, callback])`]: Sluice.md#open\n[`shut([callback])`]: Sluice.md#shut";
    expect(run(text, "markdown", "unfill")).toBe(text);
  });

  test("where no style has much of a lead, even if it is ragged", () => {
    const [filled, bySentence] = [laidOut("fill 60"), laidOut("sentences")];
    const mixed = `${filled}\n\n${laidOut("unfill", PARAGRAPHS.slice(0, 4).join("\n\n"))}`;
    expect(under(mixed, RAGGED, near(bySentence, bySentence, bySentence, filled, filled))).toBe(RAGGED);
  });
});

test("a line that stops at an article, well short of the others, is ragged even where styles differ", () => {
  const divided = near(laidOut("unfill"), laidOut("unfill"), laidOut("fill 60"), laidOut("sentences"));
  const line = `${PARAGRAPHS[0]} ${PARAGRAPHS[1]}`;
  expect(under(laidOut("unfill"), line.replace("and the road", "and the\nroad"), divided)).toBe(line);
});

test("a sentence a line does not win while no paragraph starts a line for one", () => {
  const lone = laidOut("fill 60", PARAGRAPHS[0].split(". ")[0]);
  const page = [times(24, lone), times(8, "If it is low,\nhe goes."), filledTo(60)].join("\n\n");
  expect(under(page, RAGGED)).toBe(laidOut("fill 60", RAGGED));
});
