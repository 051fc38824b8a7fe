// The sentences of a paragraph, with its markup taken into account.
import type { Language } from "../text/languages";
import { matchAt, mergeSpans, type Span } from "../text/passage";
import { CLINGING, OPAQUE, sentenceStarts } from "../text/sentences";
import type { Inline } from "./model";

/** A raised mark in HTML, Pandoc and AsciiDoc, Org, LaTeX, Typst and rST. */
const SUPERSCRIPTS = [
  /<sup\b[^<>]{0,200}>[\s\S]{0,300}?<\/sup>/,
  /\^[^\s^]{1,200}\^/,
  /\^\{[^{}]{1,40}\}/,
  /\$(?:\{\})?\^[^$]{1,40}\$/,
  /\\textsuperscript\{[^{}]{1,40}\}/,
  /#super\[[^[\]]{1,40}\]/,
  /\\ :sup(?:erscript)?:`[^`]{1,40}`/,
].map(({ source }) => source);
const RAISED_AFTER_STOP = new RegExp(`([.!?。]["')”’*_]{0,3})(?:${SUPERSCRIPTS.join("|")}){1,9}`, "g");
/** rST writes a citation as it does a footnote, but one that a verb follows is a subject: "[Smith04]_ shows". */
const CITED_SUBJECT = /(?<=\s)\[[^\]\s]{1,60}\]_\s+\p{Ll}/uy;

function raisedMarks(text: string): (Span & { mask: string })[] {
  return Array.from(text.matchAll(RAISED_AFTER_STOP), ({ 0: all, 1: stop = "", index }) => ({
    start: index + stop.length,
    end: index + all.length,
    mask: CLINGING,
  }));
}

function maskFor(text: string, { start, end, role, hold }: Inline): string | undefined {
  if (role === "phrase") return undefined;
  if (role === "note" && matchAt(CITED_SUBJECT, text, start)) return OPAQUE;
  if (role === "note")
    return hold === "free" && /[.!?]\s+\S/.test(text.slice(start, Math.min(end, start + 2000))) ? undefined : CLINGING;
  const followsStop = /[.!?。]/.test(text[start - 1] ?? "");
  const clings =
    role === "target" || text.startsWith("</", start) || (followsStop && role !== "code" && role !== "math");
  return clings ? CLINGING : OPAQUE;
}

/** The offsets at which the second and later sentences start. */
export function markupSentenceStarts(text: string, inlines: readonly Inline[], language: Language): number[] {
  const masks = inlines.flatMap((inline) => {
    const mask = maskFor(text, inline);
    return mask ? [{ start: inline.start, end: inline.end, mask }] : [];
  });
  let masked = "";
  for (const { start, end, mask } of mergeSpans([...raisedMarks(text), ...masks]))
    masked += text.slice(masked.length, start) + mask.repeat(end - start);
  return sentenceStarts(masked + text.slice(masked.length), language);
}

/** Each sentence, without the white space after it. */
export function sentenceSpans(text: string, inlines: readonly Inline[], language: Language): Span[] {
  const starts = [0, ...markupSentenceStarts(text, inlines, language)];
  return starts.map((start, index) => ({ start, end: start + text.slice(start, starts[index + 1]).trimEnd().length }));
}
