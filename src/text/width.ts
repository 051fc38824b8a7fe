import { eastAsianWidth } from "get-east-asian-width";

/** The editor settings that decide how many cells a character takes. */
export interface Metrics {
  tabstop: number;
  ambiguousWide: boolean;
  /** Neovim 0.11 and later draw a joined emoji sequence as one glyph; 0.10 draws its parts. */
  clusters: boolean;
}

export const DEFAULT_METRICS: Metrics = { tabstop: 8, ambiguousWide: false, clusters: true };

const NOT_PLAIN_ASCII = /[^ -~]/;
/** Anything but Latin letters and the lines of boxes. */
const MAY_COMBINE = /[^ -~\u00c0-\u024f\u2500-\u259f]/;
const MARK = /[\p{Mn}\p{Me}]/u;
const EMOJI = /\p{Extended_Pictographic}/u;
const SHOWN_AS_CODE = /[\u070f\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb\ufffe\uffff]/;
const MAY_CLUSTER = /\u200c|\u200d|\ufe0f|\p{Mc}|[\u1160-\u11ff]|[\u{1f1e6}-\u{1f1ff}]|\p{Emoji_Modifier}|\u094d/u;

const knownWidths = new Map<number, number>();
let graphemes: Intl.Segmenter | undefined;

const isFlagLetter = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;

function intrinsicWidth(code: number): number {
  if (code < 0x20 || code === 0x7f) return 2;
  if (code < 0xa0 || (code >= 0xdc80 && code <= 0xdcff)) return 4;
  const char = String.fromCodePoint(code);
  if (MARK.test(char)) return 0;
  if (SHOWN_AS_CODE.test(char)) return 6;
  return code >= 0x1f000 && (EMOJI.test(char) || isFlagLetter(code)) ? 2 : eastAsianWidth(code);
}

function codeWidth(code: number, metrics: Metrics): number {
  if (code >= 0x20 && code < 0x7f) return 1;
  let width = knownWidths.get(code);
  if (width === undefined) {
    width = intrinsicWidth(code);
    knownWidths.set(code, width);
  }
  return width === 1 && metrics.ambiguousWide ? eastAsianWidth(code, { ambiguousAsWide: true }) : width;
}

/** Splits text into what a reader sees as characters. Long text goes in pieces: the segmenter is quadratic. */
export function characters(text: string): string[] {
  if (!MAY_COMBINE.test(text)) return text.split("");
  graphemes ??= new Intl.Segmenter();
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    const piece = Array.from(graphemes.segment(text.slice(at, at + 256)), (part) => part.segment);
    if (at + 256 < text.length && piece.length > 2) piece.length -= 2;
    for (const character of piece) {
      found.push(character);
      at += character.length;
    }
  }
  return found;
}

function clusterWidth(cluster: string, metrics: Metrics): number {
  const first = cluster.codePointAt(0) ?? 0;
  const asEmoji = cluster.includes("\ufe0f") && EMOJI.test(cluster);
  return asEmoji ? 2 : codeWidth(first, metrics);
}

/** The cells that `text` takes when it starts `column` cells into a line. */
export function displayWidth(text: string, metrics: Metrics = DEFAULT_METRICS, column = 0): number {
  if (!NOT_PLAIN_ASCII.test(text)) return text.length;
  const clustered = metrics.clusters && MAY_CLUSTER.test(text);
  let at = column;
  for (const char of clustered ? characters(text) : text) {
    if (char === "\t") at += metrics.tabstop - (at % metrics.tabstop);
    else at += clustered ? clusterWidth(char, metrics) : codeWidth(char.codePointAt(0) ?? 0, metrics);
  }
  return at - column;
}

/** White space as wide as `text`, with its tabs kept. */
export function blankOut(text: string): string {
  return text.replace(/[^\t ]+/g, (run) => " ".repeat(displayWidth(run)));
}
