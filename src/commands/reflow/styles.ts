// The commands that reflow in one named style.
import type { Context, Outcome } from "../../core/context";
import { shapeFor } from "../../reflow/layout/shape";
import { reflow } from "../../reflow/reflow";

export const fill = (context: Context): Outcome => reflow(context, shapeFor(context, "fill"));
export const unfill = (context: Context): Outcome => reflow(context, shapeFor(context, "unfill"));
export const sentences = (context: Context): Outcome => reflow(context, shapeFor(context, "sentences"));
export const clauses = (context: Context): Outcome => reflow(context, shapeFor(context, "clauses"));
