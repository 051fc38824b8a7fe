// Where the blocks of the dialects end, and whether they hold prose.
import { findCloser, nextMatch } from "../../../syntax/lookahead";
import type { LiteralRole } from "../../../syntax/model";
import { findLine, isBlank, type Lines } from "../../../text/lines";
import { matchAt } from "../../../text/passage";
import { type Opening, REACH, type Site } from "./construct";

/** The names that themes give to what reads its body line by line. */
export const HOLDS_CODE =
  /code|highlight|^pre$|^raw.|verbatim|literal|mermaid|katex|math|latex|^tex$|uml|graphviz|goat|diagram|chart|markmap|term(?:inal|y)|console|shell|^bash|snippet|source|script|^style|yaml|json|toml|csv|poe(?:m|try)|verse|lyric|playground|sandpack/i;

export const oneLine = ({ at }: Site): Opening => ({ role: "markup", end: at + 1 });

export function untilBlank({ lines, at }: Site, role: LiteralRole): Opening {
  return { role, end: findLine(lines, at + 1, (line) => /^[\s>]*$/.test(line)) };
}

/** Through the first later line that matches the constant `family` and passes `test`. */
export function through(
  { lines, at }: Site,
  role: LiteralRole,
  family: RegExp,
  test?: (line: string) => boolean,
): Opening | undefined {
  const last = findCloser(lines, at + 1, at + REACH, family, test);
  return last === undefined ? undefined : { role, end: last + 1 };
}

const COMMENT = String.raw`\/\*[\s\S]*?(?:\*\/|$)|(?<=\s)\/\/.*`;
/** JSX text has apostrophes, so a quote opens a string only if it closes on its line. */
const STRING = String.raw`\x60(?:\\[^]|[^\x60\\])*\x60?|(?<!\\)"(?:\\.|[^"\\\n])*"|(?<![\w\\])'(?:\\.|[^'\\\n])*'`;
const CODE_TOKEN = new RegExp(String.raw`${COMMENT}|${STRING}|[{}()[\]<>"]|\n[ \t]*(?=\n)`, "g");

/** Says that more lines would not help. */
const NO_CODE = -1;
const DEEPEST = 16;

/** The offset after the `}` or `>` that ends the expression or tag with which `text` starts. */
function endOfCode(text: string): number | undefined {
  const isTag = text[0] === "<";
  let depth = 0;
  for (let match = matchAt(CODE_TOKEN, text, 0); match; match = CODE_TOKEN.exec(text)) {
    const [token] = match;
    // An attribute's value may run over several lines.
    if (token === '"' && isTag && depth === 0)
      CODE_TOKEN.lastIndex = text.indexOf('"', match.index + 1) + 1 || text.length;
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (depth > DEEPEST || (token === "<" && depth === 0 && match.index > 0)) return NO_CODE;
    if (depth <= 0 && token === (isTag ? ">" : "}")) return match.index + 1;
  }
  return undefined;
}

/** The offset of the first blank line at which the brackets of `text` are all closed. */
function endOfStatements(text: string): number | undefined {
  let depth = 0;
  for (let match = matchAt(CODE_TOKEN, text, 0); match; match = CODE_TOKEN.exec(text)) {
    const { 0: token, index } = match;
    if (token[0] === "\n" && depth <= 0) return index;
    if (token.length === 1) depth += "{([".includes(token) ? 1 : "})]".includes(token) ? -1 : 0;
  }
  return undefined;
}

/** How many lines code may take, tried in steps so that a short piece is cheap. */
const CODE_REACHES = [1, 8, 60, REACH];
const CODE_CLOSER = /[}>]/;

/** The last line of the code that starts the site's text, and what follows it there. */
function lastLine({ lines, at, text }: Site, endOf: (source: string) => number | undefined): CodeEnd | undefined {
  for (const count of CODE_REACHES) {
    const isAll = at + count >= lines.length;
    const source = [text, ...lines.slice(at + 1, at + count)].join("\n") + (isAll ? "\n\n" : "");
    const end = endOf(source);
    if (end === NO_CODE) return undefined;
    if (end !== undefined)
      return { last: at + source.slice(0, end).split("\n").length - 1, after: /.*/.exec(source.slice(end))?.[0] ?? "" };
  }
  return undefined;
}

interface CodeEnd {
  last: number;
  after: string;
}

export function lastOfCode(site: Site): CodeEnd | undefined {
  return nextMatch(site.lines, site.at, CODE_CLOSER) < Math.min(site.at + REACH, site.lines.length)
    ? lastLine(site, endOfCode)
    : undefined;
}

/** What is never closed may be code as far as we looked. */
export function statements(site: Site): Opening {
  const { lines, at } = site;
  return { role: "code", end: (lastLine(site, endOfStatements)?.last ?? Math.min(lines.length, at + REACH) - 1) + 1 };
}

const MARKDOWN_START = /^[\s>]*(?:```|~~~|\{[{%]|<[a-zA-Z!]|!?\[|#{2,6} [A-Z]|\*\*\w|\|)/;
const SENTENCE_START =
  /^[\s>]*(?:(?:[-+*]|\d+\.) +)?[*_"“(]*\p{Lu}[\p{Ll}'’]*[,:]?(?: \S+){0,3}(?: \p{Ll}+[,.:]?){2}(?:\s|$)/u;

/** Whether the body of something unknown starts as Markdown does, and not as code. */
export function startsLikeProse(lines: Lines, from: number): boolean {
  const first = lines[findLine(lines, from, (line) => !isBlank(line))] ?? "";
  return MARKDOWN_START.test(first) || SENTENCE_START.test(first);
}
