// `follow` in a paper or book of several files.
import { expect, test } from "vitest";
import { sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim();
const tex = String.raw;

const LATEX = {
  "old.tex": "\\documentclass{article}\n\\label{sec:two} stale\n",
  "main.tex": [
    tex`\documentclass{book}`,
    tex`\input{setup}`,
    tex`\label{top}`,
    tex`\include{ch/one}`,
    tex`% \input{old}`,
    tex`% \input{ch/later}`,
    tex`\input ch/two`,
    tex`\subimport{extra/}{three}`,
  ].join("\n"),
  "setup.tex": tex`\addbibresource[label=x]{lit/refs.bib} \input{main}`,
  "lit/refs.bib": "@book{leeds,\n}\n@article{ lee,\n}\n",
  "ch/one.tex": tex`\ref{top} \cref{sec:Two,sec:two} \citep[p. 2]{lee} \ref{four} \input{ch/two} \ref{none}`,
  "ch/two.tex": "% \\label{sec:two}\n\\label{sec:Two} upper\n\\label{sec:two} lower\n",
  "ch/later.tex": tex`\ref{top}`,
  "extra/three.tex": tex`\input{four}`,
  "extra/four.tex": tex`\label{four}`,
};

const DECLARED = {
  "src/paper.tex": "\\documentclass{article}\n\\label{top}\n\\bibitem{lee} Lee",
  "parts/a.tex": "% !TeX root = ../src/paper.tex\n\\ref{top} \\cite{lee}",
  "parts/b.tex": "\\documentclass[../src/paper]{subfiles}\n\\ref{top}",
};

const TYPST = {
  "main.typ": '#include "ch/one.typ"\n// #include "old.typ"\n#include "/ch/two.typ"\n#bibliography(("a.bib", "b.yml"))',
  "old.typ": "= Stale <two>",
  "ch/one.typ": 'See @two and @lee and @kim.\n#include "/ch/two.typ"',
  "ch/two.typ": "#link(<two>)[x]\n= Two <two>",
  "a.bib": "@book{leeds,\n}\n@book{lee,\n}",
  "b.yml": "other:\n  note: kim\nkim:\n  type: Book",
};

const ASCIIDOC = {
  "book.adoc": "= Book\n:parts: ch\n\ninclude::{parts}/one.adoc[]\n\ninclude::two.adoc[leveloffset=+1]",
  "ch/one.adoc": "See <<deep>> and <<_the_end>> and <<two#deep,it>> and {parts}.",
  "two.adoc": "== The end\n\ninclude::ch/deep.adoc[]",
  "ch/deep.adoc": "Text.\n\n[#deep]\nMore.",
};

async function following(files, file, text) {
  const nvim = await neovim({ files });
  await nvim.command(`edit ${file} | let v:errmsg = '' | call search('\\C\\V${text}', 'c')`);
  return nvim;
}

const whereIs = (nvim) => nvim.eval("expand('%:.') .. ':' .. line('.')");

test.each([
  ["ch/one.tex", "top", "main.tex:3", LATEX],
  ["ch/one.tex", "sec:two", "ch/two.tex:3", LATEX],
  ["ch/one.tex", "lee", "lit/refs.bib:3", LATEX],
  ["ch/one.tex", "four", "extra/four.tex:1", LATEX],
  ["ch/one.tex", "ch/two", "ch/two.tex:1", LATEX],
  ["ch/later.tex", "top", "main.tex:3", LATEX],
  ["parts/a.tex", "top", "src/paper.tex:2", DECLARED],
  ["parts/a.tex", "lee", "src/paper.tex:3", DECLARED],
  ["parts/b.tex", "top", "src/paper.tex:2", DECLARED],
  ["ch/one.typ", "@two", "ch/two.typ:2", TYPST],
  ["ch/one.typ", "@lee", "a.bib:3", TYPST],
  ["ch/one.typ", "@kim", "b.yml:3", TYPST],
  ["ch/one.typ", "/ch/two", "ch/two.typ:1", TYPST],
  ["ch/one.adoc", "deep", "ch/deep.adoc:3", ASCIIDOC],
  ["ch/one.adoc", "_the_end", "two.adoc:1", ASCIIDOC],
  ["ch/one.adoc", "two#", "ch/deep.adoc:3", ASCIIDOC],
  ["ch/one.adoc", "{parts", "book.adoc:2", ASCIIDOC],
])("from %s, %s leads to %s, and CTRL-O comes back", async (file, text, place, files) => {
  const nvim = await following(files, file, text);
  await nvim.type(":Galley follow<CR>");
  expect(await whereIs(nvim)).toBe(place);
  await nvim.type("<C-O>");
  expect(await whereIs(nvim)).toContain(file);
});

test("a label that is nowhere is refused, and one that is not saved yet is found", async () => {
  const nvim = await following(LATEX, "ch/one.tex", "none");
  await nvim.type(":Galley follow<CR>");
  expect([await nvim.complaints(), await nvim.eval("len(getbufinfo())")]).toEqual([expect.stringContaining("none"), 1]);
  await nvim.type(":edit ch/two.tex<CR>Go\\label{none}<Esc><C-^>:Galley follow<CR>");
  expect(await whereIs(nvim)).toBe("ch/two.tex:4");
});

test("a label is found in a chapter that opens one sentence a line", async () => {
  const files = {
    "galley.toml": 'edit_here = true\nstyle = "unfill"',
    "main.tex": "\\documentclass{book}\n\\begin{document}\nSee \\ref{end}.\n\\input{one}\n\\end{document}",
    "one.tex": "\\section{One}\nOne is here. Two is there. Three is last.\n\nThe end.\\label{end}",
  };
  const nvim = await following(files, "main.tex", "{end");
  await nvim.type(":Galley follow<CR>");
  expect([await whereIs(nvim), await nvim.eval("getline('.')")]).toEqual(["one.tex:6", "The end.\\label{end}"]);
});
