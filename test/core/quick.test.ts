import fc from "fast-check";
import { expect, test } from "vitest";
import { languageOf } from "../../src/context";
import { draftsIn } from "../../src/reflow/draft";
import { layOutSafely } from "../../src/reflow/layout";
import { quickRows } from "../../src/reflow/quick";
import { measureOf, sentenceOffsets, wordCutter } from "../../src/reflow/reflow";
import { standaloneContext } from "../../src/standalone";
import { holds } from "../support/core";
import { documentOf, FILETYPES } from "../support/documents";

test.each(FILETYPES)("%s: the quick layout is the general one", (filetype) => {
  let compared = 0;
  holds([documentOf(filetype), fc.integer({ min: 1, max: 50 }), fc.boolean()], (text, width, bySentence) => {
    const context = standaloneContext(text.split("\n"), filetype);
    for (const draft of draftsIn(context.doc, context.range).drafts) {
      const starts = bySentence ? sentenceOffsets(draft, languageOf(context)) : new Set();
      const measure = measureOf(draft, width, context.settings);
      const quick = quickRows(draft, starts, measure);
      if (!quick) continue;
      compared++;
      expect(quick).toEqual(layOutSafely(wordCutter(context, [draft])(draft), starts, measure, draft.block.dialect));
    }
  });
  expect(compared).toBeGreaterThan(10);
});
