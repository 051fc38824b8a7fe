import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { newDocument } from "../../src/formats/document";
import { isOff } from "../../src/reflow/select/off";
import { run } from "../support/core";

/** In `marked`, "|" is a line end that `unfill` joins. Each other line end must stay. */
function check(filetype, marked) {
  const text = marked.replace(/\|/g, "\n");
  expect(run(text, filetype, "unfill")).toBe(marked.replace(/\|(?:(?:#|\/\/) )?/g, " "));
}

describe.each([
  ["markdown", "<!-- %s -->"],
  ["markdown", "[//]: # (%s)"],
  ["mdx", "{/* %s */}"],
  ["org", "# %s"],
  ["tex", "% %s"],
  ["rst", ".. %s"],
  ["text", "%s"],
])("%s, with %s", (filetype, form) => {
  const comment = (text) => form.replace("%s", text);

  test.each([
    ["galley: off", "galley: on"],
    ["prettier-ignore-start", "prettier-ignore-end"],
    ["tex-fmt: off", "tex-fmt: on"],
  ])("%s holds up to %s", (off, on) => {
    check(filetype, `a|b\n\n${comment(off)}\n\nc\nd\n\ne\nf\n\n${comment(on)}\n\ng|h`);
  });

  test("off with no on holds to the end, and another tool's on does not end it", () => {
    check(filetype, `a|b\n\n${comment("galley: off")}\n\n${comment("fmt: on")}\n\nc\nd`);
  });
});

test.each(["fill width=3", "sentences", "clauses width=3", "format width=3", "dehyphenate"])(
  "%s keeps off",
  (command) => {
    const text = "<!-- galley: off -->\nOne pho-\nto. Two three.";
    expect(run(text, "markdown", command)).toBe(text);
    expect(run(text.replace("off", "on"), "markdown", command)).not.toBe(text.replace("off", "on"));
  },
);

test("markers hold inside one paragraph", () => {
  check("text", "a|b\ngalley: off\nc\nd\ngalley: on\ne|f");
  check("tex", "a|b\n% galley: off\nc\nd\n% galley: on\ne|f");
});

test("markers hold in source code, also after a statement", () => {
  const comment = ["# The pump runs all night when the tank is", "# full, and stops at dawn."];
  for (const [off, on] of [
    ["# fmt: off", "# fmt: on"],
    ["x = 1  # galley: off", "# galley: on"],
  ]) {
    const text = [off, ...comment, on, "", ...comment].join("\n");
    expect(run(text, "python", "unfill", { cursor: { line: 1, column: 0 } })).toBe(text);
    expect(run(text, "python", "unfill", { cursor: { line: 5, column: 0 } })).not.toBe(text);
  }
  expect(isOff(newDocument(["/* clang-format off */", "// a"], { filetype: "c" }), 1)).toBe(true);
});

test("a marker in code, in a string or in a sentence is none", () => {
  check("markdown", "```\n<!-- galley: off -->\n```\n\na|b");
  check("markdown", "    <!-- galley: off -->\n\na|b");
  check("markdown", "Write `<!-- galley: off -->`|or galley: off\n\n# galley: off\n\na|b");
  check("markdown", "<!-- never write galley: off here -->\n\na|b");
  check("org", "#+begin_src python\n# fmt: off\n#+end_src\n\na|b");
  check("tex", "\\begin{verbatim}\n% galley: off\n\\end{verbatim}\n\na|b");
  check("rst", "::\n\n  .. galley: off\n\na|b");
  expect(isOff(newDocument(['s = """', "# fmt: off", '"""', "# a"], { filetype: "python" }), 3)).toBe(false);
});

test("prettier-ignore spares the next block, whole", () => {
  check("markdown", "<!-- prettier-ignore -->\na\nb\n\nc|d");
  check("markdown", "<!-- prettier-ignore -->\n\n- a\n  b\n\n  c\n  d\n\n- e\n  f\n\ng|h");
  check("markdown", "<!-- prettier-ignore -->\n> a\n> b\n>\n> c\n> d\n\ne|f");
  check("markdown", "<!-- prettier-ignore -->\n# Title\na|b");
});

test("markers are followed through edits", () => {
  const doc = newDocument(["a", "", "<!-- galley: off -->", "b"], { filetype: "markdown" });
  expect([isOff(doc, 0), isOff(doc, 3)]).toEqual([false, true]);
  doc.apply({ start: 0, end: 0, lines: ["c", "", "d", ""] });
  expect([isOff(doc, 4), isOff(doc, 7)]).toEqual([false, true]);
  doc.apply({ start: 0, end: 0, lines: ["```"] });
  expect(isOff(doc, 8)).toBe(false);
});

test.each([
  ["<!-- galley: off -->\na", "reflow is switched off here"],
  ["```\na\n```", "in a code block"],
  ["\n# a", "in a heading"],
])("a reflow says why it left %j alone", (text, why) => {
  const context = { ...standaloneContext(text.split("\n"), "markdown"), ranged: false, cursor: { line: 1, column: 0 } };
  expect(execute(context, { line: "fill" })).toSatisfy(({ whyUnchanged, message }) =>
    (whyUnchanged ?? message).includes(why),
  );
});
