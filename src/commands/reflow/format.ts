// Reflows in the document's own style.
import type { Context, Outcome } from "../../core/context";
import { reflow } from "../../reflow/reflow";
import { NO_STYLE, ownShape } from "../../reflow/style/own";
import { refuse } from "../../text/refusal";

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
