import type { Context } from "../../core/context";
import type { Blocks, Wrapper, Wrapping } from "../../core/format";
import { checkName, namedPairs, nearCursor } from "../../prose/wrappers";
import type { Pair } from "../../syntax/emphasis";
import { InlineScan } from "../../syntax/inline";
import { dedent } from "../../text/indent";
import type { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { argumentsAt, BARE_ENVIRONMENT, ENVIRONMENT_ARITY, isFontGroup } from "./arguments";
import { latexDialect } from "./dialect";
import { commandPairs } from "./emphasis";
import { LIST_ENVIRONMENTS, VERBATIM_ENVIRONMENT } from "./vocabulary";

const ENVIRONMENT_EDGE = /\\(?:(begin)|end)[ \t]*\{([^{}\n]+)\}/g;
const ITEM = String.raw`\\item(?![a-zA-Z])(?:\[([^\]]*)\]( ?)| ?)`;
const IN_LIST = new RegExp(String.raw`${ENVIRONMENT_EDGE.source}|${ITEM}|\\.|%.*`, "g");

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

/** A label stays as text, and the items of inner lists stay items. */
function withoutItems(text: string): string {
  let depth = 0;
  return text.replace(IN_LIST, (token: string, begin?: string, name = "", label = "", space = "") => {
    if (LIST_ENVIRONMENTS.includes(name)) depth += begin ? 1 : -1;
    return token.startsWith("\\item") && depth === 0 ? label + space : token;
  });
}

/** Keeps a command's name from running into the letters that a brace parted it from. */
function parted(before: string, inner: string, after: string): string {
  const collide = (left: string, right: string): boolean =>
    /\\[a-zA-Z]+$/.test(left.slice(-40)) && /^[a-zA-Z]/.test(right);
  return (collide(before, inner) ? " " : "") + inner + (collide(inner, after) ? "{}" : "");
}

/** The end of the arguments that follow `\begin{name}` at `from`. */
function afterArguments(scan: InlineScan, name: string, from: number): number {
  const { text } = scan;
  const count = ENVIRONMENT_ARITY.get(name) ?? ENVIRONMENT_ARITY.get(name.replace(/\*$/, ""));
  if (BARE_ENVIRONMENT.test(name) || (count === undefined && isFontGroup(text, from))) return from;
  return argumentsAt(scan, from, count).at(-1)?.end ?? from;
}

/** In LaTeX's own files, the text with its comments blanked out; but one that has the cursor's line to itself stays. */
function withoutComments({ doc, cursor }: Context, { text }: Passage): string {
  if (doc.format.name !== "latex" || /^\s*%/.test(doc.line(cursor.line))) return text;
  return text.replace(/^.*%.*$/gm, (line) => {
    const comment = latexDialect()
      .inlines(line)
      .find(({ role }) => role === "comment");
    return line.slice(0, comment?.start).padEnd(line.length);
  });
}

export function latexWrappers(context: Context, passage: Passage): Wrapper[] {
  const scan = new InlineScan(withoutComments(context, passage));
  const edges = Array.from(scan.text.matchAll(ENVIRONMENT_EDGE), ({ 0: whole, 1: begin, 2: name = "", index }) => {
    const end = index + whole.length;
    return { start: index, end: begin ? afterArguments(scan, name, end) : end, name, begins: begin !== undefined };
  });
  const environments = namedPairs(
    edges.filter(({ name }) => name !== "document"),
    (name) =>
      VERBATIM_ENVIRONMENT.test(name)
        ? { verbatim: true }
        : { inside: dedent, bare: LIST_ENVIRONMENTS.includes(name) ? withoutItems : undefined },
  );
  // A command's argument may hold several paragraphs, but in other formats a far brace is hardly its end.
  const commands =
    context.doc.format.name === "latex" ? commandPairs(scan.text) : nearCursor(context, passage, commandPairs);
  const unbraced = ({ open, close }: Pair): Wrapper => ({
    open,
    close,
    inside: dedent,
    bare: (inner) =>
      parted(scan.text.slice(Math.max(0, open.start - 40), open.start), inner, scan.text.charAt(close.end)),
  });
  return [...environments, ...commands.map(unbraced)];
}
