// Finds where sentences start. Any run of white space counts alike, so the answer does not depend on the layout.
import { isCjk } from "./cjk";
import type { Language } from "./languages";
import { matchAt } from "./passage";

/** Stands for each character of a span that is no prose (code, math, a URL) and may start a sentence. */
export const OPAQUE = "\ufffc";
/** Stands for each character of markup that clings to the text before it, such as a footnote mark or link target. */
export const CLINGING = "\ufff9";

const TERMINATORS = /[.!?…‼⁇⁈⁉।؟]+|[。！？｡．][。！？!?]*/g;
const CLOSERS =
  /(?:["'”’“‘»«›)\]}*_~/=+`†‡¹²³⁰⁴-⁹\ufff9]|\s*\[\d[\d,–-]*\](?!\s+\p{Ll})|\[[a-z]\]|\\[/@]|\s+[»")”](?=\s|$))*/uy;
const WIDE_CLOSERS = /(?:[」』）】》〉〕”’)\]}\ufff9]|[*_~`"]+(?=\s|$))*/y;
const SPACE = /[ \t\n]+/y;
const OPENING = /(?:["'“‘„‚«»‹([{*_~/=+`¿¡]|!\[|\\[a-zA-Z]+\*?\{|[—–-]+(?=[\s\p{Lu}¿¡`"“])|\(\.\.\.\)|\s){0,40}/uy;
const NEXT_WORD = /[\p{L}\p{M}\p{N}]{1,40}|\\[a-zA-Z]+|./suy;
const SPACED_DOTS = /(?:[ \t\n]+\.(?![\p{L}\p{N}./]))+/uy;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}.°º'’/@&\ufffc-]/u;
const DOTTED = /^(?:\p{L}{1,2}\.-?)+\p{L}$/u;
const NAMES_WITH_MARK = new Set(["Yahoo", "Jeopardy", "Wham", "Panic"]);
const WIDE_QUOTES = /[「『（“《]|([」』）”》])/g;

/** The word that ends at `end`, and where it starts. */
function wordBefore(text: string, end: number): { word: string; start: number } {
  let start = end;
  while (start > 0 && end - start < 40) {
    const char = text[start - 1] ?? "";
    if (!WORD_CHARACTER.test(char) || isCjk(char)) break;
    start--;
  }
  return { word: text.slice(start, end).replace(/^(?:\p{L}['’](?=\p{Lu})|[.'’/-]+)/u, ""), start };
}

function previousWord(text: string, start: number): string {
  let end = start;
  while (end > 0 && /[\s~]/.test(text[end - 1] ?? "")) end--;
  return end < start ? wordBefore(text, end).word : "";
}

interface Next {
  word: string;
  kind: "upper" | "lower" | "number" | "opaque" | "other";
  /** Whether it is a single letter with a full stop. */
  initial: boolean;
  opened: string;
}

function describeNext(text: string, at: number): Next {
  const opened = matchAt(OPENING, text, at)?.[0] ?? "";
  const word = matchAt(NEXT_WORD, text, at + opened.length)?.[0] ?? "";
  const initial = word.length === 1 && text[at + opened.length + 1] === ".";
  let kind: Next["kind"] = "other";
  if (/^[\p{Lu}\p{Lt}\p{Lo}]|^\p{Ll}+\p{Lu}/u.test(word)) kind = "upper";
  else if (/^\p{Ll}/u.test(word)) kind = "lower";
  else if (/^[\p{N}$€£§#]/u.test(word)) kind = "number";
  else if (/^[\ufffc\\@「『（《【]/.test(word)) kind = "opaque";
  return { word, kind, initial, opened };
}

/** Where a sentence starts in lower case, the next may too. */
function usesNoCapitals(text: string, began: number): boolean {
  return /^\p{Ll}+(?!\p{L})/u.test(text.slice(began, began + 40));
}

/** Whether the full stop at `dot` ends the sentence that began at `began`. */
function fullStopEnds(
  text: string,
  dot: number,
  began: number,
  next: Next,
  closed: boolean,
  language: Language,
): boolean {
  const { word, start } = wordBefore(text, dot);
  const starter = (language.starters.has(next.word) && !next.initial) || /[¿¡]/.test(next.opened);
  const lastPart = word.slice(Math.max(word.lastIndexOf("-"), word.lastIndexOf("/")) + 1);
  const listed = (words: ReadonlySet<string>): boolean => words.has(word) || words.has(lastPart);
  if (next.kind === "other") return false;
  if (listed(language.abbreviations)) return closed && starter;
  const reference = next.kind !== "upper" || /^(?:[IVXLC]{2,}|[A-Z]\d+)$/.test(next.word) || next.initial;
  if (listed(language.beforeNumbers) && reference && !closed) return false;
  const isNumber = /^(?:\d{1,3}|[IVX]{1,5})$/.test(lastPart);
  // A label such as "2." or "a." opens a sentence and is none.
  if (start <= began && (isNumber || /^(?:\p{L}|\d+(?:\.\d+)+)$/u.test(word))) return false;
  if (language.ordinals && !closed && (isNumber || /^\d\d?\.\d\d?$/.test(word))) return starter;
  if (/^\p{L}$/u.test(lastPart) && !/[\d°]/.test(word)) {
    if (starter || next.kind !== "upper") return starter;
    // A lone lower-case letter is a variable, unless it is half of an abbreviation such as "z. B.".
    const paired = next.initial || /^\p{L}\.$/u.test(previousWord(text, start));
    return closed || (/\p{Ll}/u.test(lastPart) && !paired && !language.ordinals && !listed(language.ambiguous));
  }
  if (/^[ap]\.m$/i.test(word) && /^(?:Mrs?|Ms|Dr)$/.test(next.word)) return start - began > 12;
  if (listed(language.ambiguous) || DOTTED.test(word)) return starter || (closed && next.kind === "upper");
  if (word === "etc") return next.kind === "upper" && !next.opened.includes("(");
  // A long plain word is hardly an abbreviation.
  if (next.kind === "lower") {
    return !closed && !language.ordinals && (usesNoCapitals(text, began) || /^\p{L}\p{Ll}{4,}$/u.test(word));
  }
  return true;
}

/** Tells whether offsets, asked in rising order, lie inside a pair of CJK quotes or brackets. */
function quoteTracker(text: string): (at: number) => boolean {
  let pairs: [number, number][] | undefined;
  let next = 0;
  return (at) => {
    if (!pairs) {
      pairs = [];
      const open: number[] = [];
      for (const match of text.matchAll(WIDE_QUOTES)) {
        if (!match[1]) open.push(match.index);
        else if (open.length > 0) pairs.push([open.pop() ?? 0, match.index]);
      }
      pairs.sort((a, b) => a[0] - b[0]);
    }
    while (next < pairs.length && (pairs[next]?.[1] ?? 0) < at) next++;
    return (pairs[next]?.[0] ?? at) < at;
  };
}

function skip(pattern: RegExp, text: string, at: number): number {
  return at + (matchAt(pattern, text, at)?.[0].length ?? 0);
}

/** Where the sentence after a CJK terminator starts, if one does. */
function afterWideStop(text: string, mark: string, end: number, inQuotes: (at: number) => boolean): number | undefined {
  const closed = skip(WIDE_CLOSERS, text, end);
  const start = skip(SPACE, text, closed);
  const next = text[start] ?? "";
  if (inQuotes(closed) || /[，、；：,;:」』）。]/.test(next)) return undefined;
  if (mark === "．" && /[\d０-９]/.test(next)) return undefined;
  // A quotation that a particle follows is part of a longer sentence, and so is a title that ends in a mark.
  const goesOn = /^(?:[とのをがはにでもや的]|って|など)/.test(text.slice(start, start + 2));
  if (/[」』）”》)]/.test(text.slice(end, closed))) return goesOn || !/[。．]/.test(mark) ? undefined : start;
  return /[。｡．]/.test(mark) || !/^(?:と[い思言感]|って|[のをがはに][^ぁ-ゖ])/.test(text.slice(start, start + 2))
    ? start
    : undefined;
}

/** The offsets at which the second and later sentences of a paragraph start. */
export function sentenceStarts(text: string, language: Language): number[] {
  const starts: number[] = [];
  const inQuotes = quoteTracker(text);
  let began = skip(OPENING, text, 0);
  let decided = 0;
  for (const { 0: mark, index } of text.matchAll(TERMINATORS)) {
    if (index < decided) continue;
    const end = index + mark.length;
    const wide = /^[。！？｡．]/.test(mark) || (/^[!?]/.test(mark) && isCjk(text[index - 1] ?? ""));
    const dots = mark === "." ? (matchAt(SPACED_DOTS, text, end)?.[0] ?? "") : "";
    decided = end + dots.length;
    const start = wide ? afterWideStop(text, mark, end, inQuotes) : afterStop(text, index, mark, dots, began, language);
    if (start === undefined || start >= text.length) continue;
    starts.push(start);
    began = skip(OPENING, text, start);
  }
  return starts;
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
  const closed = skip(CLOSERS, text, end);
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
