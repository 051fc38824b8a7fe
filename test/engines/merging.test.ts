// Two sides edit an outline of a page. Where their texts merge cleanly, the format's engine must show the result
// as it shows the outline with both edits.
import { execFileSync } from "node:child_process";
import { convert } from "@asciidoctor/core";
import { HtmlRenderer, Parser } from "commonmark";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/core";
import { merge } from "../support/merging";
import { lacks } from "../support/programs";
import { samples } from "../support/samples";

const KINDS = ["paragraph", "paragraph", "item", "item", "heading", "code", "quote"];

const each = (render) => (pages) => Promise.all(pages.map(render));
const pandoc = (from) => (pages) =>
  execFileSync("pandoc", ["--from", `${from}-auto_identifiers`, "--to", "html"], {
    input: pages.join("\n\nNEXTPAGE\n\n"),
    encoding: "utf8",
  }).split("NEXTPAGE");

/** For each kind of block, the text around its words. */
const FORMATS = {
  markdown: {
    render: each((page) => new HtmlRenderer().render(new Parser().parse(page))),
    blocks: { item: "- @", heading: "# @", code: "```\n@\n```", quote: "> @" },
  },
  asciidoc: {
    render: each((page) => convert(page)),
    blocks: { item: "* @", heading: "== @", code: "----\n@\n----", quote: "____\n@\n____" },
  },
  org: {
    pandoc: "org",
    blocks: { item: "- @", heading: "* @", code: "#+begin_src\n@\n#+end_src", quote: "#+begin_quote\n@\n#+end_quote" },
  },
  rst: {
    pandoc: "rst",
    blocks: { item: "- @", heading: `@\n${"=".repeat(200)}`, code: ".. code::\n\n   @", quote: ".. note::\n\n   @" },
  },
  tex: {
    pandoc: "latex",
    blocks: {
      item: "\\begin{itemize}\n\\item @\n\\end{itemize}",
      heading: "\\section{@}",
      code: "\\begin{verbatim}\n@\n\\end{verbatim}",
      quote: "\\begin{quote}\n@\n\\end{quote}",
    },
  },
  typst: { pandoc: "typst", blocks: { item: "- @", heading: "= @", code: "```\n@\n```", quote: "#quote[\n@\n]" } },
};

/** An outline is a list of words, in which `{ kind }` starts a block. */
function pageOf(outline, filetype, width) {
  const blocks = [{ kind: "paragraph", words: [] }];
  for (const part of outline) part.kind ? blocks.push({ ...part, words: [] }) : blocks.at(-1).words.push(part);
  const texts = blocks
    .filter(({ words }) => words.length > 0)
    .map(({ kind, words }) => (FORMATS[filetype].blocks[kind] ?? "@").replace("@", words.join(" ")));
  return run(texts.join("\n\n"), filetype, `fill width=${width}`);
}

const kinds = fc.constantFrom(...KINDS).map((kind) => ({ kind }));
const outlines = fc
  .array(fc.tuple(kinds, fc.integer({ min: 4, max: 14 })), { minLength: 1, maxLength: 3 })
  .map((blocks) =>
    blocks.flatMap(([kind, count], row) => [kind, ...Array.from({ length: count }, (_, at) => `w${row}x${at}`)]),
  );

/** What takes the place of one part of an outline. Only some of these keep it. */
const editOf = (name) =>
  fc.tuple(
    fc.nat(1000),
    fc.oneof(
      fc.constantFrom(
        () => [],
        () => [name],
        (part) => [part, name],
      ),
      kinds.map((kind) => (part) => (part.kind ? [kind] : [kind, part])),
      kinds.map((kind) => (part) => (part.kind ? [kind, name, part] : [part, name])),
    ),
  );
const widths = fc.constantFrom(20, 20, 35, 500);

test.for(Object.keys(FORMATS))("%s", async (filetype, { skip }) => {
  const { pandoc: reader, render = pandoc(reader) } = FORMATS[filetype];
  skip(reader !== undefined && lacks("pandoc", "pandoc", "--version"));
  const trials = samples(fc.tuple(outlines, editOf("ours"), editOf("theirs"), widths, widths), 80);
  const results = trials.flatMap(([outline, ours, theirs, ourWidth, theirWidth]) => {
    const place = ([at]) => 1 + (at % (outline.length - 1));
    if (place(ours) === place(theirs)) return [];
    const edited = (...edits) =>
      outline.flatMap((part, at) => edits.find((edit) => place(edit) === at)?.[1](part) ?? [part]);
    const blocksOf = (parts) => parts.filter(({ kind }) => kind);
    const reshapes = (edit) => JSON.stringify(blocksOf(edited(edit))) !== JSON.stringify(blocksOf(outline));
    const blockOf = (edit) => blocksOf(outline.slice(0, place(edit) + 1)).length;
    // If one side puts delimiters around a block that the other splits, the outline cannot say where they close.
    if (filetype !== "markdown" && reshapes(ours) && reshapes(theirs) && Math.abs(blockOf(ours) - blockOf(theirs)) < 2)
      return [];
    const versions = [
      pageOf(outline, filetype, 20),
      pageOf(edited(ours), filetype, ourWidth),
      pageOf(edited(theirs), filetype, theirWidth),
    ];
    const result = merge(versions, filetype);
    return result === undefined ? [] : [{ versions, result, wanted: pageOf(edited(ours, theirs), filetype, 20) }];
  });
  const shown = async (key) =>
    (await render(results.map((trial) => trial[key]))).map((html) => html.replace(/\s+/g, " "));
  const [got, wanted] = [await shown("result"), await shown("wanted")];
  expect(got).toHaveLength(results.length);
  expect(results.filter((_, index) => got[index] !== wanted[index]).slice(0, 2)).toEqual([]);
  expect(results.length).toBeGreaterThan(trials.length / 5);
});
