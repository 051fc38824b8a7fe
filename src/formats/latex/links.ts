import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, type LinkPattern, toAddress, toFile } from "../../core/links";
import { toEntry } from "../../prose/bibliography";
import { escapeRegExp } from "../../text/lines";
import { BIBLIOGRAPHY, bibliographies, IMPORT, importedName, latexIncludes, pathsFor } from "./includes";

function toLabel(finder: LinkFinder, label: string): Effect | undefined {
  const name = escapeRegExp(label);
  // Listings and boxes take theirs as an option.
  const option = String.raw`\blabel\s*=\s*(?:\{${name}\}|${name}(?=\s*[,\]]))`;
  return finder.findInParts(String.raw`\\label(?:\[\w*\])?\s*\{${name}\}|${option}`, label);
}

function toCited(finder: LinkFinder, key: string): Effect | undefined {
  const item = String.raw`\\bibitem\s*(?:\[[^\]]{0,500}\])?\s*\{${escapeRegExp(key)}\}`;
  const { parts } = finder;
  const files = (): string[][] => parts?.all.flatMap((part) => bibliographies(part, parts.main)) ?? [];
  return finder.findInParts(item) ?? toEntry(finder, files(), key);
}

/** A file that is named from the main file's folder, else from this one's. */
function toNamedFile(suffix: string): LinkPattern["resolve"] {
  return (finder, name) => {
    const { parts } = finder;
    const paths = parts ? pathsFor(name, suffix, parts.own, parts.main) : [];
    return finder.file(paths.map((path) => ({ path }))) ?? toFile(suffix, "")(finder, name);
  };
}

export const latexLinks: Links = {
  patterns: [
    {
      pattern: /\\(?:hyperref\[([^\]]*)\]|(?![hH]ref)\w*ref\*?\{([^}]*)\})/g,
      resolve: toLabel,
      listsNames: true,
      anywhere: true,
    },
    { pattern: /\\\w*[cC]ite\w*\*?(?:\[[^\]]*\])*\{([^}]*)\}/g, resolve: toCited, listsNames: true, anywhere: true },
    { pattern: /\\(?:url|href)\{([^}]*)\}(?:\{[^}]*\})?/g, resolve: toAddress, anywhere: true },
    { pattern: /\\(?:input|include|subfile)\{([^}]*)\}/g, resolve: toNamedFile(".tex") },
    {
      pattern: IMPORT,
      resolve: (finder, both) =>
        toFile(".tex", "")(finder, importedName(both)) ?? toNamedFile(".tex")(finder, importedName(both)),
    },
    { pattern: BIBLIOGRAPHY, resolve: toNamedFile(".bib"), listsNames: true },
  ],
  anchor: toLabel,
  includes: latexIncludes,
};
