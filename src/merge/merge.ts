// The three-way merge of texts. It merges portion by portion, and then reads the whole result again.
import type { Context } from "../core/context";
import { diff } from "../text/diff";
import { applyEdits } from "../text/edits";
import type { LineRange, Lines } from "../text/lines";
import { atomsIn, meaningOf } from "./atoms";
import { keysOf } from "./changes";
import { finishLayout } from "./layout";
import { Manuscript } from "./manuscript";
import { nestsAsWell } from "./nesting";
import { isConflict, mergePortions, type Portion } from "./portions";
import {
  eachSide,
  eachVersion,
  endsOf,
  otherSide,
  type Ranges,
  rangesBetween,
  SIDES,
  startsOf,
  type Versions,
} from "./versions";

/** Some lines of each version, and what they become. Without `lines`, they are a conflict. */
export interface Merged extends Ranges {
  lines?: string[];
}

/** After so many readings that each found a fault, the whole text is one conflict. */
const MOST_READINGS = 6;

interface Assembled {
  result: Manuscript;
  /** Where each portion stands in it. */
  places: LineRange[];
}

/** A conflict stands as our side has it. */
function assemble({ base, ours }: Versions<Manuscript>, portions: readonly Portion[]): Assembled {
  const texts = portions.map(({ text, ranges }) => text?.lines ?? ours.doc.slice(ranges.ours));
  const places: LineRange[] = [];
  for (const { length } of texts) {
    const start = places.at(-1)?.end ?? 0;
    places.push({ start, end: start + length });
  }
  return { result: new Manuscript(ours.context, texts.flat(), base), places };
}

function isMisread({ text, woven }: Portion, result: Manuscript, place: LineRange): boolean {
  if (text?.roles.some((role, row) => role !== result.roles[place.start + row])) return true;
  if (!woven) return false;
  const atoms = atomsIn(result, place);
  return atoms.length !== woven.meanings.length || atoms.some((atom, at) => meaningOf(atom) !== woven.meanings[at]);
}

/** Makes a conflict of a misread portion and the changes that may have caused that: each side's last one up to it. */
function withConflictAt(manuscripts: Versions<Manuscript>, portions: readonly Portion[], misread: number): Portion[] {
  const causes = SIDES.map((side) => {
    const isChanged = ({ ranges }: Portion): boolean =>
      diff(manuscripts.base.doc.slice(ranges.base), manuscripts[side].doc.slice(ranges[side])).length > 0;
    const above = portions.slice(0, misread + 1).findLastIndex(isChanged);
    return above >= 0 ? above : Math.max(misread, portions.findIndex(isChanged));
  });
  const [first, last] = [Math.min(misread, ...causes), Math.max(misread, ...causes)];
  const ranges = rangesBetween(
    startsOf((portions[first] as Portion).ranges),
    endsOf((portions[last] as Portion).ranges),
  );
  return [...portions.slice(0, first), { ranges }, ...portions.slice(last + 1)];
}

function finished(portions: readonly Portion[], { result, places }: Assembled): Merged[] {
  return portions.map(({ ranges, text, woven }, index) => {
    const place = places[index] as LineRange;
    if (!woven) return { ...ranges, lines: text?.lines };
    const edits = woven.paragraphs.flatMap(({ start, end }) =>
      finishLayout(result, { start: place.start + start, end: place.start + end }, woven.layout),
    );
    return { ...ranges, lines: applyEdits(result.doc.lines, edits, place) };
  });
}

/** The portions, with a conflict for each that would read otherwise in the whole. Nothing, if the fault has no one place. */
function checked(manuscripts: Versions<Manuscript>, given: Portion[]): Merged[] | undefined {
  let portions = given;
  for (let reading = 0; reading < MOST_READINGS; reading++) {
    const assembled = assemble(manuscripts, portions);
    const misread = portions.map((portion, index) =>
      isMisread(portion, assembled.result, assembled.places[index] as LineRange),
    );
    const first = misread.indexOf(true);
    if (first < 0)
      return portions.some(isConflict) || nestsAsWell(assembled.result, manuscripts)
        ? finished(portions, assembled)
        : undefined;
    const hasRemedy = portions.some(({ otherwise }, index) => otherwise && misread[index]);
    portions = hasRemedy
      ? portions.map((portion, index) => (misread[index] && portion.otherwise) || portion)
      : withConflictAt(manuscripts, portions, first);
  }
  return undefined;
}

function onlyReflowed(side: Manuscript, base: Manuscript): boolean {
  const [own, old] = [side, base].map((manuscript) => keysOf(atomsIn(manuscript, manuscript.doc.all)).join("\0"));
  return own === old;
}

/** The texts are read as `context.doc` is. The results follow each other, and together cover each version. */
export function mergeTexts(context: Context, texts: Versions<Lines>): Merged[] {
  const base = new Manuscript(context, texts.base);
  const manuscripts = { base, ...eachSide((side) => new Manuscript(context, texts[side], base)) };
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  const portions = mergePortions(manuscripts);
  const merged: Merged[] = checked(manuscripts, portions) ?? [whole];
  if (portions.some(isConflict) || merged.every(({ lines }) => lines)) return merged;
  // New line ends that do not suit the other side's edits are given up.
  const reflower = SIDES.find((side) => onlyReflowed(manuscripts[side], base));
  return reflower ? [{ ...whole, lines: texts[otherSide(reflower)].slice() }] : merged;
}

/** The merged text, unless it has a conflict. */
export function cleanLines(merged: readonly Merged[]): string[] | undefined {
  return merged.every(({ lines }) => lines) ? merged.flatMap(({ lines = [] }) => lines) : undefined;
}
