// Finds where sentences start. Any run of white space counts alike, so the answer does not depend on the layout.
import { isCjk } from "./cjk";
import { fullStopEnds } from "./full-stop";
import type { Language } from "./languages";
import { describeNext, OPENING, SPACE, skip, usesNoCapitals, wordBefore } from "./neighbours";
import { matchAt } from "./passage";
import { afterWideStop, quoteTracker } from "./wide-stop";

/** Stands for each character of a span that is no prose (code, math, a URL) and may start a sentence. */
export const OPAQUE = "\ufffc";
/** Stands for each character of markup that clings to the text before it, such as a footnote mark or link target. */
export const CLINGING = "\ufff9";

const TERMINATORS = /[.!?…‼⁇⁈⁉।؟]+|[。！？｡．][。！？!?]*/g;
const CLOSING_MARK = String.raw`["'”’“‘»«›)\]}*_~/=+\x60†‡¹²³⁰⁴-⁹${CLINGING}]`;
const NOTE_MARK = String.raw`\s*\[\d[\d,–-]*\](?!\s+\p{Ll})|\[[a-z]\]`;
const ITALIC_CORRECTION = String.raw`\\\/`;
const SPACED_CLOSER = String.raw`\s+(?:[»")”]|'')(?=\s|$)`;
const CLOSERS = new RegExp(`(?:${CLOSING_MARK}|${NOTE_MARK}|${ITALIC_CORRECTION}|${SPACED_CLOSER})*`, "uy");
const SPACED_DOTS = /(?:[ \t\n]+\.(?![\p{L}\p{N}./]))+/uy;
const LONGEST_QUOTATION = 2000;
const NAMES_WITH_MARK = new Set(["Yahoo", "Jeopardy", "Wham", "Panic"]);

/** The offsets at which the second and later sentences of a paragraph start. */
export function sentenceStarts(text: string, language: Language): number[] {
  const starts: number[] = [];
  const quoteAround = quoteTracker(text);
  let began = skip(OPENING, text, 0);
  let decided = 0;
  for (const { 0: mark, index } of text.matchAll(TERMINATORS)) {
    if (index < decided) continue;
    const end = index + mark.length;
    const wide = /^[。！？｡．]/.test(mark) || (/^[!?]/.test(mark) && isCjk(text[index - 1] ?? ""));
    const dots = mark === "." ? (matchAt(SPACED_DOTS, text, end)?.[0] ?? "") : "";
    decided = end + dots.length;
    const start = wide
      ? afterWideStop(text, mark, end, quoteAround)
      : afterStop(text, index, mark, dots, began, language);
    if (start === undefined || start >= text.length) continue;
    starts.push(start);
    began = skip(OPENING, text, start);
  }
  return starts;
}

/** A straight quote with spaces on both sides opens a quotation if none is open and another follows. */
function afterClosers(text: string, end: number): number {
  const closed = skip(CLOSERS, text, end);
  if (text[closed - 1] !== '"' || !/\s/.test(text[closed - 2] ?? "")) return closed;
  const isOpen = text.slice(Math.max(0, closed - LONGEST_QUOTATION), closed - 1).split('"').length % 2 === 0;
  const closesLater = text.slice(closed, closed + LONGEST_QUOTATION).includes('"');
  return isOpen || !closesLater ? closed : end + text.slice(end, closed - 1).trimEnd().length;
}

/** Where the sentence after the terminator `mark` starts, if one does. `dots` is the rest of a spaced ellipsis. */
function afterStop(
  text: string,
  at: number,
  mark: string,
  dots: string,
  began: number,
  language: Language,
): number | undefined {
  const end = at + mark.length + dots.length;
  const closed = afterClosers(text, end);
  const start = skip(SPACE, text, closed);
  if (start === closed || at <= began) return undefined;
  const next = describeNext(text, start);
  const closers = text.slice(end, closed);
  const count = mark.replaceAll("…", "...").length + dots.replace(/\s/g, "").length;
  let ends: boolean;
  if (/^[.…]+$/.test(mark) && count > 1) {
    const omission =
      /[[(]/.test(text[at - 1] ?? "") || (dots !== "" && count === 3 && !language.starters.has(next.word));
    ends = !omission && next.kind === "upper" && (count !== 3 || next.word !== "I");
  } else if (mark === ".") {
    ends = fullStopEnds(text, at, began, next, /["'”’»)]/.test(closers), language);
  } else {
    const aside = /[[(]/.test(text[at - 1] ?? "") || NAMES_WITH_MARK.has(wordBefore(text, at).word);
    const opens = next.kind === "lower" ? closers === "" && usesNoCapitals(text, began) : next.kind !== "other";
    ends = aside ? language.starters.has(next.word) : opens;
  }
  return ends ? start : undefined;
}
