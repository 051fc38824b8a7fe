import { endsInBackslash, InlineScan, scanInlines, URL_START } from "../../syntax/inline";
import type { Dialect, Inline, InlineRole } from "../../syntax/model";
import { escapeRegExp, trimBlanksEnd } from "../../text/lines";
import { matchAt, type Span } from "../../text/passage";
import { STRUCTURAL } from "./vocabulary";

const VERBATIM =
  /^\\(?:[sS]ave[vV]erb|(?!\w*Short)\w*[vV]erb|lstinline|mintinline|mint|py|url|path|nolinkurl|href|hyperref)$/;
const REFERENCE = /^\\(?:\w*[cC]ite\w*|\w*ref|[cC]refrange|label|index|gls\w*|Gls\w*|ac[slf]?p?|input|include\w*)$/;
const CODE = /^\\(?:texttt|code|cmd|cs|file|pkg|SI|si|qty|num|unit|ce|ensuremath)$/;
/** Every `\text…` command that is not one of these names a language. */
const TEXT_STYLE = /^\\text(?:bf|it|rm|sf|sl|sc|up|md|normal|color|superscript|subscript|width|height)?$/;
const OPTIONS = /\*?(?:\[[^\]]{0,500}\])?/y;
const DOLLAR = /(?<!(?<!\\)\\)\$/g;

/** The offset after a command's optional arguments and up to `most` braced ones. */
function afterArguments(scan: InlineScan, from: number, most: number): number {
  let at = scan.text[from] === "*" ? from + 1 : from;
  for (let braced = 0; braced < most; ) {
    const char = scan.text[at];
    const end = char === "[" || char === "{" ? scan.afterBracket(at) : undefined;
    if (end === undefined) break;
    if (char === "{") braced++;
    at = end;
  }
  return at;
}

function readVerbatim(scan: InlineScan, at: number, command: string): number | undefined {
  const { text } = scan;
  let open = at + command.length;
  const plain = command === "\\verb";
  open += plain ? Number(text[open] === "*") : (matchAt(OPTIONS, text, open)?.[0].length ?? 0);
  if (/mint|Save/.test(command)) open = scan.afterBracket(open) ?? open;
  const delimiter = text[open];
  if (delimiter === undefined || /\s/.test(delimiter)) return undefined;
  const role = /url|ref|path/.test(command) ? "url" : "code";
  if (delimiter !== "{" || plain) return scan.addUpTo(delimiter, at, open + 1, role, "lines");
  const end = scan.afterBracket(open);
  return end ? scan.add(at, end, role, "lines") : scan.addUpTo("}", at, open, role, "lines");
}

function roleOf(command: string): InlineRole | undefined {
  if (REFERENCE.test(command) || command === "\\begin" || command === "\\end") return "reference";
  if (CODE.test(command)) return "code";
  if (command === "\\foreignlanguage" || (command.startsWith("\\text") && !TEXT_STYLE.test(command))) return "phrase";
  return undefined;
}

/** Only verbatim text and comments are skipped: anything else may hold one of them. */
function readCommand(scan: InlineScan, at: number, command: string): number | undefined {
  const after = at + command.length;
  if (VERBATIM.test(command)) return readVerbatim(scan, at, command);
  if (command === "\\(") scan.addUpTo("\\)", at, after, "math");
  else if (command === "\\[") scan.addUpTo("\\]", at, after, "math", "lines");
  else if (/^\\footnote(?:mark)?$/.test(command)) scan.add(at, afterArguments(scan, after, 1), "note", "free");
  const role = roleOf(command);
  if (role)
    scan.add(
      at,
      afterArguments(scan, after, /^\\(?:foreignlanguage|textlang|SI|qty)$|cites$|range$/.test(command) ? 2 : 1),
      role,
    );
  return undefined;
}

function readDollars(scan: InlineScan, at: number, token: string): number | undefined {
  if (at < scan.mathEnd) return at + 1;
  const close = token === "$$" ? scan.next("$$", at + 2) : scan.next(DOLLAR, at + 1);
  if (close >= 0) scan.mathEnd = scan.add(at, close + token.length, "math", token === "$$" ? "lines" : "whole");
  return undefined;
}

/** `\href{url}{text}`: only the part before the text is an inline. */
function links(text: string, inlines: readonly Inline[]): Span[] {
  const scan = new InlineScan(text);
  return inlines.flatMap(({ start, end }) => {
    const close = text.startsWith("\\href", start) && text[end] === "{" ? scan.afterBracket(end) : undefined;
    return close ? [{ start, end: close }] : [];
  });
}

const HARD_BREAK =
  /(?:\\\\\*?(?:\[[^\]]*\])?|\\(?:newline|linebreak|par|hfill|cr|tabularnewline)(?:\[\d\])?|\\end\{[^}]*\})$/;
const UNSAFE_START = new RegExp(String.raw`^(?:%|\$\$|\\\[|\\\]|${STRUCTURAL})`);

/** Such as `\index{mill}%`, which prints nothing, not even a space. */
const SILENT_COMMAND = /^\\[a-zA-Z]+\{.*\}%$/;

/** `shortVerbs` holds the characters that the preamble made verbatim delimiters. */
function createDialect(shortVerbs: string, cjk: Dialect["cjk"]): Dialect {
  const delimiters = [...new Set(`|${shortVerbs}`)].map(escapeRegExp).join("|");
  const trigger = new RegExp(String.raw`\\(?:[a-zA-Z]+|[^])|${delimiters}|\$\$?|%|${URL_START}`, "g");
  const read = (scan: InlineScan, at: number, token: string): number | undefined => {
    if (token[0] === "\\") return readCommand(scan, at, token);
    if (token.length === 1 && shortVerbs.includes(token)) return scan.addUpTo(token, at, at + 1, "code", "lines");
    if (token[0] === "$") return readDollars(scan, at, token);
    if (token === "%") {
      const lineEnd = scan.next("\n", at);
      return scan.add(at, lineEnd < 0 ? scan.text.length : lineEnd, "comment");
    }
    // A bar may have been made verbatim in a file that we cannot see, so what it encloses is kept as it is.
    if (token === "|" && at >= scan.mathEnd) scan.mathEnd = scan.addUpTo("|", at, at + 1, "code", "lines") ?? 0;
    else if (token !== "|") scan.addUrl(at);
    return undefined;
  };
  return {
    inlines: (text) => scanInlines(text, trigger, read),
    links,
    ignoresIndent: true,
    isSetApart: (line) => SILENT_COMMAND.test(line) || line.startsWith("\\\\"),
    hardBreak: (line) => {
      const text = trimBlanksEnd(line);
      return endsInBackslash(text) || HARD_BREAK.test(text.slice(-60));
    },
    unsafeStart: (word) => UNSAFE_START.test(word),
    unsafeEnd: (word) => endsInBackslash(word) || /\\(?:string|noexpand|meaning)$/.test(word),
    cjk,
  };
}

const dialects = new Map<string, Dialect>();

export function latexDialect(shortVerbs = "", cjk: Dialect["cjk"] = "between"): Dialect {
  const dialect = dialects.get(cjk + shortVerbs) ?? createDialect(shortVerbs, cjk);
  dialects.set(cjk + shortVerbs, dialect);
  return dialect;
}

/** The line without its comment, and with verbatim text blanked out. */
export function codeOf(line: string, dialect: Dialect): string {
  if (!/[%|"+!]|verb|Verb|inline|url|href|path/.test(line)) return line;
  let code = "";
  for (const { start, end, role, hold } of dialect.inlines(line)) {
    if (start < code.length) continue;
    if (role === "comment") return code + line.slice(code.length, start);
    if (hold === "lines" && role !== "math") code += line.slice(code.length, start) + "x".repeat(end - start);
  }
  return code + line.slice(code.length);
}
