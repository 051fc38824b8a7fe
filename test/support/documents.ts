// Random documents, made of the words and line starts that are hardest for each format.
import fc from "fast-check";

const PROSE =
  "a an the rain fell Then We it. done. Why? Dr. e.g. 1. 2) (1) - + * # > | = -- 3.5 café 日本語 です。 😀 long-winded-compound".split(
    " ",
  );

const MARKUP = {
  markdown: {
    words: [
      "`a b`",
      "``x ` y``",
      "*em",
      "ph*",
      "**b c**",
      "[l m](u)",
      '[t](u "v w")',
      "<b>",
      "</b>",
      "<div>",
      "$x + y$",
      "\\",
      "a\\",
      "===",
      "---",
      "```",
      "~~~",
      "[r]:",
      "<http://a.b>",
      "![i j](k)",
      "&amp;",
      "_",
      "<!--",
      "-->",
    ],
    starts: ["", "", "", "", "- ", "  ", "1. ", "   ", "> ", "> > ", "> - ", "    ", "# ", "\t", "* ", "10) "],
    whole: ["", "", "", "```", "---", "===", "[r]: /u", "<div>"],
  },
  org: {
    words: [
      "=a b=",
      "~c~",
      "*bold",
      "text*",
      "/it",
      "al/",
      "[[l][m n]]",
      "<2024-01-02 Tue>",
      "::",
      "\\\\",
      "$x + y$",
      "#+x:",
      ":a:",
      "[fn:1]",
      "[fn:: n o]",
      "a)",
    ],
    starts: ["", "", "", "", "- ", "  ", "1. ", "   + ", "* ", "# ", ": ", "| ", "- [ ] "],
    whole: [
      "",
      "",
      "",
      "#+begin_src",
      "#+end_src",
      "#+begin_quote",
      "#+end_quote",
      ":LOG:",
      ":END:",
      "\\begin{proof}",
      "\\end{proof}",
    ],
  },
  tex: {
    words: [
      "$a + b$",
      "\\verb|x  y|",
      "\\cite{a, b}",
      "\\emph{c",
      "d}",
      "%",
      "5\\%",
      "\\\\",
      "\\item",
      "\\label{x}",
      "a\\",
      "~",
      "\\footnote{e",
      "\\section{f}",
      "\\par",
    ],
    starts: ["", "", "", "", "  ", "\\item ", "% "],
    whole: ["", "", "", "\\begin{itemize}", "\\end{itemize}", "\\begin{verbatim}", "\\end{verbatim}", "\\[", "\\]"],
  },
  rst: {
    words: [
      "``a b``",
      ":ref:`c d`",
      "`e <f>`_",
      "*g",
      "h*",
      "::",
      "x::",
      "..",
      ":f:",
      "[1]_",
      "|s|",
      "a\\",
      "====",
      ">>>",
      "A.",
      "#.",
    ],
    starts: ["", "", "", "", "- ", "  ", "1. ", "   ", ".. note:: ", ":f: ", ".. ", "| "],
    whole: ["", "", "", "", "=====", "::"],
  },
  typst: {
    words: [
      "`a b`",
      "$x + y$",
      "$ z $",
      "*bold",
      "text*",
      "_it",
      "al_",
      "#f[a",
      "b]",
      '#g(1, "c d")',
      "#footnote[e f]",
      "@ref",
      "<l>",
      "\\",
      "//",
      "/*",
      "*/",
      "/",
      "==",
      "https://a.b/c_d",
      "\\#",
      "#let",
    ],
    starts: ["", "", "", "", "- ", "  ", "+ ", "  - ", "/ T: ", "= ", "// "],
    whole: ["", "", "", "```", "$", "#box[", "]", "#figure(", ")", "#set text(red)"],
  },
  asciidoc: {
    words: [
      "`a b`",
      "+c d+",
      "*bold",
      "text*",
      "a::",
      "[x",
      "y]",
      "link:u[l m]",
      "<<r s>>",
      "[[i, j k]]",
      "footnote:[n o]",
      "pass:[p q]",
      "NOTE:",
      ".x",
      ":a:",
      "//",
      "----",
      "<1>",
      "{attr}",
      "image::i[]",
    ],
    starts: ["", "", "", "", "* ", "  ", ". ", "** ", "NOTE: ", "T:: ", "== ", "> ", "// "],
    whole: [
      "",
      "",
      "",
      "+",
      "----",
      "====",
      "--",
      "[source]",
      "[[id]]",
      "|===",
      ":hardbreaks:",
      "ifdef::x[]",
      "endif::[]",
    ],
  },
  text: {
    words: ["`a b`", "http://a.b/c", "{", "f(x);", "a)"],
    starts: ["", "", "", "- ", "  ", "1. ", "> ", ">> ", "\t"],
    whole: ["", "", "-----"],
  },
  c: {
    words: ["@param", "x", "`a b`", "TODO:", "y;", "'", '"', "/*", "*/", "\\"],
    starts: ["// ", "// ", "// ", "  // ", "/* ", " * ", " * ", "/// ", "// - ", "x = 1; "],
    whole: ["", "//", " */", "/**", "int x;"],
  },
  python: {
    words: ["Args:", "x:", ">>>", "'", ":param", "noqa"],
    starts: ["# ", "# ", "    ", "    ", "        ", '    """', "    # "],
    whole: ["", "def f():", "def f():", '    """', "    Args:", "x = 1"],
  },
  gitcommit: {
    words: ["#12", "Fixes:", "`a b`"],
    starts: ["", "", "", "- ", "# ", "    "],
    whole: ["", "", "Signed-off-by: A <a@b.c>"],
  },
  mail: { words: ["From:", "--"], starts: ["", "", "> ", "> > ", ">> "], whole: ["", ">"] },
};

export const FILETYPES = Object.keys(MARKUP);

export function lineOf(filetype) {
  const { words, starts, whole } = MARKUP[filetype];
  const word = fc.oneof({ arbitrary: fc.constantFrom(...PROSE), weight: 4 }, fc.constantFrom(...words));
  const text = fc
    .tuple(
      fc.constantFrom(...starts),
      fc.array(word, { minLength: 1, maxLength: 9 }),
      fc.constantFrom("", "", "", "", "", " ", "  "),
    )
    .map(([start, some, end]) => start + some.join(" ") + end);
  return fc.oneof({ arbitrary: text, weight: 3 }, fc.constantFrom(...whole));
}

export const documentOf = (filetype) =>
  fc.array(lineOf(filetype), { minLength: 1, maxLength: 12 }).map((lines) => lines.join("\n"));

export const reflows = fc.oneof(
  fc.integer({ min: 1, max: 50 }).map((width) => `fill width=${width}`),
  fc.constantFrom("unfill", "sentences", "sentences width=20"),
);
