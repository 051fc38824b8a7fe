import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { findConflicts } from "../../src/syntax/conflicts";
import { run } from "../support/core";

function conflict(ours, theirs, { size = 7, base } = {}) {
  const middle = base === undefined ? [] : [`${"|".repeat(size)} 1a2b3c`, base];
  return [`${"<".repeat(size)} HEAD`, ours, ...middle, "=".repeat(size), theirs, `${">".repeat(size)} topic`].join(
    "\n",
  );
}

const found = (text) => findConflicts(text.split("\n"));
const range = (start, end) => ({ start, end });

describe("findConflicts", () => {
  test.each([1, 3, 7, 32])("finds the sides between markers of size %d", (size) => {
    expect(found(`a\n${conflict("b\nc", "d", { size, base: "e" })}\nf`)).toEqual([
      { start: 1, end: 9, size, sides: { ours: range(2, 4), base: range(5, 6), theirs: range(7, 8) } },
    ]);
  });

  test("takes a conflict in the base for part of the outer one", () => {
    const [outer, other] = found(conflict("a", "b", { base: conflict("c", "d", { size: 9 }) }));
    expect([outer.sides.base, other]).toEqual([range(3, 8), undefined]);
  });

  test.each([
    ["an underline looks like the middle marker", conflict("Harbour\n=======", "Port"), range(0, 6)],
    ["the last marker was deleted", "<<<<<<< HEAD\na\n=======\nb", range(0, 3)],
    ["the first marker was deleted", "a\n=======\nb\n>>>>>>> topic", range(1, 4)],
  ])("gives no sides where %s", (_, text, lines) => expect(found(text)).toEqual([{ ...lines, size: 7 }]));

  test.each([
    "Harbour\n=======\n\n>>> 1 + 1",
    "<<< @/snippets/a.js\n\nMap\n===",
    ">>>>>> Is it shut?\n>>>>>>> The gate is open.",
  ])("finds none in %j", (text) => expect(found(text)).toEqual([]));
});

describe.each([
  ...["markdown", "org", "tex", "rst", "typst", "asciidoc", "text", "mail"].map((filetype) => [filetype, ""]),
  ["c", "// "],
  ["python", "# "],
])("in %s", (filetype, token) => {
  const prose = (crop) => `${token}The mill grinds ${crop} for the farms of the\n${token}valley. It rests on Sundays.`;
  const commands = ["fill width=30", "unfill", "sentences", "clauses width=30", "format width=30"];

  test.each([{}, { size: 12 }, { size: 4 }, { base: prose("oats") }])(
    "a conflict and what touches it stay: %j",
    (style) => {
      const sides = conflict(`${prose("wheat")}\n\n${prose("spelt")}\n\n${prose("corn")}`, prose("rye"), style);
      const kept = `${prose("barley")}\n${sides}\n${prose("millet")}`;
      for (const command of commands) {
        const apart = run(prose("peas"), filetype, command);
        expect(run(`${prose("peas")}\n\n${kept}\n\n${prose("peas")}`, filetype, command)).toContain(kept);
        if (!command.startsWith("format"))
          expect(run(`${kept}\n\n${prose("peas")}`, filetype, command)).toBe(`${kept}\n\n${apart}`);
      }
    },
  );
});

test.each([
  ["markdown", `\`\`\`\n${conflict("a\n```", "b\n```")}\n\nProse.\n\n\`\`\`\nmake beds\nmake shed\n\n\`\`\``],
  ["tex", `${conflict("\\begin{verbatim}", "\\end{verbatim}")}\n\nmake beds\nmake shed\n\n\\end{verbatim}`],
])("in %s, code stays where a conflict makes it look like prose", (filetype, text) => {
  expect(run(text, filetype, "unfill")).toBe(text);
});

test("a reflow at a conflict says why it did nothing", () => {
  const lines = conflict("a\nb", "c").split("\n");
  const context = { ...standaloneContext(lines, "tex"), cursor: { line: 1, column: 0 } };
  expect(execute(context, { line: "unfill" }).whyUnchanged).toContain("merge conflict");
});
