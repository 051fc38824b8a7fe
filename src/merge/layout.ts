// Whose layout a merged paragraph takes, and how it gets that.
import { rewrite } from "../reflow/check/rewrite";
import type { Shape } from "../reflow/layout/shape";
import { typesetter } from "../reflow/layout/typeset";
import { detect } from "../reflow/style/detect";
import { ownShape } from "../reflow/style/own";
import type { Edit } from "../text/edits";
import type { LineRange } from "../text/lines";
import { displayWidth } from "../text/width";
import { proseIn } from "./atoms";
import type { Manuscript } from "./manuscript";
import type { Stretch } from "./stretches";
import { otherSide, type Ranges, SIDES, type Side, type Version, type Versions } from "./versions";
import { rewrappedBy } from "./weave";

const BY_SENTENCE: Shape = { width: Infinity, bySentence: true };
const UNFILLED: Shape = { width: Infinity, bySentence: false };

export interface Layout {
  /** The side whose line ends win. */
  leader: Side;
  /** The style that the stretch has exactly. Without one, it was laid out by hand. */
  exact?: Shape;
  /** The style of its document, which repairs a line that the merge made wider than `widest`. */
  usual?: Shape;
  widest: number;
}

function layOut(manuscript: Manuscript, range: LineRange, shape: Shape): Edit[] {
  const drafts = proseIn(manuscript, range);
  const rowsOf = typesetter(manuscript.context, drafts, shape);
  return rewrite(manuscript.doc, { drafts, invalid: [] }, (draft) => rowsOf(draft).map(({ text }) => text)).edits ?? [];
}

const knownShapes = new WeakMap<Manuscript, Shape[]>();

/** The style that the text is to have, and the one that it has. */
function documentShapes(manuscript: Manuscript): Shape[] {
  const { context } = manuscript;
  const shapes = knownShapes.get(manuscript) ?? [ownShape(context), detect(context)?.shape].filter((shape) => !!shape);
  knownShapes.set(manuscript, shapes);
  return shapes;
}

function widestLine(manuscript: Manuscript, range: LineRange): number {
  const { doc, context } = manuscript;
  const lines = proseIn(manuscript, range).flatMap((draft) => doc.slice(draft));
  return lines.reduce((widest, line) => Math.max(widest, displayWidth(line, context.settings)), 0);
}

/** The side that gave the stretch another style. A side that edits and fills again has not. */
function leaderOf(manuscripts: Versions<Manuscript>, stretch: Stretch): Side | undefined {
  const [first, second] = SIDES.filter((side) => rewrappedBy(stretch, side));
  if (!second) return first;
  const onlyReflowed = SIDES.find((side) =>
    stretch.amendments.every((amendment) => amendment.side === otherSide(side)),
  );
  if (onlyReflowed) return onlyReflowed;
  const old = exactShape(manuscripts, stretch.lines, ["base"], true);
  return SIDES.find((side) => old && layOut(manuscripts[side], stretch.lines[side], old).length > 0) ?? first;
}

/** A style that gives these versions just the lines that they have. */
function exactShape(
  manuscripts: Versions<Manuscript>,
  lines: Ranges,
  versions: readonly Version[],
  anyWidth: boolean,
): Shape | undefined {
  const [first = "ours"] = versions;
  const width = widestLine(manuscripts[first], lines[first]);
  const ownWidth = anyWidth
    ? [
        { width, bySentence: false },
        { width, bySentence: true, byClause: true },
      ]
    : [];
  return [...documentShapes(manuscripts[first]), BY_SENTENCE, UNFILLED, ...ownWidth].find((shape) =>
    versions.every((version) => layOut(manuscripts[version], lines[version], shape).length === 0),
  );
}

export function layoutOf(manuscripts: Versions<Manuscript>, stretch: Stretch): Layout {
  const { lines } = stretch;
  const changer = leaderOf(manuscripts, stretch);
  const leader = changer ?? "ours";
  const models = changer ? [changer] : SIDES;
  return {
    leader,
    exact: exactShape(manuscripts, lines, models, changer !== undefined),
    usual: documentShapes(manuscripts[leader])[0],
    widest: Math.max(...models.map((side) => widestLine(manuscripts[side], lines[side]))),
  };
}

/** The edits that give a paragraph of the merged text its layout. */
export function finishLayout(merged: Manuscript, paragraph: LineRange, { exact, usual, widest }: Layout): Edit[] {
  if (exact) return layOut(merged, paragraph, exact);
  if (!usual) return [];
  const limit = Math.max(widest, usual.width);
  const row = merged.doc.slice(paragraph).findIndex((line) => displayWidth(line, merged.context.settings) > limit);
  const start = paragraph.start + row;
  return row < 0 ? [] : layOut(merged, { start, end: usual.bySentence ? start + 1 : paragraph.end }, usual);
}
