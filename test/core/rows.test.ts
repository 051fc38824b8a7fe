// Lines that keep their ends though an engine reads them as a paragraph, and prose that only looks like them.
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { run } from "../support/core";

const PROPOSAL = `Proposal: 12
Title: A shared tool shed for all the gardens
Author: Ann Field <ann@example.org>,
        Bob Marsh <bob@example.org>,
        Cy Ford <cy@example.org>
Post-History: 03-Mar-2024, 09-Apr-2024, 11-May-2024`;

describe.each(["markdown", "rst", "org", "asciidoc", "typst", "tex"])("%s", (filetype) => {
  test.each([
    PROPOSAL,
    "Minutes.\n\nDate: 3 May\nLast Call Ends: 9 May",
    "name: shed\nroof: tin",
    "Größe: 3 m\nHöhe: 2 m",
    "标题：工具棚\n作者：安",
  ])("fields keep their lines: %j", (fields) => {
    for (const command of ["fill width=20", "unfill", "sentences"])
      expect(run(`${fields}\n\nIt is\nold.`, filetype, command)).toBe(`${fields}\n\nIt is old.`);
  });

  test.each([
    "The shed holds several things for the big\nexample: the spade is the one for\nthese jobs: digging.",
    "Remark: the spade is the one that we use for\ndigging: it is sharp.",
  ])("running text with colons is joined: %j", (text) => {
    expect(run(text, filetype, "unfill")).toBe(text.replaceAll("\n", " "));
  });

  test("sentences that come to look like fields are no change of meaning", () => {
    const text = "Spring: we sow. Autumn: we reap.";
    expect(run(text, filetype, "sentences")).toBe(text.replace(". ", ".\n"));
  });
});

test("long links at the end of a Markdown paragraph are filled like other words", () => {
  const links = "[#113](https://example.org/pull/113) [#125](https://example.org/pull/125)";
  const { message, edits } = execute(standaloneContext([`- Add the gate ${links}`], "markdown"), { line: "fill 40" });
  expect([message, edits[0].lines.join("\n")]).toEqual([undefined, `- Add the gate\n  ${links.replace(" ", "\n  ")}`]);
});

test("two links that end a wrapped sentence are joined to it, and a list of links is not", () => {
  expect(run("Add the gate\n[#1](a)\n[#2](b)", "markdown", "unfill")).toBe("Add the gate [#1](a) [#2](b)");
  expect(run("See also:\n[#1](a)\n[#2](b)", "markdown", "unfill")).toBe("See also:\n[#1](a)\n[#2](b)");
});

test("links that come to look like a list are no change of meaning", () => {
  expect(run("See also: [gate](a) [shed](b)", "markdown", "fill 12")).toBe("See also:\n[gate](a)\n[shed](b)");
});

test("buttons, one a line, keep their lines", () => {
  const text = "[Home](index.md){ .md-button }\n[Guide](guide.md){ .md-button }";
  expect(run(text, "markdown", "unfill")).toBe(text);
});

test("a shebang keeps its line in Typst", () => {
  expect(run("#!/usr/bin/env typst\nThe harbour\nis shut.", "typst", "unfill")).toBe(
    "#!/usr/bin/env typst\nThe harbour is shut.",
  );
});
