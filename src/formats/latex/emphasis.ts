import { type Pair, pair } from "../../syntax/emphasis";
import { InlineScan } from "../../syntax/inline";
import { refuse } from "../../text/refusal";
import type { Emphases } from "../format";
/** LaTeX commands with a braced argument, and `\verb`. */
export function commandPairs(text: string, names = /./): Pair[] {
  const scan = new InlineScan(text);
  return Array.from(
    text.matchAll(/\\verb\*?([^a-zA-Z\s])(.*?)\1|\\([a-zA-Z]+)\*?(?:\[[^\]]{0,200}\])?\{|\\./g),
  ).flatMap((match) => {
    const { 0: head, 2: verbatim, 3: name = "verb", index } = match;
    if (!names.test(name) || name === "begin" || name === "end") return [];
    if (verbatim !== undefined) return [pair(index, head.length - verbatim.length - 1, index + head.length, 1)];
    const end = match[3] ? scan.afterBracket(index + head.length - 1) : undefined;
    return end ? [pair(index, head.length, end, 1)] : [];
  });
}

const write: Emphases["write"] = (kind, text) => {
  if (kind !== "verbatim") return `\\${{ bold: "textbf", italic: "emph", code: "texttt" }[kind]}{${text}}`;
  const delimiter =
    [..."|!+=/:;\"'@"].find((char) => !text.includes(char)) ??
    refuse("the text holds every character that could delimit \\verb");
  return `\\verb${delimiter}${text}${delimiter}`;
};

export const latexEmphasis: Emphases = {
  write,
  pairs: (text) => commandPairs(text, /^(?:emph|text(?:bf|it|tt|sc|sl)|underline|uline|verb)$/),
  mostLines: (kind) => (kind === "verbatim" ? 1 : Infinity),
};
