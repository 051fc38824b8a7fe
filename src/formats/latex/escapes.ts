import type { Escapes } from "../../core/format";

const LATEX_WORDS: Record<string, string> = { "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum" };

export const latexEscapes: Escapes = {
  escape: (text) =>
    text.replace(/[\\~^#$%&_{}]/g, (char) => (LATEX_WORDS[char] ? `\\${LATEX_WORDS[char]}{}` : `\\${char}`)),
  unescape: (text) =>
    text.replace(/\\(?:([#$%&_{}])|([a-z]+)(?:\{\})?|\\)/g, (whole, char?: string, word?: string) => {
      return char ?? Object.keys(LATEX_WORDS).find((key) => LATEX_WORDS[key] === word) ?? whole;
    }),
};
