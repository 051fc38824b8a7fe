import { expect, test } from "vitest";
import { CONSTRUCTS } from "../../src/formats/markdown/dialects";
import { run } from "../support/core";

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
  ["(a) bb cc", "(a) bb\n    cc"],
])("%j is filled to %j", (text, filled) => expect(run(text, "markdown", "fill width=1")).toBe(filled));

test.each([
  ["org", "* H\nscheduled: <2024-01-02 Tue>\na"],
  ["org", "a <%%(diary-float t\n4 2)> b"],
  ["org", "a\\_\nb"],
  ["rst", "+x  all of\n+y  them"],
])("unfill leaves %s's %j", (filetype, text) => expect(run(text, filetype, "unfill")).toBe(text));
