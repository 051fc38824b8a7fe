// Reads a language server's answer to textDocument/signatureHelp.
import { byteLength, indexFinder } from "../../text/bytes";
import { escapeRegExp } from "../../text/lines";
import type { Span } from "../../text/passage";
import type { Signature } from "./peek";

export type Encoding = "utf-8" | "utf-16" | "utf-32";

interface ServerParameter {
  /** Its text, or where that starts and ends in the signature's label. */
  label: string | [number, number];
}

export interface SignatureHelp {
  signatures?: { label: string; parameters?: ServerParameter[] | null; activeParameter?: number | null }[] | null;
  activeSignature?: number | null;
  activeParameter?: number | null;
}

/** A text's length, as a server counts it in each encoding. */
export function lengthsOf(text: string): Record<Encoding, number> {
  return { "utf-8": byteLength(text), "utf-16": text.length, "utf-32": [...text].length };
}

function indexAt(label: string, offset: number, encoding: Encoding): number {
  if (encoding === "utf-8") return indexFinder(label)(offset);
  return encoding === "utf-16" ? offset : [...label].slice(0, offset).join("").length;
}

/** A parameter given as text is sought after the one before it, since the `a` of `max(a, b)` is in `max` too. */
function lastSpan(label: string, parameters: readonly ServerParameter[], encoding: Encoding): Span | undefined {
  let span: Span | undefined;
  let from = label.indexOf("(") + 1;
  for (const { label: part } of parameters) {
    if (typeof part === "string") {
      const pattern = new RegExp((/^\w/.test(part) ? "\\b" : "") + escapeRegExp(part), "g");
      pattern.lastIndex = from;
      const start = pattern.exec(label)?.index;
      span = start === undefined ? undefined : { start, end: start + part.length };
    } else span = { start: indexAt(label, part[0], encoding), end: indexAt(label, part[1], encoding) };
    from = span?.end ?? from;
  }
  return span && span.start >= 0 && span.start <= span.end ? span : undefined;
}

export function serverSignature(help: SignatureHelp, encoding: Encoding): Signature {
  const signature = help.signatures?.[help.activeSignature ?? 0] ?? help.signatures?.[0];
  if (!signature) return {};
  // A missing index means the first parameter, and null means none.
  const given = [signature.activeParameter, help.activeParameter];
  const index = given[0] ?? given[1] ?? (given.includes(null) ? undefined : 0);
  const { parameters } = signature;
  const isKnown = index !== undefined && parameters?.[index] !== undefined;
  const span = isKnown ? lastSpan(signature.label, parameters.slice(0, index + 1), encoding) : undefined;
  const label = signature.label.replaceAll("\n", " ");
  return { label, active: span && [byteLength(label.slice(0, span.start)), byteLength(label.slice(0, span.end))] };
}
