// Finds function definitions by their look, in most languages.
import { indentWidth, isBlank, type Lines } from "../text/lines";

const NOT_A_NAME =
  /^(?:if|for|while|switch|catch|return|else|elif|with|match|function|func|fn|new|await|throw|sizeof)$/;
const HEADERS = [
  /^\s*\((?:cl-)?def(?:un|macro|n-?|method|subst|generic|ine)\s+\(?([^\s()]+)/,
  /^\s*(?:[a-z()]+\s+){0,4}(?:def|function[!*]?|fn|func|fun|sub|proc)\s+(?:\([^)]*\)\s*)?([\w$.:#?!]+)/,
  /^\s*(?:[a-z]+\s+){0,3}([\w$.:]+)\s*(?::[^=]+)?(?:=|<-)\s*(?:async\s+)?(?:function\b|lambda\b|\([^()]*\)[^=]*=>|\w+\s*=>)/,
  /^\s*(?!return\b|else\b|new\b|await\b|throw\b)(?:[\w:<>,.[\]*&~]+\s+){0,6}[*&]*([\w$:~]+)\s*\((?:[^;()]|\([^()]*\))*\)[^;=(){}]*\{/,
  /^(?!return\b)(?:[\w:<>,*&]+\s+){1,6}[*&]*([\w:~]+)\s*\([^;]*$/,
];

/** The name of the function whose definition starts on this line. */
export function definedName(line: string): string | undefined {
  const head = line.slice(0, 400);
  return HEADERS.map((header) => header.exec(head)?.[1]).find((name) => name && !NOT_A_NAME.test(name));
}

export function enclosingFunction(lines: Lines, line: number): string | undefined {
  let limit = Infinity;
  for (let at = line; at >= 0 && limit > 0; at--) {
    const text = lines[at] ?? "";
    if (isBlank(text) || indentWidth(text) >= limit) continue;
    const name = definedName(text);
    if (name) return name;
    // These stand at their function's indent and yet belong to it.
    const belongs = /^\s*(?:\{\s*$|\).*[{:]\s*$|#)/.test(text) || (at === line && /^\s*(?:\}|end)/.test(text));
    limit = indentWidth(text) + (belongs ? 1 : 0);
  }
  return undefined;
}
