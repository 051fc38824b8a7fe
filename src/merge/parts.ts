// Merges three texts part by part: between the paragraphs that all of them have, by words, and failing that by lines.
import type { LineRange } from "../text/lines";
import { changesOfSides, keptItems } from "./changes";
import { CLASHES } from "./clashes";
import { type Layout, layoutOf } from "./layout";
import type { Manuscript } from "./manuscript";
import { type Section, sectionsIn } from "./sections";
import { changedValue, cutAt, eachVersion, type Ranges, SIDES, type Side, type Versions } from "./versions";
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

/** Cuts before and after each item that both sides kept. */
function cutAround(
  whole: Ranges,
  items: Versions<readonly (LineRange & { key: string })[]>,
  extent: "old" | "reach",
): Ranges[] {
  const changes = changesOfSides(eachVersion((version) => items[version].map(({ key }) => key)));
  const edges = keptItems(changes, items.base.length, extent).flatMap((kept) =>
    (["start", "end"] as const).map((edge) => eachVersion((version) => items[version][kept[version]]?.[edge] ?? 0)),
  );
  return cutAt(whole, edges);
}

/** As git merges. */
export function byLines(manuscripts: Manuscripts, whole: Ranges): Part[] {
  const lines = eachVersion((version) => {
    const { start } = whole[version];
    return manuscripts[version].doc
      .slice(whole[version])
      .map((key, row) => ({ key, start: start + row, end: start + row + 1 }));
  });
  return cutAround(whole, lines, "old").map((ranges) => undisputed(manuscripts, ranges) ?? { ranges });
}

function byWords(manuscripts: Manuscripts, section: Section): Part {
  const { lines: ranges, revisions } = section;
  const layout = layoutOf(manuscripts, section);
  const woven = weave(section, layout.leader);
  const soleEditor = SIDES.find((side) =>
    revisions.every((revision) => revision.side === side || revision.side === "both"),
  );
  return {
    ranges,
    text: woven,
    woven: { ...woven, layout },
    otherwise: soleEditor && taken(manuscripts, ranges, soleEditor),
  };
}

const clashIn = (section: Section) => CLASHES.find(({ when }) => when(section));
export const isConflict = ({ text }: Part): boolean => !text;

/** Where the words clash, only the lines that do are a conflict. The others may still merge by words. */
function aroundClash(manuscripts: Manuscripts, whole: Ranges, isFirm: boolean): Part[] {
  const parts = byLines(manuscripts, whole);
  const conflicts = parts.filter(isConflict).length;
  if (conflicts === 0 && isFirm) return [{ ranges: whole }];
  if (conflicts < 2 || isFirm) return parts;
  const retried = parts.flatMap((part) => {
    const sections = part.text ? [] : sectionsIn(manuscripts, part.ranges);
    return part.text || sections.some(clashIn)
      ? [part]
      : sections.map((section) => undisputed(manuscripts, section.lines) ?? byWords(manuscripts, section));
  });
  return retried.some(isConflict) ? retried : parts;
}

function mergeSection(manuscripts: Manuscripts, section: Section): Part[] {
  const easy = undisputed(manuscripts, section.lines);
  if (easy) return [easy];
  const clash = clashIn(section);
  return clash ? aroundClash(manuscripts, section.lines, clash.firm ?? false) : [byWords(manuscripts, section)];
}

/** The parts follow each other, and together are the whole of each version. */
export function mergeParts(manuscripts: Manuscripts): Part[] {
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  if (!manuscripts.ours.hasProse) return byLines(manuscripts, whole);
  const landmarks = eachVersion((version) => manuscripts[version].landmarks());
  return cutAround(whole, landmarks, "reach").flatMap(
    (ranges) =>
      undisputed(manuscripts, ranges) ??
      sectionsIn(manuscripts, ranges).flatMap((section) => mergeSection(manuscripts, section)),
  );
}
