// Reflows in the document's own style.
import type { Context, Outcome } from "../../core/context";
import { givenWidth, reflow, type Shape, shapeFor } from "../../reflow/reflow";
import { detect } from "../../reflow/style/detect";
import { refuse } from "../../text/refusal";

export const NO_STYLE = "too little to go on: no style prevails; set the option style, or a width";

/** The style that is set, else the one that the document has, else a fill if any width is set. */
export function ownShape(context: Context): Shape | undefined {
  const { options, args } = context;
  if (options.style !== "detect") return shapeFor(context, options.style);
  const found = detect(context);
  if (!found?.sure) return givenWidth(context) === undefined ? undefined : shapeFor(context, "fill");
  const { shape } = found;
  return shape.width < Infinity ? { ...shape, width: args.number("width") ?? shape.width } : shape;
}

export function format(given: Context): Outcome {
  const { args, editor, doc, ranged } = given;
  const changed = args.flags.has("changed");
  const only = changed ? (editor.changedLines?.() ?? refuse("changed needs Neovim")) : given.only;
  const context = { ...given, only, ...(changed && !ranged && { range: doc.all, ranged: true }) };
  if (changed && only?.length === 0) return { message: "no paragraph differs from HEAD" };
  const shape = ownShape(context);
  if (!shape) return { message: NO_STYLE };
  return reflow(context, shape);
}
