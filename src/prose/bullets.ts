// Writes lists whose depth is their indent.
import type { ListRow, Lists } from "../core/format";
import { blankOut } from "../text/width";

export function markersOf({ markers = ["-", "+", "1."] }: Lists): readonly string[] {
  return markers;
}

export function markerAt(marker: string, index: number): string {
  return marker.replace(/\d+/, (first) => String(Number(first) + index));
}

export function bullets(items: readonly string[][], marker: string): string[] {
  return items.flatMap((lines, index) => {
    const head = `${markerAt(marker, index)} `;
    return lines.map((line, row) => (row === 0 ? head : blankOut(head)) + line);
  });
}

function asItems(rows: ListRow[], kind: string, spaced: boolean): string[] {
  const counts: number[] = [];
  const indents = [""];
  return rows.flatMap(({ text, depth, done }, index) => {
    if (text === "") return [""];
    counts.length = depth + 1;
    counts[depth] = (counts[depth] ?? 0) + 1;
    const head = `${indents[depth]}${kind === "number" ? `${counts[depth]}.` : "-"} `;
    indents[depth + 1] = blankOut(head);
    const line = head + (kind === "todo" ? `[${done ? "x" : " "}] ` : "") + text;
    const previous = rows[index - 1];
    return spaced && previous?.text && previous.depth !== depth ? ["", line] : [line];
  });
}

/** `spaced`: a blank line stands wherever the depth changes. */
export function bulletLists(spaced = false): Lists {
  return {
    write: (rows, kind) => asItems(rows, kind, spaced),
    nest: (items, children, marker) => [
      ...bullets(items, marker),
      ...(spaced && children.length > 0 ? [""] : []),
      ...bullets(children, marker).map((line) => blankOut(`${marker} `) + line),
    ],
  };
}
