// Tells text that a side moved from text that it deleted, however far it went.
import { type Atom, atomsIn } from "./atoms";
import { type Changes, type Keyed, keysOf } from "./changes";
import type { Manuscript } from "./manuscript";
import { sentencesIn } from "./sentences";
import { otherSide, type Side, type Version, type Versions } from "./versions";

/** So many words in a row are the same text, and no chance. */
const PHRASE = 4;

export function phrasesIn(atoms: readonly Atom[]): string[] {
  const keys = keysOf(atoms.filter(({ kind }) => kind === "word"));
  return keys.slice(PHRASE - 1).map((_, start) => keys.slice(start, start + PHRASE).join(""));
}

const CUTTERS = { sentence: (atoms: readonly Atom[]) => keysOf(sentencesIn(atoms)), phrase: phrasesIn };

/** Whether a text is in a block of the base that the side changed, and also in one that only this side has. */
export type MoveTest = (side: Side, kind: keyof typeof CUTTERS, text: string) => boolean;

/** `changes` are those of the `blocks`, which are read when the first question comes. */
export function moveTest(manuscripts: Versions<Manuscript>, blocks: Versions<Keyed[]>, changes: Changes): MoveTest {
  const changedIn = (version: Version, side: Side): Keyed[] =>
    changes[side].flatMap((change) => {
      const { start, end } = version === "base" ? change.old : change.fresh;
      return blocks[version].slice(start, end);
    });
  const inBoth = (side: Side, cut: (atoms: Atom[]) => string[]): Set<string> => {
    const textsOf = (version: Version, some: Keyed[]): string[] =>
      some.flatMap((block) => cut(atomsIn(manuscripts[version], block)));
    const departed = new Set(textsOf("base", changedIn("base", side)));
    const agreed = new Set(keysOf(changedIn(otherSide(side), otherSide(side))));
    const arrived = textsOf(
      side,
      changedIn(side, side).filter(({ key }) => !agreed.has(key)),
    );
    return new Set(arrived.filter((text) => departed.has(text)));
  };
  const known = new Map<string, Set<string>>();
  return (side, kind, text) => {
    const texts = known.get(side + kind) ?? inBoth(side, CUTTERS[kind]);
    known.set(side + kind, texts);
    return texts.has(text);
  };
}
