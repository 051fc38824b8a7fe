import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeBytes } from "../../src/text/bytes";
import { decodeLines } from "../../src/text/decode-lines";
import { holds } from "../support/core";

const pieces = ["a", "\n", "é", "“", "池", "🦆", "\ufeff"].map((text) => Buffer.from(text));
const invalid = [[0xff], [0xe2, 0x80], [0xf0]].map((bytes) => Buffer.from(bytes));

test("lines that are decoded one at a time are those of the whole text, invalid bytes included", () => {
  holds([fc.array(fc.constantFrom(...pieces, ...invalid))], (parts) => {
    const bytes = Buffer.concat(parts);
    expect(decodeLines(bytes)).toEqual(decodeBytes(bytes).split("\n"));
  });
});
