import fc from "fast-check";
import { expect, test } from "vitest";
import { standaloneContext } from "../../src/commands/standalone";
import { languageOf } from "../../src/core/context";
import { layOutSafely } from "../../src/reflow/layout/lines";
import { quickRows, singleSpaced } from "../../src/reflow/layout/quick";
import { measureOf, sentenceOffsets, wordCutter } from "../../src/reflow/layout/typeset";
import { draftsIn } from "../../src/reflow/select/draft";
import { holds } from "../support/core";
import { documentOf, FILETYPES } from "../support/documents";

test.each(FILETYPES)("%s: the quick layout is the general one", (filetype) => {
  let compared = 0;
  const documents = fc
    .tuple(documentOf(filetype), fc.boolean())
    .map(([text, wide]) => (wide ? text.replace(/(\w) (\S+ )/g, "$1  $2") : text));
  holds([documents, fc.integer({ min: 1, max: 50 }), fc.boolean()], (text, width, bySentence) => {
    const context = standaloneContext(text.split("\n"), filetype);
    for (const draft of draftsIn(context.doc, context.range).drafts) {
      const starts = bySentence ? sentenceOffsets(draft, languageOf(context)) : new Set();
      const measure = measureOf(draft, width, context.settings);
      const general = layOutSafely(wordCutter(context, [draft])(draft), starts, measure, draft.block.dialect);
      const single = !bySentence && singleSpaced(draft);
      const texts = (single ? quickRows(single, starts, measure) : undefined)?.map((row) => row.text);
      if (texts) expect(texts).toEqual(general.map((row) => row.text));
      const quick = quickRows(draft, starts, measure);
      if (!quick) continue;
      compared++;
      expect(quick).toEqual(general);
    }
  });
  expect(compared).toBeGreaterThan(10);
});
