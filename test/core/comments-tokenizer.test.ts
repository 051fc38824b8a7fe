import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { changesBetween } from "../../src/formats/code/tokenizer/changes";
import { readEdits } from "../../src/formats/code/tokenizer/client";
import { applyEdits } from "../../src/text/edits";
import { holds, run } from "../support/core";

const texts = fc.array(fc.constantFrom("// a", "`", "/*", "*/", "x = 1;", "", "{", "}"), { maxLength: 30 });

test("the changes between two texts turn one into the other", () => {
  holds([texts, texts], (old, lines) => {
    expect(applyEdits(old, changesBetween(old, lines))).toEqual(lines);
  });
});

test("a text that was edited reads as a fresh one does", () => {
  const kept = { lines: [] };
  holds(
    [texts, fc.nat(30), fc.constantFrom("`", "/*", "x")],
    (start, at, inserted) => {
      for (const lines of [start, start.toSpliced(at, 0, inserted)]) {
        const edits = lines.map((line, row) => ({ start: row, end: row + 1, lines: [line] }));
        kept.lines = lines;
        expect(readEdits(kept, "source.js", edits)).toEqual(readEdits({ lines }, "source.js", edits));
      }
    },
    50,
  );
});

test("a wait that is woken early is not taken for a line that never ends", () => {
  const wait = vi.spyOn(Atomics, "wait").mockReturnValueOnce("ok");
  onTestFinished(() => wait.mockRestore());
  expect(run("-- Counts the\n-- ducks.", "lua", "fill")).toBe("-- Counts the ducks.");
});

test("an edit that would end a comment early is refused", () => {
  const text = "<?php\n// It ends with ?> and\n// then is text.";
  expect(run(text, "php", "fill")).toBe(text);
});

test("a document needs no tokenizer, and source code changes only with it", () => {
  const folder = mkdtempSync(join(tmpdir(), "galley-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(__dirname, "../../dist"), join(folder, "dist"), {
    recursive: true,
    filter: (path) => !path.endsWith("tokenizer"),
  });
  const fill = (filetype, input) =>
    spawnSync(process.execPath, [join(folder, "dist/cli.js"), "fill", "--filetype", filetype], {
      input,
      encoding: "utf8",
    });
  expect(fill("markdown", "The\nducks.\n")).toMatchObject({ status: 0, stdout: "The ducks.\n" });
  expect(fill("sh", "# The\n# ducks.\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("build galley again"),
  });
});
