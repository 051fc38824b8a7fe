// Asciidoctor itself judges: it converts each generated document before and after a reflow.
import { convert, MemoryLogger } from "@asciidoctor/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/core";
import { reflows } from "../support/documents";
import { samples } from "../support/samples";

/** The HTML, with white space collapsed wherever a browser would do so. */
async function meaning(text) {
  const html = await convert(text, { logger: new MemoryLogger(), attributes: { showtitle: "", experimental: "" } });
  return html
    .split(/(<pre\b.*?<\/pre>)/s)
    .map((part, index) =>
      index % 2 ? part : part.replace(/[ \t\n]+/g, " ").replace(/ ?(<\/?(?:p|br|td|blockquote|div)\b[^>]*>) ?/g, "$1"),
    )
    .join("");
}

const PLAIN = "a an the rain fell Then We it. done. Why? e.g. long-winded-compound 3.5 (so) it's".split(" ");
const HARD = [
  ..."- * ** . .. + -- ---- ==== ... = == # > 1. A. iv) <1> .NET :a: // NOTE: a:: b;; [x y] [.r]#z# ''' <<< | 日本語 です。".split(
    " ",
  ),
  ...[
    "*b",
    "c*",
    "_i",
    "j_",
    "`",
    "C++",
    '"q',
    'r"',
    "{attr}",
    "(((i, j k)))",
    "{empty}",
    "{set:a!}",
    "std::v[0]",
    "image::i.png[]",
    "toc::[]",
  ],
  ...[
    "`a  b`",
    "`c\nd`",
    "+e f+",
    "+++<pre>g\n  h</pre>+++",
    "pass:[i  j]",
    "stem:[k + l]",
    "kbd:[Ctrl + T]",
    "((m n))",
  ],
  ...[
    "<<id,o p>>",
    "<<The title>>",
    "<<The\ntitle>>",
    "[[x1,q r]]",
    "[[x2,s\nt]]",
    "image:u v.png[w x]",
    "image:u\nv.png[]",
  ],
  ...["https://a.b[y z]", "link:c[d e,window=_blank]", "mailto:a@b.c[f,g h]", "footnote:[One. Two.]", "menu:A B[C D]"],
];
const STARTS = ["* ", "** ", ". ", "- ", "  * ", "* [x] ", "<1> ", "  ", "\t", "NOTE: ", "Term:: ", "> ", "// ", "."];
const WHOLE = [
  ...[
    "+",
    "+",
    "----",
    "====",
    "****",
    "____",
    "--",
    "....",
    "++++",
    "////",
    "|===",
    "```",
    "~~~~",
    "'''",
    ">",
    "-- Ann",
  ],
  ...[
    "[source]",
    "[verse]",
    "[quote]",
    "[%hardbreaks]",
    "[NOTE]",
    "[normal]",
    "[[id]]",
    "[.role]",
    "[discrete]",
    "[comment]",
  ],
  ...[
    "= Title",
    "== The title",
    "Term::",
    "Sub;;",
    ":attr: value",
    ":long: a \\",
    ":hardbreaks-option:",
    ":!hardbreaks-option:",
  ],
  ...[
    "ifdef::attr[]",
    "ifndef::attr[]",
    "endif::[]",
    "ifdef::attr[text]",
    ":attribute-missing: drop-line",
    ":br: {empty} +",
    "a{br}",
    "a{sp}+",
    "// tag::t[]",
  ],
];

const word = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 8 }, fc.constantFrom(...HARD));
const line = fc
  .tuple(
    fc.oneof(fc.constant(""), fc.constantFrom(...STARTS)),
    fc.array(fc.tuple(word, fc.constantFrom(" ", " ", " ", " ", "  ")), { minLength: 1, maxLength: 8 }),
    fc.constantFrom("", "", "", "", "", "", " ", " +"),
  )
  .map(([start, words, end]) => start + words.flat().join("").trimEnd() + end);
const document = fc
  .array(fc.oneof({ arbitrary: line, weight: 4 }, fc.constant(""), fc.constantFrom(...WHOLE)), {
    minLength: 2,
    maxLength: 10,
  })
  .map((lines) => lines.join("\n"));

test("a reflow keeps what the document means, and a second run changes nothing", async () => {
  const cases = samples(fc.tuple(document, reflows), 600).map(([text, command]) => ({
    text,
    command,
    once: run(text, "asciidoc", command),
  }));
  const changed = cases.filter(({ text, once }) => once !== text);
  expect(changed.length).toBeGreaterThan(cases.length / 3);
  for (const { text, command, once } of changed) {
    expect.soft(await meaning(once), `${command}\n${text}\n--- became\n${once}`).toBe(await meaning(text));
    expect.soft(run(once, "asciidoc", command), `${command}\n${text}`).toBe(once);
  }
});

const shown = (html) =>
  html
    .replace(/^<div class="paragraph"><p>|<\/p><\/div>$/g, "")
    .replace(/&(#43|lt|gt|amp);/g, (_, name) => ({ lt: "<", gt: ">", amp: "&" })[name] ?? "+");

test("escaped text shows as it was typed, and comes back", async () => {
  const marked = [
    "*a*",
    "_b c_",
    "`d`",
    "#e#",
    "x**f**y",
    "__g__",
    "+h+",
    "C++",
    "x^2^",
    "*_i_*",
    "{attr}",
    "<<id>>",
    "[[id]]",
    "(C)",
    "->",
    "a--b",
  ];
  const piece = fc.constantFrom(
    "a",
    "b",
    ...marked,
    "https://a.b",
    "link:c[d]",
    "footnote:[e]",
    "*",
    ".",
    "==",
    "NOTE:",
    "a::",
    "a\\b",
    "&amp;",
  );
  for (const text of samples(
    fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(" ")),
    200,
  )) {
    const escaped = run(text, "asciidoc", "escape");
    expect.soft(shown(await meaning(escaped)), escaped).toBe(text);
    expect.soft(run(escaped, "asciidoc", "unescape"), escaped).toBe(text);
  }
});

test("emphasis holds just the selected text, wherever it stands", async () => {
  const side = fc.constantFrom("", " ", "x", "é", ":", "(", '"', ";", "]", "日");
  const text = fc.constantFrom("a", "a b", "snake_case", "2*3", "a*", "a, b.", "a+b", "a[0]");
  const tags = { bold: "strong", italic: "em", code: "code", verbatim: "code" };
  for (const [before, inside, after, kind] of samples(
    fc.tuple(side, text, side, fc.constantFrom(...Object.keys(tags))),
    200,
  )) {
    const selection = [
      { from: { line: 0, column: before.length + 2 }, to: { line: 0, column: before.length + 2 + inside.length } },
    ];
    const written = run(`A ${before}${inside}${after}`, "asciidoc", `wrap ${kind}`, { selection });
    expect
      .soft(shown(await meaning(written)), written)
      .toBe(`A ${before}<${tags[kind]}>${inside}</${tags[kind]}>${after}`.replace(/ +/g, " ").trim());
  }
});
