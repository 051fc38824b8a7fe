// The facts about a paragraph's lines, and about the breaks between them, that the rules of running prose go by.
import { type Paragraph, textOf } from "../../syntax/model";
import type { Lines } from "../../text/lines";
import { displayWidth } from "../../text/width";
import { endsOpen, endsSentence, firstWord, opensSentence, readsAsSentence } from "./evidence";
import type { DecidingRule } from "./rule";

export interface MeasuredLine {
  text: string;
  /** The column at which the line ends, and at which it would with the next line's first word. */
  end: number;
  endWithNext: number;
  endsSentence: boolean;
  /** Whether the line starts the paragraph, or follows the end of a sentence. */
  isFirst: boolean;
  /** Whether the remark that the line belongs to starts with a capital. */
  capitalised: boolean;
  /** Whether a sentence ends on this line or a later one, before another starts. */
  punctuated: boolean;
  /** Whether it is a link, or a name with its mail address. */
  isAddress: boolean;
  /** Whether it reads as `red: stop here`, in a paragraph where two lines in a row do. */
  isListEntry: boolean;
}

export interface LineBreak {
  line: MeasuredLine;
  next: MeasuredLine;
  /** Whether the next line's first word would have fitted, in the width asked for or in the writer's. */
  isShort: boolean;
  isFarShort: boolean;
  /** Whether the line is long, and ends where the one above or below does, give or take a wide character. */
  isAtMargin: boolean;
  /** Whether the break lies in brackets or in a code span. */
  isEnclosed: boolean;
  /** Whether the next line starts with a capital that no name explains. */
  startsAnew: boolean;
  /** Whether the text has a capital before the break, and a full stop after it. */
  isInWholeSentence: boolean;
  paragraph: {
    /** Whether a line of the sentences at this break is. */
    isOverWidth: boolean;
    /** Whether it has the small words or the full stop of a sentence. That is costly, and seldom asked. */
    hasSentence(): boolean;
    keepsSentenceEnds: boolean;
  };
}

/** In doubt, the lines on both sides stay: joined, two remarks would read as one; apart, half a line is stranded. */
export type BreakVerdict = "wrapped" | "meant" | "doubtful";
export type BreakRule = DecidingRule<LineBreak, BreakVerdict>;

/** Nobody wraps at less, so shorter lines say nothing of the writer's width. */
export const NARROWEST = 50;
const USUAL_WIDTH = 72;
/** The share of a width below which a line stops far short of it. */
export const FAR_SHORT = 0.7;
/** People who wrap by hand leave up to this many columns unused. */
const SLACK = 10;

/** A tag or a bullet, before a paragraph's text. */
const HEAD = /[\w•]|\s[-+*] +$/;
/** Several remarks may hang under one of these. */
const REMARK_LABEL = /^\W*(?:[A-Z]{2,}|Note)\b/;
const ENTRY = /^\S+(?: \S+)? +(?:--?|[–—:=|]|::|=>|->|→) +\S|^[^\s:]+(?: [^\s:]+){0,2}: +\S/;
const ADDRESS =
  /^\[[^\]]+\]\(\S+\)$|^[<(]?(?:\w+:\/\/|www\.)\S+$|^(?:\S+ ){0,7}[<(]?[\w.+-]+@[\w-]+\.[\w.-]+[>)]?(?: \(.*\))?$/;
const CAPITALISED = /^["'(]?\p{Lu}/u;
const PLAIN_CAPITALISED = /^\p{Lu}[\p{Ll}']*(?=[,:!]?$)/u;
const NAME_IN_SENTENCE = /(?<=[\p{L},] )\p{Lu}\p{Ll}+/gu;
const ENDS_IN_NAME = /[\p{L},] \p{Lu}\p{L}+$/u;
const STOP_OR_FINAL_COLON = /\p{Ll}{3}[.!?] |:$/u;
const UNCLOSED = /\([^()]*$|\{@[^}]*$|^[^`]*`[^`']*$/;
/** The end of one sentence and the start of the next. */
export const SENTENCE_GAP = /[\p{Ll})`][.!?] +\p{Lu}/u;

/** Whether a line reads as `red: stop here` or `0 = off`. */
export const looksLikeEntry = (text: string): boolean => ENTRY.test(text.slice(0, 100));

/** Whether the text hangs under a tag or a bullet. It is then one remark, with or without a capital and a full stop. */
function hangsUnderHead(lines: Lines, { start, margins, hang }: Paragraph): boolean {
  const head = lines[start]?.slice(0, margins[0]) ?? "";
  return HEAD.test(head) && !REMARK_LABEL.test(head) && /(?: {2}|\t *)$/.test(hang);
}

export function measureLines(lines: Lines, paragraph: Paragraph): MeasuredLine[] {
  const texts = textOf(lines, paragraph).text.split("\n");
  const hangs = hangsUnderHead(lines, paragraph);
  const entries = texts.map((text, at) => looksLikeEntry(text) && !endsOpen(texts[at - 1]?.trimEnd() ?? ""));
  const isList = entries.some((isEntry, at) => isEntry && entries[at + 1]);
  const measured: MeasuredLine[] = [];
  for (const [at, raw] of texts.entries()) {
    const [text, above] = [raw.trimEnd(), measured.at(-1)];
    const end = displayWidth(lines[paragraph.start + at]?.trimEnd() ?? "");
    const hasGap = SENTENCE_GAP.test(text);
    const isFirst = !above || above.endsSentence;
    const ends = endsSentence(text);
    measured.push({
      text,
      end,
      endWithNext: end + 1 + displayWidth(firstWord(texts[at + 1] ?? "")),
      endsSentence: ends,
      isFirst,
      capitalised: hangs || hasGap || CAPITALISED.test(text) || (!isFirst && above.capitalised),
      punctuated: hangs || hasGap || ends || STOP_OR_FINAL_COLON.test(text),
      isAddress: text.length < 300 && ADDRESS.test(text),
      isListEntry: isList && !!entries[at],
    });
  }
  for (let at = measured.length - 1; at > 0; at--) {
    const [line, next] = [measured[at - 1] as MeasuredLine, measured[at] as MeasuredLine];
    line.punctuated ||= next.punctuated && !opensSentence(next.text);
  }
  return measured;
}

/** Whether the lines were plainly wrapped at `longest`, and that is well under the width asked for. */
function wasWrappedNarrower(lines: readonly MeasuredLine[], longest: number, width: number): boolean {
  const midSentence = lines.filter((line, at) => !line.endsSentence && /^\p{Ll}/u.test(lines[at + 1]?.text ?? ""));
  return (
    longest >= NARROWEST &&
    midSentence.some(({ endWithNext }) => endWithNext > longest && endWithNext + SLACK < width) &&
    midSentence.every(({ end }) => end >= longest * FAR_SHORT)
  );
}

/** `names` are the words that have a capital in mid-sentence, elsewhere in the paragraph. */
function startsAnew(line: MeasuredLine, next: MeasuredLine, names: ReadonlySet<string>): boolean {
  const word = PLAIN_CAPITALISED.exec(firstWord(next.text))?.[0];
  if (!word) return false;
  const isName = names.has(word) || word === "I" || ENDS_IN_NAME.test(line.text);
  return opensSentence(next.text) || !isName;
}

/** What some lines show of the width that they were written to. */
interface Margin {
  longest: number;
  isNarrower: boolean;
}

function marginOf(lines: readonly MeasuredLine[], width: number): Margin {
  const longest = lines.reduce((most, { end }) => Math.max(most, end), 0);
  return { longest, isNarrower: wasWrappedNarrower(lines, longest, width) };
}

/**
 * For each break, the margin of the sentences that it touches. A refill of the paragraph's other sentences changes
 * nothing here, so a second run decides as the first did.
 */
function marginsAtBreaks(lines: readonly MeasuredLine[], width: number): Margin[] {
  const groups: MeasuredLine[][] = [[]];
  for (const [at, line] of lines.entries()) {
    groups.at(-1)?.push(line);
    if (line.endsSentence || line.text.endsWith(":") || opensSentence(lines[at + 1]?.text ?? "")) groups.push([]);
  }
  return groups.flatMap((group, at) => {
    const [inside, after] = [marginOf(group, width), marginOf([...group, ...(groups[at + 1] ?? [])], width)];
    return group.map((_, index) => (index < group.length - 1 ? inside : after));
  });
}

/** The break after each line but the last. */
export function measureBreaks(lines: readonly MeasuredLine[], width: number, keepsSentenceEnds: boolean): LineBreak[] {
  if (lines.length < 2) return [];
  const margins = marginsAtBreaks(lines, width);
  const names = new Set(lines.flatMap(({ text }) => text.match(NAME_IN_SENTENCE) ?? []));
  let isSentence: boolean | undefined;
  const hasSentence = (): boolean => {
    isSentence ??= readsAsSentence(lines.map(({ text }) => text).join(" "));
    return isSentence;
  };
  return lines.slice(1).map((next, at) => {
    const line = lines[at] as MeasuredLine;
    const { longest, isNarrower } = margins[at] as Margin;
    const isShort = (!isNarrower && line.endWithNext <= width) || line.endWithNext + SLACK <= longest;
    return {
      line,
      next,
      isShort,
      isFarShort: isShort && line.end < FAR_SHORT * Math.min(width, Math.max(longest, USUAL_WIDTH)),
      isAtMargin: !isShort && [lines[at - 1], next].some((other) => other && Math.abs(other.end - line.end) <= 2),
      isEnclosed: UNCLOSED.test(line.text.slice(-200)),
      startsAnew: startsAnew(line, next, names),
      isInWholeSentence: line.capitalised && next.punctuated,
      paragraph: { isOverWidth: longest > width, hasSentence, keepsSentenceEnds },
    };
  });
}
