// The sentences of a paragraph, with its markup taken into account.
import type { Language } from "../text/languages";
import { mergeSpans, type Span } from "../text/passage";
import { CLINGING, OPAQUE, sentenceStarts } from "../text/sentences";
import type { Inline } from "./model";

function maskFor(text: string, { start, end, role, hold }: Inline): string | undefined {
  if (role === "phrase") return undefined;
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
  for (const { start, end, mask } of mergeSpans(masks))
    masked += text.slice(masked.length, start) + mask.repeat(end - start);
  return sentenceStarts(masked + text.slice(masked.length), language);
}

/** Each sentence, without the white space after it. */
export function sentenceSpans(text: string, inlines: readonly Inline[], language: Language): Span[] {
  const starts = [0, ...markupSentenceStarts(text, inlines, language)];
  return starts.map((start, index) => ({ start, end: start + text.slice(start, starts[index + 1]).trimEnd().length }));
}
