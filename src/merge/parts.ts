// Merges three texts part by part: between the paragraphs that all of them have, by words, and failing that by lines.
import type { LineRange } from "../text/lines";
import { changesOfSides, keptItems, keysOf, shifted } from "./changes";
import { type Clash, clashIn } from "./clashes";
import { type Layout, layoutOf } from "./layout";
import type { Manuscript } from "./manuscript";
import { type Comparison, type Section, sectionsIn } from "./sections";
import { moveTest } from "./sentences";
import { changedValue, cutAt, eachVersion, otherSide, type Ranges, SIDES, type Side, type Versions } from "./versions";
import { type Woven, weave } from "./weave";

type Manuscripts = Versions<Manuscript>;

export interface Part {
  ranges: Ranges;
  /** Missing in a conflict. */
  text?: { lines: string[]; roles: string[] };
  /** If it was merged by words. */
  woven?: Woven & { layout: Layout };
  /** What takes its place if it reads otherwise in the whole text. */
  otherwise?: Part;
}

function taken(manuscripts: Manuscripts, ranges: Ranges, side: Side): Part {
  const { doc, roles } = manuscripts[side];
  const { start, end } = ranges[side];
  return { ranges, text: { lines: doc.slice(ranges[side]), roles: roles.slice(start, end) } };
}

/** The part, if at most one side changed it, or both did alike. */
function undisputed(manuscripts: Manuscripts, ranges: Ranges): Part | undefined {
  const { base, ours, theirs } = eachVersion((version) => manuscripts[version].doc.slice(ranges[version]));
  const same = (a: string[], b: string[]): boolean => a.length === b.length && a.every((line, at) => line === b[at]);
  if (!same(base, ours))
    return same(base, theirs) || same(ours, theirs) ? taken(manuscripts, ranges, "ours") : undefined;
  if (!same(base, theirs)) return taken(manuscripts, ranges, "theirs");
  const roleAt = (row: number): string =>
    changedValue(eachVersion((version) => manuscripts[version].roles[ranges[version].start + row] ?? ""));
  return { ranges, text: { lines: base, roles: base.map((_, row) => roleAt(row)) } };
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
  return cutAround(whole, lines, kept).map((ranges) => undisputed(manuscripts, ranges) ?? { ranges });
}

function byWords(manuscripts: Manuscripts, section: Section): Part {
  const { lines: ranges, revisions } = section;
  const layout = layoutOf(manuscripts, section);
  const woven = weave(section, layout.leader);
  const soleEditor = SIDES.find((side) => revisions.every((revision) => revision.side !== otherSide(side)));
  const otherwise = soleEditor && taken(manuscripts, ranges, soleEditor);
  return { ranges, text: woven, woven: { ...woven, layout }, otherwise };
}

const isConflict = ({ text }: Part): boolean => !text;

/** Where the words clash, only the lines that do are a conflict. The paragraph's other lines may still merge. */
function aroundClash(comparison: Comparison, whole: Ranges, { firm }: Clash): Part[] {
  const { manuscripts } = comparison;
  const parts = byLines(manuscripts, whole);
  const conflicts = parts.filter(isConflict).length;
  if (conflicts === 0 && firm) return [{ ranges: whole }];
  if (conflicts < 2 || firm) return parts;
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

/** The parts follow each other, and together are the whole of each version. */
export function mergeParts(manuscripts: Manuscripts): Part[] {
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  if (!manuscripts.ours.hasProse) return byLines(manuscripts, whole);
  const blocks = eachVersion((version) => manuscripts[version].blocks());
  const changes = changesOfSides(eachVersion((version) => keysOf(blocks[version])));
  const comparison = { manuscripts, hasMoved: moveTest(manuscripts, blocks, changes) };
  return cutAround(whole, blocks, keptItems(changes, blocks.base.length, "reach")).flatMap(
    (ranges) =>
      undisputed(manuscripts, ranges) ??
      sectionsIn(comparison, ranges).flatMap((section) => mergeSection(comparison, section)),
  );
}
