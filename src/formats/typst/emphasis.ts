import type { Emphases } from "../../core/format";
import { type Pair, pair } from "../../syntax/emphasis";
import { endsInBackslash, longestRun } from "../../syntax/inline";
import { matchAt } from "../../text/passage";
import { lexed } from "./lexer";

const KINDS = { bold: { mark: "*", name: "strong" }, italic: { mark: "_", name: "emph" } } as const;
const RAW_OPENER = /`{3,}[^\s`]* ?|`/y;

function raw(text: string): string {
  if (!text.includes("`")) return `\`${text}\``;
  const ticks = "`".repeat(Math.max(3, longestRun(text, "`") + 1));
  return `${ticks} ${text}${text.endsWith("`") ? " " : ""}${ticks}`;
}

/** Whether `written`, between its neighbours, is one token of this kind. */
function readsAs(kind: string, written: string, before: string, after: string): boolean {
  const { tokens } = lexed(before + written + after);
  return tokens.some(
    (token) => token.kind === kind && token.start === before.length && token.end - token.start === written.length,
  );
}

const write: Emphases["write"] = (kind, text, before, after) => {
  if (kind === "code" || kind === "verbatim") return raw(text);
  const { mark, name } = KINDS[kind];
  const body = endsInBackslash(text) ? `${text} ` : text;
  if (readsAs(name, mark + body + mark, before, after)) return mark + body + mark;
  // A semicolon keeps what follows from being read as more of the call.
  const call = (content: string): string => `#${name}[${content}]${/[([.;]/.test(after) ? ";" : ""}`;
  const isSound = readsAs("call", call(body), "", "") && lexed(body).stack.length === 0;
  return call(
    isSound ? body : body.replace(/\\.|[[\]*_`$]|\/(?=[/*])/gs, (part) => (part.length > 1 ? part : `\\${part}`)),
  );
};

function pairs(text: string): Pair[] {
  return lexed(text).tokens.flatMap(({ kind, name, start, end, inText }) => {
    if (!inText) return [];
    if (kind === "strong" || kind === "emph") return pair(start, 1, end, 1);
    if (kind === "raw" && end - start > 2) {
      const opener = matchAt(RAW_OPENER, text, start)?.[0] ?? "`";
      const ticks = longestRun(opener, "`");
      return pair(start, opener.length, end, ticks + (ticks > 1 && text.endsWith("` ", end - ticks) ? 1 : 0));
    }
    const isCall = kind === "call" && (name === "strong" || name === "emph") && text[start + name.length + 1] === "[";
    return isCall ? pair(start, name.length + 2, end, text[end - 1] === ";" ? 2 : 1) : [];
  });
}

export const typstEmphasis: Emphases = {
  write,
  pairs,
  kindOf: (opener) => (/^(?:\*|#strong)/.test(opener) ? "bold" : opener[0] === "`" ? "code" : "italic"),
  // Raw text keeps its line ends.
  mostLines: (kind) => (kind === "code" || kind === "verbatim" ? 1 : Infinity),
};
