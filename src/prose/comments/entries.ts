// Doc tags and labels: each starts a line, and its text may be reflowed.
import { endsOpen, endsSentence } from "../running/evidence";
import type { HangingHead, Surroundings } from "../running/scanner";

const HANG = "    ";
const TAG =
  /^(?:@(?!\w+@)!?[\w.-]+|\\(?!(?:em|ref|link|endlink|cite)\b)[a-z]{2,}(?=\s|$|\[(?:in|out)))(?:\[[\w, ]+\])?/;
/** The text of any other tag is for a tool, and keeps its line. */
const PROSE_TAG =
  /^.(?:brief|details|desc|description|doc|summary|remarks?|notes?|pre|post|attention|notice|dev|warning|todo|deprecated|apiNote|implNote|implSpec|title|abstract|discussion|fileoverview|file)$/;
const TYPED_TAG = /^.(?:returns?|yields?|yieldreturn|result)$/;
const NAMED_TAG =
  /^.(?:t?param|typeParam|arg|argument|var|prop|property|field|option|yieldparam|throws?|raises?|exception|retval)(?:\[|$)/;
/** Without the dash, what follows the name may be a bound. */
const DESCRIBED_TEMPLATE = /^@template \w+ - /;
const OPENS_TYPE = /^[{[]/;
const NAMES_VARIABLE = /^[&.]*\$\w/;
const RST_FIELD = /^:\w[^:`]{0,60}:\s+(?=\S)/;
const NAME = String.raw`(?:\*{0,2}[\w.$-]+|\x60[^\x60]{1,40}\x60)`;
const TYPE = String.raw`(?: ?\((?:[^()]|\([^()]{0,60}\)){0,120}\))?`;
const LABEL = new RegExp(String.raw`^(?:${NAME}(?:, ${NAME})*${TYPE}:|[A-Z][a-z]+ [A-Z]\w+:|TODO|FIXME|XXX)\s+(?=\S)`);
const DASHED = new RegExp(String.raw`^(?![\w.]+\([^)])${NAME}(?:, ${NAME})*${TYPE} +--? +(?=\S)`);
/** A blank, with two characters before it and one after. */
const INSIDE_TYPE = /^(?:.[|&]|\):)|[|&\s]$/;
const REMARK = /^(?:[A-Z]|todo|fixme|note)/;
export const HTML_BLOCK =
  /^<\/?(?:p|li|[uod]l|d[td]|h\d|tr|t[dh]|table|pre|summary|(?:type)?param|returns|remarks|exception|value|para|item|blockquote)(?=[\s>])/i;

/** The end of the word at `from`, with the blanks after it. A type goes on inside brackets and around `|`. */
function afterWord(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const char = text[at] ?? "";
    if ("([{<".includes(char)) depth++;
    else if (")]}>".includes(char) && !/[=-]>/.test(text.slice(at - 1, at + 1))) depth--;
    else if (depth <= 0 && /\s/.test(char) && !INSIDE_TYPE.test(text.slice(at - 2, at + 2))) return at + 1;
  }
  return text.length;
}

/** The length of a tag with its type and name. It is that of the whole text if none of it is prose. */
function tagHead(text: string): number | undefined {
  const tag = TAG.exec(text)?.[0];
  if (!tag) return undefined;
  const first = afterWord(text, 0);
  // The kernel's comments write a parameter as `@name:`.
  if (text[tag.length] === ":" || PROSE_TAG.test(tag)) return first;
  const second = afterWord(text, first);
  const typed = OPENS_TYPE.test(text.slice(first)) || NAMES_VARIABLE.test(text.slice(second));
  if (DESCRIBED_TEMPLATE.test(text)) return second;
  if (NAMED_TAG.test(tag)) return typed || text[second] === "[" ? afterWord(text, second) : second;
  if (!TYPED_TAG.test(tag)) return text.length;
  return typed || /[<|({]/.test(text.slice(first, second)) ? second : first;
}

/** Beyond this, a column of descriptions leaves no room to wrap in. */
const WIDEST_COLUMN = 40;

export function isBareTag(text: string): boolean {
  const head = tagHead(text) ?? 0;
  return head === text.length || (head > WIDEST_COLUMN && / {2}|\t/.test(text.slice(0, head)));
}

export const isTag = (text: string): boolean => TAG.test(text) || HTML_BLOCK.test(text);

/** Whether a line that starts like a label only goes on with the sentence above it. */
function continues(text: string, { above, below, besideEntry, indent }: Surroundings): boolean {
  if (besideEntry && indent > 0) return false;
  if (above === "" || endsSentence(above) || above.endsWith(":") || LABEL.test(below) || DASHED.test(below))
    return false;
  return endsOpen(above) || !(besideEntry || REMARK.test(text));
}

export function entryOf(text: string, around: Surroundings): HangingHead | undefined {
  const head = tagHead(text) ?? RST_FIELD.exec(text)?.[0].length;
  if (head) return head < text.length ? { head, hang: HANG } : undefined;
  if (HTML_BLOCK.test(text)) return { head: 0, hang: "" };
  if (around.indent > 0 && text.startsWith("o ") && !endsOpen(around.above)) return { head: 2, hang: "  " };
  const label = LABEL.exec(text)?.[0];
  const dashed = label ? undefined : DASHED.exec(text)?.[0];
  const isListed = around.above.endsWith(":") || around.besideEntry || DASHED.test(around.below);
  if (dashed && isListed) return { head: dashed.length, hang: HANG };
  if (!label || continues(text, around)) return undefined;
  return { head: label.length, hang: around.indent > 0 || (isListed && !REMARK.test(text)) ? HANG : "" };
}
