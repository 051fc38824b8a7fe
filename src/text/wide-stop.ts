// Whether a Chinese or Japanese terminator ends a sentence.
import { SPACE, skip } from "./neighbours";
import type { Span } from "./passage";

const CLOSERS = /(?:[」』）】》〉〕”’)\]}\ufff9]|[*_~`"]+(?=\s|$))*/y;
const QUOTES = /[「『（“《]|([」』）”》])/g;
const CLOSES_QUOTE = /[」』）”’》)]/;
const NEVER_STARTS = /[，、；：,;:」』）。]/;
/** After a quotation, these make it part of a longer sentence. */
const PARTICLE = /^(?:[とのをがはにでもや的]|って|など)/;
/** After a bare ！ or ？, these show that it ended a title or a thought within the sentence. */
const SURE_PARTICLE = /^(?:と[い思言感]|って|[のをがはに][^ぁ-ゖ])/;

/** Finds the outermost pair of quotes or brackets around an offset. Offsets must be asked in rising order. */
export function quoteTracker(text: string): (at: number) => Span | undefined {
  let pairs: Span[] | undefined;
  let next = 0;
  return (at) => {
    if (!pairs) {
      pairs = [];
      const open: number[] = [];
      for (const match of text.matchAll(QUOTES)) {
        if (!match[1]) open.push(match.index);
        else if (open.length > 0) pairs.push({ start: open.pop() ?? 0, end: match.index });
      }
      pairs.sort((a, b) => a.start - b.start);
    }
    while ((pairs[next]?.end ?? at) < at) next++;
    const pair = pairs[next];
    return pair && pair.start < at ? pair : undefined;
  };
}

/** Where the sentence after the terminator that ends at `end` starts, if one does. */
export function afterWideStop(
  text: string,
  mark: string,
  end: number,
  quoteAround: (at: number) => Span | undefined,
): number | undefined {
  const quote = quoteAround(end);
  const closed = skip(CLOSERS, text, end);
  const start = skip(SPACE, text, closed);
  const next = text.slice(start, start + 2);
  if ((quote && quote.end >= closed) || NEVER_STARTS.test(next.charAt(0))) return undefined;
  if (mark === "．" && /^[\d０-９]/.test(next)) return undefined;
  const isFullStop = /[。｡．]/.test(mark);
  if (!CLOSES_QUOTE.test(text.slice(end, closed))) return isFullStop || !SURE_PARTICLE.test(next) ? start : undefined;
  // After ！ or ？ the speaker may follow, unless a colon has named them or another speech begins.
  const isWholeSpeech = /[：:]/.test(text[(quote?.start ?? 0) - 1] ?? "") || next.startsWith("“");
  return (isFullStop || isWholeSpeech) && !PARTICLE.test(next) ? start : undefined;
}
