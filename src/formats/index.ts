import type { Scanner } from "../syntax/model";
import { type CodeSyntax, knownSyntax, syntaxFromOptions } from "./code/languages";
import { codeScanner } from "./code/scanner";
import { latexScanner } from "./latex/scanner";
import { scanMarkdown } from "./markdown/scanner";
import { orgScanner } from "./org/scanner";
import { scanCommit, scanMail } from "./plain/messages";
import { scanPlain } from "./plain/scanner";
import { scanRst } from "./rst/scanner";

export type FormatName = "markdown" | "org" | "latex" | "rst" | "plain" | "xml" | "code";

export interface Format {
  name: FormatName;
  scanner: Scanner;
  /** How comments are written; in source code, strings too. */
  syntax: CodeSyntax;
}

/** The settings that decide how a buffer is read. */
export interface FormatSettings {
  filetype: string;
  comments: string;
  commentstring: string;
  /** Further LaTeX environments that hold prose. */
  environments: string[];
}

const MARKUP: [RegExp, FormatName, (latex: Scanner) => Scanner, string][] = [
  [/^(?:markdown|pandoc|rmd|quarto|mdx|gfm)$/, "markdown", () => scanMarkdown, "<!-- %s -->"],
  [/^org$/, "org", orgScanner, "# %s"],
  [/^(?:tex|latex|plaintex|r?noweb)$/, "latex", (latex) => latex, "% %s"],
  [/^rst$/, "rst", () => scanRst, ".. %s"],
  [/^(?:gitcommit|hgcommit|jjdescription)$/, "plain", () => scanCommit, "# %s"],
  [/^mail$/, "plain", () => scanMail, ""],
  [/^(?:text|txt|)$/, "plain", () => scanPlain, ""],
];

export function isKnownFiletype(filetype: string): boolean {
  return MARKUP.some(([pattern]) => pattern.test(filetype)) || knownSyntax(filetype) !== undefined;
}

export function formatFor({ filetype, comments, commentstring, environments }: FormatSettings): Format {
  const type = filetype.split(".").find(isKnownFiletype) ?? filetype;
  const markup = MARKUP.find(([pattern]) => pattern.test(type));
  if (markup) {
    const [, name, scanner, usual] = markup;
    return { name, scanner: scanner(latexScanner(environments)), syntax: syntaxFromOptions("", usual) };
  }
  const syntax = knownSyntax(type) ?? syntaxFromOptions(comments, commentstring);
  return { name: syntax === knownSyntax("xml") ? "xml" : "code", scanner: codeScanner(syntax), syntax };
}
