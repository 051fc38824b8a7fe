// Typst itself judges: it evaluates each generated document before and after a reflow, and the trees must be equal.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../support/core";
import { reflows } from "../support/documents";
import { lacks } from "../support/programs";
import { samples } from "../support/samples";

const missing = lacks("the Typst engine", "typst", "eval", "1");

const PRELUDE =
  "#let note(body, ..more) = block(body + more.pos().join())\n#let word(body) = body.text\n#let name = [N]\n";

/** The content that each text makes, with its words run together as they are on the page. */
function meanings(texts) {
  const input = texts
    .map((text) => `#metadata(eval(${JSON.stringify(PRELUDE + text)}, mode: "markup")) <text>`)
    .join("\n");
  const done = spawnSync("typst", ["eval", "--in", "-", "query(<text>).map(it => it.value)"], {
    input: input,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (done.status !== 0) throw done.error ?? new Error(done.stderr.slice(0, 3000));
  return JSON.parse(done.stdout, (_, node) => {
    if (node?.func === "space") return " ";
    if (node?.func === "text" && !node.label) return node.text;
    if (node?.func !== "sequence") return node;
    const parts = [];
    for (const child of node.children) {
      if (typeof child === "string" && typeof parts.at(-1) === "string")
        parts.push((parts.pop() + child).replace(/ +/g, " "));
      else parts.push(child);
    }
    return parts.length === 1 && !node.label ? parts[0] : { ...node, children: parts };
  });
}

const PLAIN =
  "a an the rain fell Then We it. done. Why? e.g. long-winded-compound snake_case 3.5 (so) [sic] it's".split(" ");
const HARD = [
  ...String.raw`- + / = == 1. 23. | \ \# \* ~ -- 12... : else 日本語 です。 #name #name. #name; #sym.dot @ref`.split(
    " ",
  ),
  ...[
    "`a  b`",
    "`c\n d`",
    "$x + y$",
    "$x +\n y$",
    "$ z $",
    '$"p  q"$',
    "https://a.b/c_d*e",
    '"quoted words"',
    "/* so so */",
  ],
  ...[
    "// check this\n",
    '#raw("s  t")',
    '#text("u\n v")',
    "#word[two words]",
    "#{ let x = 1; [v] }",
    "#(1 + 2)",
    "#h(1em)",
  ],
  ...[
    "#if true [y] else [n]",
    "#let z = 1;",
    "#let y = 2\n",
    "words <l>",
    "#context 1",
    "#[- in]",
    "#[= In]",
    "@ref[p. 5]",
  ],
];
const GAPS = [" ", " ", " ", " ", " ", " ", "  ", "\n", "\n", "\n  ", "\n    ", " \n"];
const AROUND = [
  ["#strong[", "]"],
  ["#footnote[ ", " ]"],
  ["#note[", "]"],
  ["#note([x], [", "])"],
  ['#link("https://a.b")[', "]"],
];

const joined = (part, gaps, most) =>
  fc
    .tuple(part, fc.array(fc.tuple(fc.constantFrom(...gaps), part), { maxLength: most }))
    .map((parts) => parts.flat(2).join(""));
const indented = (text, indent) => text.replaceAll("\n", `\n${indent}`);
/** Only what Typst would refuse is taken out: a term with no colon, and a blank line in emphasis. */
const valid = (text) =>
  text.replace(/\n\s*\n/g, "\n").replace(/(^|\n|\[|\*\/|:|(?:^|\s)(?:[-+]|\d+\.))(\s*)\/(?=\s|$)/g, "$1$2x");

const plain = fc.constantFrom(...PLAIN);
const words = joined(fc.oneof({ arbitrary: plain, weight: 4 }, fc.constantFrom(...HARD)), GAPS, 7);
const phrase = fc.oneof(
  { arbitrary: words, weight: 4 },
  fc.tuple(fc.constantFrom(...AROUND), words).map(([[open, close], text]) => `${open}${text} end${close}`),
  fc.tuple(fc.constantFrom("*", "_"), joined(plain, GAPS, 5)).map(([mark, text]) => mark + text + mark),
);
const prose = joined(phrase, GAPS, 2).map(valid);

const { document } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: prose, weight: 4 },
    {
      arbitrary: fc
        .tuple(
          fc.constantFrom("- ", "+ ", "  - ", "10. ", "/ Term: ", "- - "),
          fc.constantFrom("", " ", "  ", "    "),
          prose,
        )
        .map(([marker, hang, text]) => marker + indented(text, hang)),
      weight: 3,
    },
    fc.constantFrom(
      "= A title. Of sorts",
      "#set text(red)",
      "```c\n// dig\nint a;\n\n```",
      "$\n  a &= b \\\n  c\n$",
      "// One.\n// Two.\nSo.",
      "/* a\n\nb */",
      '#let s = "a\n\nb c"',
      "#v(1em)",
    ),
    prose.map((text) => `#figure(\n  [x],\n  caption: [${text} end],\n)`),
    fc
      .tuple(
        fc.constantFrom(
          ["#note[", "]"],
          ["#note([x])[", "] and after"],
          ["#if true [", "] else [no]"],
          ["- #box[", "] so on"],
          ["#{\n  [", "]\n}"],
        ),
        tie("document"),
      )
      .map(([[open, close], text]) => `${open}${indented(`\n${text}`, "  ")}\n${close}`),
  ),
  document: joined(tie("block"), ["\n\n", "\n\n", "\n"], 3),
}));

describe.skipIf(missing)("Typst", () => {
  test("a reflow keeps what the document means, and a second run changes nothing", () => {
    const cases = samples(fc.tuple(document, reflows), 400).map(([text, command]) => ({
      text,
      command,
      once: run(text, "typst", command),
    }));
    const changed = cases.filter(({ text, once }) => once !== text);
    expect(changed.length).toBeGreaterThan(cases.length / 2);
    const [before, after] = [meanings(changed.map(({ text }) => text)), meanings(changed.map(({ once }) => once))];
    for (const [index, { text, command, once }] of changed.entries()) {
      expect(after[index], `${command}\n${text}\n--- became\n${once}`).toEqual(before[index]);
      expect(run(once, "typst", command), `${command}\n${text}`).toBe(once);
    }
  });

  test("escaped text shows as it was typed, and comes back", () => {
    const texts = samples(
      joined(
        fc.constantFrom(...PLAIN, ...HARD, "*a*", "_b_").filter((word) => !/['"\n]| {2}/.test(word)),
        [" "],
        5,
      ),
      200,
    );
    const escaped = texts.map((text) => run(text, "typst", "escape"));
    const shown = (node) =>
      typeof node === "string"
        ? node
        : (node.children?.map(shown).join("") ?? (node.func === "symbol" ? node.text : "\0"));
    expect(meanings(escaped).map((tree) => shown(tree).trim())).toEqual(texts);
    expect(escaped.map((text) => run(text, "typst", "unescape"))).toEqual(texts);
  });

  test("emphasis holds just the selected text, wherever it stands", () => {
    const side = fc.constantFrom("", " ", "x", "é", "/", "(", ".", ";", "日");
    const text = fc.constantFrom("a", "a b", "a/", "/a", "snake_case", "2*3", "a, b.", "https://a.b/c", "[a]");
    const cases = samples(fc.tuple(side, text, side, fc.constantFrom("bold", "italic", "code")), 200).filter(
      ([before, inside, after]) => !(before + inside + after).replace("://", "").includes("//"),
    );
    const written = cases.map(([before, inside, after, kind]) => {
      const selection = [
        { from: { line: 0, column: before.length }, to: { line: 0, column: before.length + inside.length } },
      ];
      return run(before + inside + after, "typst", `wrap ${kind}`, { selection });
    });
    const plainTexts = meanings(cases.map(([, inside]) => `#box[${inside}]`));
    for (const [index, tree] of meanings(written).entries()) {
      const [, inside, , kind] = cases[index];
      const body = plainTexts[index].children.at(-1).body;
      const wanted =
        kind === "code" ? { func: "raw", text: inside } : { func: kind === "bold" ? "strong" : "emph", body };
      expect(tree.children, written[index]).toContainEqual(expect.objectContaining(wanted));
    }
  });
});
