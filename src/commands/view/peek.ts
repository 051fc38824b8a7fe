// The signature of the call at the cursor, from a definition in the same buffer.
import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { bracketPairs, codeIn, commaSeparated } from "../../core/tokens";
import { definedName } from "../../syntax/functions";
import { byteLength } from "../../text/bytes";
import { matchSpans, type Span } from "../../text/passage";
import { type Encoding, lengthsOf } from "./server-signature";

export interface Signature {
  label?: string;
  /** The bytes of the current parameter. */
  active?: [from: number, to: number];
}

/** The buffer's own answer, and where to ask a language server for a better one. */
export interface Call extends Signature {
  line: number;
  columns: Record<Encoding, number>;
  /** Then no parameter is current, and the place is inside the bracket, where a server knows the call. */
  isOnName: boolean;
}

/** The argument at the cursor: its index, and the parameter that it names, if any. */
interface Argument {
  index: number;
  keyword?: string;
}

const CALL_REACH = 50;
const HEADER_REACH = 20;
const NAME_AT_END = /(?<![\p{L}\d_$])([\p{L}\d_$]+)\s*$/u;

const isLisp = (doc: Document): boolean => doc.format.syntax.line[0] === ";";
const lastPart = (name: string): string => name.replace(/^.*[.:]/, "");

/** Masked code with what brackets enclose filled in, so that it splits at the top level. */
function flattened(code: string): string {
  let depth = 0;
  return code.replace(/[\s\S]/g, (char) => {
    depth += "([{".includes(char) ? 1 : ")]}".includes(char) ? -1 : 0;
    return depth > 0 ? "x" : char;
  });
}

const RECEIVER_OR_DIVIDER = /^(?:&?(?:mut )?self\b|cls$|\/$|&optional$)/;
const TAKES_THE_REST = /\.\.\.|^\*\w|^&(?:rest|body)$/;
/** No argument reaches the parameters from here on by its position. */
const ENDS_POSITIONS = /^(?:\*$|\*\*|&key$)/;

function parameterFor(parameters: string[], { index, keyword }: Argument): number | undefined {
  if (keyword !== undefined) {
    const names = parameters.map((text): string[] => text.split(/[=:]/)[0]?.match(/[\p{L}\d_-]+/gu) ?? []);
    const found = [
      names.findIndex((words) => words.includes(keyword)),
      parameters.findIndex((text) => /^\*\*/.test(text)),
    ];
    return found.find((at) => at >= 0);
  }
  let left = index;
  for (const [at, text] of parameters.entries()) {
    if (ENDS_POSITIONS.test(text)) return undefined;
    if (TAKES_THE_REST.test(text)) return text.startsWith("&") ? at + 1 : at;
    if (!RECEIVER_OR_DIVIDER.test(text) && left-- === 0) return at;
  }
  return undefined;
}

function signatureOf(doc: Document, name: string, callLine: number, argument?: Argument): Signature | undefined {
  const lisp = isLisp(doc);
  const start = doc.lines.findIndex(
    (line) => line.includes(name) && (lisp ? definedName(line) : lastPart(definedName(line) ?? "")) === name,
  );
  if (start < 0) return undefined;
  const range = { start, end: Math.min(doc.lines.length, start + HEADER_REACH) };
  const code = codeIn(doc, range).join("\n");
  const afterName = code.indexOf(name, lisp ? code.search(/\S\s/) : 0) + name.length;
  const [list] = bracketPairs(code)
    .pairs.filter((span) => span.start >= afterName && /[([]/.test(code[span.start] ?? ""))
    .sort((a, b) => a.start - b.start);
  if (!list || (!lisp && code.slice(afterName, list.start).includes("\n"))) return undefined;
  const inner = code.slice(list.start + 1, list.end - 1);
  if (!lisp && start === callLine && !code.slice(list.end).split("\n")[0]?.includes(name)) return undefined;
  const source = doc
    .slice(range)
    .join("\n")
    .slice(list.start + 1);
  const spans: Span[] = lisp ? matchSpans(flattened(inner), /\S+/g) : commaSeparated(inner);
  const texts = spans.map(({ start: from, end }) => {
    const part = inner.slice(from, end);
    return source
      .slice(from + part.length - part.trimStart().length, from + part.trimEnd().length)
      .replace(/\s+/g, " ");
  });
  const parameters = texts.filter((text) => text !== "");
  const current = argument && parameterFor(parameters, argument);
  const [head, separator] = lisp ? [`(${name} `, " "] : [`${name}(`, ", "];
  const label = `${(head + parameters.join(separator)).trimEnd()})`;
  if (current === undefined) return { label };
  const from = byteLength(
    head +
      parameters
        .slice(0, current)
        .map((text) => text + separator)
        .join(""),
  );
  return { label, active: [from, from + byteLength(parameters[current] ?? "")] };
}

/** `before` is the masked code from the call's bracket up to the cursor, and `after` the rest of the cursor's line. */
function argumentAt(before: string, after: string, lisp: boolean): Argument {
  if (lisp) {
    const words = flattened(before + (/^[^\s()]*/.exec(after)?.[0] ?? "")).split(/\s+/);
    return {
      index: words.length - 2,
      keyword: words
        .slice(-2)
        .findLast((word) => word.startsWith(":"))
        ?.slice(1),
    };
  }
  const parts = commaSeparated(before);
  const text = before.slice(parts.at(-1)?.start) + after;
  return { index: parts.length - 1, keyword: /^\s*([\p{L}\d_]+)\s*(?:=(?![=>])|:(?![:=]))/u.exec(text)?.[1] };
}

function enclosingCall(doc: Document, code: string, after: string, line: number): Signature | undefined {
  const lisp = isLisp(doc);
  const brackets = bracketPairs(code).open.filter((at) => code[at] === "(");
  for (const open of brackets.reverse().slice(0, 10)) {
    const inside = code.slice(open + 1);
    const name = lisp
      ? /^[^\s()]+/.exec(inside + after)?.[0]
      : NAME_AT_END.exec(code.slice(Math.max(0, open - 100), open))?.[1];
    const signature = name ? signatureOf(doc, name, line, argumentAt(inside, after, lisp)) : undefined;
    if (signature) return signature;
  }
  return undefined;
}

export function callAt({ doc, cursor }: Context): Call {
  const { line, column } = cursor;
  const lines = codeIn(doc, { start: Math.max(0, line - CALL_REACH), end: line + 1 });
  const last = lines.pop() ?? "";
  const code = [...lines, last.slice(0, column)].join("\n").slice(-10_000);
  const after = last.slice(column, column + 200);
  const rest = isLisp(doc) ? undefined : /^[\p{L}\d_$]*\(/u.exec(after)?.[0];
  const name = rest && NAME_AT_END.exec(last.slice(Math.max(0, column - 100), column + rest.length - 1))?.[1];
  const signature = (name ? signatureOf(doc, name, line) : undefined) ?? enclosingCall(doc, code, after, line);
  const asked = name ? column + rest.length : column;
  return { ...signature, line, columns: lengthsOf(doc.line(line).slice(0, asked)), isOnName: !!name };
}
