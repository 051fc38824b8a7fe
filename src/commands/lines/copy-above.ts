import type { Context, Outcome } from "../../core/context";
import { replaceLines } from "../../text/edits";
import { refuse } from "../../text/refusal";

export function copyAbove({ doc, range, repeats, cursor }: Context): Outcome {
  const source = doc.lines[range.start - 1 - repeats] ?? refuse("there is no line above to copy");
  return {
    edits: [
      replaceLines(
        range,
        doc.slice(range).map(() => source),
      ),
    ],
    cursor,
  };
}
