import { join } from "node:path";
import { convert, MemoryLogger } from "@asciidoctor/core";
import { type Engine, inFolder, oneByOne, output } from "./run";
import { python, SITES } from "./sites";

const ORG_EXPORT = `(progn (require 'ox-html) (insert-file-contents "in.org") (org-mode)
  (setq org-export-use-babel nil org-html-htmlize-output-type nil org-export-with-broken-links 'mark)
  (princ (org-export-as 'html nil nil t)))`;

function org(text: string): string {
  const source = text.replace(/^#\+(?:include|setupfile):.*/gim, "");
  const html = inFolder({ "in.org": source }, (folder) =>
    output("emacs", ["-Q", "--batch", "--eval", ORG_EXPORT], "", folder),
  );
  return html.replace(/org[\da-f]{7}/g, "");
}

/** With its layout, so that a space gained or lost shows. */
const textOfPdf = (folder: string): string =>
  `<pre>${output("pdftotext", ["-layout", join(folder, "in.pdf"), "-"])}</pre>`;

function latex(text: string, home = "."): string {
  return inFolder({ "in.tex": text }, (folder) => {
    const env = { TEXINPUTS: `.:${home}:`, SOURCE_DATE_EPOCH: "0", FORCE_SOURCE_DATE: "1" };
    output("pdflatex", ["-interaction=nonstopmode", "-no-shell-escape", "in.tex"], "", folder, env);
    return textOfPdf(folder);
  });
}

function typst(text: string, home?: string): string {
  return inFolder({}, (folder) => {
    output("typst", ["compile", "-", join(folder, "in.pdf")], text, home);
    return textOfPdf(folder);
  });
}

async function asciidoc(texts: string[]): Promise<string[]> {
  const pages: string[] = [];
  for (const text of texts) pages.push(String(await convert(text, { logger: new MemoryLogger() })));
  return pages;
}

export const ENGINES: Record<string, Engine> = {
  ...SITES,
  docutils: python("docutils", "docutils", "rst"),
  org: { filetype: "org", probe: ["emacs", "--version"], render: oneByOne(org) },
  latex: { filetype: "tex", probe: ["pdflatex", "--version"], render: oneByOne(latex) },
  typst: { filetype: "typst", probe: ["typst", "--version"], render: oneByOne(typst) },
  asciidoc: { filetype: "asciidoc", render: asciidoc },
};
