// Finds where a sentence may run into the next for want of a space, as in "I like it.There are two".
import { type Context, languageOf } from "../../core/context";
import type { Draft } from "../../reflow/select/draft";
import { markupSpans } from "../../syntax/model";
import { spanFinder } from "../../text/passage";

const LAST_WORD = String.raw`(?<=(?:(?<before>[^\s.]{1,40})\s)?(?<![^\s("“])(?<head>\p{L}[\p{Ll}'’-]{0,40})[.!?])`;
const FIRST_WORD = String.raw`(?=(?<tail>\p{Lu}\p{Ll}*)(?:['’]\p{Ll}+)?(?:,?\s|[.!?](?!\S)))`;
const RUN_ON = new RegExp(`(?<stop>[.!?])${LAST_WORD}${FIRST_WORD}`, "gu");
/** After these, `a.B` is a name in a program. */
const BEFORE_A_NAME = /^(?:us(?:es?|ing)|call(?:s|ing)?|import|returns?|see|via|type|class|function|method)$/i;

/** For each draft, the offsets at which the space is missing. */
export function missingSpaces(context: Context, drafts: readonly Draft[]): number[][] {
  const { starters } = languageOf(context);
  const found = drafts.map(({ text, inlines, window }) => {
    const markupAt = spanFinder(markupSpans(inlines));
    return Array.from(text.matchAll(RUN_ON)).flatMap(({ index, groups }) => {
      const { stop, before = "", head = "", tail = "" } = groups ?? {};
      if (index < window.start || index >= window.end || markupAt(index) || BEFORE_A_NAME.test(before)) return [];
      const isClear = stop !== "." || starters.has(tail);
      const couldBeWords = before !== "" && /^\p{Ll}{2}/u.test(head) && head !== tail.toLowerCase();
      return isClear || couldBeWords ? [{ at: index + 1, doubtful: isClear ? [] : [head, tail] }] : [];
    });
  });
  const asked = [...new Set(found.flat().flatMap(({ doubtful }) => doubtful))];
  const answers = asked.length > 0 ? context.editor.knowsWords(asked) : undefined;
  const known = new Set(asked.filter((_, index) => answers?.[index]));
  return found.map((gaps) =>
    gaps.filter(({ doubtful }) => doubtful.every((word) => known.has(word))).map(({ at }) => at),
  );
}

/** The draft with a space at each of the offsets. */
export function withSpaces(draft: Draft, offsets: readonly number[]): Draft {
  if (offsets.length === 0) return draft;
  const text = [0, ...offsets].map((start, index) => draft.text.slice(start, offsets[index])).join(" ");
  const window = { start: draft.window.start, end: draft.window.end + offsets.length };
  return { ...draft, text, window, inlines: draft.block.dialect.inlines(text) };
}
