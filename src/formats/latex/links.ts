import type { Links } from "../../core/format";
import { toAddress, toFile, toMatch } from "../../core/links";

const toSource = toFile(".tex", "");

export const latexLinks: Links = {
  patterns: [
    {
      pattern: /\\(?:hyperref\[([^\]]*)\]|(?![hH]ref)\w*ref\*?\{([^}]*)\})/g,
      resolve: toMatch((name) => [`\\\\label\\{${name}\\}`]),
      listsNames: true,
      anywhere: true,
    },
    {
      pattern: /\\\w*cite\w*\*?(?:\[[^\]]*\])*\{([^}]*)\}/g,
      resolve: toMatch((name) => [`\\\\bibitem(?:\\[[^\\]]*\\])?\\{${name}\\}`]),
      listsNames: true,
      anywhere: true,
    },
    { pattern: /\\(?:url|href)\{([^}]*)\}(?:\{[^}]*\})?/g, resolve: toAddress, anywhere: true },
    { pattern: /\\(?:input|include|subfile)\{([^}]*)\}/g, resolve: toSource },
    {
      // The folder and the file are two arguments.
      pattern: /\\(?:sub)?(?:import|inputfrom|includefrom)\*?\s*\{([^{}]*\}\s*\{[^{}]*)\}/g,
      resolve: (finder, target) => toSource(finder, target.replace(/^\}\s*\{/, "").replace(/\/?\}\s*\{/, "/")),
    },
    { pattern: /\\(?:bibliography|addbibresource)\{([^}]*)\}/g, resolve: toFile(".bib", ""), listsNames: true },
  ],
};
