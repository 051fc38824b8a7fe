// A byte that is not UTF-8 is held as the lone surrogate U+DC00 + byte, so it can be written back unchanged.
import { isUtf8 } from "node:buffer";

const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

export function hasInvalidBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return at + length <= bytes.length && isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}

export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  let text = "";
  let validFrom = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      text += bytes.toString("utf8", validFrom, at) + String.fromCharCode(STRAY_BASE + (bytes[at] ?? 0));
      validFrom = at + 1;
    }
    at += length || 1;
  }
  return text + bytes.toString("utf8", validFrom);
}

export function encodeBytes(text: string): Buffer {
  if (!hasInvalidBytes(text)) return Buffer.from(text);
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

export function byteLength(text: string): number {
  const length = Buffer.byteLength(text);
  return length !== text.length && hasInvalidBytes(text) ? encodeBytes(text).length : length;
}

/** Turns byte offsets in a line into string indexes. Ascending offsets cost one pass in all. */
export function indexFinder(line: string): (byte: number) => number {
  let index = 0;
  let reached = 0;
  return (byte) => {
    if (byte < reached) index = reached = 0;
    while (reached < byte && index < line.length) {
      const code = line.codePointAt(index) ?? 0;
      const stray = code >= 0xdc80 && code <= 0xdcff;
      reached += code < 0x80 || stray ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
      index += code < 0x10000 ? 1 : 2;
    }
    return index;
  };
}

/** Makes `indexFinder` or `byteFinder` serve many lines. It keeps its place while the line stays the same. */
export function acrossLines(
  finder: typeof indexFinder,
  lines: readonly string[],
): (line: number, at: number) => number {
  let current = { line: -1, find: finder("") };
  return (line, at) => {
    if (line !== current.line) current = { line, find: finder(lines[line] ?? "") };
    return current.find(at);
  };
}

/** The reverse of `indexFinder`. */
export function byteFinder(line: string): (index: number) => number {
  let reached = 0;
  let byte = 0;
  return (index) => {
    if (index < reached) byte = reached = 0;
    byte += byteLength(line.slice(reached, index));
    reached = index;
    return byte;
  };
}
