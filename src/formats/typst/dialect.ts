import { cjkGaps } from "../../syntax/cjk-gaps";
import { endsInBackslash } from "../../syntax/inline";
import type { Dialect, Inline, InlineRole } from "../../syntax/model";
import { trimBlanksEnd } from "../../text/lines";
import { matchAt, type Span } from "../../text/passage";
import { lexed, type TypstLexer, type TypstToken } from "./lexer";
import { INLINE_FUNCTION, LABEL, MARKER } from "./words";

/** Code may ask a short argument for its `.text`, which it has only while it stands on one line. */
const SHORT_CONTENT = /\s*(?:\S{1,40}(?:\s+|$)){1,4}$/y;
const WORD_AFTER = /[ \t\n]+(?=[^\s#<\\\]]|$)(?!\/\/)/y;
const SPACE_AFTER = /[ \t\n]+/y;

/** The calls in running text that stand apart if they fill their lines, and those still open at the end. */
export function blockCalls({ tokens, stack }: TypstLexer): TypstToken[] {
  return [...tokens, ...stack.map((frame) => ({ ...frame, end: Infinity }))].filter(
    ({ kind, name = "", inText }) => kind === "call" && inText && !INLINE_FUNCTION.test(name),
  );
}

function roleOf(markup: string): InlineRole {
  if (markup.startsWith("#footnote")) return "note";
  if (/^(?:[@<]|#(?:cite|ref)\b)/.test(markup)) return "reference";
  if (/^https?:/.test(markup)) return "url";
  return markup[0] === "]" ? "target" : markup[0] === "$" ? "math" : markup[0] === "/" ? "comment" : "code";
}

/** What keeps a call or display math in the middle of a line from getting lines of its own, where it would stay. */
function ties(text: string, lexer: TypstLexer): Inline[] {
  const found: Inline[] = [];
  const tie = (start: number, end: number): void => {
    if (start > 0 && start < end && end < text.length)
      found.push({ start: start - 1, end: end + 1, role: "phrase", hold: "whole" });
  };
  const tieBack = (at: number): void => {
    let start = at;
    while (/[ \t\n]/.test(text.charAt(start - 1))) start--;
    tie(start, at);
  };
  const tieOn = (pattern: RegExp, at: number): boolean => {
    const gap = at < text.length ? matchAt(pattern, text, at)?.[0] : undefined;
    if (gap) tie(at, at + gap.length);
    return gap !== undefined;
  };
  for (const { start, end } of blockCalls(lexer)) {
    if (!/[^\s<]/.test(text.charAt(end)) && !tieOn(WORD_AFTER, end)) tieBack(start);
  }
  for (const { kind, start, end = text.length, inText } of [...lexer.tokens, ...lexer.stack] as TypstToken[]) {
    if (kind !== "display" || !inText) continue;
    tieBack(start);
    tieOn(SPACE_AFTER, end);
  }
  return found;
}

function inlinesOf(text: string, state: string): Inline[] {
  const lexer = lexed(text, state);
  const found = [...cjkGaps(text), ...ties(text, lexer)];
  let from = 0;
  for (const { start, end } of [...lexer.prose, { start: text.length, end: 0 }]) {
    if (start > from) found.push({ start: from, end: start, role: roleOf(text.slice(from, start)), hold: "whole" });
    from = end;
  }
  for (const { kind, start, end, name = "" } of lexer.tokens) {
    if (start < 0) continue;
    if (kind === "comment") found.push({ start, end, role: "comment", hold: "whole" });
    else if (kind === "call" && name === "footnote") found.push({ start, end, role: "note", hold: "free" });
    else if (kind === "content" && !INLINE_FUNCTION.test(name) && end - start < 80) {
      const isShort = matchAt(SHORT_CONTENT, text.slice(start + 1, end - 1), 0);
      if (isShort) found.push({ start: start + 1, end: end - 1, role: "phrase", hold: "whole" });
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

function linksOf(text: string, state: string): Span[] {
  return lexed(text, state).tokens.filter(({ kind, name, start }) => kind === "call" && name === "link" && start >= 0);
}

export const typstDialect: Dialect = {
  inlines: (text) => inlinesOf(text, ""),
  links: (text) => linksOf(text, ""),
  hardBreak: (line) => endsInBackslash(trimBlanksEnd(line)),
  unsafeStart: (word) =>
    /^(?:[\]|]|\\(?:\s|$)|\/[/*]|```)/.test(word) || [MARKER, LABEL].some((start) => matchAt(start, word, 0)),
  unsafeEnd: (word) => word.endsWith("[") || endsInBackslash(word),
  cjk: "never",
};

/** The dialect of a paragraph that starts inside the frames of `state`. */
export function dialectIn(state: string): Dialect {
  if (state === "") return typstDialect;
  return { ...typstDialect, inlines: (text) => inlinesOf(text, state), links: (text) => linksOf(text, state) };
}
