// Merges three texts part by part: between the paragraphs that all of them have, by words, and failing that by lines.
import type { LineRange, Lines } from "../text/lines";
import { changesOfSides, keptItems, keysOf, shifted } from "./changes";
import { type Clash, clashIn } from "./clashes";
import { type Layout, layoutOf } from "./layout";
import type { Manuscript } from "./manuscript";
import { moveTest } from "./moves";
import { type Comparison, type Section, sectionsIn } from "./sections";
import { cutAt, eachVersion, otherSide, type Ranges, SIDES, type Versions } from "./versions";
import { type Woven, weave } from "./weave";

type Manuscripts = Versions<Manuscript>;

interface Text {
  lines: string[];
  roles: string[];
}

export interface Part {
  ranges: Ranges;
  /** Missing in a conflict. */
  text?: Text;
  /** If it was merged by words. */
  woven?: Woven & { layout: Layout };
  /** What takes its place if it reads otherwise in the whole text. */
  otherwise?: Part;
}

/** No line has this role, so one that each side reads in its own way is found to be misread. */
const DISPUTED_ROLE = "disputed";

function textIn({ doc, roles }: Manuscript, range: LineRange): Text {
  return { lines: doc.slice(range), roles: roles.slice(range.start, range.end) };
}

const same = (a: Lines, b: Lines): boolean => a.length === b.length && a.every((line, at) => line === b[at]);

/** The part, if at most one side changed it, or both did alike. To make prose into code changes its `roles`. */
function undisputed(manuscripts: Manuscripts, ranges: Ranges, countsRoles = true): Part | undefined {
  const texts = eachVersion((version) => textIn(manuscripts[version], ranges[version]));
  const { base, ours, theirs } = texts;
  if (same(ours.lines, theirs.lines)) {
    const oldRoles = same(base.lines, ours.lines) ? base.roles : [];
    const roles = ours.roles.map((role, row) => {
      const [old, other = ""] = [oldRoles[row], theirs.roles[row]];
      return role === old ? other : other === old || other === role ? role : DISPUTED_ROLE;
    });
    return { ranges, text: { lines: ours.lines, roles } };
  }
  const idle = SIDES.find(
    (side) => same(texts[side].lines, base.lines) && (!countsRoles || same(texts[side].roles, base.roles)),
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
function byLines(manuscripts: Manuscripts, whole: Ranges): Part[] {
  const texts = eachVersion((version) => manuscripts[version].doc.slice(whole[version]));
  const lines = eachVersion((version) =>
    texts[version].map((_, row) => shifted({ start: row, end: row + 1 }, whole[version].start)),
  );
  const kept = keptItems(changesOfSides(texts), texts.base.length, "old");
  return cutAround(whole, lines, kept).map((ranges) => undisputed(manuscripts, ranges, false) ?? { ranges });
}

function byWords(manuscripts: Manuscripts, section: Section): Part {
  const { lines: ranges, revisions } = section;
  const layout = layoutOf(manuscripts, section);
  const woven = weave(section, layout.leader);
  const soleEditor = SIDES.find((side) => revisions.every((revision) => revision.side !== otherSide(side)));
  const otherwise = soleEditor && { ranges, text: textIn(manuscripts[soleEditor], ranges[soleEditor]) };
  return { ranges, text: woven, woven: { ...woven, layout }, otherwise };
}

export const isConflict = ({ text }: Part): boolean => !text;

/** Each try reads the whole paragraph, so a section with more conflicts than this keeps them. */
const MOST_RETRIED = 12;

/** Where the words clash, only the lines that do are a conflict. The paragraph's other lines may still merge. */
function aroundClash(comparison: Comparison, whole: Ranges, { firm }: Clash): Part[] {
  const { manuscripts } = comparison;
  const parts = byLines(manuscripts, whole);
  const conflicts = parts.filter(isConflict).length;
  if (conflicts === 0 && firm) return [{ ranges: whole }];
  if (conflicts < 2 || conflicts > MOST_RETRIED || firm) return parts;
  const retried = parts.flatMap((part) => {
    if (part.text) return [part];
    const sections = sectionsIn(comparison, part.ranges);
    if (sections.some(clashIn)) return [part];
    return sections.map((section) => undisputed(manuscripts, section.lines) ?? byWords(manuscripts, section));
  });
  return retried.some(isConflict) ? retried : parts;
}

function mergeSection(comparison: Comparison, section: Section): Part[] {
  const easy = undisputed(comparison.manuscripts, section.lines);
  if (easy) return [easy];
  const clash = clashIn(section);
  return clash ? aroundClash(comparison, section.lines, clash) : [byWords(comparison.manuscripts, section)];
}

/** The runs of lines that can be merged each by itself: a block whose words all versions share, or what lies between two. */
export function compare(manuscripts: Manuscripts): Comparison & { runs: Ranges[] } {
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  const blocks = eachVersion((version) => manuscripts[version].blocks());
  const changes = changesOfSides(eachVersion((version) => keysOf(blocks[version])));
  const runs = cutAround(whole, blocks, keptItems(changes, blocks.base.length, "reach"));
  return { manuscripts, hasMoved: moveTest(manuscripts, blocks, changes), runs };
}

/** The parts follow each other, and together are the whole of each version. */
export function mergeParts(manuscripts: Manuscripts): Part[] {
  if (!manuscripts.ours.hasProse)
    return byLines(
      manuscripts,
      eachVersion((version) => manuscripts[version].doc.all),
    );
  const comparison = compare(manuscripts);
  return comparison.runs.flatMap(
    (run) =>
      undisputed(manuscripts, run) ??
      sectionsIn(comparison, run).flatMap((section) => mergeSection(comparison, section)),
  );
}
