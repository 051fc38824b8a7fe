// The rules by which two sides' revisions of one section are a conflict.
import { firstIndex, indentWidth } from "../text/lines";
import { type Atom, isBlankLine } from "./atoms";
import { changesMarks, openRuns } from "./marks";
import { phrasesIn } from "./moves";
import { isMargin, type Revision } from "./revisions";
import type { Section } from "./sections";
import { otherSide, SIDES, type Side } from "./versions";

export interface Clash {
  name: string;
  /** Markdown: the base, ours and theirs. */
  example: [string, string, string];
  /** Whether it stands even where git, which sees only lines, would merge the section. */
  firm?: boolean;
  when(section: Section): boolean;
}

const isOnly = (kind: Atom["kind"], { removed, added }: Revision): boolean =>
  [...removed, ...added].every((atom) => atom.kind === kind);
const isInline = (revision: Revision): boolean => isOnly("word", revision);
const hasRole = (role: string, { removed, added }: Revision): boolean =>
  [...removed, ...added].some((atom) => atom.role === role);
const ofSide = ({ revisions }: Section, side: Side): Revision[] =>
  revisions.filter((revision) => revision.side === side);

/** The openings of paragraphs, and the other lines with text. */
const blocksIn = (atoms: readonly Atom[]): Atom[] => atoms.filter((atom) => atom.kind !== "word" && !isBlankLine(atom));
const addsBlocks = ({ removed, added }: Revision): boolean => blocksIn(added).length > blocksIn(removed).length;

/** Whether it leaves the paragraph above it whole. */
const startsAtBlock = ({ old, added }: Revision, { atoms }: Section): boolean =>
  atoms.base[old.start]?.kind !== "word" && added[0]?.kind !== "word";

const phrasesAdded = (section: Section, side: Side): string[] =>
  ofSide(section, side).flatMap(({ added }) => phrasesIn(added));
const isHeading = ({ role }: Atom): boolean => role.startsWith("heading");
const removesBlocks = ({ removed, added }: Revision): boolean => blocksIn(removed).length > blocksIn(added).length;

function changesPrefix({ removed, added }: Revision): boolean {
  const [old, fresh] = [removed, added].map((atoms) => atoms.find(({ kind }) => kind === "opening"));
  return old !== undefined && fresh !== undefined && old.text !== fresh.text;
}

/** Makes a rule of a test of two revisions: any one, and the last of the other side before it. */
function neighbours(test: (first: Revision, second: Revision, section: Section) => boolean): Clash["when"] {
  return (section) => {
    const last: Partial<Record<Revision["side"], Revision>> = {};
    return section.revisions.some((second) => {
      const first = second.side === "both" ? undefined : last[otherSide(second.side)];
      last[second.side] = second;
      return first !== undefined && test(first, second, section);
    });
  };
}

/** The same, for those with too little between them. */
const closeNeighbours: typeof neighbours = (test) =>
  neighbours(
    (first, second, section) =>
      !isMargin(section.atoms.base, first.reach.end, second.reach.start) && test(first, second, section),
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
    when: (section) =>
      SIDES.some((side) => {
        const runs = openRuns(ofSide(section, side));
        return ofSide(section, otherSide(side)).some((revision) => {
          const run = runs[firstIndex(runs, ({ end }) => end > revision.old.start)];
          if (!run || run.start >= revision.old.end) return false;
          return isInline(revision) ? changesMarks(revision) : run.end < Infinity;
        });
      }),
  },
  {
    name: "both change the same words, or one deletes what the other changes",
    example: ["# Peas", "# Beans", "# Leeks"],
    when: neighbours((first, second) => first.reach.end > second.reach.start),
  },
  {
    name: "too few untouched words lie between two edits of a paragraph",
    example: ["The gate is shut.", "The gates is shut.", "The gate was shut."],
    when: closeNeighbours((first, second, section) => !startsAtBlock(second, section) && !isOnly("opening", first)),
  },
  {
    name: "both insert blocks at the same place",
    example: ["- Sow", "- Sow\n- Weed", "- Sow\n- Water"],
    when: closeNeighbours((first, second) => addsBlocks(first) && addsBlocks(second)),
  },
  {
    name: "one side inserts among lines that the other changes, and the new line may need that change too",
    example: ["```\nsow(a)\nweed(a)\n```", "```\nsow(b)\nweed(b)\n```", "```\nsow(a)\nwater(a)\nweed(a)\n```"],
    when: ({ revisions }) =>
      revisions.some(({ side, old }, index) => {
        const [above, below] = [revisions[index - 1], revisions[index + 1]];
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
    name: "one side adds a label, a heading or a lead-in, and the other removes what follows it",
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
    when: (section) => {
      const ours = new Set(phrasesAdded(section, "ours"));
      return phrasesAdded(section, "theirs").some((phrase) => ours.has(phrase));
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
    when: ({ revisions, hasMoved }) =>
      revisions.some(({ side, removed }) => {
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
    name: "one side changes a table's columns, and the other adds a row",
    example: ["| a |\n|---|\n| 1 |", "| a | b |\n|---|---|\n| 1 | 2 |", "| a |\n|---|\n| 1 |\n| 3 |"],
    when: (section) =>
      SIDES.some((side) => {
        const inTable = (of: Side): Revision[] => ofSide(section, of).filter((revision) => hasRole("table", revision));
        const rewritten = inTable(side).flatMap(({ removed, added }) => (added.length > 0 ? removed : []));
        return rewritten.length > 1 && inTable(otherSide(side)).length > 0;
      }),
  },
  {
    name: "one side changes a bullet or an indent, and the other adds a block that would need it too",
    example: ["* Sow the beans", "- Sow the beans", "* Sow the beans\n* Weed"],
    when: (section) =>
      SIDES.some(
        (side) => ofSide(section, side).some(changesPrefix) && ofSide(section, otherSide(side)).some(addsBlocks),
      ),
  },
];

export const clashIn = (section: Section): Clash | undefined => CLASHES.find(({ when }) => when(section));
