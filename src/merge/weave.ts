// Writes a section with the revisions of both sides. Each word keeps the line end that a side gave it.
import { append, type LineRange } from "../text/lines";
import type { Atom, Opening, WordAtom } from "./atoms";
import { GOES_ON } from "./manuscript";
import type { Section } from "./sections";
import { changedValue, eachVersion, type Side, type Versions } from "./versions";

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
  keys: string[];
  /** Counted from the first of `lines`. */
  paragraphs: LineRange[];
}

export function strandsOf({ atoms, span, revisions }: Section): Strand[] {
  const strands: Strand[] = [];
  const at = eachVersion((version) => span[version].start);
  const keepUpTo = (end: number): void => {
    for (; at.base < end; at.base++, at.ours++, at.theirs++)
      strands.push({ atom: atoms.base[at.base] as Atom, kept: { ...at } });
  };
  for (const { side, old, removed, added } of revisions) {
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

/** The sides that added or removed a line end between words that they kept. */
export function rewraps(section: Section, side: Side): boolean {
  const { base, [side]: own } = section.atoms;
  const endsLine = (atom: Atom | undefined): boolean => atom?.kind === "word" && atom.gap.includes("\n");
  const strands = strandsOf(section);
  return strands.some(({ kept }, index) => {
    const next = strands[index + 1];
    if (!kept || next?.atom.kind !== "word" || next.kept?.base !== kept.base + 1) return false;
    return endsLine(base[kept.base]) !== endsLine(own[kept[side]]);
  });
}

/** The white space after a word. A version has a say if the same kind of joint follows the word there. */
function gapAfter({ atoms }: Section, strand: Strand, isLast: boolean, leader: Side): string {
  const { gap, joint } = strand.atom as WordAtom;
  const indexes = strand.kept ?? strand.replaces;
  if (!indexes) return gap;
  const gaps = eachVersion((version) => {
    const [atom, next] = [atoms[version][indexes[version]], atoms[version][indexes[version] + 1]];
    return atom?.kind === "word" && atom.joint === joint && isLast === (next?.kind !== "word") ? atom.gap : undefined;
  });
  const given = eachVersion((version) => gaps[version] ?? gaps.base);
  return changedValue(given, leader) ?? gap;
}

/** `leader` is the side whose layout wins where both changed it. */
export function weave(section: Section, leader: Side): Woven {
  const strands = strandsOf(section);
  const woven: Woven = { lines: [], roles: [], keys: strands.map(({ atom }) => atom.key), paragraphs: [] };
  const merged = <T extends Atom>({ atom, kept }: Strand, field: (atom: T) => string): string =>
    kept
      ? changedValue(
          eachVersion((version) => field(section.atoms[version][kept[version]] as T)),
          leader,
        )
      : field(atom as T);
  for (let index = 0; index < strands.length; ) {
    const first = strands[index++] as Strand;
    woven.roles.push(first.atom.role);
    if (first.atom.kind === "line") {
      woven.lines.push(first.atom.text);
      continue;
    }
    let text = first.atom.text;
    for (let word = strands[index]; word?.atom.kind === "word"; word = strands[++index]) {
      const isLast = strands[index + 1]?.atom.kind !== "word";
      text += merged(word, (atom) => atom.text) + gapAfter(section, word, isLast, leader);
    }
    const hang = merged<Opening>(first, (atom) => atom.hang ?? "");
    const rows = text.split("\n").map((row, at) => (at === 0 ? row : hang + row));
    woven.paragraphs.push({ start: woven.lines.length, end: woven.lines.length + rows.length });
    append(woven.lines, rows);
    append(woven.roles, rows.slice(1).fill(GOES_ON));
  }
  return woven;
}
