// What the lines of one paragraph show of the style that it was written in. No paragraph is laid out to find this.
import { type Context, languageOf } from "../../core/context";
import type { Paragraph } from "../../syntax/model";
import { type CjkBreak, cjkBreakBetween, isCjkText, MAY_HAVE_CJK } from "../../text/cjk";
import type { Language } from "../../text/languages";
import type { Lines } from "../../text/lines";
import { displayWidth, type Metrics } from "../../text/width";
import { type LineEnd, lineEndRule } from "./line-ends";

export interface LineEvidence {
  width: number;
  /** Its width without what no style could break: addresses, markup at its end, or the whole of a single word. */
  bulk: number;
  /** The width that it would have with the next line's first word. */
  reach: number;
  /** Nothing on the last line, or where the line end stays in any style. */
  end?: LineEnd;
  /** How many sentences start inside it, and how many of those after two spaces. */
  joined: number;
  doubled: number;
  /** Whether it ends in an article, where nobody breaks a line for its sense. */
  dangles?: boolean;
  cjkBreak?: CjkBreak;
  /** Whether it ends inside a link's text; or, if a link starts the next line, its reach with that link's first word. */
  link?: "broken" | number;
  /** Whether it ends in a link whose text has several words. */
  endsInLink?: boolean;
}

export interface Evidence {
  lines: LineEvidence[];
  /** The greatest bulk of a line. */
  bulk: number;
  joined: number;
  /** How many lines end at a sentence, at a clause, and between words. */
  sentences: number;
  clauses: number;
  words: number;
  isItem: boolean;
}

const HELD = String.raw`\x60+[^\x60]*\x60+|\[\[[^\]]*\]\[[^\]]*\]\]|\[+[^\]]*\]+|\$[^$]*\$|\{+[^}]*\}+|<[^>]*>`;
/** A word, with the spaces in its code spans, links and formulas. */
const FIRST_WORD = new RegExp(`^(?:${HELD}|\\S)*`);
const HELD_AT_END = new RegExp(String.raw`(?:${HELD})[^\s\x60]*$`);
const MAY_HOLD = /[`[$<{]/;
const ADDRESS =
  /(?<=\])\([^)\s]*\)|\[\[(?:[^\]]*\]\[|[\w-]+:)|\]\]|<[^>\s]*[/#.][^>\s]*>|<!--.*?-->|<\w+ [^>]*>|(?:https?:\/\/|xref:|link:)[^\s[]*/g;
/** A stop that follows no initial or usual abbreviation, and then what may start a sentence. */
const JOIN =
  /[.!?।؟](?<!(?:^|[\s.(])(?:\w|vs|etc|cf|Mr|Dr|St|al|\.)\.)[)\]"'”’*_]*( +)(?=[A-ZÀ-ÞА-ЯĀ-ſΑ-Ω\u0590-\u1eff\uac00-\ud7af`["“*_\\])|[。！？](?=[^」』）”*_\s])/g;
const LINK_HEAD = /^\[[^\] `]* [^\]]*\][([]/;
const LINK_AT_END = /\[[^[\] `]* [^[\]`]*\][([]\S*$/;
const LINK_TAIL = /^[^[\]]*\][([]/;
/** A stop in code, a link's text, a stressed phrase, an aside or a quotation is no sign of how sentences are laid out. */
const SPAN =
  /`+[^`]*`+|\[[^[\]]*\]|(?<!\*)(\*+)[^*\s][^*]*\1|(?<=\()[^()]*[^().!?](?=[.!?]*\))|(?<=(?:^| )["“])[^"“”]*[^"“”.!?](?=[.!?]*["”])/g;
const MAY_HAVE_SPAN = /[`[*("“]/;
const CJK_PHRASE = /^[^、。，；：！？]*./;
/** Beyond this, a line is plainly not wrapped, and its markup is not looked at. */
const LONGEST_LINE = 1000;
/** No style is judged by what is held together in a line as short as this. */
const SHORT_LINE = 20;

function bulkOf(text: string, width: number, metrics: Metrics): number {
  if (width <= SHORT_LINE || text.length > LONGEST_LINE) return width;
  const isCjk = MAY_HAVE_CJK.test(text);
  if (!isCjk && !text.includes(" ")) return 0;
  if (!MAY_HOLD.test(text) && !text.includes("://")) return width;
  if (!isCjk && FIRST_WORD.exec(text)?.[0] === text) return 0;
  const held = isCjk ? undefined : HELD_AT_END.exec(text);
  const rest = text.slice(0, held?.index).replace(ADDRESS, "");
  return width - displayWidth(text, metrics) + displayWidth(rest.trimEnd(), metrics);
}

function countJoins(line: LineEvidence, text: string): void {
  const prose = MAY_HAVE_SPAN.test(text) ? text.replace(SPAN, "`span`") : text;
  JOIN.lastIndex = 0;
  for (let join = JOIN.exec(prose); join; join = JOIN.exec(prose)) {
    line.joined++;
    if (join[1] === "  ") line.doubled++;
  }
}

/** Fills in how a line of Chinese or Japanese ends. After punctuation, its author would have moved a whole phrase. */
function endCjk(line: LineEvidence, text: string, next: string, metrics: Metrics): void {
  line.cjkBreak = cjkBreakBetween(text, next);
  const isPunctuated = line.cjkBreak === "sentence" || line.cjkBreak === "punctuation";
  if (isPunctuated) line.end = line.cjkBreak === "sentence" ? "sentence" : "clause";
  const moved = isPunctuated ? CJK_PHRASE : /^(?:[ -~]+|.)[、。，」』）ー]*/;
  line.reach = line.width + displayWidth(moved.exec(next)?.[0] ?? "", metrics);
}

function readParagraph(source: Lines, block: Paragraph, language: Language, metrics: Metrics): Evidence {
  const { start, margins, hang, dialect } = block;
  const texts = margins.map((margin, row) => source[start + row]?.slice(margin) ?? "");
  const isCjk = isCjkText(texts.join(" "));
  let isInSpan = false;
  const lines = texts.map((whole, row) => {
    const [text, next] = [whole.trim(), texts[row + 1]?.trim().slice(0, LONGEST_LINE)];
    const width = displayWidth(source[start + row]?.trimEnd() ?? "", metrics);
    const line: LineEvidence = { width, bulk: bulkOf(text, width, metrics), reach: Infinity, joined: 0, doubled: 0 };
    countJoins(line, text);
    line.endsInLink = line.bulk < width && LINK_AT_END.test(text.slice(-LONGEST_LINE));
    if (next === undefined || dialect.hardBreak(whole) || dialect.isSetApart?.(next)) return line;
    line.end = lineEndRule(text, next, language).end;
    line.reach = width + 1 + displayWidth(FIRST_WORD.exec(next)?.[0] ?? "", metrics);
    if (text.includes("`")) isInSpan = isInSpan !== (text.split(/`+/).length % 2 === 0);
    if (text.lastIndexOf("[") > text.lastIndexOf("]") && LINK_TAIL.test(next)) line.link = "broken";
    else if (LINK_HEAD.test(next)) line.link = width + 1 + next.indexOf(" ");
    // A line that ends inside a span may be as short as the rest of the span is long.
    if (line.end === "word" && (isInSpan || line.link === "broken")) line.end = "markup";
    line.dangles = line.end === "word" && language.articles.has(text.slice(text.lastIndexOf(" ") + 1));
    if (isCjk) endCjk(line, text, next, metrics);
    return line;
  });
  return summed(lines, !source[start]?.startsWith(hang));
}

export function summed(lines: LineEvidence[], isItem = false): Evidence {
  const evidence = { lines, bulk: 0, joined: 0, sentences: 0, clauses: 0, words: 0, isItem };
  for (const { bulk, joined, end } of lines) {
    evidence.bulk = Math.max(evidence.bulk, bulk);
    evidence.joined += joined;
    if (end === "sentence") evidence.sentences++;
    else if (end === "clause") evidence.clauses++;
    else if (end === "word") evidence.words++;
  }
  return evidence;
}

/** A paragraph that is edited is read anew into another block, so what is known of a block stays true. */
const known = new WeakMap<Paragraph, { language: Language; metrics: string; evidence: Evidence }>();

/** Gives the function that reads a paragraph of `source`. */
export function evidenceReader(context: Context, source = context.doc.lines): (block: Paragraph) => Evidence {
  const language = languageOf(context);
  const { tabstop, ambiguousWide, clusters } = context.settings;
  const metrics = `${tabstop} ${ambiguousWide} ${clusters}`;
  return (block) => {
    const old = known.get(block);
    if (old?.language === language && old.metrics === metrics) return old.evidence;
    const evidence = readParagraph(source, block, language, context.settings);
    known.set(block, { language, metrics, evidence });
    return evidence;
  };
}
