// Finds where sentences start. The words decide; only where they leave it open does the author's line end.
import { isCjk } from "./cjk";
import { firstVerdict, fullStopEnds, type Verdict } from "./full-stop";
import type { Language } from "./languages";
import { describeNext, type Next, OPENING, SPACE, SYMBOL, skip } from "./neighbours";
import { ELLIPSIS_RULES, EXCLAMATION_RULES, type StopMark } from "./other-stops";
import { matchAt, startsLine } from "./passage";
import { afterWideStop, quoteTracker } from "./wide-stop";

/** Stands for each character of a span that is no prose (code, math, a URL) and may start a sentence. */
export const OPAQUE = "\ufffc";
/** Stands for each character of markup that clings to the text before it, such as a footnote mark or link target. */
export const CLINGING = "\ufff9";

const TERMINATORS = /[.!?…‼⁇⁈⁉।؟]+|[。！？｡．][。！？!?]*/g;
const CLOSING_MARK = String.raw`["'”’“‘»«›)\]}*_~/=+\x60†‡¹²³⁰⁴-⁹⁻˒⁽⁾ᵃ-ᶻ${CLINGING}]`;
const CITATION = String.raw`\[\d[\d,–-]*\]`;
const NOTE_MARK = String.raw`${CITATION}(?!\s+\p{Ll})|\[[a-z]\]|(?<=[¹²³⁰⁴-⁹]),(?=[¹²³⁴-⁹])|\s+${CLINGING}`;
const ITALIC_CORRECTION = String.raw`\\\/`;
const SPACED_CLOSER = String.raw`\s+(?:[»")”]|'')(?=\s|$)`;
const CLOSERS = new RegExp(`(?:${CLOSING_MARK}|${NOTE_MARK}|${ITALIC_CORRECTION}|${SPACED_CLOSER})*`, "uy");
const SPACED_DOTS = /(?:[ \t\n]+\.(?![\p{L}\p{N}./]))+/uy;
const LONGEST_QUOTATION = 2000;

const EMOJI = String.raw`(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f?|\u200d)(?<![©®™])`;
/** What stands between two sentences and may belong to either: "Done. 🎉 Thanks", "Done. [3] Smith". */
const FLOATING = new RegExp(String.raw`(?:(?:${EMOJI}){1,24}|(?:${CITATION}){1,9}|[:;]-?[()DP])(?=\s|$)`, "uy");
/** Signs announce the next sentence, where faces and the like comment on the last. So does a citation that a verb follows. */
const LEADS = /[⚠ℹ✅❌❗⛔🚧🚨🛑💡📝📌📖👉➡]|\[[^\s]*\s+\p{Ll}/uy;

/** Any format lets a line start so, which is not true of "2." or "NOTE:". */
const PLAIN_START = /\p{Lu}\p{L}{0,40}[\s,'’]/uy;

/** A place where a sentence starts, or may. */
interface Start {
  at: number;
  /** floating: beside an emoji or a citation, on the side that the layout may have chosen. */
  kind: "sure" | "at line end" | "floating";
}

/**
 * A line end is evidence in a paragraph where most sentences start a line, and none in a filled one. Every layout by
 * sentence passes this test, so a second run finds what the first one found.
 */
function settle(text: string, starts: readonly Start[]): number[] {
  if (starts.every(({ kind }) => kind !== "at line end")) return starts.map(({ at }) => at);
  const sure = starts.filter(({ at, kind }) => kind === "sure" && matchAt(PLAIN_START, text, at));
  const within = sure.filter(({ at }) => !startsLine(text, at)).length;
  const isBySentence = within === 0 || within < sure.length - within;
  return starts
    .filter(({ at, kind }) => kind !== "at line end" || (isBySentence && startsLine(text, at)))
    .map(({ at }) => at);
}

/** The offsets at which the second and later sentences of a paragraph start. */
export function sentenceStarts(text: string, language: Language): number[] {
  const starts: Start[] = [];
  const quoteAround = quoteTracker(text);
  let began = skip(OPENING, text, 0);
  let decided = 0;
  const add = (at: number | undefined, verdict: Verdict): void => {
    if (at === undefined || at >= text.length || !verdict) return;
    starts.push({ at, kind: verdict === true ? "sure" : verdict });
    if (verdict === true) began = skip(OPENING, text, at);
  };
  for (const { 0: mark, index } of text.matchAll(TERMINATORS)) {
    if (index < decided) continue;
    const dots = mark === "." ? (matchAt(SPACED_DOTS, text, index + 1)?.[0] ?? "") : "";
    const end = index + mark.length + dots.length;
    decided = end;
    if (/^[。！？｡．]/.test(mark) || (/^[!?]/.test(mark) && isCjk(text[index - 1] ?? ""))) {
      add(afterWideStop(text, mark, end, quoteAround), true);
      continue;
    }
    const closed = afterClosers(text, end);
    const start = skip(SPACE, text, closed);
    if (start === closed || index <= began) continue;
    const stop = { text, at: index, began, mark, dots, closers: text.slice(end, closed), language };
    const floatingEnd = skip(FLOATING, text, start);
    if (floatingEnd === start) {
      add(start, verdictOn(stop, describeNext(text, start, language)));
      continue;
    }
    const after = skip(SPACE, text, floatingEnd);
    for (const at of besideFloating(stop, start, after)) starts.push({ at, kind: "floating" });
    if (verdictOn(stop, SYMBOL) === true) began = skip(OPENING, text, after);
  }
  return settle(text, starts);
}

/** A straight quote with spaces on both sides opens a quotation if none is open and another follows. */
function afterClosers(text: string, end: number): number {
  const closed = skip(CLOSERS, text, end);
  if (text[closed - 1] !== '"' || !/\s/.test(text[closed - 2] ?? "")) return closed;
  const isOpen = text.slice(Math.max(0, closed - LONGEST_QUOTATION), closed - 1).split('"').length % 2 === 0;
  const closesLater = text.slice(closed, closed + LONGEST_QUOTATION).includes('"');
  return isOpen || !closesLater ? closed : end + text.slice(end, closed - 1).trimEnd().length;
}

interface Terminator extends Omit<StopMark, "next"> {
  mark: string;
  /** The rest of a spaced ellipsis. */
  dots: string;
}

function verdictOn(stop: Terminator, next: Next): Verdict {
  const { text, at, began, mark, dots, closers, language } = stop;
  if (mark === "." && dots === "") return fullStopEnds(text, at, began, next, /["'”’»)\]]/.test(closers), language);
  if (!/^[.…]+$/.test(mark)) return firstVerdict(EXCLAMATION_RULES, { ...stop, next }) ?? false;
  const count = mark.replaceAll("…", "...").length + dots.replace(/\s/g, "").length;
  return firstVerdict(ELLIPSIS_RULES, { ...stop, next, dots: count, isSpaced: dots !== "" }) ?? false;
}

/** Where sentences start around what floats at `start`, with the next word at `after`. A line end beside it decides. */
function besideFloating(stop: Terminator, start: number, after: number): number[] {
  const { text, language } = stop;
  const [breaksBefore, breaksAfter] = [startsLine(text, start), startsLine(text, after)];
  const leads = matchAt(LEADS, text, start) !== null && after < text.length;
  const mayOpen = verdictOn(stop, SYMBOL) === true;
  const next = describeNext(text, after, language);
  const mayTrail = after < text.length && verdictOn(stop, next) === true;
  // A format may forbid the line end before "A." or "2.", so that one cannot be relied on.
  const closesLine = mayTrail && breaksAfter && !next.initial;
  const opens = mayOpen && (breaksBefore || (leads && !closesLine));
  const trails = mayTrail && (breaksAfter || !opens);
  return [...(opens ? [start] : []), ...(trails ? [after] : [])];
}
