import type { Context, Outcome } from "../../core/context";
import { rewrite } from "../../reflow/check/rewrite";
import { type Draft, dehyphenated, draftsIn } from "../../reflow/select/draft";

/** Puts the line end after the tail, and after any words that may not start a line. */
function breakAfterTail(rest: string, { block }: Draft): string {
  for (const { 0: gap, 1: next = "", index } of rest.matchAll(/[ \t]*\n|[ \t]+(?=(\S*))/g)) {
    if (gap.includes("\n") || next === "") break;
    if (block.dialect.unsafeStart(next) || block.dialect.unsafeEnd(rest.slice(0, index))) continue;
    const held = block.dialect.inlines(rest).some((inline) => inline.start < index && index < inline.end);
    if (!held) return `${rest.slice(0, index)}\n${rest.slice(index + gap.length)}`;
  }
  return rest;
}

/** Rejoins broken words by moving each tail up, and changes nothing else. */
export function dehyphenate(context: Context): Outcome {
  const found = draftsIn(context.doc, context.range);
  const drafts = dehyphenated(context, found.drafts, breakAfterTail).filter(
    (draft, index) => draft !== found.drafts[index],
  );
  return rewrite(context.doc, { ...found, drafts }, ({ text, window }) =>
    text.slice(window.start, window.end).split("\n"),
  );
}
