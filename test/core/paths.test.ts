import { expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";

function contextAt(path, filetype, lines, editor = {}) {
  const context = standaloneContext(lines, filetype);
  const buffer = { ...context.buffer, path };
  return { ...context, buffer, ranged: false, editor: { ...context.editor, root: () => "C:\\work", ...editor } };
}

test.each([
  ["C:\\work\\my doc\\a.c", "location relative", "my doc\\a.c:1"],
  ["C:\\work\\my doc\\a.c", "location relative link", "[a.c:1](my%20doc/a.c#L1)"],
  ["C:\\work\\a.c", "location link", "[a.c:1](file:///C:/work/a.c#L1)"],
  ["C:/work/a.c", "location link=org", "[[file:C:/work/a.c::1][a.c:1]]"],
  ["D:\\a.c", "location relative link", "[a.c:1](file:///D:/a.c#L1)"],
  ["\\\\host\\share\\a.c", "location link", "[a.c:1](file://host/share/a.c#L1)"],
  ["/work/a\\b.c", "location link=org", "[[file:/work/a\\b.c::1][a\\b.c:1]]"],
])("in %s, %s yanks %s", (path, line, text) => {
  expect(execute(contextAt(path, "c", ["int x;"]), { line }).effect.text).toBe(text);
});

test("a link to a drive leads back to its file", () => {
  const findFile = (paths) => ({
    index: paths.indexOf("C:/work/a.c"),
    path: paths.find((path) => path === "C:/work/a.c"),
  });
  const context = contextAt("C:\\b.md", "markdown", ["[a](file:///C:/work/a.c#L7)"], { findFile });
  expect(execute(context, { line: "follow" }).effect).toMatchObject({ path: "C:/work/a.c", place: [7, 0] });
});

test("a picker names a Windows file without its folders", () => {
  const other = { ...contextAt("C:\\work\\plans.org", "org", ["* Beds"]).buffer, id: 1 };
  let shown = [];
  const pick = (_, labels) => {
    shown = labels;
    return 0;
  };
  execute(contextAt("C:\\work\\a.md", "markdown", ["Dig."], { buffers: () => [other], pick }), { line: "refile" });
  expect(shown).toEqual(["plans.org: Beds", "(top level)", "plans.org: (top level)"]);
});
