// Reads a file's bytes as lines, and writes lines back in the same form.

import { isUtf8 } from "node:buffer";
import { decodeBytes, encodeBytes } from "../text/bytes";
import { applyEdits, type Edit } from "../text/edits";
import { countMatches } from "../text/passage";
import { Refusal, refuse } from "../text/refusal";

export interface TextFile {
  lines: string[];
  /** How every line ends; where they differ, how each one does. */
  ends: string | string[];
  /** Whether the last line has an end. */
  finished: boolean;
  bom: Buffer;
  /** Without the byte order mark. */
  encode(text: string): Buffer;
}

export class BinaryFile extends Refusal {}

interface Codec {
  text: string;
  encode(text: string): Buffer;
}

const BOMS: [string, number[]][] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const CONTROLS = /[^\t-\r -\uffff]/g;
const SAMPLE = 8192;

function utf16(bytes: Buffer, bigEndian: boolean): Codec {
  if (bytes.length % 2 !== 0) refuse("it is not valid UTF-16");
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? Buffer.from(buffer).swap16() : buffer);
  return { text: ordered(bytes).toString("utf16le"), encode: (text) => ordered(Buffer.from(text, "utf16le")) };
}

/** Without a byte order mark, UTF-16 shows in line ends and spaces whose other byte is zero. */
function guessUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const blanks = (bigEndian: boolean): number =>
    countMatches(utf16(bytes.subarray(0, SAMPLE), bigEndian).text, /[ \n]/g);
  const [little, big] = [blanks(false), blanks(true)];
  return Math.max(little, big) * 200 < Math.min(bytes.length, SAMPLE) / 2
    ? undefined
    : little >= big
      ? "utf-16le"
      : "utf-16be";
}

/** Windows-1252 for the bytes where it differs from Latin-1, so that its quotes close sentences. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Whichever code page it is, each byte is one character, and goes back as the same byte. */
function codePage(bytes: Buffer): Codec {
  return {
    text: bytes.toString("latin1").replace(/[\x80-\x9f]/g, (char) => WINDOWS[char.charCodeAt(0) - 0x80] ?? char),
    encode: (text) =>
      Buffer.from(
        text.replace(/[\u0100-\uffff]/g, (char) => String.fromCharCode(0x80 + WINDOWS.indexOf(char))),
        "latin1",
      ),
  };
}

function codecFor(encoding: string | undefined, body: Buffer): Codec {
  if (encoding === "utf-32") refuse("UTF-32 is not supported");
  if (encoding?.startsWith("utf-16")) return utf16(body, encoding === "utf-16be");
  if (isUtf8(body)) return { text: body.toString("utf8"), encode: (text) => Buffer.from(text) };
  const mixed = decodeBytes(body);
  const stray = countMatches(mixed, /[\udc80-\udcff]/gu);
  const valid = countMatches(mixed, /[^\0-\x7f\udc80-\udcff]/gu);
  // Mostly UTF-8 with a few bad bytes is UTF-8, and those paragraphs are skipped.
  return encoding === "utf-8" || valid >= stray ? { text: mixed, encode: encodeBytes } : codePage(body);
}

function splitLines(text: string): Pick<TextFile, "lines" | "ends"> {
  if (!text.includes("\r")) return { lines: text.split("\n"), ends: "\n" };
  if (!text.includes("\n")) return { lines: text.split("\r"), ends: "\r" };
  return { lines: text.split(/\r?\n/), ends: text.match(/\r?\n/g) ?? [] };
}

export function decodeFile(bytes: Buffer): TextFile {
  const [marked, mark = []] = BOMS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
  const { text, encode } = codecFor(marked ?? guessUtf16(bytes), bytes.subarray(mark.length));
  const sample = text.slice(0, SAMPLE);
  if (text.includes("\0") || countMatches(sample, CONTROLS) * 20 > sample.length)
    throw new BinaryFile("it is a binary file");
  const { lines, ends } = splitLines(text);
  const finished = lines.at(-1) === "";
  if (finished) lines.pop();
  return { lines, ends, finished, encode, bom: bytes.subarray(0, mark.length) };
}

export function decodeUnlessBinary(bytes: Buffer): TextFile | undefined {
  try {
    return decodeFile(bytes);
  } catch (error) {
    if (error instanceof BinaryFile) return undefined;
    throw error;
  }
}

/** The file's lines and the edits, with their line ends. New lines end as the line that they replace did. */
export function withEndings({ lines, ends, finished }: TextFile, edits: readonly Edit[]): [string[], Edit[]] {
  const usual = (line: number): string => (typeof ends === "string" ? ends : (ends[line] ?? ends[0] ?? "\n"));
  const own = (line: number): string => (finished || line < lines.length - 1 ? usual(line) : "");
  const ended = edits.map((edit) => ({
    ...edit,
    lines: edit.lines.map(
      (line, row) => line + (row === edit.lines.length - 1 ? own(edit.end - 1) : usual(edit.start)),
    ),
  }));
  return [lines.map((line, at) => line + own(at)), ended];
}

export function editedBytes(file: TextFile, edits: readonly Edit[]): Buffer {
  const { lines, ends, finished, bom, encode } = file;
  const text =
    typeof ends === "string"
      ? applyEdits(lines, edits)
          .concat(finished ? [""] : [])
          .join(ends)
      : applyEdits(...withEndings(file, edits)).join("");
  return bom.length > 0 ? Buffer.concat([bom, encode(text)]) : encode(text);
}
