import { firstIndex, isBlank, type LineRange, type Lines, spliced } from "../text/lines";
import { type Block, type Scanner, shiftBlock } from "./model";

/** How far past its end a scanner may look without saying so. */
export const LOOKAHEAD = 4;

export interface ParsedUnit extends LineRange {
  /** The scanner's state before and after. */
  before: string;
  after: string;
  reach: number;
  blocks: Block[];
  /** How far the unit has moved since its blocks were last brought up to date. */
  moved: number;
}

/** A document's blocks, read no further than asked for, and read again only around an edit. */
export class Parse {
  private units: ParsedUnit[] = [];
  /** The furthest that any unit has looked past its end. */
  private longestLook = 0;

  constructor(
    readonly scanner: Scanner,
    private lines: Lines,
  ) {}

  private scanAfter(previous: ParsedUnit | undefined): ParsedUnit {
    const start = previous?.end ?? 0;
    const before = previous?.after ?? "";
    const unit = this.scanner(this.lines, start, before);
    const reach = Math.max(unit.reach ?? 0, unit.end + LOOKAHEAD);
    this.longestLook = Math.max(this.longestLook, reach - unit.end);
    // A copy has no spare room, where an array that was pushed to has 16 slots of it.
    return { start, end: unit.end, before, after: unit.state, reach, blocks: unit.blocks.slice(), moved: 0 };
  }

  unitsIn(range: LineRange): ParsedUnit[] {
    const end = Math.min(range.end, this.lines.length);
    while ((this.units.at(-1)?.end ?? 0) < end) this.units.push(this.scanAfter(this.units.at(-1)));
    const found = this.units.slice(
      firstIndex(this.units, (unit) => unit.end > range.start),
      firstIndex(this.units, (unit) => unit.start >= end),
    );
    for (const unit of found) {
      if (unit.moved !== 0) unit.blocks = unit.blocks.map((block) => shiftBlock(block, unit.moved));
      unit.moved = 0;
    }
    return found;
  }

  /** Takes note that `replaced` became `count` lines. */
  update(lines: Lines, replaced: LineRange, count: number): void {
    this.lines = lines;
    const old = this.units;
    let first = firstIndex(old, (unit) => unit.end + this.longestLook > replaced.start);
    while ((old[first]?.reach ?? Infinity) <= replaced.start) first++;
    if (first >= old.length) return;
    const shift = count - (replaced.end - replaced.start);
    const fresh: ParsedUnit[] = [];
    let kept = firstIndex(old, (unit) => unit.start > replaced.end);
    for (let previous = old[first - 1]; kept < old.length; ) {
      const at = previous?.end ?? 0;
      while (kept < old.length && (old[kept]?.start ?? 0) + shift < at) kept++;
      const candidate = old[kept];
      if (!candidate) break;
      if (candidate.start + shift === at && candidate.before === (previous?.after ?? "")) break;
      previous = this.scanAfter(previous);
      fresh.push(previous);
    }
    for (let index = kept; shift !== 0 && index < old.length; index++) {
      const unit = old[index] as ParsedUnit;
      unit.start += shift;
      unit.end += shift;
      unit.reach += shift;
      unit.moved += shift;
    }
    this.units = spliced(old, first, kept - first, fresh);
  }
}

/** A unit for the blank lines at `start`, if there are any. */
export function blankLines(
  lines: Lines,
  start: number,
  state: string,
): { end: number; blocks: []; state: string } | undefined {
  let end = start;
  while (end < lines.length && isBlank(lines[end])) end++;
  return end > start ? { end, blocks: [], state } : undefined;
}
