import { expect, test } from "vitest";
import { run } from "../support/core";

const ENGLISH = "# The pond behind the mill\n\n".repeat(60);
const QUOTED = "池塘很深。\n苍鹭在黎明时到来。水很冷。";

test.each(["fill width=8", "unfill", "sentences"])("%s keeps the CJK that an English page quotes", (command) => {
  expect(run(`${ENGLISH}${QUOTED}`, "markdown", command)).toBe(`${ENGLISH}${QUOTED}`);
  expect(run(`# 池塘\n\n${QUOTED}`, "markdown", command)).not.toContain(QUOTED);
});

test("the words around the quotation are reflowed", () => {
  expect(run(`${ENGLISH}It says 池塘很深 on\nthe sign.`, "markdown", "fill width=12")).toBe(
    `${ENGLISH}It says\n池塘很深 on\nthe sign.`,
  );
});
