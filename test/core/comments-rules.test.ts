// Each named rule's example is filled with the rule and without it. comments-rules.txt shows what the rules give.
import { describe, expect, test, vi } from "vitest";
import { KEPT_IN_CONTEXT, KEPT_PARAGRAPHS } from "../../src/formats/code/sweep";
import { UNBROKEN_SPANS, UNSAFE_STARTS } from "../../src/prose/comments/dialect";
import { LABELS, OTHER_HEADS, SIGNS_OF_A_LIST } from "../../src/prose/comments/entries";
import { INDENTED_TEXT } from "../../src/prose/comments/indented";
import { OWN_LINES, SECTION_HEADINGS } from "../../src/prose/comments/scanner";
import { TAG_HEADS } from "../../src/prose/comments/tags";
import { LINE_END_RULES } from "../../src/prose/running/line-ends";
import { KEPT_RUNS } from "../../src/prose/running/runs";
import { run } from "../support/core";

const KEEPING = { KEPT_RUNS, KEPT_PARAGRAPHS, KEPT_IN_CONTEXT, OWN_LINES };
const DECIDING = {
  LINE_END_RULES,
  TAG_HEADS,
  SIGNS_OF_A_LIST,
  LABELS,
  OTHER_HEADS,
  SECTION_HEADINGS,
  INDENTED_TEXT,
  UNSAFE_STARTS,
};

const sourceOf = ({ example, filetype }) => example.map((line) => (filetype ? line : `# ${line}`.trimEnd())).join("\n");
const filled = (rule) => run(sourceOf(rule), rule.filetype ?? "sh", `fill width=${rule.width ?? 40}`);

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
  expect(pattern.exec(example)?.[0]).toBe(example);
  expect(narrow(example)).toContain(example);
  expect(narrow(example.replace(/[^ ]/g, "a"))).not.toContain(example.replace(/[^ ]/g, "a"));
});
