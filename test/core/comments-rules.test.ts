// Each named rule's example is filled with the rule and without it. comments-rules.txt shows what the rules give.
import { describe, expect, test, vi } from "vitest";
import { NOTICES } from "../../src/formats/code/notices";
import { KEPT_IN_CONTEXT, KEPT_PARAGRAPHS } from "../../src/formats/code/sweep";
import { DATA_ROWS } from "../../src/formats/plain/data-rows";
import { UNBROKEN_SPANS, UNSAFE_STARTS } from "../../src/prose/comments/dialect";
import { LABELS, OTHER_HEADS, SIGNS_OF_A_LIST } from "../../src/prose/comments/entries";
import { INDENTED_TEXT } from "../../src/prose/comments/indented";
import { LUA_TAG_HEADS } from "../../src/prose/comments/lua-tags";
import { OWN_LINES, SECTION_HEADINGS } from "../../src/prose/comments/scanner";
import { TAG_HEADS } from "../../src/prose/comments/tags";
import { isLaidOut, LAID_OUT_LINES } from "../../src/prose/running/laid-out";
import { LINE_END_RULES } from "../../src/prose/running/line-ends";
import { KEPT_RUNS } from "../../src/prose/running/runs";
import { run } from "../support/core";

const KEEPING = { KEPT_RUNS, KEPT_PARAGRAPHS, KEPT_IN_CONTEXT, NOTICES, OWN_LINES, DATA_ROWS };
const DECIDING = {
  LINE_END_RULES,
  TAG_HEADS,
  LUA_TAG_HEADS,
  SIGNS_OF_A_LIST,
  LABELS,
  OTHER_HEADS,
  SECTION_HEADINGS,
  INDENTED_TEXT,
  UNSAFE_STARTS,
};

const sourceOf = ({ example, filetype }) => example.map((line) => (filetype ? line : `# ${line}`.trimEnd())).join("\n");
const scopeOf = ({ pointsAt }) => (pointsAt === undefined ? {} : { cursor: { line: pointsAt, column: 0 } });
const filled = (rule) => run(sourceOf(rule), rule.filetype ?? "sh", `fill width=${rule.width ?? 40}`, scopeOf(rule));

describe.each(Object.entries({ ...KEEPING, ...DECIDING }))("%s", (table, rules) => {
  test.each(rules)("the example needs its rule: $name", (rule) => {
    const withRule = filled(rule);
    const when = vi.spyOn(rule, "when").mockReturnValue(false);
    const without = filled(rule);
    when.mockRestore();
    expect(without).not.toBe(withRule);
    if (table in KEEPING) expect(withRule).toBe(sourceOf(rule));
  });
});

test("the rules that decide give what is on record", async () => {
  const shown = (rule) => (filled(rule) === sourceOf(rule) ? "(stays)" : filled(rule));
  const record = Object.entries(DECIDING).flatMap(([table, rules]) =>
    rules.map((rule) => `${table}: ${rule.name}\n${shown(rule)}\n`),
  );
  await expect(record.join("\n")).toMatchFileSnapshot("comments-rules.txt");
});

test.each(UNBROKEN_SPANS)("$name is not broken, though the same words without it are", ({ example, pattern }) => {
  const narrow = (text) => run(`# It is ${text} now.`, "sh", "fill width=1");
  expect(example).toMatch(pattern);
  expect(narrow(example)).toContain(example);
  expect(narrow(example.replace(/[^ ]/g, "a"))).not.toContain(example.replace(/[^ ]/g, "a"));
});

test.each(LAID_OUT_LINES)("$name is known by its own pattern, and by no other", (rule) => {
  expect(LAID_OUT_LINES.filter(({ line }) => line.test(rule.example))).toEqual([rule]);
  expect(isLaidOut(rule.example)).toBe(true);
});
