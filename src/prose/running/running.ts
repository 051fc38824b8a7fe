// Tells the line ends that a width made from those that a writer meant.
import { type Paragraph, textOf } from "../../syntax/model";
import type { LineRange, Lines } from "../../text/lines";
import { displayWidth } from "../../text/width";
import {
  endsOpen,
  endsSentence,
  firstWord,
  lastWord,
  mayOpenRemark,
  opensSentence,
  readsAsCode,
  readsAsSentence,
  startsJoined,
} from "./evidence";

interface MeasuredLine {
  text: string;
  /** The column at which the line ends, and at which it would with the next line's first word. */
  end: number;
  endWithNext: number;
  /** Whether a sentence ends on this line or a later one, before another starts. */
  punctuated: boolean;
  /** Whether the remark that the line belongs to starts with a capital. */
  capitalised: boolean;
  /** Whether the line starts the paragraph, or follows the end of a sentence. */
  isFirst: boolean;
}

/** What is known of the whole paragraph. */
interface Setting {
  width: number;
  longest: number;
  /** Whether it was plainly wrapped at less than the width asked for. */
  isNarrower: boolean;
  /** Whether it has the small words or the full stop of a sentence. */
  isSentence: boolean;
  /** The words that have a capital in mid-sentence. */
  names: ReadonlySet<string>;
}

/** In doubt, the lines on both sides stay: joined, two remarks would read as one; apart, half a line is stranded. */
type LineEnd = "wrapped" | "meant" | "doubtful";

/** Nobody wraps at less, so shorter lines say nothing of the writer's width. */
const NARROWEST = 50;
const USUAL_WIDTH = 72;
/** The share of a width below which a line stops far short of it. */
const FAR_SHORT = 0.7;
const HEAD = /[\w•]|\s[-+*] +$/;
/** Several remarks may hang under one of these. */
const REMARK_LABEL = /^\W*(?:[A-Z]{2,}|Note)\b/;
const ENTRY = /^\S+(?: \S+)? +(?:--?|[–—:=]|::|=>|->|→) +\S|^[^\s:]+(?: [^\s:]+){0,2}: +\S/;
/** A step's number, an issue's, or a box to tick. */
const NUMBERED = /^(?:\d+[-:/]|#\d+:?|\[[\w ]{0,3}\]|(?:Step|Case) \d\S*) /;
const ADDRESS =
  /^\[[^\]]+\]\(\S+\)$|^[<(]?(?:\w+:\/\/|www\.)\S+$|^(?:\S+ ){0,7}[<(]?[\w.+-]+@[\w-]+\.[\w.-]+[>)]?(?: \(.*\))?$/;
const CAPITALISED = /^["'(]?\p{Lu}/u;
const PLAIN_CAPITALISED = /^\p{Lu}[\p{Ll}']*(?=[,:!]?$)/u;
const PLAIN_WORD = /^\p{Ll}[\p{Ll}'-]*[.,;:)]*$/u;
/** Marked-up code, an aside or a number. */
const INLINE = /^(?:[`(]|\{@|<(?:code|tt|i|b|em)>|\d+ \p{Ll})/u;
/** A remark often drops its subject, as in "happens at night". */
const MAY_BE_VERB = /^\p{Ll}+[^su]s /u;
const LEFT_OVER = /^(?:\S+ )?\S+\.$/;
const ENDS_IN_ASIDE = / \([^()]+\)$/;
const ENDS_IN_URL = /:\/\/\S+$/;
const NAME_IN_SENTENCE = /(?<=[\p{L},] )\p{Lu}\p{Ll}+/gu;
const ENDS_IN_NAME = /[\p{L},] \p{Lu}\p{L}+$/u;
const SENTENCE_GAP = /[\p{Ll})`][.!?] +\p{Lu}/u;
const UNCLOSED = /\([^()]*$|\{@[^}]*$|^[^`]*`[^`']*$/;
const ALIGNED = /[^\s.!?:;)"'] {2}\S/;
const ALIGNED_ENTRY = /^\S{0,40}[^\s.!?] {2}\S/;
/** A space after this would split a word, or follow a bracket. */
const BROKEN_WORD = /[\p{L}`)][-/]$|[([]$/u;
/** A comment within commented-out code. */
const NESTED = /^(?:\/[/*]|;;|-- )/;

function rowsOf(lines: Lines, paragraph: Paragraph): MeasuredLine[] {
  const texts = textOf(lines, paragraph).text.split("\n");
  let capitalised = false;
  const rows = texts.map((raw, at): MeasuredLine => {
    const end = displayWidth(lines[paragraph.start + at]?.trimEnd() ?? "");
    const endWithNext = end + 1 + displayWidth(firstWord(texts[at + 1] ?? ""));
    const isFirst = at === 0 || endsSentence(texts[at - 1] ?? "");
    capitalised = CAPITALISED.test(raw) || SENTENCE_GAP.test(raw) || (capitalised && !isFirst);
    return { text: raw.trimEnd(), end, endWithNext, punctuated: false, capitalised, isFirst };
  });
  // What hangs under a tag or a bullet goes on from it, with or without a full stop.
  const head = lines[paragraph.start]?.slice(0, paragraph.margins[0]) ?? "";
  const hangs = HEAD.test(head) && !REMARK_LABEL.test(head) && /(?: {2}|\t *)$/.test(paragraph.hang);
  for (let at = rows.length - 1; at >= 0; at--) {
    const [row, next] = [rows[at] as MeasuredLine, rows[at + 1]];
    const goesOn = !!next?.punctuated && !opensSentence(next.text);
    row.punctuated =
      hangs || goesOn || endsSentence(row.text) || /\p{Ll}{3}[.!?] |:$/u.test(row.text) || SENTENCE_GAP.test(row.text);
    row.capitalised ||= hangs;
  }
  return rows;
}

function settingOf(rows: readonly MeasuredLine[], width: number): Setting {
  const longest = rows.reduce((most, { end }) => Math.max(most, end), 0);
  const inSentences = rows.filter((row, at) => !endsSentence(row.text) && /^\p{Ll}/u.test(rows[at + 1]?.text ?? ""));
  const isNarrower =
    longest >= NARROWEST &&
    inSentences.some((row) => row.endWithNext > longest && row.endWithNext + 10 < width) &&
    inSentences.every((row) => row.end >= longest * FAR_SHORT);
  const isSentence = readsAsSentence(rows.map(({ text }) => text).join(" "));
  return {
    width,
    longest,
    isNarrower,
    isSentence,
    names: new Set(rows.flatMap(({ text }) => text.match(NAME_IN_SENTENCE) ?? [])),
  };
}

/** Whether the next line's first word would have fitted, in the width asked for or in the writer's. */
function isShort({ endWithNext }: MeasuredLine, { width, longest, isNarrower }: Setting): boolean {
  return (!isNarrower && endWithNext <= width) || endWithNext + 10 <= longest;
}

const isFarShort = (row: MeasuredLine, setting: Setting): boolean =>
  isShort(row, setting) && row.end < FAR_SHORT * Math.min(setting.width, Math.max(setting.longest, USUAL_WIDTH));

/** Whether two lines may be code, or entries of a list. */
function mayBeListed(row: MeasuredLine, next: MeasuredLine, { isSentence }: Setting): boolean {
  if (readsAsCode(row.text) && !(endsOpen(row.text) && /\p{L}$/u.test(row.text))) return true;
  const isParallel = firstWord(next.text) === firstWord(row.text) || lastWord(next.text) === lastWord(row.text);
  const isItem = row.text.endsWith(",") && !startsJoined(next.text);
  return !next.punctuated && (isParallel || isItem || !isSentence || readsAsCode(next.text));
}

/** Whether the next line starts with a capital that no name explains. */
function startsAnew(row: MeasuredLine, next: MeasuredLine, { names }: Setting): boolean {
  const word = PLAIN_CAPITALISED.exec(firstWord(next.text))?.[0];
  return !!word && (opensSentence(next.text) || !(names.has(word) || word === "I" || ENDS_IN_NAME.test(row.text)));
}

/** Whether a sentence goes on over a line end that no joining word spans. */
function isMidSentence(row: MeasuredLine, next: MeasuredLine, setting: Setting): boolean {
  const word = firstWord(next.text);
  const isWhole = row.capitalised && next.punctuated;
  const isFull = !isShort(row, setting);
  const isLabel = !isFull && next.text.endsWith(":") && !readsAsSentence(next.text);
  const isComplete = row.isFirst && (isLabel || word === firstWord(row.text) || ENDS_IN_ASIDE.test(row.text));
  if (isComplete || ENDS_IN_URL.test(row.text)) return false;
  if (!PLAIN_WORD.test(word)) return isWhole && (isFull || INLINE.test(next.text));
  if (LEFT_OVER.test(next.text)) return true;
  if (mayOpenRemark(word)) return isWhole && isFull;
  if (isWhole) return true;
  // With only one of a sentence's ends to go by, the layout must agree.
  if (readsAsCode(next.text) || (row.isFirst && !next.punctuated && MAY_BE_VERB.test(next.text))) return false;
  if (endsSentence(next.text) && next.end < FAR_SHORT * row.end) return true;
  return isFull && (word === next.text || ((row.capitalised || next.punctuated) && setting.longest > setting.width));
}

/** A line end is taken for a wrap, or for the end of a remark, only on evidence. */
function lineEnd(row: MeasuredLine, next: MeasuredLine, setting: Setting): LineEnd {
  const isUnclosed = UNCLOSED.test(row.text.slice(-200));
  if (row.text.endsWith(":") && !isUnclosed) return "meant";
  if (endsSentence(row.text)) {
    if (/^\p{Ll}/u.test(next.text) && !/[\p{L}\d`)][.!?]$/u.test(row.text)) return "doubtful";
    // What follows a sentence and is none may be for a tool.
    const isApart =
      !next.punctuated || readsAsCode(next.text) || NUMBERED.test(next.text) || ENTRY.test(next.text.slice(0, 100));
    return isApart || isShort(row, setting) ? "meant" : "wrapped";
  }
  if (BROKEN_WORD.test(row.text.slice(-3)) || NUMBERED.test(next.text)) return "doubtful";
  if (isFarShort(row, setting) && mayBeListed(row, next, setting)) return "doubtful";
  if (startsAnew(row, next, setting) && !isUnclosed) {
    if (endsOpen(row.text)) return opensSentence(next.text) || /[,;]$/.test(row.text) ? "doubtful" : "wrapped";
    return mayOpenRemark(next.text) || !next.punctuated ? "meant" : "doubtful";
  }
  const goesOn =
    isUnclosed ||
    (endsOpen(row.text) && (next.punctuated || !row.text.endsWith(";"))) ||
    startsJoined(next.text) ||
    isMidSentence(row, next, setting);
  return goesOn ? "wrapped" : "doubtful";
}

/** Lines that fit gain little from a refill, so they get one only if nothing about them is in doubt. */
function isWorthRefilling(rows: readonly MeasuredLine[], start: number, end: number, width: number): boolean {
  const run = rows.slice(start, end);
  const first = run[0]?.text ?? "";
  if (ALIGNED_ENTRY.test(first)) return false;
  if (run.some((row) => row.end > width)) return true;
  // All that would change is the spacing.
  if (run.length === 1 && first.includes("  ") && !SENTENCE_GAP.test(first)) return false;
  const isFinished = (row?: MeasuredLine): boolean => !row || endsSentence(row.text) || row.text.endsWith(":");
  return (
    isFinished(rows[start - 1]) &&
    (end === rows.length || isFinished(rows[end - 1])) &&
    run.every((row) => !ALIGNED.test(row.text))
  );
}

/**
 * The runs of a paragraph's lines that are running prose. A line end between two of them is to stay.
 * With `bySentence`, so is each one after a sentence.
 */
export function runningProse(lines: Lines, paragraph: Paragraph, width: number, bySentence = false): LineRange[] {
  const rows = rowsOf(lines, paragraph);
  const setting = settingOf(rows, width);
  const isEntry = rows.map((row, at) => ENTRY.test(row.text.slice(0, 100)) && !endsOpen(rows[at - 1]?.text ?? ""));
  const isList = isEntry.some((entry, at) => entry && isEntry[at + 1]);
  const isAddress = rows.map(({ text }) => text.length < 300 && ADDRESS.test(text));
  const standsAlone = (at: number): boolean => (isList && !!isEntry[at]) || !!isAddress[at];
  const parts: LineRange[] = [];
  let isDoubtful = false;
  for (let start = 0, end = 1; end <= rows.length; end++) {
    const [row, next] = [rows[end - 1] as MeasuredLine, rows[end]];
    const isLast = !next || standsAlone(end) || isAddress[end - 1] || (bySentence && endsSentence(row.text));
    const kind = isLast ? "meant" : lineEnd(row, next, setting);
    isDoubtful ||= kind === "doubtful";
    if (kind !== "meant") continue;
    const texts = rows.slice(start, end).map(({ text }) => text);
    const isProse =
      !isDoubtful && !standsAlone(start) && !texts.some((text) => NESTED.test(text)) && !readsAsCode(texts.join(" "));
    if (isProse && isWorthRefilling(rows, start, end, width)) {
      parts.push({ start: paragraph.start + start, end: paragraph.start + end });
    }
    [start, isDoubtful] = [end, false];
  }
  return parts;
}
