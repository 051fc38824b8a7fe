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

const CODE_TOKEN = /\/\*[\s\S]*?(?:\*\/|$)|(?<=\s)\/\/.*|`[^`]*`|"[^"\n]*"|(?<!\w)'[^'\n]*'|[{}()[\]>"]/g;

/** The offset after the `}` or `>` that ends the expression or tag with which `text` starts. */
export function endOfCode(text: string): number | undefined {
  const isTag = text[0] === "<";
  let depth = 0;
  for (let match = matchAt(CODE_TOKEN, text, 0); match; match = CODE_TOKEN.exec(text)) {
    const [token] = match;
    // An attribute's value may run over several lines.
    if (token === '"' && isTag && depth === 0)
      CODE_TOKEN.lastIndex = text.indexOf('"', match.index + 1) + 1 || text.length;
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (depth <= 0 && token === (isTag ? ">" : "}")) return match.index + 1;
  }
  return undefined;
}

/** How many lines a tag or expression may take, tried in steps so that a short one is cheap. */
const CODE_REACHES = [1, 8, 50, 300];
const CODE_CLOSER = /[}>]/;

/** The last line of the tag or expression that starts the site's text, and what follows it there. */
export function lastOfCode({ lines, at, text }: Site): { last: number; after: string } | undefined {
  if (nextMatch(lines, at, CODE_CLOSER) >= at + (CODE_REACHES.at(-1) ?? 0)) return undefined;
  for (const count of CODE_REACHES) {
    const source = [text, ...lines.slice(at + 1, at + count)].join("\n");
    const end = endOfCode(source);
    if (end === undefined) continue;
    return { last: at + source.slice(0, end).split("\n").length - 1, after: /.*/.exec(source.slice(end))?.[0] ?? "" };
  }
  return undefined;
}

/** The line after the first blank one at which the brackets opened from the site on are all closed. */
export function endOfStatements({ lines, at }: Site): number | undefined {
  let [depth, from] = [0, at];
  while (from < Math.min(lines.length, at + REACH)) {
    const end = findLine(lines, from + 1, isBlank);
    for (const [token] of lines.slice(from, end).join("\n").matchAll(CODE_TOKEN))
      depth += /^(?:[{([]|`)$/.test(token) ? 1 : /^[})\]]$/.test(token) ? -1 : 0;
    if (depth <= 0) return end;
    from = end;
  }
  return undefined;
}

const MARKDOWN_START = /^[\s>]*(?:```|~~~|\{[{%]|<[a-zA-Z!]|!?\[|#{2,6} [A-Z]|\*\*\w|\|)/;
const SENTENCE_START =
  /^[\s>]*(?:(?:[-+*]|\d+\.) +)?[*_"“(]*\p{Lu}[\p{Ll}'’]*[,:]?(?: \S+){0,3}(?: \p{Ll}+[,.:]?){2}(?:\s|$)/u;

/** Whether the body of something unknown starts as Markdown does, and not as code. */
export function startsLikeProse(lines: Lines, from: number): boolean {
  const first = lines[findLine(lines, from, (line) => !isBlank(line))] ?? "";
  return MARKDOWN_START.test(first) || SENTENCE_START.test(first);
}
