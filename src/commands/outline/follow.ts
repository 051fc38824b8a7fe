import type { Context, Outcome } from "../../core/context";
import { LinkFinder, toWikiTarget } from "../../core/links";
import { refuse } from "../../text/refusal";
import { linkAt, pathsAt } from "./links";

export function follow(context: Context): Outcome {
  const { doc, cursor, args } = context;
  const link = args.rest === "" ? linkAt(doc, cursor) : { resolve: toWikiTarget, target: args.rest, start: 0, end: 0 };
  if (link)
    return {
      effect:
        link.resolve(new LinkFinder(context, link), link.target) ?? refuse(`nothing here is named "${link.target}"`),
    };
  const nowhere = new LinkFinder(context, { start: 0, end: 0 });
  return {
    effect: nowhere.file(pathsAt(doc.line(cursor.line), cursor.column)) ?? refuse("there is no link at the cursor"),
  };
}
