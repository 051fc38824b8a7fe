// The lines where reflow is switched off, by a comment or by a conflict.
import type { Document } from "../../core/document";
import { findLine, firstIndex, isBlank, type LineRange } from "../../text/lines";
import { mergeSpans } from "../../text/passage";
import { conflictedLines } from "./conflicted";
import { markersIn } from "./off-comments";

/** The length of a line's indent and quote marks. */
const depthOf = (line: string): number => /^[\s>]*/.exec(line)?.[0].length ?? 0;

/** Where the thing after line `marker` ends: a paragraph, a list, a quote, or a statement with what is indented under it. */
function endOfNext(doc: Document, marker: number): number {
  const { lines } = doc;
  const margin = depthOf(doc.line(marker));
  const isGap = (line: string): boolean => isBlank(line) || (depthOf(line) === line.length && line.length <= margin);
  const first = findLine(lines, marker + 1, (line) => !isGap(line));
  const depth = depthOf(doc.line(first));
  const [opening] = doc.blocksAt(first);
  if (opening?.kind === "heading") return opening.end;
  for (let end = first + 1; ; ) {
    end = findLine(lines, end, (line) => isGap(line) || depthOf(line) < Math.min(margin, depth));
    const next = findLine(lines, end, (line) => !isGap(line));
    if (next === end || next >= lines.length) return end;
    const nextDepth = depthOf(doc.line(next));
    const isSibling = opening?.kind === "item" && nextDepth === depth && doc.blocksAt(next)[0]?.kind === "item";
    if (nextDepth <= depth && !isSibling) return end;
    end = next + 1;
  }
}

/** Sorted, and with the markers' own lines. An "off" with no "on" holds to the end. */
function offRanges(doc: Document): LineRange[] {
  const ranges = [...conflictedLines(doc)];
  const open = new Map<string, LineRange>();
  let ignoredUpTo = 0;
  for (const { line, tool, action } of markersIn(doc)) {
    if (action === "file") return [doc.all];
    const range = { start: line, end: line + 1 };
    ranges.push(range);
    const started = open.get(tool);
    if (action === "next") {
      // Inside what is ignored already, a search for the end would go over the same lines again.
      if (line + 1 >= ignoredUpTo) range.end = ignoredUpTo = endOfNext(doc, line);
    } else if (action === "off" && !started) {
      range.end = doc.lines.length;
      open.set(tool, range);
    } else if (action === "on" && started) {
      started.end = line;
      open.delete(tool);
    }
  }
  return mergeSpans(ranges);
}

/** The parts of `range` that may be reflowed. */
export function partsOn(doc: Document, range: LineRange): LineRange[] {
  const ranges = doc.cached(offRanges);
  if (ranges.length === 0) return [range];
  const parts: LineRange[] = [];
  let { start } = range;
  for (let index = firstIndex(ranges, ({ end }) => end > range.start); ; index++) {
    const off = ranges[index];
    const end = Math.min(off?.start ?? Infinity, range.end);
    if (start < end) parts.push({ start, end });
    if (!off || off.end >= range.end) return parts;
    start = off.end;
  }
}

export function isOff(doc: Document, line: number): boolean {
  return partsOn(doc, { start: line, end: line + 1 }).length === 0;
}
