// Lines such as `Author: Ann`. An engine may read them as one paragraph, but people and scripts read them by line.
import { type Block, proseInRows, type Scanner } from "../syntax/model";
import { findLine, isBlank, type LineRange, type Lines, skipBlanks } from "../text/lines";
import { goesOnFrom } from "./running/evidence";

const WORD = String.raw`[\p{L}\p{N}_-]{1,40}`;
/** `Status`, `Last update` or `Last Call Ends`. */
const KEY = String.raw`${WORD}(?: ${WORD}|(?: (?=\p{Lu})${WORD}){2})?`;
const BOLD = String.raw`(?:\*\*?|__?)`;
const FIELD = new RegExp(String.raw`^${BOLD}?(?:${KEY}(?:${BOLD}:|:${BOLD}?)(?:\s|$)|\p{Lo}{1,6}：)`, "u");
const STARTS_SMALL = /^\p{Ll}/u;
const ENDS_CLAUSE = /[.:!?]\s*$/;

const isField = (text: string): boolean => (text.includes(":") || text.includes("：")) && FIELD.test(text);

/** Running text has colons too: "… for the big ⏎ example: the spade serves for ⏎ these jobs:". */
const isMidSentence = (above: string, text: string): boolean =>
  STARTS_SMALL.test(text) && !ENDS_CLAUSE.test(above.slice(-9));

/**
 * The same after a true field: "Note: the spade serves for ⏎ these jobs:". Two signs of three show it: a key in another
 * case than the last, a key of two words, and a sentence left open above.
 */
function isRestOfValue(field: string, above: string, text: string): boolean {
  const signs = [!STARTS_SMALL.test(field), /^[^\s:]+ /.test(text), goesOnFrom(above, text)];
  return STARTS_SMALL.test(text) && signs.filter(Boolean).length >= 2;
}

/** The rows that hold two fields or more in a run, each with the lines indented under it. */
export function fieldRuns(texts: readonly string[], margins: readonly number[]): LineRange[] {
  const runs: LineRange[] = [];
  for (let start = 0; start < texts.length - 1; start++) {
    if (!isField(texts[start] ?? "") || (start > 0 && isMidSentence(texts[start - 1] ?? "", texts[start] ?? "")))
      continue;
    let [last, end] = [start, start + 1];
    for (; end < texts.length; end++) {
      const text = texts[end] ?? "";
      if (isField(text) && !isRestOfValue(texts[last] ?? "", texts[end - 1] ?? "", text)) last = end;
      else if ((margins[end] ?? 0) <= (margins[last] ?? 0)) break;
    }
    if (last > start) runs.push({ start, end });
    start = end - 1;
  }
  return runs;
}

function runsIn(lines: Lines, start: number, margins: readonly number[]): LineRange[] {
  return fieldRuns(
    margins.map((margin, row) => lines[start + row]?.slice(margin) ?? ""),
    margins,
  );
}

/** The end of the fields that open a file, as they do a Python PEP; 0 if there are none. */
export function headerEnd(lines: Lines): number {
  if (!isField(lines[0] ?? "")) return 0;
  const end = findLine(lines, 0, isBlank);
  const margins = lines.slice(0, end).map((line) => skipBlanks(line));
  return runsIn(lines, 0, margins)[0]?.start === 0 ? end : 0;
}

/** Two fields with running text after them are more likely a "Note:" and a "Warning:". */
function holdsFields(lines: Lines, block: Block): boolean {
  if (block.kind !== "paragraph" || block.aside || block.margins.length < 2) return false;
  return runsIn(lines, block.start, block.margins).some(
    ({ start, end }) => end === block.margins.length || end - start > 2,
  );
}

/** The scanner, but a paragraph of fields keeps its lines. */
export function keepingFields(scanner: Scanner): Scanner {
  return (lines, start, state) => {
    const unit = scanner(lines, start, state);
    if (!unit.blocks.some((block) => holdsFields(lines, block))) return unit;
    const blocks = unit.blocks.map((block) =>
      holdsFields(lines, block) ? proseInRows(block.start, block.end) : block,
    );
    return { ...unit, blocks };
  };
}
