// Lays out the paragraphs that were edited in the view, in the original's style.
import type { Context } from "../../../core/context";
import { rewrite } from "../../../reflow/check/rewrite";
import type { TypesetLine } from "../../../reflow/layout/lines";
import { typesetter } from "../../../reflow/layout/typeset";
import { type Draft, draftsIn } from "../../../reflow/select/draft";
import type { Edit } from "../../../text/edits";
import type { LineRange } from "../../../text/lines";
import type { Study } from "./original";
import { sentenceCutter } from "./view";

const textsOf = (lines: readonly TypesetLine[]): string[] => lines.map(({ text }) => text);

/** The author's lines for each sentence that had lines of its own in these paragraphs of the original. */
function linesBySentence(context: Context, drafts: readonly Draft[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const cut = sentenceCutter(context, drafts);
  for (const draft of drafts) {
    const sentences = cut(draft);
    let startsLine = true;
    for (const [index, { text, offset }] of sentences.entries()) {
      const next = sentences[index + 1]?.offset;
      const lines = draft.text.slice(offset, next ?? draft.window.end).split(/\n[ \t]*/);
      const endsLine = next === undefined || lines.pop() === "";
      if (startsLine && endsLine) found.set(text, lines);
      startsLine = endsLine;
    }
  }
  return found;
}

/** Where the style is a sentence a line, a sentence that was not edited keeps the breaks that its author made. */
function keepingSentences(
  context: Context,
  drafts: readonly Draft[],
  authors: ReadonlyMap<string, string[]>,
  typeset: (draft: Draft) => TypesetLine[],
): (draft: Draft) => string[] {
  const cut = sentenceCutter(context, drafts);
  return (draft) => {
    const [sentences, lines] = [cut(draft), typeset(draft)];
    const starts = new Set(lines.map(({ offset }) => offset));
    if (!sentences.every(({ offset }) => starts.has(offset))) return textsOf(lines);
    let next = 0;
    return sentences.flatMap(({ text }, index) => {
      const first = next;
      while ((lines[next]?.offset ?? Infinity) < (sentences[index + 1]?.offset ?? Infinity)) next++;
      return authors.get(text) ?? textsOf(lines.slice(first, next));
    });
  };
}

/** `replaced` are the original's paragraphs that the view no longer has. With no style, the text stays as typed. */
export function restyle(context: Context, paragraphs: LineRange[], original: Study, replaced: LineRange[]): Edit[] {
  const style = paragraphs.length > 0 ? original.style() : undefined;
  if (!style) return [];
  const { doc, range } = context;
  const keep = style.shape.bySentence && !style.strict;
  const found = draftsIn(doc, range, { only: paragraphs });
  const typeset = typesetter(context, found.drafts, { ...style.shape, keep });
  if (!keep) return rewrite(doc, found, (draft) => textsOf(typeset(draft))).edits ?? [];
  const before = draftsIn(original.doc, original.doc.all, { only: replaced }).drafts;
  const authors = linesBySentence({ ...context, doc: original.doc }, before);
  return rewrite(doc, found, keepingSentences(context, found.drafts, authors, typeset)).edits ?? [];
}
