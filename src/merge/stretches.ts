// Cuts three versions of some lines into stretches that can be merged one at a time.

import { type Amendment, compareAtoms } from "./amendments";
import { type Atom, atomsIn, isBlankLine } from "./atoms";
import { keptItems } from "./changes";
import type { Manuscript } from "./manuscript";
import type { MoveTest } from "./moves";
import { cutAt, eachVersion, type Ranges, type Versions } from "./versions";

export interface Comparison {
  manuscripts: Versions<Manuscript>;
  hasMoved: MoveTest;
}

/** A line or paragraph whose start both sides kept, and all that follows it up to the next such start. */
export interface Stretch {
  lines: Ranges;
  /** The atoms of the whole comparison, and where in them the stretch lies. */
  atoms: Versions<Atom[]>;
  span: Ranges;
  /** In the order of the base. */
  amendments: Amendment[];
  hasMoved: MoveTest;
}

export function stretchesIn({ manuscripts, hasMoved }: Comparison, whole: Ranges): Stretch[] {
  const atoms = eachVersion((version) => atomsIn(manuscripts[version], whole[version]));
  const { changes, amendments } = compareAtoms(atoms, hasMoved);
  const cuts = keptItems(changes, atoms.base.length, "reach").filter(
    ({ base }) => atoms.base[base]?.kind !== "word" && !isBlankLine(atoms.base[base]),
  );
  const all = eachVersion((version) => ({ start: 0, end: atoms[version].length }));
  let next = 0;
  return cutAt(all, cuts).map((span) => {
    const first = next;
    while ((amendments[next]?.old.start ?? Infinity) <= span.base.end) next++;
    const lines = eachVersion((version) => {
      const lineAt = (index: number): number => atoms[version][index]?.line ?? whole[version].end;
      return { start: lineAt(span[version].start), end: lineAt(span[version].end) };
    });
    return { lines, atoms, span, amendments: amendments.slice(first, next), hasMoved };
  });
}
