import fc from "fast-check";
import { expect, test } from "vitest";
import { changedGaps, keepsWords, offsetFollower } from "../../src/text/alignment";
import { holds, run } from "../support/core";

/** `|` marks the offset in both texts. */
test.each([
  ["a word's start", "> one\n> |two", "> one |two"],
  ["a word's end", "one| two", "one|\ntwo"],
  ["a word that looks like the prefix", "# see\n# |#12", "# see |#12"],
  ["punctuation that stands alone", "> a |—\n> b", "> a\n> |— b"],
  ["a prefix goes with the next word", "  one\n|  two", "  one |two"],
  ["the tail of a broken word", "hy-\np|hen next", "hyp|hen\nnext"],
  ["CJK text", "今日は|晴れ\nです", "今日\nは|晴れです"],
  ["a space that was just typed", "one |\ntwo", "one | two"],
])("an offset follows: %s", (_, before, after) => {
  const follow = offsetFollower(before.replace("|", ""), after.replace("|", ""));
  expect(follow(before.indexOf("|"))).toBe(after.indexOf("|"));
});

test("between CJK characters, a range's end stays before a new break and its start goes after it", () => {
  const follow = offsetFollower("晴れです", "晴れ\nです");
  expect([follow(2, true), follow(2)]).toEqual([2, 3]);
});

test.each([
  ["// one two\n// three", "// one\n// two three", true],
  ["REM one two\nREM three", "REM one\nREM two three", true],
  ["One. Two.", "\\item One.\n\\item Two.", true],
  ["pears\napples", "apples\npears", false],
  ["one", "", false],
])("%j to %j keeps its words: %s", (before, after, kept) => expect(keepsWords(before, after)).toBe(kept));

test("replacing the changed gaps gives the new text, whatever the two are", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", " ", "\n", ">", "晴", "😀", "😁", "\udc80"),
    maxLength: 30,
  });
  holds([text, text], (before, after) => {
    const replaced = changedGaps(before, after).reduceRight(
      (result, { old, fresh }) =>
        result.slice(0, old.start) + after.slice(fresh.start, fresh.end) + result.slice(old.end),
      before,
    );
    expect(replaced).toBe(after);
  });
});

test("each word of a refilled quote is followed to itself, though words repeat", () => {
  const words = fc.array(fc.constantFrom("a", "a", "the", "bed,", "—", "(b)", "#1"), { minLength: 1, maxLength: 40 });
  const width = fc.integer({ min: 5, max: 30 });
  const starts = (text) => Array.from(text.matchAll(/[^\s>]+/g), ({ index }) => index);
  holds([words, width, width], (chosen, first, second) => {
    const before = run(`> We ${chosen.join(" ")}`, "markdown", `fill ${first}`);
    const after = run(before, "markdown", `fill ${second}`);
    const follow = offsetFollower(before, after);
    expect(starts(before).map((start) => follow(start))).toEqual(starts(after));
  });
});
