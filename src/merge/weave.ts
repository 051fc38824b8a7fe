// Writes a stretch with the amendments of both sides. Each word keeps the line end that a side gave it.
import { append, type LineRange } from "../text/lines";
import { type Atom, meaningOf, type PrefixAtom, type WordAtom } from "./atoms";
import { GOES_ON } from "./manuscript";
import type { Stretch } from "./stretches";
import { changedValue, eachVersion, otherSide, type Side, type Version, type Versions } from "./versions";

/** An atom of the result, and its index in each version that has it. */
interface Strand {
  atom: Atom;
  kept?: Versions<number>;
  /** For the last word of a replacement: where each version has the last word that it stands for. */
  replaces?: Versions<number>;
}

export interface Woven {
  lines: string[];
  roles: string[];
  /** What each atom must be, when the lines are read again. */
  meanings: string[];
  /** Counted from the first of `lines`. One that a side wrote anew is not among them, and stays as it was written. */
  paragraphs: LineRange[];
}

function strandsOf({ atoms, span, amendments }: Stretch): Strand[] {
  const strands: Strand[] = [];
  const at = eachVersion((version) => span[version].start);
  const keepUpTo = (end: number): void => {
    for (; at.base < end; at.base++, at.ours++, at.theirs++)
      strands.push({ atom: atoms.base[at.base] as Atom, kept: { ...at } });
  };
  for (const { side, old, removed, added } of amendments) {
    keepUpTo(old.start);
    for (const atom of added) strands.push({ atom });
    at.base += removed.length;
    at.ours += (side === "theirs" ? removed : added).length;
    at.theirs += (side === "ours" ? removed : added).length;
    const last = strands.at(-1);
    if (last && removed.length > 0 && added.length > 0) last.replaces = eachVersion((version) => at[version] - 1);
  }
  keepUpTo(span.base.end);
  return strands;
}

/** The words of the base from the first to the last after which the side added or removed a line end. */
export function rewrappedBy({ atoms, span, amendments }: Stretch, side: Side): LineRange | undefined {
  const endsLine = (atom: Atom | undefined): boolean => atom?.kind === "word" && atom.gap.includes("\n");
  let [at, shift] = [span.base.start, span[side].start - span.base.start];
  let run: LineRange | undefined;
  const compareUpTo = (end: number): void => {
    for (; at + 1 < end; at++) {
      if (atoms.base[at + 1]?.kind === "word" && endsLine(atoms.base[at]) !== endsLine(atoms[side][at + shift]))
        run = { start: run?.start ?? at, end: at + 1 };
    }
  };
  for (const amendment of amendments.filter((each) => each.side !== otherSide(side))) {
    compareUpTo(amendment.old.start);
    at = amendment.old.end;
    shift += amendment.added.length - amendment.removed.length;
  }
  compareUpTo(span.base.end);
  return run;
}

/** The word with the white space that follows it in the result. One that ends its paragraph follows only its like. */
function spaced({ atoms }: Stretch, strand: Strand, next: Strand | undefined, leader: Side, led?: LineRange): WordAtom {
  const isLast = next?.atom.kind !== "word";
  const own = strand.atom as WordAtom;
  const indexes = strand.kept ?? strand.replaces;
  if (!indexes) return own;
  const words = eachVersion((version) => {
    const [atom, following] = [atoms[version][indexes[version]], atoms[version][indexes[version] + 1]];
    const fits = atom?.kind === "word" && isLast === (following?.kind !== "word");
    return fits && (strand.kept || atom.joint === own.joint) ? atom : undefined;
  });
  const differs = (field: "joint" | "gap"): Side | undefined =>
    [leader, otherSide(leader)].find((side) => words[side] && words[side][field] !== words.base?.[field]);
  // Among the leader's new line ends, those of the other side would only leave stubs.
  const isLed = led && next?.kept && led.start <= indexes.base && indexes.base < led.end;
  const { gap, joint } = words[differs("joint") ?? (isLed ? leader : differs("gap")) ?? "base"] ?? own;
  return { ...own, gap, joint };
}

/** `leader` is the side whose layout wins where both changed it. */
export function weave(stretch: Stretch, leader: Side): Woven {
  const strands = strandsOf(stretch);
  const led = rewrappedBy(stretch, leader);
  const woven: Woven = { lines: [], roles: [], meanings: [], paragraphs: [] };
  const merged = <T extends Atom>({ atom, kept }: Strand, field: (atom: T) => string): string => {
    const valueIn = (version: Version): string => field((kept ? stretch.atoms[version][kept[version]] : atom) as T);
    return changedValue(eachVersion(valueIn), leader);
  };
  for (let index = 0; index < strands.length; ) {
    const first = strands[index++] as Strand;
    woven.roles.push(first.atom.role);
    woven.meanings.push(meaningOf(first.atom));
    if (first.atom.kind !== "opening") {
      woven.lines.push(first.atom.text);
      continue;
    }
    let text = first.atom.text;
    let isNew = true;
    for (let strand = strands[index]; strand?.atom.kind === "word"; strand = strands[++index]) {
      const word = spaced(stretch, strand, strands[index + 1], leader, led);
      text += merged(strand, (atom) => atom.text) + word.gap;
      woven.meanings.push(meaningOf(word));
      isNew &&= !strand.kept;
    }
    const hang = merged<PrefixAtom>(first, (atom) => atom.hang);
    const rows = text.split("\n").map((row, at) => (at === 0 ? row : hang + row));
    if (!isNew) woven.paragraphs.push({ start: woven.lines.length, end: woven.lines.length + rows.length });
    append(woven.lines, rows);
    append(woven.roles, rows.slice(1).fill(GOES_ON));
  }
  return woven;
}
