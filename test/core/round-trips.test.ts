import fc from "fast-check";
import { expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { sectionsOf } from "../../src/core/outline";
import { newDocument } from "../../src/formats/document";
import { applyEdits, minimise } from "../../src/text/edits";
import { Refusal } from "../../src/text/refusal";
import { displayWidth } from "../../src/text/width";
import { holds, run } from "../support/core";

const phraseOf = (...words) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 5 }).map((some) => some.join(" "));
const at = (line, column = 0) => ({ cursor: { line, column } });

test("unbox undoes box, and a box's lines are equally wide", () => {
  const comments = fc.constantFrom(
    ["sh", "# ", ""],
    ["lua", "-- ", ""],
    ["cpp", "// ", ""],
    ["css", "/* ", " */"],
    ["lisp", ";; ", ""],
    ["text", "", ""],
  );
  const texts = fc.array(phraseOf("a", "note!", "(b)", "日本", "😀", "x|", "1+", "y*", "é"), {
    minLength: 1,
    maxLength: 4,
  });
  const styles = fc.constantFrom("ascii", "round", "double", "heavy", "stars", "solid");
  holds(
    [comments, texts, styles, fc.constantFrom("", "  ", "\t"), fc.integer({ min: 1, max: 3 })],
    ([filetype, open, close], lines, style, indent, pad) => {
      const text = lines.map((line) => indent + open + line + close).join("\n");
      const boxed = run(text, filetype, `box style=${style} pad=${pad}`);
      expect(new Set(boxed.split("\n").map((line) => displayWidth(line))).size).toBe(1);
      expect(run(boxed, filetype, "box", at(1))).toBe(boxed);
      expect(run(boxed, filetype, "unbox", at(1))).toBe(text);
    },
  );
});

test("unwrap undoes wrap around characters", () => {
  const emphases = ["markdown", "org", "rst", "tex", "html"].flatMap((filetype) =>
    ["bold", "italic", "code", "verbatim"].map((kind) => [filetype, kind]),
  );
  const wrappers = fc.constantFrom(
    ["html", 'tag a href="x y"'],
    ["tex", "cmd uline"],
    ["tex", "env small"],
    ...emphases,
  );
  const sides = fc.constantFrom("", "a", "a ", "日", "(", "😀 ");
  holds(
    [wrappers, phraseOf("b", ",", '"c"', "日本", "\\$1", "&", "d."), sides, sides],
    ([filetype, wrapper], inner, before, after) => {
      const text = `x ${before}${inner}${after} y`;
      const from = { line: 0, column: 2 + before.length };
      const wrapped = run(text, filetype, `wrap ${wrapper}`, {
        selection: [{ from, to: { line: 0, column: from.column + inner.length } }],
      });
      expect(wrapped).toContain(inner);
      expect(
        run(wrapped, filetype, "unwrap", at(0, from.column + (/[\u200b\\]/.test(wrapped[from.column]) ? 2 : 0))),
      ).toBe(text);
    },
    1000,
  );
});

test("unwrap undoes wrap around lines", () => {
  const wrappers = fc.constantFrom(
    ["html", "tag div"],
    ["tex", "env quote"],
    ["tex", "env itemize"],
    ["tex", "block"],
    ["org", "block c"],
    ["markdown", "block"],
    ["rst", "block c"],
  );
  const lines = fc.array(phraseOf("a", "*", "#+b", ",*", "```", "日本"), { minLength: 2, maxLength: 4 });
  holds([wrappers, lines], ([filetype, wrapper], some) => {
    const text = some.join("\n");
    expect(run(run(text, filetype, `wrap ${wrapper}`), filetype, "unwrap", at(0))).toBe(text);
  });
});

test("unescape undoes escape", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1. \n*_/=~`[]<>&"\\{}$%#^|-+;'), maxLength: 30, size: "max" });
  holds(
    [fc.constantFrom("markdown", "org", "rst", "tex", "html"), text],
    (filetype, source) => {
      expect(run(run(source, filetype, "escape"), filetype, "unescape")).toBe(source);
    },
    2000,
  );
});

test("sorted JSON parses, and holds the same entries", () => {
  const value = fc.jsonValue({ maxDepth: 2 });
  const container = fc.oneof(fc.array(value, { minLength: 1 }), fc.dictionary(fc.string(), value, { minKeys: 1 }));
  const entries = (json) =>
    (Array.isArray(json) ? json : Object.entries(json)).map((entry) => JSON.stringify(entry)).sort();
  holds([container, fc.constantFrom("sort", "sort! natural", "sort numeric")], (json, command) => {
    const text = JSON.stringify(json, null, 2);
    const sorted = run(text, "json", command, { range: { start: 1, end: text.split("\n").length - 1 } });
    expect(entries(JSON.parse(sorted))).toEqual(entries(JSON.parse(text)));
  });
});

test("minimised edits give the same text", () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c", ""), { maxLength: 40, size: "max" });
  holds([lines, lines], (before, after) => {
    expect(applyEdits(before, minimise(before, [{ start: 0, end: before.length, lines: after }]))).toEqual(after);
  });
});

const HEADINGS = {
  markdown: (level, title) => [`${"#".repeat(level)} ${title}`],
  org: (level, title) => [`${"*".repeat(level)} ${title}`],
  tex: (level, title) => [`\\${"sub".repeat(level - 1)}section{${title}}`],
  rst: (level, title) => ["", title, "=-~"[level - 1].repeat(9), ""],
};

test("over any sequence of refiles, no line of text is lost or doubled", () => {
  const file = fc.tuple(
    fc.constantFrom(...Object.keys(HEADINGS)),
    fc.array(fc.nat(6), { minLength: 3, maxLength: 14 }),
  );
  const move = fc.tuple(fc.nat(1), fc.nat(99), fc.option(fc.nat(4)), fc.nat(99), fc.constantFrom("top", "bottom"));
  let moved = 0;
  holds([file, file, fc.array(move, { maxLength: 8 })], (first, second, moves) => {
    let serial = 0;
    const buffers = [first, second].map(([filetype, kinds], id) => {
      const lines = [1, ...kinds].flatMap((kind) =>
        kind === 0 ? [""] : kind <= 3 ? HEADINGS[filetype](kind, `word${serial++}`) : [`word${serial++}`],
      );
      return { id, path: `/${id}`, modifiable: true, doc: newDocument(lines, { filetype }) };
    });
    const words = () => buffers.flatMap(({ doc }) => doc.lines.join(" ").match(/word\d+/g) ?? []).sort();
    const headings = () => buffers.flatMap(({ doc }) => sectionsOf(doc)).length;
    const before = [words(), headings()];
    for (const [from, line, count, choice, position] of moves) {
      const { doc } = buffers[from];
      const start = line % Math.max(1, doc.lines.length);
      const base = standaloneContext([], "");
      const editor = { ...base.editor, buffers: () => buffers, pick: (_, labels) => choice % labels.length };
      const range = { start, end: Math.min(doc.lines.length, start + 1 + (count ?? 0)) };
      const context = {
        ...base,
        doc,
        buffer: buffers[from],
        editor,
        range,
        ranged: count !== null,
        cursor: { line: start, column: 0 },
      };
      try {
        const { edits, elsewhere } = execute(context, { line: `refile position=${position}` });
        for (const edit of edits.toReversed()) doc.apply(edit);
        for (const edit of elsewhere?.edits ?? []) buffers[elsewhere.buffer].doc.apply(edit);
        moved++;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      expect([words(), headings()]).toEqual(before);
    }
  });
  expect(moved).toBeGreaterThan(300);
});
