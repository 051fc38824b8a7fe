// The style that a document is to have.
import type { Context } from "../../core/context";
import { givenWidth, type Shape, shapeFor } from "../layout/shape";
import { detect } from "./detect";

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
