import type { Context } from "../../context";
import { checkName, namedPairs, nearCursor } from "../../syntax/wrappers";
import { dedent } from "../../text/indent";
import { indentOf } from "../../text/lines";
import type { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import type { Blocks, Wrapper, Wrapping } from "../format";
import { commandPairs } from "./emphasis";
import { LIST_ENVIRONMENTS, VERBATIM_ENVIRONMENT } from "./vocabulary";

const ENVIRONMENT_EDGE = /\\(begin|end)\{([^}]+)\}(?:(?:\[[^\]\n]*\]|\{[^{}\n]*\})+(?=[ \t]*$))?/gm;

export const verbatimBlocks: Blocks = {
  enclose(_, __, lines, indent) {
    if (lines.some((line) => line.includes("\\end{verbatim}")))
      refuse("the text holds \\end{verbatim}, which would end the block");
    return { head: [`${indent}\\begin{verbatim}`], body: lines, foot: [`${indent}\\end{verbatim}`] };
  },
};

export function wrapInEnvironment(typed: string | undefined, extras: string[]): Wrapping {
  const name = checkName("env", typed, /^[\w@*:-]+$/);
  return {
    before: `\\begin{${name}}${extras.join(" ")}`,
    after: `\\end{${name}}`,
    body: VERBATIM_ENVIRONMENT.test(name) ? "as-is" : "indented",
    item: LIST_ENVIRONMENTS.includes(name) ? "\\item" : undefined,
  };
}

export function wrapInCommand(typed: string | undefined, extras: string[]): Wrapping {
  const name = checkName("cmd", typed?.replace(/^\\/, ""), /^[a-zA-Z@]+\*?(?:[[{].*[\]}])?$/);
  return { before: `\\${name}${extras.join(" ")}{`, after: "}" };
}

function withoutItems(lines: string[], indent: string): string[] {
  return dedent(lines, indent).map((line) =>
    indentOf(line) === indent ? line.replace(/^(\s*)\\item\b ?/, "$1") : line,
  );
}

export function latexWrappers(context: Context, passage: Passage): Wrapper[] {
  const environments = namedPairs(passage.text, ENVIRONMENT_EDGE, (name) =>
    VERBATIM_ENVIRONMENT.test(name)
      ? { verbatim: true }
      : { inside: LIST_ENVIRONMENTS.includes(name) ? withoutItems : dedent },
  ).filter(({ open }) => !passage.text.startsWith("\\begin{document}", open.start));
  return [...environments, ...nearCursor(context, passage, commandPairs)];
}
