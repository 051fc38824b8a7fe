import { expect, test } from "vitest";
import { run } from "../support/core";

test.each([
  ["text", "sort numeric", "21. apples|4. pears|11. figs", "4. pears|11. figs|21. apples"],
  ["markdown", "sort natural", "21. apples|4. pears|11. figs", "4. pears|11. figs|21. apples"],
  ["text", "sort! numeric", "1. pears|2. apples", "2. apples|1. pears"],
  ["text", "sort", "1. pears|5. apples|3. figs", "1. pears|3. figs|5. apples"],
  ["markdown", "sort!", "1914. War|1915. Flood", "1915. Flood|1914. War"],
  ["rst", "sort", "J. Ford||A. Marsh", "A. Marsh||J. Ford"],
])("numbers that are data go with their lines: %s, %s, %s", (filetype, command, before, after) => {
  expect(run(before.replaceAll("|", "\n"), filetype, command)).toBe(after.replaceAll("|", "\n"));
});

test.each([
  ["text", "sort", "7. pears|8. apples", "7. apples|8. pears"],
  ["text", "sort numeric", "1. 30 pears|2. 4 apples", "1. 4 apples|2. 30 pears"],
  ["markdown", "sort", "1. pears|1. figs|3. apples", "1. apples|1. figs|3. pears"],
  ["org", "sort", "a) pears|b) apples", "a) apples|b) pears"],
])("numbers that count stay in place: %s, %s, %s", (filetype, command, before, after) => {
  expect(run(before.replaceAll("|", "\n"), filetype, command)).toBe(after.replaceAll("|", "\n"));
});
