// What the two sides did to a run of atoms, as one list.
import { firstIndex, type LineRange } from "../text/lines";
import { type Atom, isBlankLine, startsBlock } from "./atoms";
import { type Change, type Changes, keysOf, settled } from "./changes";
import type { MoveTest } from "./moves";
import { diffAtoms } from "./sentences";
import { eachSide, otherSide, SIDES, type Side, type Versions } from "./versions";

/** A change of one side, or the same change of both. */
export interface Amendment extends Change {
  side: Side | "both";
  removed: Atom[];
  added: Atom[];
}

/** So many untouched words must part the edits of two sides. */
const MARGIN = 2;

/** Whether the atoms are worth the margin. A CJK character is half a word, and a line with text is enough. */
export function isMargin(atoms: readonly Atom[], start: number, end: number): boolean {
  let words = 0;
  for (let at = start; at < end && words < MARGIN; at++) {
    const atom = atoms[at] as Atom;
    if (atom.kind === "word") words += atom.joint === "nothing" ? 0.5 : 1;
    else if (atom.kind === "line" && !isBlankLine(atom)) return true;
  }
  return words >= MARGIN;
}

const sizeOf = ({ start, end }: LineRange): number => end - start;
const changeAt = (old: LineRange, fresh: LineRange): Change => ({ old, fresh, reach: { ...old } });

/** As many atoms in place of as many of their kind are changed one by one, so that the sides may share some of that. */
function oneByOne(change: Change, base: readonly Atom[], side: readonly Atom[]): Change[] {
  const { old, fresh } = change;
  if (sizeOf(old) < 2 || sizeOf(old) !== sizeOf(fresh)) return [change];
  const removed = base.slice(old.start, old.end);
  if (removed.some(({ kind }, at) => kind !== side[fresh.start + at]?.kind)) return [change];
  const single = (start: number): LineRange => ({ start, end: start + 1 });
  return removed.map((_, at) => changeAt(single(old.start + at), single(fresh.start + at)));
}

const deletesBlocks = ({ old, fresh }: Change, base: readonly Atom[]): boolean =>
  sizeOf(fresh) === 0 && startsBlock(base[old.start]?.key) && startsBlock(base[old.end]?.key);

/**
 * Cuts a deletion of whole blocks around those of the other side that lie within it, so that they are shared.
 * One that only overlaps it may be of the next block, which starts or ends alike.
 */
function cutDeletion(change: Change, others: readonly LineRange[]): Change[] {
  const { old, fresh, reach } = change;
  const within = others.slice(
    firstIndex(others, ({ start }) => start >= old.start),
    firstIndex(others, ({ end }) => end > old.end),
  );
  const inner = [...new Set(within.flatMap(({ start, end }) => [start, end]))].filter(
    (at) => at > old.start && at < old.end,
  );
  return [old.start, ...inner].map((start, index) => {
    const piece = changeAt({ start, end: inner[index] ?? old.end }, fresh);
    if (index === 0) piece.reach.start = reach.start;
    return piece;
  });
}

function changesIn(atoms: Versions<Atom[]>, hasMoved: MoveTest): Changes {
  const { base } = atoms;
  const changes = eachSide((side) => {
    const differences = diffAtoms(base, atoms[side], (sentence) => hasMoved(side, "sentence", sentence));
    return settled(differences, keysOf(base), keysOf(atoms[side]), startsBlock);
  });
  return eachSide((side) => {
    const others = changes[otherSide(side)].filter((change) => deletesBlocks(change, base)).map(({ old }) => old);
    return changes[side].flatMap((change) => {
      // It makes no difference whether a blank line came with the block above it or with the one below.
      while (change.reach.start < change.old.start && isBlankLine(base[change.reach.start])) change.reach.start++;
      return deletesBlocks(change, base) ? cutDeletion(change, others) : oneByOne(change, base, atoms[side]);
    });
  });
}

/** A stray "the" or blank line that survives a rewrite is no untouched text. */
function bridge(amendments: readonly Amendment[], base: readonly Atom[]): void {
  for (const [index, { reach }] of amendments.entries()) {
    const next = amendments[index + 1]?.reach.start ?? reach.end;
    if (next > reach.end && !isMargin(base, reach.end, next)) reach.end = next;
  }
}

const identityOf = ({ old, added }: Amendment): string => [old.start, old.end, ...keysOf(added)].join("\0");
/** Words that are added to a paragraph come before the blocks that are added after it. */
const rankOf = ({ added }: Amendment): number => (added[0]?.kind === "word" ? 0 : 1);

/** The amendments are in the order of the base. */
export function compareAtoms(
  atoms: Versions<Atom[]>,
  hasMoved: MoveTest,
): { changes: Changes; amendments: Amendment[] } {
  const changes = changesIn(atoms, hasMoved);
  const { ours, theirs } = eachSide((side) =>
    changes[side].map(({ old, fresh, reach }): Amendment => {
      const [removed, added] = [atoms.base.slice(old.start, old.end), atoms[side].slice(fresh.start, fresh.end)];
      return { old, fresh, reach, side, removed, added };
    }),
  );
  const known = new Map(ours.map((amendment) => [identityOf(amendment), amendment]));
  const amendments = [...ours];
  for (const amendment of theirs) {
    const same = known.get(identityOf(amendment));
    if (same) same.side = "both";
    else amendments.push(amendment);
  }
  for (const side of SIDES)
    bridge(
      amendments.filter((amendment) => amendment.side === side),
      atoms.base,
    );
  amendments.sort((a, b) => a.old.start - b.old.start || a.old.end - b.old.end || rankOf(a) - rankOf(b));
  return { changes, amendments };
}
