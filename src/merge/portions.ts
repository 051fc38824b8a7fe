// Merges three texts portion by portion: between the paragraphs that all of them have, by words, and failing that by lines.
import { type LineRange, sameLines } from "../text/lines";
import { changesOfSides, keptItems, keysOf, shifted } from "./changes";
import { type Clash, clashIn } from "./clashes";
import { type Layout, layoutOf } from "./layout";
import { GOES_ON, IN_ROWS, type Manuscript } from "./manuscript";
import { moveTest } from "./moves";
import { type Comparison, type Stretch, stretchesIn } from "./stretches";
import { cutAt, eachVersion, otherSide, type Ranges, SIDES, type Versions } from "./versions";
import { type Woven, weave } from "./weave";

type Manuscripts = Versions<Manuscript>;

interface LinesWithRoles {
  lines: string[];
  roles: string[];
}

export interface Portion {
  ranges: Ranges;
  /** Missing in a conflict. */
  text?: LinesWithRoles;
  /** If it was merged by words. */
  woven?: Woven & { layout: Layout };
  /** What takes its place if it reads otherwise in the whole text. */
  otherwise?: Portion;
}

/** No line has this role, so one that each side reads in its own way is found to be misread. */
const DISPUTED_ROLE = "disputed";

function textIn({ doc, roles }: Manuscript, range: LineRange): LinesWithRoles {
  return { lines: doc.slice(range), roles: roles.slice(range.start, range.end) };
}

/** The portion, if at most one side changed it, or both did alike. To make prose into code changes its `roles`. */
function undisputed(manuscripts: Manuscripts, ranges: Ranges, countsRoles = true): Portion | undefined {
  const texts = eachVersion((version) => textIn(manuscripts[version], ranges[version]));
  const { base, ours, theirs } = texts;
  if (sameLines(ours.lines, theirs.lines)) {
    const oldRoles = sameLines(base.lines, ours.lines) ? base.roles : [];
    const roles = ours.roles.map((role, row) => {
      const [old, other = ""] = [oldRoles[row], theirs.roles[row]];
      return role === old ? other : other === old || other === role ? role : DISPUTED_ROLE;
    });
    return { ranges, text: { lines: ours.lines, roles } };
  }
  const idle = SIDES.find(
    (side) => sameLines(texts[side].lines, base.lines) && (!countsRoles || sameLines(texts[side].roles, base.roles)),
  );
  return idle && { ranges, text: texts[otherSide(idle)] };
}

/** Cuts before and after each of the kept items. */
function cutAround(whole: Ranges, items: Versions<readonly LineRange[]>, kept: readonly Versions<number>[]): Ranges[] {
  const edges = kept.flatMap((indexes) =>
    (["start", "end"] as const).map((edge) => eachVersion((version) => items[version][indexes[version]]?.[edge] ?? 0)),
  );
  return cutAt(whole, edges);
}

/** As git merges. */
function byLines(manuscripts: Manuscripts, whole: Ranges): Portion[] {
  const texts = eachVersion((version) => manuscripts[version].doc.slice(whole[version]));
  const lines = eachVersion((version) =>
    texts[version].map((_, row) => shifted({ start: row, end: row + 1 }, whole[version].start)),
  );
  const kept = keptItems(changesOfSides(texts), texts.base.length, "old");
  return cutAround(whole, lines, kept).map((ranges) => undisputed(manuscripts, ranges, false) ?? { ranges });
}

function byWords(manuscripts: Manuscripts, stretch: Stretch): Portion {
  const { lines: ranges, amendments } = stretch;
  const layout = layoutOf(manuscripts, stretch);
  const woven = weave(stretch, layout.leader);
  const soleEditor = SIDES.find((side) => amendments.every((amendment) => amendment.side !== otherSide(side)));
  const otherwise = soleEditor && { ranges, text: textIn(manuscripts[soleEditor], ranges[soleEditor]) };
  return { ranges, text: woven, woven: { ...woven, layout }, otherwise };
}

export const isConflict = ({ text }: Portion): boolean => !text;

/** Each try reads the whole paragraph, so a stretch with more conflicts than this keeps them. */
const MOST_RETRIED = 12;

/** Where the words clash, only the lines that do are a conflict. The paragraph's other lines may still merge. */
function aroundClash(comparison: Comparison, whole: Ranges, { firm }: Clash): Portion[] {
  const { manuscripts } = comparison;
  const portions = byLines(manuscripts, whole);
  const conflicts = portions.filter(isConflict).length;
  if (conflicts === 0 && firm) return [{ ranges: whole }];
  if (conflicts < 2 || conflicts > MOST_RETRIED || firm) return portions;
  const retried = portions.flatMap((portion) => {
    if (portion.text) return [portion];
    const stretches = stretchesIn(comparison, portion.ranges);
    if (stretches.some(clashIn)) return [portion];
    return stretches.map((stretch) => undisputed(manuscripts, stretch.lines) ?? byWords(manuscripts, stretch));
  });
  return retried.some(isConflict) ? retried : portions;
}

/** A reflow may leave lines that look like fields, and so like a change of every word. The other side's text then stands. */
function besideRows(manuscripts: Manuscripts, ranges: Ranges): Portion | undefined {
  const texts = eachVersion((version) => textIn(manuscripts[version], ranges[version]));
  const lettersOf = ({ lines, roles }: LinesWithRoles): string =>
    lines
      .map((line, row) =>
        roles[row] === IN_ROWS || roles[row]?.startsWith(GOES_ON) ? line.replace(/[ \t]+/g, "") : `\n${line}\n`,
      )
      .join("");
  if (texts.base.roles.includes(IN_ROWS)) return undefined;
  const reflower = SIDES.find(
    (side) => texts[side].roles.includes(IN_ROWS) && lettersOf(texts[side]) === lettersOf(texts.base),
  );
  return reflower && { ranges, text: texts[otherSide(reflower)] };
}

function mergeStretch(comparison: Comparison, stretch: Stretch): Portion[] {
  const easy = undisputed(comparison.manuscripts, stretch.lines) ?? besideRows(comparison.manuscripts, stretch.lines);
  if (easy) return [easy];
  const clash = clashIn(stretch);
  return clash ? aroundClash(comparison, stretch.lines, clash) : [byWords(comparison.manuscripts, stretch)];
}

/** The runs of lines that can be merged each by itself: a block whose words all versions share, or what lies between two. */
export function compare(manuscripts: Manuscripts): Comparison & { runs: Ranges[] } {
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  const blocks = eachVersion((version) => manuscripts[version].blocks());
  const changes = changesOfSides(eachVersion((version) => keysOf(blocks[version])));
  const runs = cutAround(whole, blocks, keptItems(changes, blocks.base.length, "reach"));
  return { manuscripts, hasMoved: moveTest(manuscripts, blocks, changes), runs };
}

/** The portions follow each other, and together are the whole of each version. */
export function mergePortions(manuscripts: Manuscripts): Portion[] {
  if (!manuscripts.ours.hasProse)
    return byLines(
      manuscripts,
      eachVersion((version) => manuscripts[version].doc.all),
    );
  const comparison = compare(manuscripts);
  return comparison.runs.flatMap(
    (run) =>
      undisputed(manuscripts, run) ??
      stretchesIn(comparison, run).flatMap((stretch) => mergeStretch(comparison, stretch)),
  );
}
