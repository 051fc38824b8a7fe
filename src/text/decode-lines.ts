import { isAscii } from "node:buffer";
import { decodeBytes } from "./bytes";

const NOT_ASCII = /[\x80-\xff]/;

/**
 * The same as `decodeBytes(bytes).split("\n")`. But there one curly quote makes V8 hold every line in two bytes a
 * character, and so slows all that is done with them.
 */
export function decodeLines(bytes: Buffer): string[] {
  const lines = bytes.toString("latin1").split("\n");
  if (isAscii(bytes)) return lines;
  for (let index = 0, start = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    if (NOT_ASCII.test(line)) lines[index] = decodeBytes(bytes.subarray(start, start + line.length));
    start += line.length + 1;
  }
  return lines;
}
