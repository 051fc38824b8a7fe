// `edit` shows a text one sentence a line, in a split or in the buffer itself, and writes it in its own style.
import type { Context, Outcome } from "../../../core/context";
import { refuse } from "../../../text/refusal";
import { openSplit } from "./split";

export function edit(context: Context): Outcome {
  const { args, doc, range } = context;
  const [where] = args.words;
  if (where === undefined) return { effect: { kind: "edit", ...openSplit(context) } };
  if (range.start > 0 || range.end < doc.lines.length) refuse(`edit ${where} takes the whole buffer, and no range`);
  return { effect: { kind: "edit", here: where === "here" } };
}
