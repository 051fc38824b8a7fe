// Reads a file's bytes as lines, and writes lines back in the same form.
import { isUtf8 } from "node:buffer";
import { decodeBytes, encodeBytes } from "../text/bytes";
import { applyEdits, type Edit } from "../text/edits";
import { refuse } from "../text/refusal";

export interface TextFile {
  lines: string[];
  /** Each line's own ending; the last may be empty. */
  endings: string[];
  encode(text: string): Buffer;
  /** In the file's own bytes, so that the diff applies; but UTF-16, which no patch tool reads, as UTF-8. */
  encodeDiff(text: string): Buffer;
}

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
const CONTROLS = /[^\P{Cc}\s\x7f-\x9f]/gu;

function utf16(bytes: Buffer, bigEndian: boolean): Codec {
  if (bytes.length % 2 !== 0) refuse("it is not valid UTF-16");
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? Buffer.from(buffer).swap16() : buffer);
  return { text: ordered(bytes).toString("utf16le"), encode: (text) => ordered(Buffer.from(text, "utf16le")) };
}

/** Without a byte order mark, UTF-16 shows in line ends and spaces whose other byte is zero. */
function guessUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const blanks = (bigEndian: boolean): number =>
    utf16(bytes.subarray(0, 8192), bigEndian).text.match(/[ \n]/g)?.length ?? 0;
  const [little, big] = [blanks(false), blanks(true)];
  return Math.max(little, big) * 200 < Math.min(bytes.length, 8192) / 2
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
  const stray = mixed.match(/[\udc80-\udcff]/gu)?.length ?? 0;
  const valid = mixed.match(/[^\0-\x7f\udc80-\udcff]/gu)?.length ?? 0;
  // Mostly UTF-8 with a few bad bytes is UTF-8, and those paragraphs are skipped.
  return encoding === "utf-8" || valid >= stray ? { text: mixed, encode: encodeBytes } : codePage(body);
}

export function decodeFile(bytes: Buffer): TextFile {
  const [marked, bom = []] = BOMS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  const encoding = marked ?? guessUtf16(bytes);
  const { text, encode } = codecFor(encoding, bytes.subarray(bom.length));
  if (text.includes("\0") || (text.slice(0, 8192).match(CONTROLS)?.length ?? 0) * 20 > Math.min(text.length, 8192))
    refuse("it is a binary file");
  const parts = text.split(text.includes("\n") ? /(\r?\n)/ : /(\r)/);
  const lines = parts.filter((_, index) => index % 2 === 0);
  const endings = parts.filter((_, index) => index % 2 === 1);
  if (lines.at(-1) === "") lines.pop();
  else endings.push("");
  const encodeDiff = encoding?.startsWith("utf-16") ? encodeBytes : encode;
  return { lines, endings, encodeDiff, encode: (result) => Buffer.concat([Buffer.from(bom), encode(result)]) };
}

/** The file's lines and the edits, with their line ends. New lines end as the line that they replace did. */
export function withEndings({ lines, endings }: TextFile, edits: readonly Edit[]): [lines: string[], edits: Edit[]] {
  const ended = edits.map((edit) => {
    const usual = endings[edit.start] || endings[0] || "\n";
    return {
      ...edit,
      lines: edit.lines.map((line, row) => line + (row === edit.lines.length - 1 ? endings[edit.end - 1] : usual)),
    };
  });
  return [lines.map((line, at) => line + endings[at]), ended];
}

export function editedText(file: TextFile, edits: readonly Edit[]): string {
  return applyEdits(...withEndings(file, edits)).join("");
}
