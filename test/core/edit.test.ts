import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { carry } from "../../src/commands/reflow/edit/split";
import { standaloneContext } from "../../src/commands/standalone";
import { DEFAULTS } from "../../src/core/options";
import { FORMATS } from "../../src/formats";
import { newDocument } from "../../src/formats/document";
import { textOf } from "../../src/syntax/model";
import { applyEdits } from "../../src/text/edits";
import { holds, squeezed } from "../support/core";
import { documentOf, FILETYPES, lineOf } from "../support/documents";

function open(text, filetype, { options = { style: "fill", width: 24 }, ...more } = {}) {
  const context = { ...standaloneContext(text.split("\n"), filetype), options: { ...DEFAULTS, ...options }, ...more };
  const { lines, cursor, agreed } = execute(context, { line: "edit" }).effect;
  const saved = (edited, place = [1, 0]) => {
    const carried = carry(context, { lines: edited, agreed, originals: [agreed] });
    const doc = context.doc.withLines(applyEdits(context.doc.lines, carried.edits));
    return { lines: doc.slice(carried.agreed.range), cursor: doc.place(carried.follow(place)) };
  };
  return { lines, cursor, saved, save: (edited) => saved(edited).lines.join("\n") };
}

/** The words, without the prefixes that a paragraph repeats on its later lines. */
function words(text, filetype) {
  const doc = newDocument(text.split("\n"), { filetype });
  const parts = [...doc.lines];
  for (const block of doc.paragraphs()) {
    parts.fill("", block.start, block.end);
    parts[block.start] = doc.line(block.start).slice(0, block.margins[0]) + textOf(doc.lines, block).text;
  }
  // Once a block comment loses its opener, the slashes in its text become such prefixes.
  return squeezed(parts.join("")).replaceAll(filetype === "c" ? "//" : "", "");
}

const paragraphsOf = (lines, filetype) => {
  const doc = newDocument([...lines], { filetype });
  return doc.paragraphs().map((block) => ({ ...block, text: doc.slice(block).join("\n") }));
};

/** A format that has no random documents of its own gets those of plain text. */
const SUBJECTS = FORMATS.flatMap(({ files }) => {
  const own = FILETYPES.filter((filetype) => filetype in files);
  return own.length > 0 ? own.map((filetype) => [filetype, filetype]) : [[Object.keys(files)[0], "text"]];
});

const styles = fc.constantFrom(...["detect", "fill", "unfill", "clauses"].map((style) => ({ style, width: 24 })), {
  style: "detect",
});

describe.each(SUBJECTS)("%s", (filetype, like) => {
  const documents = documentOf(like).map((text) => (filetype === "xml" ? `<!--\n${text}\n-->` : text));

  test("with no edit, the bytes are the same, whatever the range", () => {
    holds(
      [documents, styles, fc.nat(11), fc.nat(20)],
      (text, options, from, count) => {
        const whole = open(text, filetype, { options });
        expect(whole.save(whole.lines)).toBe(text);
        const { length } = text.split("\n");
        const range = { start: from % length, end: Math.min(length, (from % length) + count + 1) };
        const part = open(text, filetype, { options, range });
        expect(`\n${text}\n`).toContain(`\n${part.save(part.lines)}\n`);
      },
      100,
    );
  });

  test("after any edit, the source has the buffer's words, and untouched paragraphs their bytes", () => {
    const change = fc.tuple(fc.nat(40), fc.nat(2), fc.array(lineOf(like), { maxLength: 2 }));
    holds(
      [documents, styles, fc.array(change, { minLength: 1, maxLength: 3 })],
      (text, options, changes) => {
        const view = open(text, filetype, { options });
        const lines = [...view.lines];
        for (const [at, count, inserted] of changes) lines.splice(at % (lines.length + 1), count, ...inserted);
        fc.pre(lines.length > 0);
        const saved = view.save(lines);
        expect(words(saved, filetype)).toBe(words(lines.join("\n"), filetype));
        const shown = paragraphsOf(view.lines, filetype).map((block) => block.text);
        const sources = paragraphsOf(text.split("\n"), filetype).map((block) => block.text);
        const results = paragraphsOf(saved.split("\n"), filetype);
        for (const [index, { text: now, start, end }] of paragraphsOf(lines, filetype).entries()) {
          const own = sources.filter((_, at) => shown[at] === now);
          // An edit nearby may change how the old line ends are read, and then they must not come back.
          const readsTheSame = (source) =>
            paragraphsOf(lines.toSpliced(start, end - start, ...source.split("\n")), filetype)[index]?.text === source;
          if (own.length > 0 && own.every(readsTheSame)) expect(own).toContain(results[index].text);
        }
      },
      150,
    );
  });
});

test("a moved paragraph keeps its bytes, and a new one gets the source's style", () => {
  const view = open("One  is\nhere. Yes.\n\nTwo\nis here.", "markdown");
  expect(view.lines).toEqual(["One is here.", "Yes.", "", "Two is here."]);
  expect(view.save(["Two is here.", "", "One is here.", "Yes.", "", "New.", "It is longer than the width."])).toBe(
    "Two\nis here.\n\nOne  is\nhere. Yes.\n\nNew. It is longer than\nthe width.",
  );
});

test("of two paragraphs with the same words, the one that is left keeps its own bytes", () => {
  const view = open("A.\n\nx\ny z\n\nB.\n\nx y\nz\n\nC.", "markdown");
  expect(view.save(["A.", "", "B.", "", "x y z", "", "D."])).toBe("A.\n\nB.\n\nx y\nz\n\nD.");
  expect(view.save(["D.", "", "x y z", "", "B.", "", "C."])).toBe("D.\n\nx\ny z\n\nB.\n\nC.");
});

test("a fence that is left open does not change the paragraphs below it", () => {
  const view = open("One\ntwo. Three.", "markdown");
  expect(view.save(["```", ...view.lines])).toBe("```\nOne\ntwo. Three.");
});

test("the lines around a range decide what is code in it", () => {
  const view = open("```\na. B\n```", "markdown", { range: { start: 1, end: 2 } });
  expect(view.save(["a. B", "c. D"])).toBe("a. B\nc. D");
});

test("a lone paragraph keeps its own width", () => {
  const view = open("The pond lies behind the\nmill. It is fed by two\nstreams.", "text", { options: {} });
  expect(view.save(["It is fed by two streams.", "The pond lies behind the mill."])).toBe(
    "It is fed by two\nstreams. The pond lies\nbehind the mill.",
  );
});

test("a broken word is not rejoined by opening, whatever the options", () => {
  const view = open("A pho-\nto. Yes.", "text", { options: { dehyphenate: true } });
  expect(view.save(view.lines)).toBe("A pho-\nto. Yes.");
});

test("the cursor keeps its word on the way in and out", () => {
  const view = open("Né ici. Le\nchat dort.", "text", { cursor: { line: 1, column: 5 } });
  expect(view.cursor).toEqual([2, 8]);
  expect(view.saved(["Déjà vu.", ...view.lines], [3, 3]).cursor).toEqual([1, 23]);
});

test.each([
  ["tex", "The lamp is lit.\\footnote{It burns\noil. We fill it.} We wait.", "\\footnote{It burns oil. We fill it.}"],
  ["markdown", "The lamp is lit.^[It burns\noil. We fill it.] We wait.", "^[It burns oil. We fill it.]"],
  ["org", "The lamp is lit.[fn::It burns\noil. We fill it.] We wait.", "[fn::It burns oil. We fill it.]"],
  ["typst", "The lamp is lit.#footnote[It burns\noil. We fill it.] We wait.", "#footnote[It burns oil. We fill it.]"],
])("in %s, a note stays on its sentence's line, and is filled again on the way back", (filetype, text, note) => {
  const view = open(text, filetype);
  expect(view.lines).toEqual([`The lamp is lit.${note}`, "We wait."]);
  expect(view.save(view.lines.slice(0, 1)).split("\n")[0].length).toBeLessThan(30);
});

test("a paragraph whose line ends alone were moved has its old bytes, but a new hard break or indent counts", () => {
  const view = open("- A.\n- One  is\n  here. Yes.", "markdown");
  expect(view.save(["- A.", "- One", "  is here. Yes."])).toBe("- A.\n- One  is\n  here. Yes.");
  expect(view.save(["- A.", "- One is here.  ", "  Yes."])).toBe("- A.\n- One is here.  \n  Yes.");
  expect(view.save(["- A.", "  - One is here.", "    Yes."])).toBe("- A.\n  - One is here. Yes.");
});

test("by sentence, those that were not edited keep their author's breaks, unless the style is strict", () => {
  const text = "When it rains,\nwe stay in.\nThe pond fills,\nand it runs over.\nWe wait.";
  const edited = ["We wait.", "When it rains, we stay in.", "The pond fills, and it stays full."];
  const saved = (strict) => open(text, "markdown", { options: { style: "sentences", strict } }).save(edited);
  expect(saved(false)).toBe("We wait.\nWhen it rains,\nwe stay in.\nThe pond fills, and it stays full.");
  expect(saved(true)).toBe(edited.join("\n"));
});

test("a paragraph whose sentences would read as fields is shown as it is", () => {
  const text = "**Who**: the miller. **When**: at dawn.\nBoth are\nrequired.";
  expect(open(text, "markdown").lines.join("\n")).toBe(text);
});

test("by sentence, a break that was typed at a clause stays, unless the style is strict", () => {
  const typed = ["We wait.", "When it rains on the hill,", "we all stay in the mill."];
  const saved = (strict) => open("We wait.", "markdown", { options: { style: "sentences", strict } }).save(typed);
  expect([saved(false), saved(true)]).toEqual([typed.join("\n"), `${typed[0]}\n${typed[1]} ${typed[2]}`]);
});
