// Where each language puts the strings that are documentation.

import type { Token } from "../../core/tokens";
import { findLine, isBlank, type Lines, trimBlanks } from "../../text/lines";
import { countMatches } from "../../text/passage";

/** A string that is the first token of a unit, with what precedes and follows it on its lines. */
export interface PossibleDocstring {
  lines: Lines;
  token: Token;
  lead: string;
  rest: string;
  state: string;
}

export interface Docstrings {
  /** The scanner's state after a piece of code, in which comments are blanks and strings are runs of quotes. */
  advance?(state: string, code: string): string;
  holds(candidate: PossibleDocstring): boolean;
  /** Tools show the first line by itself, so it is neither broken nor added to. */
  wholeFirstLine?: boolean;
  /** Whether the grammar takes a docstring for any other string. */
  unmarked?: boolean;
}

/** The state is "" where a docstring may come, "code" elsewhere, and in a header the number of open brackets. */
export const python: Docstrings = {
  advance(state, code) {
    if (isBlank(code)) return state;
    const inHeader = /^\d/.test(state);
    if (!inHeader && !/^\s*(?:async\s+def|c?p?def|class)\s/.test(code)) return "code";
    const depth = (inHeader ? Number(state) : 0) + countMatches(code, /[([{]/g) - countMatches(code, /[)\]}]/g);
    if (depth > 0) return String(depth);
    return trimBlanks(code).endsWith(":") ? "" : "code";
  },
  holds: ({ token, lead, rest, state }) =>
    state === "" && token.open.length === 3 && /^[rRuU]?$/.test(lead) && rest === "",
};

export const elixir: Docstrings = {
  holds: ({ token, lead, rest }) => token.open.length === 3 && /^@(?:module|type)?doc(?: ~[sS])?$/.test(lead) && !rest,
};

const EXPECTS_VALUE = /[=(,[*]\s*$/;
const DEFINITION = /^\s*(?!(?:end|else|elseif|catch|finally)\b)[\p{L}_@(]/u;

/** A string documents what starts on the next line. */
export const julia: Docstrings = {
  holds: ({ lines, token, lead, rest }) =>
    token.open === '"""' &&
    /^(?:@doc(?: raw)?)?$/.test(lead) &&
    rest === "" &&
    !EXPECTS_VALUE.test(lines[token.from.line - 1]?.slice(-20) ?? "") &&
    DEFINITION.test(lines[token.to.line + 1] ?? ""),
  // Its grammar knows only those that start in the first column.
  unmarked: true,
};

const LONGEST_HEADER = 400;
const OPENS_DEFINITION = /^\s*\((?:[\w-]+-)?(?:def|ns\s|fn\s|lambda\s|macro\s)/;
const NAME = String.raw` \S+`;
const LIST = String.raw` \(\)`;

/** What precedes a docstring, with each nested form as `()`. Without more after it, these strings are the value. */
const BEFORE_BODY = new RegExp(
  `^(?:${[
    String.raw`(?:cl-|ert-)?def(?:un|macro|subst|ine-inline|test|type|n)\*?${NAME}${LIST}`,
    `(?:cl-)?defmethod${NAME}(?: :\\S+)?${LIST}`,
    `(?:fn|lambda|macro)${NAME}${LIST}`,
    String.raw`define(?:\*|-public|\*-public|-syntax-rule)?${LIST}`,
    `def(?:n-?|macro|multi)?${NAME}`,
  ].join("|")})$`,
);
const MAY_BE_LAST = new RegExp(
  `^(?:${[
    `def(?:var|var-local|const|constant|parameter|custom|face|group|alias)${NAME}${NAME}`,
    `(?:cl-)?defgeneric${NAME}${LIST}`,
    `(?:ns|defprotocol|define-minor-mode|(?:cl-)?defstruct)${NAME}`,
    `define-derived-mode${NAME}${NAME}${NAME}`,
  ].join("|")})$`,
);

/** The elements of the open form that `header` starts, or nothing if it is closed or a form in it is open. */
function elements(header: string): string | undefined {
  let depth = 0;
  let flat = "";
  for (const char of header) {
    if (/[([{]/.test(char)) flat += ++depth === 2 ? " ()" : "";
    else if (/[)\]}]/.test(char)) {
      if (--depth === 0) return undefined;
      if (depth === 1) flat += " ";
    } else if (depth === 1) flat += char;
  }
  const withoutMarks = flat.replace(/\^\s*\S+|#?['`]/g, "");
  return depth === 1 ? withoutMarks.trim().replace(/\s+/g, " ") : undefined;
}

/** The state is the start of the latest definition. */
export const lisp: Docstrings = {
  advance(state, code) {
    const header = OPENS_DEFINITION.test(code) ? code : state && `${state} ${trimBlanks(code)}`;
    return header.length > LONGEST_HEADER ? "" : header;
  },
  holds({ lines, token, lead, rest, state }) {
    const header = elements(OPENS_DEFINITION.test(lead) ? lead : `${state} ${lead}`) ?? "";
    if (token.open !== '"' || !/^\)*$/.test(rest)) return false;
    if (MAY_BE_LAST.test(header)) return true;
    const next = lines[findLine(lines, token.to.line + 1, (line) => !/^\s*(?:;|$)/.test(line))] ?? ")";
    return BEFORE_BODY.test(header) && !/^\s*\)/.test(rest || next);
  },
  wholeFirstLine: true,
  unmarked: true,
};
