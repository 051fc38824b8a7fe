import { keepsWords, offsetFollower } from "./alignment";
import { type Edit, growth } from "./edits";
import { type Lines, type Position, skipBlanks } from "./lines";
import { Passage } from "./passage";

const WORD = /[\p{L}\p{N}]+/gu;

function occurrences(text: string, needle: string, wholeWord: boolean): number[] {
  if (wholeWord) return [...text.matchAll(WORD)].filter((match) => match[0] === needle).map((match) => match.index);
  const found: number[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) found.push(at);
  return found;
}

/** Where words were reordered, this finds the same occurrence of the one at `offset`, else of the character. */
function followOffset(before: string, after: string, offset: number): number | undefined {
  if (keepsWords(before, after)) return offsetFollower(before, after)(offset);
  const words = [...before.matchAll(WORD)];
  const next = words.find((match) => match.index + match[0].length > offset);
  const gap = next ? before.slice(offset, next.index) : "";
  // Punctuation after a word goes with that word; a prefix or white space goes with the word that follows.
  const previous = words.findLast((match) => match.index <= offset);
  const attached = previous && !/\s/.test(before.slice(previous.index, offset + 1));
  const word = attached ? previous : gap.includes("\n") ? (previous ?? next) : (next ?? previous);
  if (word) {
    const old = occurrences(before, word[0], true);
    const fresh = occurrences(after, word[0], true);
    const at = fresh[old.indexOf(word.index)];
    if (at !== undefined && (fresh.length === old.length || word[0].length > 1)) {
      const moved = at + offset - word.index;
      return attached && after[moved] === before[offset] ? moved : at;
    }
  }
  const char = before[offset];
  if (char === undefined || /\s/.test(char)) return undefined;
  return occurrences(after, char, false)[occurrences(before, char, false).indexOf(offset)];
}

/** Where the cursor belongs after the edits: on the word that it was on. */
export function followCursor(lines: Lines, edits: readonly Edit[], cursor: Position): Position {
  let shift = 0;
  for (const edit of edits) {
    if (cursor.line < edit.start) break;
    if (cursor.line >= edit.end) {
      shift += growth(edit);
      continue;
    }
    const before = new Passage(lines, edit);
    const after = new Passage(edit.lines, { start: 0, end: edit.lines.length });
    const row = Math.max(0, Math.min(cursor.line - edit.start, edit.lines.length - 1));
    const untouched = edit.lines[row] === lines[cursor.line];
    const offset = untouched ? undefined : followOffset(before.text, after.text, before.offsetAt(cursor));
    const fallback = { line: row, column: untouched ? cursor.column : skipBlanks(edit.lines[row] ?? "") };
    const { line, column } = offset === undefined ? fallback : after.positionAt(offset);
    return { line: edit.start + shift + line, column };
  }
  return { line: cursor.line + shift, column: cursor.column };
}
