import type { Context, Outcome } from "../../core/context";
import type { Direction, Escapes } from "../../core/format";
import { replaceLines } from "../../text/edits";
import { escapeOrgLine, ORG_ESCAPED_KINDS, unescapeOrgLine } from "./blocks";
import { BEFORE_EMPHASIS } from "./dialect";
import { orgMarkPairs, ZERO_WIDTH_SPACE } from "./emphasis";

const ORG_ESCAPE = new RegExp(String.raw`(?<=${BEFORE_EMPHASIS}[*/_+=~])\u200b|(?<=\[)\u200b(?=\[)`, "g");

/** Inside an Org block the escape is a comma. With no range, the whole block is meant. */
function inBlock({ doc, range, ranged, cursor }: Context, direction: Direction): Outcome | undefined {
  const [block] = doc.blocksAt(ranged ? range.start : cursor.line);
  if (block?.kind !== "literal" || !block.fenced) return undefined;
  if (!ORG_ESCAPED_KINDS.test(/^\s*#\+begin_(\w+)/i.exec(doc.line(block.start))?.[1] ?? "")) return undefined;
  const inside = { start: block.start + 1, end: block.end - 1 };
  const lines = ranged ? { start: Math.max(inside.start, range.start), end: Math.min(inside.end, range.end) } : inside;
  const converted = doc.slice(lines).map(direction === "escape" ? escapeOrgLine : unescapeOrgLine);
  return { edits: converted.length > 0 ? [replaceLines(lines, converted)] : [] };
}

export const orgEscapes: Escapes = {
  escape(text) {
    const marks = new Set(orgMarkPairs(text).map(({ open }) => open.start));
    return text.replace(/[*/_+=~]|\[(?=\[)/g, (mark, at: number) =>
      mark === "[" || marks.has(at) ? mark + ZERO_WIDTH_SPACE : mark,
    );
  },
  unescape: (text) => text.replace(ORG_ESCAPE, ""),
  inBlock,
  sparesMarkers: true,
};
