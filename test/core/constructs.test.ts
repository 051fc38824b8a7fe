import fc from "fast-check";
import { expect, test } from "vitest";
import { CONSTRUCTS, isSurelyProse } from "../../src/formats/markdown/dialects";
import { run } from "../support/core";
import { samples } from "../support/samples";

test.each(CONSTRUCTS)("the example of $name matches, and is not broken", ({ example, line, span, keeps }) => {
  expect(example).toMatch(line ? new RegExp(`^(?:${line.source})`) : span);
  if (keeps !== "start") expect(run(example, "markdown", "fill width=1")).toBe(example);
});

test.each([
  "^\n- a",
  "a b\n^beds",
  "a b ^beds\nc d",
  "%%\na\nb\n\nc\nd\n%%",
  "a | b\nc",
  "a\nb\n:",
  "a|b\n-+-\nc|d\ne|f",
  "`a`    `b`\n----   ----\nc      d",
  "{%\n  highlight ruby\n%}\nputs a\nend\n{%\n  endhighlight\n%}",
  "{% capture x %}\nThe beds are\ndug in May.\n{% endcapture %}",
  "{{< run >}}\nmake beds\nmake shed\n{{< /run >}}",
  "**Author:** Ann\n**Date:** May",
  "loam    well\nclay    badly",
  "[![a](b)](c)\n[![d](e)](f)",
  "--8<--\none.md\ntwo.md\n--8<--",
  "- [ ] Dig the\n      beds 📅 2024-05-01",
  "a `b\n% c\nd` e `f  g`",
  "<div>\n<pre>\na\n\nb\nc\n</pre>\n</div>",
  "a $$\nx\n$$\n\n$$\nb\nc\n$$",
])("unfill leaves %j", (text) => expect(run(text, "markdown", "unfill")).toBe(text));

test.each([
  ["aa :smile: bb", "aa :smile:\nbb"],
  ['aa :kbd[x]{title="a b"}', 'aa :kbd[x]{title="a b"}'],
  ["aa bb ^id", "aa\nbb ^id"],
  ["{{< aside >}}\nWe dig the beds.\n{{< /aside >}}", "{{< aside >}}\nWe\ndig\nthe\nbeds.\n{{< /aside >}}"],
  ["> aa\n:::\nbb cc", "> aa\n:::\nbb\ncc"],
  ["aa $|x|$ bb", "aa\n$|x|$\nbb"],
  ['<aside markdown="1">\n  aa bb\n</aside>', '<aside markdown="1">\n  aa\n  bb\n</aside>'],
  ['<div markdown>\n<img src="a">\naa bb', '<div markdown>\n<img src="a">\naa\nbb'],
  ["- aa in R.", "- aa\n  in R."],
  ["- :material-cog: aa", "- :material-cog:\n  aa"],
  ["[a](b) [c](d) ee", "[a](b)\n[c](d)\nee"],
  ["(a) bb cc", "(a) bb\n    cc"],
])("%j is filled to %j", (text, filled) => expect(run(text, "markdown", "fill width=1")).toBe(filled));

test.each([
  ["org", "* H\nscheduled: <2024-01-02 Tue>\na"],
  ["org", "a <%%(diary-float t\n4 2)> b"],
  ["org", "a\\_\nb"],
  ["rmd", "```{theorem}\na\nb\n```"],
  ["rmd", '```{r, fig.cap = "With `f()`"}\na\nb\n\nc\nd\n```\n\n```{r}\ne\nf\n```'],
  ["quarto", 'a\n```{r, fig.cap = "With `f()`"}\na\nb\n```'],
  ["rst", "+x  all of\n+y  them"],
])("unfill leaves %s's %j", (filetype, text) => expect(run(text, filetype, "unfill")).toBe(text));

test("no construct matches a line that the quick test takes for prose", () => {
  const examples = CONSTRUCTS.map(({ example }) => example);
  const word = fc.constantFrom(...examples.join(" ").split(" "), "a", "iv", "It's", "+=", ":=");
  const lines = [
    ...examples,
    ...samples(fc.array(word, { minLength: 2, maxLength: 4 }), 5000).map((words) => words.join(" ")),
  ];
  const any = new RegExp(`^(?:${CONSTRUCTS.flatMap(({ line }) => line?.source ?? []).join("|")})`);
  const prose = lines.filter(isSurelyProse);
  expect(prose.length).toBeGreaterThan(500);
  expect(prose.filter((line) => any.test(line))).toEqual([]);
});

test("what was read before does not change where imports end", () => {
  run(`<Card title="${"long ".repeat(20)}" />`, "mdx", "unfill");
  expect(run("import a from 'a'\n\nb\nc", "mdx", "unfill")).toBe("import a from 'a'\n\nb c");
});
