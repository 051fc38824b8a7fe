// Follows brackets, quotes, tags and emphasis marks through a side's edits, in any format.
import type { LineRange } from "../text/lines";
import type { Amendment } from "./amendments";
import type { Atom } from "./atoms";

const MARK = /<(\/?)([a-z]\w*)[^<>]*>|[()[\]{}“”«»「」（）]|[`$"]|([*_~=+/])\3*/gi;
const [OPENING, CLOSING] = ["([{“«「（", ")]}”»」）"];
/** The same mark opens and closes, wherever it stands. */
const TOGGLES = '`$"';
/** A mark leans on a letter that is no further off than this. */
const NEAR = 12;
const LETTER = /[\p{L}\p{N}]/u;

/** Each mark, and whether it opens (1) or closes (-1). In "and/or" there is none. */
function marksIn(atoms: readonly Atom[]): [mark: string, step: number][] {
  const marked = atoms.filter(({ kind, text }) => kind === "word" && text.search(MARK) >= 0);
  return marked.flatMap(({ text }) =>
    Array.from(text.matchAll(MARK), ({ 0: mark, 1: slash, 2: tag, index }): [string, number] => {
      if (tag) return [tag, slash ? -1 : 1];
      if (CLOSING.includes(mark)) return [OPENING.charAt(CLOSING.indexOf(mark)), -1];
      if (OPENING.includes(mark) || TOGGLES.includes(mark)) return [mark, 1];
      const leansOn = (part: string): number => Number(LETTER.test(part));
      return [
        mark.charAt(0),
        mark.length *
          (leansOn(text.slice(index, index + NEAR)) - leansOn(text.slice(Math.max(0, index - NEAR), index))),
      ];
    }).filter(([, step]) => step !== 0),
  );
}

export const changesMarks = ({ removed, added }: Amendment): boolean => `${marksIn(removed)}` !== `${marksIn(added)}`;

/** The runs of the base over which one side's amendments leave a pair open, as when it puts emphasis around them. */
export function openRuns(amendments: readonly Amendment[]): LineRange[] {
  const runs: LineRange[] = [];
  const open = new Map<string, number>();
  const count = (atoms: readonly Atom[], sign: number): void => {
    for (const [mark, step] of marksIn(atoms)) {
      const depth = (open.get(mark) ?? 0) + sign * step;
      if (depth === 0 || (TOGGLES.includes(mark) && depth % 2 === 0)) open.delete(mark);
      else open.set(mark, depth);
    }
  };
  for (const { old, removed, added } of amendments) {
    const run = open.size > 0 ? runs.at(-1) : undefined;
    count(removed, -1);
    count(added, 1);
    if (run && open.size === 0) run.end = old.end;
    if (!run && open.size > 0) runs.push({ start: old.start, end: Infinity });
  }
  return runs;
}
