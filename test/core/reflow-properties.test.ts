import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { newDocument } from "../../src/formats/document";
import { wordCutter } from "../../src/reflow/layout/typeset";
import { draftsIn } from "../../src/reflow/select/draft";
import { displayWidth } from "../../src/text/width";
import { contentOf } from "../support/content";
import { holds, run } from "../support/core";
import { documentOf, FILETYPES, lineOf, reflows } from "../support/documents";

describe.each(FILETYPES)("%s", (filetype) => {
  test("a reflow keeps every word and every other line, and a second run changes nothing", () => {
    holds([documentOf(filetype), reflows], (text, command) => {
      const once = run(text, filetype, command);
      // Lines that come to look like fields or a list of links are kept from then on, and so are no paragraph.
      fc.pre(
        once === text ||
          !newDocument(once.split("\n"), { filetype })
            .blocks()
            .some((block) => block.inRows),
      );
      expect(contentOf(once, filetype)).toEqual(contentOf(text, filetype));
      expect(run(once, filetype, command)).toBe(once);
    });
  });

  test("no line is over the width unless it cannot be broken", () => {
    holds(
      [documentOf(filetype), fc.integer({ min: 5, max: 40 })],
      (text, width) => {
        const context = standaloneContext(run(text, filetype, `fill width=${width}`).split("\n"), filetype);
        fc.pre(execute(context, { line: `fill width=${width}` }).message === undefined);
        const swept = draftsIn(context.doc, context.range, { width }).drafts;
        for (const [line, source] of context.doc.lines.entries()) {
          if (!swept.some(({ start, end }) => start <= line && line < end)) continue;
          const [draft] = draftsIn(context.doc, { start: line, end: line + 1 }).drafts;
          if (!draft || draft.block.aside || displayWidth(source.trimEnd()) <= width) continue;
          const words = wordCutter(context, [draft])(draft);
          // In plain text and comments, symbols can make a line read as code, which forbids further breaks.
          if (draft.block.dialect.unsafeLine && /[^\p{L}\s.?]/u.test(draft.text)) continue;
          expect(
            words.filter((word) => word.breaks === "may" && !word.group),
            source,
          ).toEqual([]);
        }
      },
      150,
    );
  });

  test("a range changes no line outside it", () => {
    holds(
      [documentOf(filetype), reflows, fc.nat(11), fc.nat(4)],
      (text, command, from, count) => {
        const lines = text.split("\n");
        const start = from % lines.length;
        const end = Math.min(lines.length, start + count + 1);
        const after = run(text, filetype, command, { range: { start, end } }).split("\n");
        expect(after.slice(0, start)).toEqual(lines.slice(0, start));
        expect(after.slice(after.length - (lines.length - end))).toEqual(lines.slice(end));
      },
      150,
    );
  });

  test("the parse after edits equals a fresh one", () => {
    const edit = fc.tuple(fc.nat(40), fc.nat(3), fc.array(lineOf(filetype), { maxLength: 3 }));
    const shape = (doc) => doc.blocks().map(({ dialect, ...block }) => block);
    holds(
      [fc.array(lineOf(filetype), { minLength: 20, maxLength: 40 }), fc.array(edit, { maxLength: 6 })],
      (lines, edits) => {
        const doc = newDocument([...lines], { filetype });
        for (const [at, count, inserted] of edits) {
          doc.blocks({ start: 0, end: at * 2 });
          const start = at % (doc.lines.length + 1);
          doc.apply({ start, end: Math.min(doc.lines.length, start + count), lines: inserted });
        }
        expect(shape(doc)).toEqual(shape(newDocument([...doc.lines], { filetype })));
      },
      150,
    );
  });

  test("noise neither crashes the scanner nor loses a word", () => {
    const noise = fc.string({
      unit: fc.constantFrom(..."ab .\n\n\t*_`$%\\[](){}<>|:#-+=~\"'/@1日\u00a0\0"),
      maxLength: 120,
      size: "max",
    });
    holds([noise, reflows], (text, command) => {
      expect(contentOf(run(text, filetype, command), filetype)).toEqual(contentOf(text, filetype));
    });
  });
});
