import { unquote } from "../../core/arguments";
import type { Context, Outcome } from "../../core/context";
import { requireSectionAt } from "../../core/outline";
import { refuse } from "../../text/refusal";

export function shortTitle({ doc, range, args }: Context): Outcome {
  const write = doc.format.outline?.shortTitle ?? refuse(`filetype "${doc.filetype}" has no short titles`);
  const title = unquote(args.rest.trim()) || refuse("short-title needs the text of the title");
  return { edits: [write(doc, requireSectionAt(doc, range.start).heading, title)] };
}
