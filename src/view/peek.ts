// The signature of the call at the cursor, from a definition in the same buffer.
import type { Context } from "../context";
import type { Document } from "../syntax/document";
import { definedName } from "../syntax/functions";
import { bracketPairs, codeIn, commaSeparated } from "../syntax/tokens";
import { byteLength } from "../text/bytes";
import { matchSpans, type Span } from "../text/passage";

export interface Signature {
  label: string;
  /** The bytes of the current parameter. */
  active?: [from: number, to: number];
}

const CALL_REACH = 50;
const HEADER_REACH = 20;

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

function signatureOf(doc: Document, name: string, argument: number, callLine: number): Signature | undefined {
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
  const counted = [...parameters.keys()].filter(
    (index) => !(lisp ? /^&/ : /^(?:&?(?:mut )?self\b|cls$|[*/]$)/).test(parameters[index] ?? ""),
  );
  const takesRest = /\.\.\.|^\*|&(?:rest|body)/.test(parameters.slice(lisp ? -2 : -1).join(" "));
  const current = counted[argument] ?? (takesRest ? counted.at(-1) : undefined);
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

export function signatureAt({ doc, cursor }: Context): Signature | undefined {
  const lines = codeIn(doc, { start: Math.max(0, cursor.line - CALL_REACH), end: cursor.line + 1 });
  const code = [...lines.slice(0, -1), lines.at(-1)?.slice(0, cursor.column)].join("\n").slice(-10_000);
  for (const open of bracketPairs(code)
    .open.filter((at) => code[at] === "(")
    .reverse()
    .slice(0, 10)) {
    const inside = code.slice(open + 1);
    const name = isLisp(doc)
      ? /^[^\s()]+(?=\s)/.exec(inside)?.[0]
      : /([\w$]+)\s*$/.exec(code.slice(Math.max(0, open - 100), open))?.[1];
    const argument = isLisp(doc) ? flattened(inside).split(/\s+/).length - 2 : commaSeparated(inside).length - 1;
    const signature = name ? signatureOf(doc, name, argument, cursor.line) : undefined;
    if (signature) return signature;
  }
  return undefined;
}
