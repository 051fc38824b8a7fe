import type { Emphases } from "../../core/format";
import { type Pair, pair } from "../../syntax/emphasis";
import { InlineScan } from "../../syntax/inline";
import { refuse } from "../../text/refusal";
import { argumentsAt, COMMAND_ARITY, FONT_GROUP } from "./arguments";

const VERB = String.raw`\\verb\*?(?<delimiter>[^a-zA-Z\s])(?<verbatim>.*?)\k<delimiter>`;
const COMMAND = String.raw`\\(?<name>[a-zA-Z]+)\*?`;
const OPENER = new RegExp(String.raw`${VERB}|${COMMAND}|\\.|${FONT_GROUP}[ \t]*`, "g");
const EMPHASIS = /^\\(?:emph|text(?:bf|it|tt|sc|sl)|underline|uline|verb)(?![a-zA-Z])/;

/** What stands around the last braced argument of each command, the text of `\verb`, and a group with a font of its own. */
export function commandPairs(text: string): Pair[] {
  const scan = new InlineScan(text);
  const taken = new Set<number>();
  return Array.from(text.matchAll(OPENER)).flatMap(({ 0: head, index, groups }) => {
    const { verbatim, name } = groups ?? {};
    if (verbatim !== undefined) return pair(index, head.length - verbatim.length - 1, index + head.length, 1);
    if (head[0] === "{") {
      const end = taken.has(index) ? undefined : scan.afterBracket(index);
      return end ? pair(index, head.length, end, 1) : [];
    }
    if (name === undefined || name === "begin" || name === "end") return [];
    const braced = argumentsAt(scan, index + head.length, COMMAND_ARITY.get(name)).filter(
      ({ start }) => text[start] === "{",
    );
    for (const { start } of braced) taken.add(start);
    const last = braced.at(-1);
    return last ? pair(index, last.start + 1 - index, last.end, 1) : [];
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
  pairs: (text) => commandPairs(text).filter(({ open }) => EMPHASIS.test(text.slice(open.start, open.end))),
  kindOf: (opener) => (opener === "\\textit{" ? "italic" : opener.startsWith("\\verb") ? "verbatim" : undefined),
  mostLines: (kind) => (kind === "verbatim" ? 1 : Infinity),
};
