import { HtmlRenderer, Parser } from "commonmark";
import { tests as examples } from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, run } from "../support/core";
import { documentOf, reflows } from "../support/documents";

const CJK = "[\\p{sc=Han}\\p{sc=Hiragana}。]";

/** The HTML, with white space collapsed wherever a browser would collapse it. Code stays exact. */
function rendered(markdown) {
  const html = new HtmlRenderer().render(new Parser().parse(markdown));
  const collapse = (part) => part.replace(new RegExp(`(?<=${CJK})\\n(?=${CJK})`, "gu"), "").replace(/[ \t\n]+/g, " ");
  return html
    .split(/(<code[\s\S]*?<\/code>)/)
    .map((part, index) => (index % 2 ? part : collapse(part)))
    .join("");
}

test.each(["fill width=1", "fill width=8", "fill width=20", "fill width=72", "unfill", "sentences"])(
  "%s keeps the rendering of every example in the CommonMark spec, and is stable",
  (command) => {
    const faults = examples.flatMap(({ markdown, number }) => {
      const source = markdown.replaceAll("→", "\t");
      const once = run(source, "markdown", command);
      const kept = rendered(once) === rendered(source) && run(once, "markdown", command) === once;
      return kept ? [] : [{ number, source, once }];
    });
    expect(faults).toEqual([]);
  },
);

test("the examples are really reflowed", () => {
  const changed = examples.filter(({ markdown }) => run(markdown, "markdown", "fill width=1") !== markdown);
  expect(changed.length).toBeGreaterThan(120);
});

test("random Markdown keeps its rendering", () => {
  holds(
    [documentOf("markdown"), reflows],
    (text, command) => {
      // CommonMark knows no front matter.
      fc.pre(!text.startsWith("---"));
      expect(rendered(run(text, "markdown", command))).toBe(rendered(text));
    },
    1500,
  );
});
