// A named file with no filetype may be a program, settings or data. Only what is evidently prose is reflowed.

import { endsSentence, readsAsSentence } from "../../prose/running/evidence";
import { scanPlain } from "../../prose/running/scanner";
import { type Block, literal, type Scanner, scanAll, shiftBlock, textOf } from "../../syntax/model";
import { findLine, isBlank, type Lines } from "../../text/lines";

/** A comment token, or the end of a statement. */
const CODE_LINE = /^\s*(?:--|\/[/*]|[#;%!]|\*\/|(?:REM|dnl)\b)|[=(].{0,200};\s*$|[{}\\]\s*$|^\s*[\w.-]+\s*:?=/;
const UNDERLINE = /^\s*(?:={3,}|-{3,})\s*$/;
/** Prose that has no full stop still has long lines. */
const LONG_LINE = 50;

function isProse(lines: Lines, block: Block): boolean {
  const { text } = textOf(lines, block);
  const isLong = text.length >= LONG_LINE * Math.max(1, block.end - block.start - 1);
  return readsAsSentence(text) && (endsSentence(text) || text.endsWith(":") || isLong);
}

/** Reads the lines up to the next blank one. If one of them may be code, so may the rest. */
export const scanDoubtful: Scanner = (lines, start, state) => {
  const plain = scanPlain(lines, start, state);
  if (isBlank(lines[start])) return plain;
  const end = Math.max(plain.end, findLine(lines, start, isBlank));
  const chunk = lines.slice(start, end);
  if (chunk.some((line) => CODE_LINE.test(line) && !UNDERLINE.test(line))) {
    return { end, blocks: [literal("other", start, end)], state };
  }
  const blocks = scanAll(scanPlain, chunk).map((block) =>
    block.kind === "paragraph" && !isProse(chunk, block) ? literal("other", block.start, block.end) : block,
  );
  return { end, blocks: blocks.map((block) => shiftBlock(block, start)), state };
};
