import { toAddress, toFile, toMatch } from "../../syntax/links";
import type { Links } from "../format";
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
    { pattern: /\\(?:input|include|subfile)\{([^}]*)\}/g, resolve: toFile(".tex", "") },
  ],
};
