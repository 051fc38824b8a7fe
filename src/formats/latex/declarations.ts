// What a LaTeX file declares about itself. It is the scanner's state, so it is kept as a string.
import type { Dialect } from "../../syntax/model";
import { latexDialect } from "./dialect";
import { PROSE_ENVIRONMENTS } from "./vocabulary";

export interface Declarations {
  shortVerbs: string;
  prose: string[];
  verbatim: string[];
  /** Whether a line end between CJK characters is a space, as it is for TeX without a CJK package. */
  spacedCjk: boolean;
}

const NONE: Declarations = { shortVerbs: "", prose: [], verbatim: [], spacedCjk: false };
const SHORT_VERB =
  /\\(?:(MakeShortVerb|DefineShortVerb|lstMakeShortInline)|DeleteShortVerb|UndefineShortVerb)\*?(?:\[[^\]]*\])?\s*\{?\\?([^\s\w{}\\])/g;
const THEOREM = /\\(?:newtheorem\*?|declaretheorem(?:\[[^\]]*\])?|newlist)\s*\{([^}]+)\}/g;
const ENVIRONMENT = /\\(?:re)?newenvironment\*?\s*\{([^}]+)\}((?:(?!\\(?:re)?new[ce])[\s\S]){0,600})/g;
const VERBATIM_DEFINITION =
  /\\(?:lstnewenvironment|(?:Define|Custom)VerbatimEnvironment|newtcblisting|excludecomment)\s*\{([^}]+)\}/g;
const READS_LINES = /verb|obey|catcode|alltt|lst|mint|tabular|tabbing|array|align|equation|picture|\$|\\\[|\\tt|@/i;
const BAR_CLASSES = /\\documentclass(?:\[[^\]]*\])?\s*\{(?:ltxdoc|ltxguide|l3doc|ltugboat|scrdoc)\}/;
const CJK_SUPPORT = /xeCJK|ctex|luatexja|CJK\*|\{u?(?:ltj|bxj|j|t)s?(?:article|book|report)\}|jlreq|zxjatype/;

let latest = { state: "", declarations: NONE };

export function declarationsIn(state: string): Declarations {
  if (state !== latest.state) latest = { state, declarations: state === "" ? NONE : JSON.parse(state) };
  return latest.declarations;
}

export function dialectFor({ shortVerbs, spacedCjk }: Declarations): Dialect {
  return latexDialect(shortVerbs, spacedCjk ? "never" : "between");
}

/** The state after `source`, a preamble or a definition. */
export function declare(state: string, source: string): string {
  const old = declarationsIn(state);
  const next = structuredClone(old);
  const code = source.replace(/^[ \t]*%.*/gm, "");
  if (BAR_CLASSES.test(code)) next.shortVerbs += "|";
  if (code.includes("\\documentclass")) next.spacedCjk = !CJK_SUPPORT.test(code);
  for (const [, made, char = ""] of code.matchAll(SHORT_VERB)) {
    next.shortVerbs = next.shortVerbs.replaceAll(char, "") + (made ? char : "");
  }
  for (const [, name = ""] of code.matchAll(THEOREM)) next.prose.push(name);
  for (const [, name = ""] of code.matchAll(VERBATIM_DEFINITION)) next.verbatim.push(name);
  for (const [, name = "", body = ""] of code.matchAll(ENVIRONMENT)) {
    const inner = [...body.matchAll(/\\begin\{([^}*]+)/g)].map((match) => match[1] ?? "");
    const wrapsProse = inner.length > 0 && inner.every((used) => PROSE_ENVIRONMENTS.has(used));
    if (READS_LINES.test(body)) next.verbatim.push(name);
    else if (wrapsProse) next.prose.push(name);
  }
  return JSON.stringify(next) === JSON.stringify(old) ? state : JSON.stringify(next);
}
