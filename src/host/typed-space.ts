// A reflow drops the space that was just typed, and the next word would be glued to the last.
import { followCursor } from "../text/cursor";
import { type Edit, growth } from "../text/edits";
import type { Lines, Position } from "../text/lines";

/** The edits with the white space before an Insert-mode cursor put back, and the cursor after it. */
export function keepingTypedSpace(
  lines: Lines,
  edits: Edit[],
  cursor: Position,
): { edits: Edit[]; cursor: Position } | undefined {
  const line = lines[cursor.line] ?? "";
  const wordEnd = line.slice(0, cursor.column).trimEnd().length;
  const endsLine = wordEnd === line.trimEnd().length;
  const typed = line.slice(wordEnd, endsLine ? undefined : cursor.column);
  // A cursor that touches a word goes where the word goes.
  if (wordEnd === 0 || typed === "" || /\S/.test(line[cursor.column] ?? "")) return undefined;
  const last = [...line.slice(Math.max(0, wordEnd - 2), wordEnd)].at(-1) ?? "";
  const moved = followCursor(lines, edits, { line: cursor.line, column: wordEnd - last.length });
  const column = moved.column + last.length;
  let shift = 0;
  for (const edit of edits) {
    const row = moved.line - edit.start - shift;
    const text = edit.lines[row];
    shift += growth(edit);
    if (text === undefined) continue;
    if (text.slice(moved.column, column) !== last) return undefined;
    const rest = text.slice(column).trim() === "" ? "" : text.slice(column);
    // Two spaces that come to end a line would be a hard break.
    const space = endsLine && rest === "" ? typed : " ";
    const kept = { ...edit, lines: edit.lines.with(row, text.slice(0, column) + space + rest) };
    const offset = Math.min(cursor.column - wordEnd, space.length);
    return { edits: edits.map((each) => (each === edit ? kept : each)), cursor: { ...moved, column: column + offset } };
  }
  return undefined;
}
