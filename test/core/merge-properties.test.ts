import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isDocument } from "../../src/formats";
import { newDocument } from "../../src/formats/document";
import { contentOf } from "../support/content";
import { holds, run } from "../support/core";
import { documentOf, FILETYPES, lineOf, reflows } from "../support/documents";
import { merge, mergeAndMark } from "../support/merging";

const content = (text, filetype) => (text === undefined ? "a conflict" : contentOf(text, filetype));

/** Functions that change words and lines of a text. Each word that one adds is `name` and a number. */
function editsOf(filetype, name) {
  const ofWords = fc.tuple(fc.nat(200), fc.nat(2), fc.nat(2)).map(([at, removed, added]) => (text) => {
    const words = text.split(" ");
    const fresh = Array.from({ length: added }, (_, index) => `${name}${at}x${index}`);
    return words.toSpliced(at % (words.length + 1), removed, ...fresh).join(" ");
  });
  const ofLines = fc.tuple(fc.nat(40), fc.nat(2), fc.array(lineOf(filetype), { maxLength: 2 }));
  const splice =
    ([at, removed, added]) =>
    (text) => {
      const lines = text.split("\n");
      const fresh = added.map((line) => (line.length > 12 ? `${line} ${name}${at}` : line));
      return lines.toSpliced(at % (lines.length + 1), removed, ...fresh).join("\n");
    };
  return fc.array(fc.oneof(ofWords, ofWords, ofLines.map(splice)), { minLength: 1, maxLength: 2 });
}

describe.each(FILETYPES)("%s", (filetype) => {
  const edited = (text, edits) => edits.reduce((result, edit) => edit(result), text);
  const versions = fc
    .tuple(documentOf(filetype), editsOf(filetype, "our"), editsOf(filetype, "their"))
    .map(([base, ours, theirs]) => [base, edited(base, ours), edited(base, theirs)]);

  test("with an unchanged side, or two equal ones, the result is the edited text", () => {
    holds(
      [versions],
      ([base, side]) => {
        expect([merge([base, base, side], filetype), merge([base, side, side], filetype)]).toEqual([side, side]);
      },
      30,
    );
  });

  test.runIf(isDocument(filetype))("with a side that only reflowed, the result has the other side's words", () => {
    holds(
      [versions, reflows],
      ([base, , theirs], command) => {
        // A comment in a document merges by lines, and is reflowed if there is nothing else.
        fc.pre(
          !newDocument(base.split("\n"), { filetype })
            .paragraphs()
            .some(({ aside }) => aside),
        );
        const result = merge([base, run(base, filetype, command), theirs], filetype);
        expect(content(result, filetype)).toEqual(content(theirs, filetype));
      },
      80,
    );
  });

  test("swapping the sides gives the same words, no added word is lost, and none is invented", () => {
    let clean = 0;
    holds(
      [versions, reflows, fc.boolean()],
      ([base, edited, theirs], command, isReflowed) => {
        const ours = isReflowed ? run(edited, filetype, command) : edited;
        const result = merge([base, ours, theirs], filetype);
        expect(content(merge([base, theirs, ours], filetype), filetype)).toEqual(content(result, filetype));
        const wordsOf = (text) => text.match(/[a-z]\w*/gi) ?? [];
        const added = (text) => wordsOf(text).filter((word) => /^(?:our|their)\d/.test(word));
        expect(added(result ?? mergeAndMark([base, ours, theirs], filetype)).sort()).toEqual(
          added(`${ours} ${theirs}`).sort(),
        );
        expect(wordsOf(`${ours} ${theirs}`)).toEqual(expect.arrayContaining(wordsOf(result ?? "")));
        clean += result !== undefined;
      },
      80,
    );
    expect(clean).toBeGreaterThan(10);
  });
});

test("among blocks that look alike, a clean result has just the edits of both sides", () => {
  const block = fc.constantFrom(
    "B@.",
    "The gate of wall @ is shut.",
    "```sh\nrun @\n```",
    "B@.\n\n---",
    "## Step @\n\nDo it now, please.",
  );
  const edit = fc.constantFrom(
    () => [],
    (text) => [text, text.replace(/\d/, "9$&")],
    (text) => [text.replace(/\d/, "$&x")],
  );
  const placed = fc.tuple(fc.nat(3), edit);
  holds([block, placed, placed], (model, ours, theirs) => {
    fc.pre(ours[0] !== theirs[0]);
    const blocks = [0, 1, 2, 3].map((at) => model.replace("@", at));
    const page = (...edits) =>
      blocks.flatMap((text, at) => edits.find(([place]) => place === at)?.[1](text) ?? text).join("\n\n");
    expect([undefined, page(ours, theirs)]).toContain(merge([page(), page(ours), page(theirs)]));
  });
});
