import fc from "fast-check";
import { expect, test } from "vitest";
import { matchParagraphs } from "../../src/merge/match";
import { diff } from "../../src/text/diff";
import { applyEdits, editsBetween } from "../../src/text/edits";
import { holds } from "../support/core";

const lists = fc.array(fc.constantFrom(..."abcdef"), { maxLength: 25, size: "max" });
const removed = (old, fresh) => diff(old, fresh).reduce((sum, { old }) => sum + old.end - old.start, 0);

function longestCommon(old, fresh) {
  let row = Array(fresh.length + 1).fill(0);
  for (const item of old) {
    const above = row;
    row = [0];
    for (const [at, other] of fresh.entries())
      row.push(item === other ? above[at] + 1 : Math.max(above[at + 1], row[at]));
  }
  return row.at(-1);
}

test("the edits turn one list into the other, and are the fewest", () => {
  holds([lists, lists], (old, fresh) => {
    expect(applyEdits(old, editsBetween(old, fresh))).toEqual(fresh);
    expect(removed(old, fresh)).toBe(old.length - longestCommon(old, fresh));
  });
});

test.each([
  ["distinct", (index) => `line ${index}`],
  ["repeated", (index) => `line ${index % 50}`],
])("in a long list of %s lines with very many changes, only those differ", (_, line) => {
  const old = Array.from({ length: 6000 }, (_, index) => line(index));
  const swapped = old.map((text, index) => (index % 10 < 2 ? old[index ^ 1] : text));
  expect(applyEdits(old, editsBetween(old, swapped))).toEqual(swapped);
  expect(removed(old, swapped)).toBe(600);
});

test("a long block that moved does not hide what stayed", () => {
  const old = Array.from({ length: 5000 }, (_, index) => `line ${index}`);
  expect(removed(old, [...old.slice(1500), ...old.slice(0, 1500)])).toBe(1500);
});

test.each([
  ["a move", "abc", "cab", [2, 0, 1]],
  ["a copy above", "ab", "bab", [undefined, 0, 1]],
  ["a copy below", "ab", "abb", [0, 1, undefined]],
  ["one of two equal ones, by what it follows", "axbxc", "ybxz", [undefined, 2, 3, undefined]],
  ["one of two equal ones, by what follows it", "axbxc", "yxcz", [undefined, 3, 4, undefined]],
])("paragraphs are matched after %s", (_, old, texts, matches) => {
  expect(matchParagraphs([...old], [...texts])).toEqual(matches);
});
