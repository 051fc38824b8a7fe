// The Markdown blocks that run until a closing line: fences, raw HTML and display math.

import type { LiteralRole } from "../../syntax/model";
import { escapeRegExp, findLine, type Lines } from "../../text/lines";
import { BLOCK_TAGS, HTML_TAG } from "./dialect";

export interface Enclosure {
  role: LiteralRole;
  /** Matches the last line; without it, a blank line ends the block. */
  closer?: RegExp;
  /** A fence is closed only by a later line that is not indented as code. */
  fenced?: boolean;
}

const HTML_BLOCKS: [RegExp, RegExp?][] = [
  [/^<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![a-zA-Z]/, />/],
  [new RegExp(String.raw`^<\/?(?:${BLOCK_TAGS})(?:\s|\/?>|$)`, "i")],
];
const LONE_TAG = new RegExp(String.raw`^(?:${HTML_TAG})\s*$`);
const LIQUID_CODE = /^\{%-?\s*(highlight|raw|comment)\b/;

/** How far ahead the end of display math is sought. Without one, the block ends at a blank line. */
export const MATH_REACH = 200;

function extensionCloser(text: string): RegExp | undefined {
  if (text.startsWith("$$")) return /\$\$/;
  if (/^\\\[\s*$/.test(text)) return /\\\]/;
  const environment = /^\\begin(\{[^}]+\})/.exec(text)?.[1];
  if (environment) return new RegExp(escapeRegExp(`\\end${environment}`));
  const liquid = LIQUID_CODE.exec(text)?.[1];
  return liquid ? new RegExp(`\\{%-?\\s*end${liquid}`) : undefined;
}

/** The block that `text`, the rest of line `at`, opens. `closed` says that it also ends there. */
export function openEnclosure(
  lines: Lines,
  at: number,
  text: string,
  inParagraph: boolean,
): (Enclosure & { closed?: boolean }) | undefined {
  const fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[0];
  if (fence) return { role: "code", closer: new RegExp(`^${fence[0]}{${fence.length},}[ \\t]*$`), fenced: true };
  if (text[0] === "<") {
    const html = HTML_BLOCKS.find(([opener]) => opener.test(text));
    if (html)
      return { role: text.startsWith("<!--") ? "comment" : "markup", closer: html[1], closed: html[1]?.test(text) };
    return !inParagraph && LONE_TAG.test(text) ? { role: "markup" } : undefined;
  }
  const closer = extensionCloser(text);
  if (!closer) return undefined;
  const role = text[0] === "{" ? "code" : "math";
  if (text.startsWith("$$") ? text.includes("$$", 2) : closer.test(text)) return { role, closed: true };
  const ahead = lines.slice(at + 1, at + MATH_REACH);
  return { role, closer: findLine(ahead, 0, (line) => closer.test(line)) < ahead.length ? closer : undefined };
}
