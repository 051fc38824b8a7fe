// Reflows in the document's own style.
import type { Context, Outcome } from "../../core/context";
import { reflow } from "../../reflow/reflow";
import { isOff } from "../../reflow/select/off";
import { whyUnchanged } from "../../reflow/select/why-unchanged";
import { describeShape, NO_STYLE, type OwnStyle, ownStyle } from "../../reflow/style/own";
import { Repairs } from "../../reflow/style/repair";
import { settle } from "../../reflow/style/settle";
import type { Edit } from "../../text/edits";
import { firstIndex, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";

/** A longer text is not read twice. */
const MOST_SETTLED_LINES = 20_000;
const APART = "a changelog or test data; give a range, or set style";

const takesAll = ({ doc, range, ranged }: Context): boolean =>
  ranged && range.start === 0 && range.end >= doc.lines.length;

/** Whether the user means one paragraph. A file that has only one is still swept. */
function pointsAtOne(context: Context): boolean {
  const { doc, range, only } = context;
  if (only || takesAll(context)) return false;
  const { start, end } = withoutBlankEdges(doc.lines, range);
  return end <= (doc.paragraphAt(start)?.end ?? start);
}

function layOutIn(context: Context, style: OwnStyle): Outcome {
  const { doc, range, only } = context;
  const isPointedAt = pointsAtOne(context);
  if (style.strict || (isPointedAt && !style.shape.bySentence)) return reflow(context, style.shape);
  const isSweep = !isPointedAt && !only;
  if (isSweep && takesAll(context) && context.options.style === "detect" && context.standsApart?.())
    return { edits: [], whyUnchanged: APART };
  const repairs = new Repairs(context, style, isSweep);
  const taken = doc
    .paragraphs(range)
    .filter(({ start, end }) => !only || (only[firstIndex(only, (lines) => lines.end > start)]?.start ?? end) < end);
  if (taken.every(({ start }) => isOff(doc, start))) return { edits: [], whyUnchanged: whyUnchanged(context) };
  const faulty = taken.filter((block) => repairs.mayNeed(block));
  if (faulty.length === 0)
    return {
      edits: [],
      whyUnchanged: repairs.isLax ? `styles differ here; most is ${describeShape(style.shape)}` : undefined,
    };
  const options = isSweep && style.holdsLinks ? { ...context.options, link_breaks: false } : context.options;
  const { edits, warning, message } = reflow({ ...context, options, only: faulty }, style.shape, repairs);
  return { edits, warning, message };
}

function settled(context: Context, edits: Edit[]): Edit[] {
  const { doc, only, options, firstEditsOnly } = context;
  const isGuessed = options.style === "detect" && doc.format.kind !== "source";
  if (!isGuessed || only || firstEditsOnly || !takesAll(context) || doc.lines.length > MOST_SETTLED_LINES) return edits;
  return settle(doc, edits, (repaired) => {
    const again = { ...context, doc: repaired, range: repaired.all };
    const style = ownStyle(again);
    return (style && layOutIn(again, style).edits) ?? [];
  });
}

export function format(given: Context): Outcome {
  const { args, editor, doc, ranged } = given;
  const changed = args.flags.has("changed");
  const only = changed ? (editor.changedLines?.() ?? refuse("changed needs Neovim")) : given.only;
  const context = { ...given, only, ...(changed && !ranged && { range: doc.all, ranged: true }) };
  if (changed && only?.length === 0) return { message: "no paragraph differs from HEAD" };
  const style = ownStyle(context);
  if (!style) return { message: NO_STYLE };
  const outcome = layOutIn(context, style);
  const found = `${describeShape(style.shape)}, ${style.source}`;
  if (outcome.edits?.length) return { ...outcome, edits: settled(context, outcome.edits), info: found };
  return { ...outcome, whyUnchanged: outcome.whyUnchanged ?? `already ${found}` };
}
