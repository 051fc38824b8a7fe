// Compares two runs of atoms by whole sentences first. By words alone, two similar sentences that changed places
// look like small edits to both, and the other side's edit would land in the wrong one.
import { type Difference, diff } from "../text/diff";
import type { Atom } from "./atoms";
import { type Keyed, keysOf, shifted } from "./changes";

/** A rough test is enough, since it is the same for each version. */
const ENDS_SENTENCE = /[.!?。！？][^\p{L}\p{N}]{0,4}$/u;
/** A shorter sentence may recur by chance, unless it is a whole paragraph. So may a line with no letter, as `---`. */
const LEAST_WORDS = 3;
const LETTER = /[\p{L}\p{N}]/u;

/** The sentences, and the lines that are no prose. */
export function sentencesIn(atoms: readonly Atom[]): Keyed[] {
  const sentences: Keyed[] = [];
  let start = 0;
  for (const [at, atom] of atoms.entries()) {
    const isWord = atom.kind === "word";
    if (isWord && atoms[at + 1]?.kind === "word" && !ENDS_SENTENCE.test(atom.text.slice(-5))) continue;
    const isParagraph = atoms[start - 1]?.kind === "opening" && atoms[at + 1]?.kind !== "word";
    if (isWord ? isParagraph || at + 1 - start >= LEAST_WORDS : atom.kind === "line" && LETTER.test(atom.text)) {
      sentences.push({ start, end: at + 1, key: keysOf(atoms.slice(start, at + 1)).join("\0") });
    }
    start = at + 1;
  }
  return sentences;
}

/** The words of a sentence that moved match no others. */
export function diffAtoms(
  old: readonly Atom[],
  fresh: readonly Atom[],
  hasMoved: (sentence: string) => boolean,
): Difference[] {
  const [before, after] = [sentencesIn(old), sentencesIn(fresh)];
  const [oldKeys, freshKeys] = [keysOf(old), keysOf(fresh)];
  const differences: Difference[] = [];
  let [oldFrom, freshFrom] = [0, 0];
  const compareUpTo = (oldEnd: number, freshEnd: number): void => {
    for (const found of diff(oldKeys.slice(oldFrom, oldEnd), freshKeys.slice(freshFrom, freshEnd)))
      differences.push({ old: shifted(found.old, oldFrom), fresh: shifted(found.fresh, freshFrom) });
  };
  const hideIfMoved = (keys: string[], { start, end, key }: Keyed, mask: string): void => {
    if (end - start > 1 && hasMoved(key)) keys.fill(mask, start, end);
  };
  let [a, b] = [0, 0];
  const keepUpTo = (end: number): void => {
    for (; a < end; a++, b++) {
      const [sentence, same] = [before[a] as Keyed, after[b] as Keyed];
      compareUpTo(sentence.start, same.start);
      [oldFrom, freshFrom] = [sentence.end, same.end];
    }
  };
  for (const change of diff(keysOf(before), keysOf(after))) {
    keepUpTo(change.old.start);
    for (; a < change.old.end; a++) hideIfMoved(oldKeys, before[a] as Keyed, "old");
    for (; b < change.fresh.end; b++) hideIfMoved(freshKeys, after[b] as Keyed, "fresh");
  }
  keepUpTo(before.length);
  compareUpTo(old.length, fresh.length);
  return differences;
}
