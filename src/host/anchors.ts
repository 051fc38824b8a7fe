// Tells the shim where the marks in reflowed lines belong afterwards, and how to change the gaps alone.
import { changedGaps, keepsWords, offsetFollower } from "../text/alignment";
import { acrossLines, byteFinder, byteLength, indexFinder } from "../text/bytes";
import { CJK } from "../text/cjk";
import { applyEdits, type Edit } from "../text/edits";
import type { Lines, Position } from "../text/lines";
import { Passage } from "../text/passage";
import { openBuffer } from "./buffers";
import type { Request } from "./protocol";

/** A line and a byte, both from 0. Lines count from the edit's first. */
type Point = [row: number, byte: number];

interface AnchoredEdit {
  edit: [start: number, end: number, lines: string[]];
  /** With each, whether a range ends there. */
  anchors: [...Point, ends: boolean][];
  wantsSplices: boolean;
}

interface Followed {
  anchors: Point[];
  /** The arguments for `nvim_buf_set_text`, first to last. */
  splices?: [...Point, ...Point, lines: string[]][];
}

/** Neovim copies a whole line for each splice, and keeps the copy for undo. */
const MOST_COPIED = 20_000_000;

/** The lines and the start of the next one, where a range may end. */
function withBytes(lines: Lines): { text: string; offsetOf(point: Point): number; pointAt(offset: number): Point } {
  const all = [...lines, ""];
  const passage = new Passage(all, { start: 0, end: all.length });
  const [indexIn, byteIn] = [acrossLines(indexFinder, all), acrossLines(byteFinder, all)];
  return {
    text: passage.text,
    offsetOf: ([line, byte]) => passage.offsetAt({ line, column: indexIn(line, byte) }),
    pointAt: (offset) => {
      const { line, column } = passage.positionAt(offset);
      return [line, byteIn(line, column)];
    },
  };
}

function followEdit(
  lines: Lines,
  { edit: [start, end, fresh], anchors, wantsSplices }: AnchoredEdit,
): Followed | false {
  const old = lines.slice(start, end);
  const [before, after] = [withBytes(old), withBytes(fresh)];
  if (!keepsWords(before.text, after.text)) return false;
  // The last line end is no gap: the buffer may end there.
  const gaps = changedGaps(before.text.slice(0, -1), after.text.slice(0, -1));
  const moved = offsetFollower(before.text, after.text, gaps);
  const longest = [...old, ...fresh].reduce((most, line) => Math.max(most, line.length), 0);
  const spliced = wantsSplices && longest * gaps.length <= MOST_COPIED ? gaps : undefined;
  return {
    anchors: anchors.map(([row, byte, ends]) => after.pointAt(moved(before.offsetOf([row, byte]), ends))),
    splices: spliced?.map((gap) => [
      ...before.pointAt(gap.old.start),
      ...before.pointAt(gap.old.end),
      after.text.slice(gap.fresh.start, gap.fresh.end).split("\n"),
    ]),
  };
}

/** The answer is false for an edit that does not keep its words. */
export function followAnchors(request: Request & { anchored: AnchoredEdit[] }): (Followed | false)[] {
  const { doc } = openBuffer(request.buffer, request.options);
  return request.anchored.map((anchored) => followEdit(doc.lines, anchored));
}

/** What a reflow never breaks inside. */
const PIECE = new RegExp(`${CJK.source}|(?:(?!${CJK.source})\\S)+`, "gu");

/** For edits that reorder text: each word of their lines, its length in bytes, and the point that it moves to. */
export function movedWords(lines: Lines, edits: readonly Edit[], follow: (position: Position) => Position): number[][] {
  const [oldByte, freshByte] = [acrossLines(byteFinder, lines), acrossLines(byteFinder, applyEdits(lines, edits))];
  const words: number[][] = [];
  for (const { start, end } of edits) {
    for (let line = start; line < end; line++) {
      for (const { 0: word, index: column } of lines[line]?.matchAll(PIECE) ?? []) {
        const to = follow({ line, column });
        words.push([line, oldByte(line, column), byteLength(word), to.line, freshByte(to.line, to.column)]);
      }
    }
  }
  return words;
}
