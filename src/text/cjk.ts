// Korean is left out: it puts spaces between words, and breaks there.
export const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303f\u30fc\uff01-\uff60]/u;
const WIDE_PUNCTUATION = /[\u3001-\u3004\u3008-\u3020\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff60]/;
const NEVER_FIRST =
  /[!?,.:;)\]、。，．：；！？）］｝〕〉》」』】〙〗〟｠々〻ゝゞヽヾー～〜％ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ\u302a-\u302f]/;
const NEVER_LAST = /[([（［｛〔〈《「『【〘〖〝｟＄＃]/;
const WIDE_ALPHANUMERIC = /[０-９Ａ-Ｚａ-ｚ]/;

/** A quick test: text that fails it has no CJK. */
export const MAY_HAVE_CJK = /[\u2e80-\u9fff\ud840-\ud8bf\uf900-\ufaff\uff01-\uff9f]/;

export function isCjk(char: string): boolean {
  return char.charCodeAt(0) >= 0x2e80 && CJK.test(char);
}

export function isWidePunctuation(char: string): boolean {
  return WIDE_PUNCTUATION.test(char);
}

/** Whether typesetting custom allows a line break between two CJK characters. */
export function mayBreakBetween(before: string, after: string): boolean {
  if (WIDE_ALPHANUMERIC.test(before) && WIDE_ALPHANUMERIC.test(after)) return false;
  return !NEVER_LAST.test(before) && !NEVER_FIRST.test(after);
}

/** Where a line of CJK text ends: after a sentence, after other punctuation, at a space, or between two characters. */
export type CjkBreak = "sentence" | "punctuation" | "space" | "character";

const AFTER_SENTENCE = /[。．！？!?][」』）〉》】”’)*_]*$/;
const AFTER_PUNCTUATION = /[、，；：,;:」』）〉》】][」』）〉》】”’)*_]*$/;
/** Enough of a text's end to hold its punctuation and closers. */
const ENDING = 8;

/** The kind of a break between two parts of a CJK paragraph. */
export function cjkBreakBetween(before: string, after: string): CjkBreak {
  const ending = before.slice(-ENDING);
  if (AFTER_SENTENCE.test(ending)) return "sentence";
  if (AFTER_PUNCTUATION.test(ending)) return "punctuation";
  return isCjk(charBefore(before, before.length)) && isCjk(charAt(after, 0)) ? "character" : "space";
}

/** Whether a text is Chinese or Japanese, and does not merely quote some. Names in Latin letters make up much of it. */
export function isCjkText(text: string): boolean {
  if (!MAY_HAVE_CJK.test(text)) return false;
  return text.replace(/[^\u2e80-\u9fff\uff01-\uff9f]+/g, "").length > text.split(/\s+/).length;
}

export function charAt(text: string, at: number): string {
  const code = text.codePointAt(at);
  return code === undefined ? "" : String.fromCodePoint(code);
}

export function charBefore(text: string, at: number): string {
  return at > 1 && (text.codePointAt(at - 2) ?? 0) > 0xffff ? text.slice(at - 2, at) : (text[at - 1] ?? "");
}

/**
 * Whether the gap from `end` to `start` lies between two CJK sentences, with a curly quote on one side or both. Such
 * quotes are Western too, so only here does a line end beside one stand for no space.
 */
export function isQuotedSeam(text: string, end: number, start: number): boolean {
  const [closes, opens] = [/[”’]/.test(text[end - 1] ?? ""), /[“‘]/.test(text[start] ?? "")];
  if (!opens && !(closes && isCjk(charAt(text, start)))) return false;
  return /[。！？][”’]{0,2}$/.test(text.slice(Math.max(0, end - 3), end));
}
