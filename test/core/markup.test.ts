// What a reflow must leave alone, hold together and still reach, in each format.
import { describe, expect, test } from "vitest";
import { run } from "../support/core";

const UNTOUCHED = {
  markdown: [
    "a  \nb",
    "a\\\nb",
    "a<br>\nb",
    "$$\na\nb\n\nc\nd\n$$",
    "\\begin{align}\na\nb\n\\end{align}",
    "+++\na = 1\nb = 2\n+++",
    "[a]: /b\n[c]: /d 'e f'",
    "<div>\na\nb\n</div>",
    "a | b\n--|--\nc | d",
    "Two line\ntitle\n===",
    "{% highlight c %}\na\nb\n{% endhighlight %}",
    "a\n\n\n\nb",
  ],
  org: [
    "# a\n# b\n* H",
    ":LOGBOOK:\na\nb\n:END:",
    "#+begin_verse\na\nb\n#+end_verse",
    "#+begin_example\n* not escaped\na\nb\n#+end_example",
    "* H\nSCHEDULED: <2024-01-02 Tue>\na",
    "x *a\nb\nc* y",
    "- a\nb",
    "[[*A long\nheading]]",
    "- a\n  b :: c",
    ": a\n: b",
    "a\\\\\nb",
    "\\begin{equation}\na b\nc d\n\\end{equation}",
  ],
  tex: [
    "\\documentclass{article}\nsome words\nmore words\n\\begin{document}",
    "% a b\n% c d\nsome text",
    "a%\nb",
    "a b\n\\noindent c d",
    "a b\\\\[2pt]\nc d",
    "\\begin{mylisting}\na b\nc d\n\\end{mylisting}",
    "\\newcommand{\\x}{\na b\nc d}",
    "\\[\na b\nc d\n\\]",
    "\\section{A}\n\\label{a}\nsome text",
    "\\MakeShortVerb{\\+}\nsee +a  %  b+ now",
    "see |a  b| now",
    "see \\url{a%20b  c} now",
  ],
  rst: [
    ">>> a\nb",
    ".. a\n   b",
    ".. toctree::\n\n   a\n   b",
    ".. figure:: a.png\n   :width: 1\n   :alt: b",
    "| a\n| b",
    "\f\n..\n   Local Variables:\n   mode: rst",
    "see a\\  b",
    "- a\n  - b\n  - c",
    "- a\n  (1) b",
    "\u2009\n.. a\n\n  b\n  c",
    "a\n\u2009\n.. tip::",
    "term\n   definition",
    "::\n\n> a\n> b",
    "=== ===\na   b\nc   d\n=== ===",
    "-a  all of\n    them",
    "A. Einstein was\nsmart",
  ],
  text: ["name    size\nfig     3", "Title\n-----\ntext", "$ make\ndone it"],
  gitcommit: [
    "Subject\nbody",
    "Subject\n\nSigned-off-by: A\nFixes: b c",
    "Subject\n\n# a\n# b",
    "S\n\n# ------------------------ >8 ------------------------\na\nb",
  ],
  mail: ["To: a\nSubject: b", "a\n-- \nb\nc", "> a\n>> b"],
};

describe.each(Object.entries(UNTOUCHED))("%s leaves alone", (filetype, texts) => {
  test.each(texts)("%j", (text) => expect(run(text, filetype, "unfill")).toBe(text));
});

test.each([
  ["markdown", "> [!NOTE]\n> aa bb cc", 7, "> [!NOTE]\n> aa bb\n> cc"],
  ["markdown", "::: tip\naa bb cc\n:::", 5, "::: tip\naa bb\ncc\n:::"],
  ["markdown", "- [ ] aa bb", 8, "- [ ] aa\n      bb"],
  ["markdown", "[^1]: aa bb", 8, "[^1]: aa\n    bb"],
  ["markdown", 'a `b c` $d e$ [f g](h "i j")', 1, 'a\n`b c`\n$d e$\n[f\ng](h "i j")'],
  ["markdown", "a # b - c > d", 1, "a #\nb -\nc >\nd"],
  ["markdown", "a\u00a0b c", 1, "a\u00a0b\nc"],
  ["markdown", "今日は、天気です。", 6, "今日\nは、天\n気で\nす。"],
  ["text", "    aa bb\ncc dd ee", 9, "    aa bb\ncc dd ee"],
  ["text", "> > aa bb", 6, "> > aa\n> > bb"],
  ["org", "a *b c d e* f", 4, "a\n*b c\nd e*\nf"],
  ["org", "- a b :: c d", 1, "- a b :: c\n  d"],
  ["org", "a [[b][c d]] <2024-01-02 Tue> =e f=", 1, "a\n[[b][c d]]\n<2024-01-02 Tue>\n=e f="],
  ["org", "# aa bb", 4, "# aa\n# bb"],
  ["org", "#+begin_quote\naa bb\n#+end_quote", 2, "#+begin_quote\naa\nbb\n#+end_quote"],
  ["tex", "aa \\cite[p. 3]{b, c} dd % e f", 1, "aa\n\\cite[p. 3]{b, c}\ndd % e f"],
  ["tex", "\\item aa bb", 8, "\\item aa\n      bb"],
  [
    "tex",
    "\\newtheorem{idea}{Idea}\n\\begin{idea}\naa bb\n\\end{idea}",
    2,
    "\\newtheorem{idea}{Idea}\n\\begin{idea}\naa\nbb\n\\end{idea}",
  ],
  ["tex", "% aa bb", 4, "% aa\n% bb"],
  ["rst", "aa (1) bb :ref:`c d` [1]_ ee", 1, "aa (1)\nbb\n:ref:`c d` [1]_\nee"],
  ["rst", ":key: aa bb", 8, ":key: aa\n   bb"],
  ["rst", ".. note:: aa bb", 8, ".. note:: aa\n   bb"],
  ["gitcommit", "aa bb cc\n\naa #1 bb", 2, "aa bb cc\n\naa #1\nbb"],
])("%s: %j at width %i", (filetype, text, width, expected) => {
  expect(run(text, filetype, `fill width=${width}`)).toBe(expected);
});

test.each([
  ["en", 'See Fig. 3 and p. 5.|It is in the U.S.|They agree (mostly).|"Why?" he asked.|Wait... it works.'],
  ["en", "Smith et al. found it at www.example.org.|It costs $3.50.|J. K. Hart agrees."],
  ["en", "**Stop.**|Use `a. B` here.[^1]|`npm` is next.|It ends (see [this](a.b)).|Yes."],
  ["de", "Am 3. Oktober kam Dr. Berg, d. h. spät.|Er wurde 3.|Dann ging er."],
  ["fr", "M. Dupont dit : « Venez ! »|Il part, cf. p. 3.|Vraiment ?|Oui."],
  ["es", "La Sra. Ruiz vive en EE. UU. desde ayer.|¿Vienes?|¡Sí!"],
  ["zh", "他说：“好。走吧。”|我们走了！|真的吗？"],
  ["ja", "「行く。」と言った。|本当ですか？|はい。"],
])("sentences in %s: %s", (spelllang, marked) => {
  const text = marked.replaceAll("|", /zh|ja/.test(spelllang) ? "" : " ");
  expect(run(text, spelllang === "zh" ? "text" : "markdown", "sentences", { settings: { spelllang } })).toBe(
    marked.replaceAll("|", "\n"),
  );
});

test("nesting past the limit is refused", () => {
  expect(() => run(`${"> ".repeat(2001)}a b`, "markdown", "fill")).toThrow(/limit of 2000/);
});
