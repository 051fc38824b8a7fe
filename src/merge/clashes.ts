// The rules by which two sides' amendments of one stretch are a conflict.
import { firstIndex, indentWidth } from "../text/lines";
import { type Amendment, isMargin } from "./amendments";
import { type Atom, isBlankLine } from "./atoms";
import { changesMarks, openRuns } from "./marks";
import { phrasesIn } from "./moves";
import type { Stretch } from "./stretches";
import { otherSide, SIDES, type Side } from "./versions";

export interface Clash {
  name: string;
  /** Markdown: the base, ours and theirs. */
  example: [string, string, string];
  /** Whether it stands even where git, which sees only lines, would merge the stretch. */
  firm?: boolean;
  when(stretch: Stretch): boolean;
}

const isOnly = (kind: Atom["kind"], { removed, added }: Amendment): boolean =>
  [...removed, ...added].every((atom) => atom.kind === kind);
const isInline = (amendment: Amendment): boolean => isOnly("word", amendment);
const hasRole = (role: string, { removed, added }: Amendment): boolean =>
  [...removed, ...added].some((atom) => atom.role === role);
const ofSide = ({ amendments }: Stretch, side: Side): Amendment[] =>
  amendments.filter((amendment) => amendment.side === side);

/** The openings of paragraphs, and the other lines with text. */
const blocksIn = (atoms: readonly Atom[]): Atom[] => atoms.filter((atom) => atom.kind !== "word" && !isBlankLine(atom));
const addsBlocks = ({ removed, added }: Amendment): boolean => blocksIn(added).length > blocksIn(removed).length;

/** Whether it leaves the paragraph above it whole. */
const startsAtBlock = ({ old, added }: Amendment, { atoms }: Stretch): boolean =>
  atoms.base[old.start]?.kind !== "word" && added[0]?.kind !== "word";

const phrasesAdded = (stretch: Stretch, side: Side): string[] =>
  ofSide(stretch, side).flatMap(({ added }) => phrasesIn(added));
const isHeading = ({ role }: Atom): boolean => role.startsWith("heading");
const removesBlocks = ({ removed, added }: Amendment): boolean => blocksIn(removed).length > blocksIn(added).length;

/** Two deletions of blocks that end alike reach into each other, and yet are not one deletion. */
function deleteApart(first: Amendment, second: Amendment): boolean {
  const deletesBlocks = ({ removed, added }: Amendment): boolean => added.length === 0 && removed[0]?.kind !== "word";
  const areApart = first.old.end <= second.old.start && first.reach.end <= second.old.start;
  return deletesBlocks(first) && deletesBlocks(second) && areApart && first.old.start < second.reach.start;
}

function changesPrefix({ removed, added }: Amendment): boolean {
  const [old, fresh] = [removed, added].map((atoms) => atoms.find(({ kind }) => kind === "opening"));
  return old !== undefined && fresh !== undefined && old.text !== fresh.text;
}

/** Makes a rule of a test of two amendments: any one, and the last of the other side before it. */
function neighbours(test: (first: Amendment, second: Amendment, stretch: Stretch) => boolean): Clash["when"] {
  return (stretch) => {
    const last: Partial<Record<Amendment["side"], Amendment>> = {};
    return stretch.amendments.some((second) => {
      const first = second.side === "both" ? undefined : last[otherSide(second.side)];
      last[second.side] = second;
      return first !== undefined && test(first, second, stretch);
    });
  };
}

/** The same, for those with too little between them. */
const closeNeighbours: typeof neighbours = (test) =>
  neighbours(
    (first, second, stretch) =>
      !isMargin(stretch.atoms.base, first.reach.end, second.reach.start) && test(first, second, stretch),
  );

export const CLASHES: readonly Clash[] = [
  {
    name: "one side's markup opens and closes around the other's",
    example: [
      "We dug it\nin the spring\nof that year\nwith two spades\nby hand.",
      "*We dug it\nin the spring\nof that year\nwith two spades\nby hand.*",
      "We dug it\nin the spring\nof *that* year\nwith two spades\nby hand.",
    ],
    firm: true,
    when: (stretch) =>
      SIDES.some((side) => {
        const runs = openRuns(ofSide(stretch, side));
        return ofSide(stretch, otherSide(side)).some((amendment) => {
          const run = runs[firstIndex(runs, ({ end }) => end > amendment.old.start)];
          if (!run || run.start >= amendment.old.end) return false;
          return isInline(amendment) ? changesMarks(amendment) : run.end < Infinity;
        });
      }),
  },
  {
    name: "both change the same words, or one deletes what the other changes",
    example: ["# Peas", "# Beans", "# Leeks"],
    when: neighbours((first, second) => first.reach.end > second.reach.start && !deleteApart(first, second)),
  },
  {
    name: "too few untouched words lie between two edits of a paragraph",
    example: ["The gate is shut.", "The gates is shut.", "The gate was shut."],
    when: closeNeighbours((first, second, stretch) => !startsAtBlock(second, stretch) && !isOnly("opening", first)),
  },
  {
    name: "both insert blocks at the same place",
    example: ["- Sow", "- Sow\n- Weed", "- Sow\n- Water"],
    when: closeNeighbours((first, second) => addsBlocks(first) && addsBlocks(second)),
  },
  {
    name: "one side inserts among lines that the other changes, and the new line may need that change too",
    example: ["```\nsow(a)\nweed(a)\n```", "```\nsow(b)\nweed(b)\n```", "```\nsow(a)\nwater(a)\nweed(a)\n```"],
    when: ({ amendments }) =>
      amendments.some(({ side, old }, index) => {
        const [above, below] = [amendments[index - 1], amendments[index + 1]];
        return (
          side !== "both" &&
          above?.side === otherSide(side) &&
          below?.side === above.side &&
          above.old.end === old.start &&
          old.start === below.old.start
        );
      }),
  },
  {
    name: "one side removes a heading or an outer block, and the other adds to what it held",
    example: ["# Beans\n\nSow.\n\n# Peas", "# Peas", "# Beans\n\nSow.\n\nWeed.\n\n# Peas"],
    when: closeNeighbours((first, second) => {
      const [removed, [next]] = [blocksIn(first.removed), blocksIn(second.added)];
      if (!next || !addsBlocks(second) || !removesBlocks(first)) return false;
      return removed.some(
        (atom) => indentWidth(atom.text) < indentWidth(next.text) || (isHeading(atom) && !isHeading(next)),
      );
    }),
  },
  {
    name: "one side adds a label, a heading, a lead-in or code, and the other removes what follows it",
    example: ["Sow.\n\n    sow()\n\nRest.", "Sow.\n\nRest.", "Sow.\n\nLike this:\n\n    sow()\n\nRest."],
    when: closeNeighbours((first, second) => {
      const last = first.added.findLast((atom) => !isBlankLine(atom));
      if (!last || !addsBlocks(first) || !removesBlocks(second)) return false;
      if (last.kind === "word") return last.text.endsWith(":");
      const isApart = isBlankLine(first.added.at(-1));
      return isHeading(last) || (last.role === "code" ? !isApart : isHeading(blocksIn(second.removed)[0] as Atom));
    }),
  },
  {
    name: "both add the same words in different places",
    example: [
      "We dug the pond. It filled slowly.",
      "It rained all week. We dug the pond. It filled slowly.",
      "We dug the pond. It filled slowly. It rained all week.",
    ],
    firm: true,
    when: (stretch) => {
      const ours = new Set(phrasesAdded(stretch, "ours"));
      return phrasesAdded(stretch, "theirs").some((phrase) => ours.has(phrase));
    },
  },
  {
    name: "one side moves what the other deletes, or moves elsewhere",
    example: [
      "It rained all week. We dug the pond. It filled slowly.",
      "We dug the pond. It filled slowly. It rained all week.",
      "We dug the pond. It filled slowly.",
    ],
    firm: true,
    when: ({ amendments, hasMoved }) =>
      amendments.some(({ side, removed }) => {
        const phrases = side === "both" ? phrasesIn(removed) : [];
        return SIDES.some(
          (mover) => phrases.filter((text) => hasMoved(mover, "phrase", text)).length * 2 > phrases.length,
        );
      }),
  },
  {
    name: "the lines of a formula depend on each other",
    example: ["$$\na\n= b\n$$", "$$\n2a\n= b\n$$", "$$\na\n= b / 2\n$$"],
    when: closeNeighbours((first, second) => hasRole("math", first) && hasRole("math", second)),
  },
  {
    name: "one side rewrites a table, as for a new column, and the other changes its rows",
    example: ["| a |\n|---|\n| 1 |", "| a | b |\n|---|---|\n| 1 | 2 |", "| a |\n|---|\n| 1 |\n| 3 |"],
    when: (stretch) =>
      SIDES.some((side) => {
        const inTable = (of: Side): Amendment[] =>
          ofSide(stretch, of).filter((amendment) => hasRole("table", amendment));
        const rewritten = inTable(side).flatMap(({ removed, added }) => (added.length > 0 ? removed : []));
        return rewritten.length > 1 && inTable(otherSide(side)).length > 0;
      }),
  },
  {
    name: "one side changes a bullet or an indent, and the other adds a block that would need it too",
    example: ["* Sow the beans", "- Sow the beans", "* Sow the beans\n* Weed"],
    when: (stretch) =>
      SIDES.some(
        (side) => ofSide(stretch, side).some(changesPrefix) && ofSide(stretch, otherSide(side)).some(addsBlocks),
      ),
  },
];

export const clashIn = (stretch: Stretch): Clash | undefined => CLASHES.find(({ when }) => when(stretch));
