// The engine: selects what may change, lays it out, and checks the result.
import type { Context, Outcome } from "../core/context";
import { Rewriter } from "./check/rewrite";
import type { TypesetLine } from "./layout/lines";
import type { Shape } from "./layout/shape";
import { typesetter } from "./layout/typeset";
import { type Draft, dehyphenated, draftBatches } from "./select/draft";
import { whyUnchanged } from "./select/why-unchanged";

/** Drafts that are dropped soon cost the garbage collector nothing. */
const BATCH_LINES = 32;
/** A check ends at its first edit, which is most often in the first paragraph. */
const CHECKED_LINES = 8;

/** What `format` decides for each draft, where it repairs a text and does not lay all of it out. */
export interface Repairer {
  /** The parts that are to be laid out. */
  partsOf(draft: Draft): Draft[];
  /** Whether the line ends that one of those has at clauses stay. */
  keepsClauses(part: Draft): boolean;
  /** Whether these new lines are enough of a gain to replace a part's own. */
  isGain(part: Draft, rows: readonly string[]): boolean;
}

export function reflow(context: Context, shape: Shape, repairer?: Repairer): Outcome {
  const { doc, range, only, args, options } = context;
  const joins = args.flags.has("dehyphenate") || options.dehyphenate;
  // These ask the editor or the tokenizer, which is done once for the whole range.
  const asks = joins || options.nobreak.length > 0 || doc.format.vouch !== undefined;
  const scope = { only, width: context.ranged ? shape.width : undefined };
  const rewriter = new Rewriter(doc);
  let rowsOf: ((draft: Draft) => TypesetLine[]) | undefined;
  for (const found of draftBatches(
    doc,
    range,
    scope,
    asks ? Infinity : context.firstEditsOnly ? CHECKED_LINES : BATCH_LINES,
  )) {
    if (found.drafts.length + found.invalid.length === 0) continue;
    const chosen = repairer ? found.drafts.flatMap((draft) => repairer.partsOf(draft)) : found.drafts;
    const drafts = joins ? dehyphenated(context, chosen, (rest) => rest) : chosen;
    const layOut =
      rowsOf ?? typesetter(context, drafts, shape, true, repairer && ((part) => repairer.keepsClauses(part)));
    rowsOf = layOut;
    rewriter.add({ drafts, invalid: found.invalid }, (draft) => {
      const rows = layOut(draft).map((row) => row.text);
      return repairer?.isGain(draft, rows) === false ? undefined : rows;
    });
    if (context.firstEditsOnly && rewriter.edits.length > 0) break;
  }
  return rowsOf ? rewriter.outcome() : { edits: [], whyUnchanged: whyUnchanged(context) };
}
