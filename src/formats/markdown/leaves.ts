// The Markdown blocks that run until a closing line: fences and raw HTML.

import type { LiteralRole } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { BLOCK_TAGS, HTML_TAG } from "./dialect";
import { withoutRawTags } from "./dialects/jekyll";

export interface EnclosedLeaf {
  role: LiteralRole;
  /** Matches the last line; without it, a blank line ends the block. */
  closer?: RegExp;
  /** The marks of a fence, which only a later line closes that is not indented as code. */
  fence?: string;
  /** What must come before a blank line can end the block. */
  awaits?: RegExp;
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
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** Unlike CommonMark, knitr allows backticks among a cell's options. */
const CELL = /^`{3,}(?= *\{\w.*\}\s*$)/;
/** Opens what keeps its white space, and is not closed on the same line. */
const RAW_OPENER =
  /<(pre|script|style|textarea)[\s>](?!.*<\/\1>)|<(div)\s[^>]*\b(?:mermaid|math)\b(?!.*<\/div>)|<!--(?!.*-->)/i;

const closerOf = (fence: string): RegExp => new RegExp(`^${fence[0]}{${fence.length},}[ \\t]*$`);
const USUAL_CLOSER = closerOf("```");

export function openFence(text: string, hasCells = false): EnclosedLeaf | undefined {
  const fence = (FENCE.exec(withoutRawTags(text)) ?? (hasCells ? CELL.exec(text) : null))?.[0];
  if (!fence) return undefined;
  return { role: "code", closer: fence === "```" ? USUAL_CLOSER : closerOf(fence), fence };
}

/** The HTML block that `text` opens. `closed` says that it also ends there. */
export function openHtml(text: string, inParagraph: boolean): (EnclosedLeaf & { closed?: boolean }) | undefined {
  const html = HTML_BLOCKS.find(([opener]) => opener.test(text));
  if (html)
    return { role: text.startsWith("<!--") ? "comment" : "markup", closer: html[1], closed: html[1]?.test(text) };
  return !inParagraph && LONE_TAG.test(text) ? { role: "markup" } : undefined;
}

/**
 * For CommonMark, a blank line ends an HTML block. For other readers it does not end the `<pre>` or the fence that
 * this line of the block opens, so this gives what does.
 */
export function closerWithin(text: string, previous: string): RegExp | undefined {
  const raw = text.includes("<") ? RAW_OPENER.exec(text.slice(0, 2000)) : null;
  if (raw) return raw[0] === "<!--" ? /-->/ : new RegExp(`</${raw[1] ?? raw[2]}>`, "i");
  const isMeant = /^[`~]+ ?[\w{]/.test(text) || /<\/(?:div|summary|details|p|h\d)>\s*$|markdown/.test(previous);
  return isMeant ? openFence(text)?.closer : undefined;
}

/** The first line at or after `from` that holds `text`, or the number of lines. */
export function lineWith(lines: Lines, from: number, text: string): number {
  let at = from;
  while (lines[at]?.includes(text) === false) at++;
  return at;
}
