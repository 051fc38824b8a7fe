import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Script } from "node:vm";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { OverBudget, withinBudget } from "../../src/formats/code/tokenizer/budget";
import { readEdits } from "../../src/formats/code/tokenizer/client";
import { holds, run } from "../support/core";

const texts = fc.array(fc.constantFrom("// a", "`", "/*", "*/", "x = 1;", "", "{", "}"), { maxLength: 30 });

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

test("work that only waited for the processor starts again, and work that used it up is stopped", () => {
  const sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  const usage = vi.spyOn(process, "cpuUsage").mockReturnValue({ user: 0, system: 0 });
  const discard = vi.fn();
  expect(withinBudget(10, () => sleep(50), discard)).toBe("timed-out");
  expect(discard).toHaveBeenCalled();
  usage.mockRestore();
  expect(() => withinBudget(10, () => /^(a+)+$/.test(`${"a".repeat(99)}b`), discard)).toThrow(OverBudget);
});

/** The tokenizer's next question is stopped when it has done its work, after `seconds` of the processor's time. */
function stopOnce(seconds) {
  const runInContext = Script.prototype.runInContext;
  let user = 0;
  vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user, system: 0 }));
  vi.spyOn(Script.prototype, "runInContext").mockImplementationOnce(function (...args) {
    runInContext.apply(this, args);
    user += seconds * 1e6;
    throw Object.assign(new Error("timed out"), { code: "ERR_SCRIPT_EXECUTION_TIMEOUT" });
  });
  onTestFinished(() => vi.restoreAllMocks());
}

test("a busy machine changes no result", () => {
  stopOnce(0.1);
  expect(run("-- Counts the\n-- ducks.", "lua", "fill")).toBe("-- Counts the ducks.");
});

test("a line that takes too long is named, and is read afresh the next time", () => {
  const text = { lines: ["x = 1", "-- Counts the", "-- ducks."] };
  const edits = [{ start: 1, end: 3, lines: ["-- Counts the ducks."] }];
  stopOnce(60);
  expect(() => readEdits(text, "source.lua", edits)).toThrow("nothing was changed: line 2 takes too long to read");
  expect(readEdits(text, "source.lua", edits)).toMatchObject([{ after: { code: "" }, settles: true }]);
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
