import fc from "fast-check";
import { expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { applyEdits } from "../../src/text/edits";
import { holds, run } from "../support/core";

const SENTENCES = ["The gate is shut.", "Dr. Lee came at 5.30 today!", "See `a. B` (or *not*).", 'He said "Go. Now."'];
const PREFIXES = ["", "- ", "> ", "1. ", "> - "];

test("in each style, moving a sentence down and up again gives the text back", () => {
  const paragraph = fc.tuple(
    fc.constantFrom(...PREFIXES),
    fc.array(fc.constantFrom(...SENTENCES), { minLength: 2, maxLength: 3 }),
  );
  const paragraphs = fc.array(paragraph, { minLength: 2, maxLength: 3 });
  const style = fc.constantFrom("fill", "unfill", "sentences", "clauses");
  const check = (chosen, name, count) => {
    const written = chosen.map(
      ([prefix, sentences], at) => `${prefix}${at === 0 ? "We go. " : ""}${sentences.join(" ")}`,
    );
    const text = run(written.join("\n\n"), "markdown", name === "fill" || name === "clauses" ? `${name} 30` : name);
    let [lines, cursor] = [text.split("\n"), { line: 0, column: 0 }];
    for (const way of ["down", "up"]) {
      const context = standaloneContext([...lines], "markdown");
      const options = { ...context.options, style: name, width: name === "sentences" ? 0 : 30 };
      const outcome = execute({ ...context, options, ranged: false, cursor }, { line: `move ${way} ${count}` });
      [lines, cursor] = [applyEdits(lines, outcome.edits), outcome.cursor];
      expect(lines[cursor.line].slice(cursor.column)).toMatch(/^We/);
      expect(lines.join("\n") === text).toBe(way === "up");
    }
  };
  holds([paragraphs, style, fc.integer({ min: 1, max: 5 })], check, 100);
});
