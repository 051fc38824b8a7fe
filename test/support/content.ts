import { newDocument } from "../../src/formats/document";
import { textOf } from "../../src/syntax/model";
import { squeezed } from "./core";

/** Each paragraph's prefix and words, and every other line as it is. */
export function contentOf(text, filetype) {
  const doc = newDocument(text.split("\n"), { filetype });
  const parts = [...doc.lines];
  for (const block of doc.paragraphs()) {
    parts.fill(undefined, block.start, block.end);
    parts[block.start] = doc.line(block.start).slice(0, block.margins[0]) + squeezed(textOf(doc.lines, block).text);
  }
  return parts.filter((part) => part !== undefined);
}
