// Random pages for each engine. In a block, each ¶ stands for a paragraph; "¶4" has its later lines indented by four.
import fc from "fast-check";

const PLAIN = "a an the rain fell on Then We it. done. Why? e.g. so, long-winded-compound 3.5 (so) it's café".split(
  " ",
);
const HARD = [
  "-",
  "+",
  "*",
  "#",
  "#42",
  ">",
  "|",
  "=",
  "1.",
  "23.",
  "2)",
  "a.",
  "(b)",
  "iv.",
  "%",
  ":",
  "~",
  "^",
  ":smile:",
  "::",
  "---",
  "===",
  "!!!",
  "???",
  "`a  b`",
  "**b c**",
  "_d e_",
  "[l m](u)",
  '[t](u "v w")',
  "![i j](k)",
  "<b>x y</b>",
  "@ann.",
];
const BLOCKS = [
  "¶0",
  "¶0",
  "¶0",
  "- ¶2\n- ¶2",
  "1.  ¶4\n\n    ¶4",
  "> ¶>",
  "# A title. Of sorts",
  "```\nx = 1\n\ny = 2\nz = 3\n```",
  "a | b\n--|--\nc | d",
];
const DEFINITIONS = ["A long term of many words\n:   ¶4", "One\n\n:   ¶4\n\n    ¶4", "One\nTwo\n: ¶2\n: ¶2"];
const CODE = "x = 1\ny = 2\n\nmake the beds\nand dig them";

const DIALECTS = {
  mkdocs: {
    words: ["[Go](a.md){ .button .primary }", "==so much==", '++ctrl+"My Key"++', "$x + y$", "{ .c }"],
    blocks: [
      ...DEFINITIONS,
      '!!! note "Frost at night"\n\n    ¶4',
      "??? tip\n    ¶4\n¶0",
      '=== "May"\n\n    - ¶6\n\n    ```\n    a\n    b\n    ```',
      "¶0\n{ .annotate }",
      '<div class="grid" markdown>\n¶0\n</div>',
      "#Beds\n¶0",
      "*[HTML]: a long name for it\n¶0",
      `<div>\n<pre>\n${CODE}\n</pre>\n</div>`,
    ],
  },
  myst: {
    words: ["{sub}`a b`", "$x + y$", "(t)=", "+++"],
    blocks: [
      ...DEFINITIONS,
      "```{note}\n¶0\n```",
      ":::{tip}\n:class: a b\n¶0\n:::",
      "````{admonition} A long title here\n---\nclass: a\nname: b\n---\n¶0\n\n```\nx\ny\n```\n````",
      `:::{code} text\n${CODE}\n:::`,
      "(beds)=\n¶0",
      "% check this one\n¶0",
      "+++\n¶0",
      "Soils:\n\n:loam: drains well\n:clay: holds water",
    ],
  },
  mdx: {
    words: [
      '{"a long string"}',
      '<Badge text="a b" n={{ a: 1 }} />',
      "<br/>",
      ':kbd[x]{title="a b"}',
      "{/* so so */}",
      "import",
      "export",
    ],
    blocks: [
      "import {\n  A, // first\n\n  B,\n} from './a'",
      `export const a = \`\n${CODE}\n\``,
      '<Card title="Frost">\n  ¶2\n</Card>',
      "<Tabs>\n  <Tab>\n    ¶4\n\n    ```\n    a\nb\nc\n    ```\n  </Tab>\n</Tabs>",
      "<Note>\n\n¶0\n</Note>",
      "<div>\n¶0\n</div>",
      `<Plan\n  beds={\`\n${CODE}\n\`}\n/>`,
      `{/*\n${CODE}\n*/}`,
      "::video[A film of the bed]{#a}",
      ":::note[A long title here]\n¶0\n:::",
    ],
  },
  vitepress: {
    words: ["{{ a + b }}", "<<<", ":::", '<Badge @click="go(1, 2)" />'],
    blocks: [
      "::: tip A long title here\n¶0\n:::",
      "::: tip\n- ¶2\n:::\n¶0",
      "<<< @/beds.js{1,2} [the first two]",
      `<script setup>\n${CODE}\n</script>`,
      "<Card>\n¶0\n</Card>",
    ],
  },
  jekyll: {
    words: ['{{ "a b" | upcase }}', "{% include a.html b='c d' %}", "*a*{: .b .c }", "$$x + y$$", "<Foo>x</Foo>"],
    blocks: [
      ...DEFINITIONS,
      "¶0\n{: .note }",
      '<aside markdown="1">\n  ¶2\n  <p markdown="1">\n¶0\n  </p>\n</aside>',
      "- ¶2\n^\n- ¶2",
      `{% highlight c %}\n${CODE}\n{% endhighlight %}`,
      "{% capture a %}\nThe first line of it\nand the second\n{% endcapture %}\n<pre>{{ a }}</pre>",
      "{% if true %}\n¶0\n{% endif %}",
      `{::nomarkdown}\n<pre>\n${CODE}\n</pre>\n{:/}`,
      `{% raw %}\`\`\`\n${CODE}\n\`\`\`{% endraw %}`,
      '[a]: {{ "b" }} c\n[d]: {{ "e" }} f',
    ],
  },
  hugo: {
    words: ['{{< badge "a  b" >}}', "{{< hint >}}two words{{< /hint >}}", "{.c}"],
    blocks: [
      ...DEFINITIONS,
      "{{< hint >}}\nThe beds are dug in May.\n¶0\n{{< /hint >}}",
      "{{% aside %}}\n¶0\n{{% /aside %}}",
      `{{< run >}}\n${CODE}\n{{< /run >}}`,
      `{{< highlight text >}}\n${CODE}\n{{< /highlight >}}`,
      '{{< badge\n  a="one two"\n  b="three  four"\n>}}',
      "¶0\n{.note}",
    ],
  },
  pandoc: {
    words: ['[a b]{.c d="e f"}', "[see @a, p. 3]", "^[a note here]", "$x + y$", "(@)", "A)", "CLI."],
    blocks: [
      ...DEFINITIONS,
      "a.  ¶4\nb.  ¶4",
      "1.  ¶4\n\n    (i) ¶8\n    (ii) ¶8",
      "::: {.note}\n¶0\n:::",
      "| a line of verse\n  goes on\n| and another",
      "-----------------\n Name   Notes\n------- ---------\n Loam   drains well\n        and holds\n\n Clay   holds it\n        and cracks\n-----------------",
      "------ ------\na      b\nc      d\n------ ------",
      "\\newpage\n¶0",
    ],
  },
};

const RST = {
  hard: ["-", "*", "1.", "(b)", "::", "..", ":f:", "====", "``a b``", "*c d*", "`e <f>`__", "+x", "--all", "|"],
  blocks: [
    "¶0",
    "¶0",
    "- ¶2\n- ¶2",
    ".. note::\n   ¶3",
    ":key: ¶3",
    "+x  an option and\n    its text\n-y  another",
    "::\n\n   a\n   b",
    "term of words\n   ¶3",
  ],
};

function paragraph(hard) {
  const word = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 3 }, fc.constantFrom(...hard));
  // Each line starts with a plain word, so that it is prose for every engine.
  const line = fc
    .tuple(fc.constantFrom("The", "rain", "so"), fc.array(word, { maxLength: 8 }))
    .map((words) => words.flat().join(" "));
  return fc.array(line, { minLength: 1, maxLength: 3 });
}

export function pageFor(engine) {
  const { hard, blocks } =
    engine === "docutils"
      ? RST
      : { hard: [...HARD, ...DIALECTS[engine].words], blocks: [...BLOCKS, ...DIALECTS[engine].blocks] };
  const block = fc
    .tuple(fc.constantFrom(...blocks), fc.array(paragraph(hard), { minLength: 3, maxLength: 3 }))
    .map(([form, paragraphs]) => {
      let next = 0;
      return form.replace(/¶(.)/g, (_, hang) =>
        paragraphs[next++].join(hang === ">" ? "\n> " : `\n${" ".repeat(Number(hang))}`),
      );
    });
  return fc.array(block, { minLength: 1, maxLength: 4 }).map((parts) => `${parts.join("\n\n")}\n`);
}
