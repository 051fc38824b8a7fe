// Kinds of comment and plain text that a reflow must leave, and their near kin that it must still fill.
import { describe, expect, test } from "vitest";
import { execute } from "../../src/commands/execute";
import { standaloneContext } from "../../src/commands/standalone";
import { run } from "../support/core";

const commented = (text) => `${text.replace(/^/gm, "# ").replace(/ $/gm, "")}\nx`;
const pointingAt = (line) => ({ cursor: { line, column: 0 } });
const PROSE = "The keeper counts all of the ducks on the pond at noon.";

describe.each([
  ["a comment", "sh", commented],
  ["plain text", "text", (text) => text],
])("in %s", (_, filetype, asFile) => {
  test.each([
    "Name | What it is for\n:--- | ---:\nhead | says what follows it in the file",
    "Name|What it is for\n-|-\nhead|says what follows it in the file",
    "name | use\n-----+----\nhead | says what follows it in the file",
    "Name | What it is for | Size\nhead of it | says what follows it in the file | 4",
    "==== ====\nName What it is for, and who reads it later\n==== ====\nhead says what follows it in the file",
    "XXX The old gauge reports the level in inches instead of\nXXX using metres.",
    "TODO(ann): The old gauge reports the level in inches\nTODO(ann): and not in metres.",
    "NOTE The old gauge reports the level in inches.\nNOTE Convert it.",
    "REVIEW the old gauge reports the level in\nREVIEW inches.",
    "!! The old gauge reports the level in\n!! inches.",
  ])("%j stays", (text) => {
    for (const command of ["fill width=30", "unfill", "sentences"]) {
      expect(run(asFile(text), filetype, command)).toBe(asFile(text));
      if (filetype === "sh") expect(run(asFile(text), filetype, command, pointingAt(0))).toBe(asFile(text));
    }
  });

  test.each([
    ["It takes a | b, or\nnothing at all.", "It takes a | b, or nothing at all."],
    ["It calls the\nAPI once, and then the\nAPI again.", "It calls the API once, and then the API again."],
    ["Do not wait......go to the\npond.", "Do not wait......go to the pond."],
    ["It is done at\nnoon (in 14 seconds);\nthen he goes.", "It is done at noon (in 14 seconds); then he goes."],
    ["See the\n|pond-options| for more.", "See the |pond-options| for more."],
  ])("%j is prose", (text, filled) => expect(run(asFile(text), filetype, "fill")).toBe(asFile(filled)));
});

test.each([
  "# The files to copy\nsrc/a/b.c\nsrc/a/c.c\nMakefile\nLICENSE",
  "C:\\Old Pond\\ducks\nC:\\New Pond\\geese",
  "requests==2.0\nflask>=1.0",
  "https://example.com/ducks\nhttps://example.com/geese",
  "name,age,town\nAnn,31,New York\nBob,45,Los Angeles",
  "ann:x:1000:Ann Lee\nbob:x:1001:Bob Ray",
  "name age town\nAnn 31 Leeds\nBob 45 York",
  "1 2 3\n4.5 6",
  "2024-03-01 The pump has started.\n2024-03-02 It has stopped.",
  "Title: Ponds\nAuthor: Ann,\n  Bob\nStatus: Draft",
])("in plain text, the rows %j stay", (text) => expect(run(text, "text", "fill")).toBe(text));

test.each([
  ["Copy all of\nthese:\nsrc/a.c\nsrc/b.c\nThey are\nsmall.", "Copy all of these:\nsrc/a.c\nsrc/b.c\nThey are small."],
  ["It was 1,000 ducks in the\nyear of 2,000 geese.", "It was 1,000 ducks in the year of 2,000 geese."],
  ["There were 3 of the\nducks and 4 geese here.", "There were 3 of the ducks and 4 geese here."],
  ["one\ntwo\nthree", "one two three"],
])("in plain text, the prose of %j is filled", (text, filled) => expect(run(text, "text", "fill")).toBe(filled));

test("rows of data are joined when pointed at", () => {
  expect(run("src/a.c\nsrc/b.c", "text", "unfill", pointingAt(0))).toBe("src/a.c src/b.c");
});

test("a list of files in a commit message stays", () => {
  const text = "Move the ponds\n\nsrc/a.c\nsrc/b.c";
  expect(run(text, "gitcommit", "fill")).toBe(text);
});

test.each([
  "Copyright (C) Ann Lee\n\nDo as you like with it, but do\nnot blame me.",
  "(c) 1997 The Mill\n\nThis is the property of the\nMill.\n\nNobody else is to have a\nlook at it.",
  "Copyright 1997 The Mill\n\nDiese Datei darf von allen für\njeden Zweck benutzt werden.",
  "You may pass this file on or\nsell it.",
  "This is proprietary and\nconfidential.",
  "Permission is hereby granted.\n\nExcept as stated in this notice, the\nname of the Mill is not to be used.",
])("a sweep leaves the notice %j", (text) => expect(run(commented(text), "sh", "fill")).toBe(commented(text)));

test.each([
  "Copyright 1997 The Mill\n\nCounts the ducks on\nthe pond.",
  "Copyright 1997 The Mill\nSPDX-License-Identifier: MIT\n\nYou can use this to count the\nducks.",
  "You can use this to count the\nducks.\n\nCopyright 1997 The Mill",
])("a sweep fills the description in %j", (text) => {
  expect(run(commented(text), "sh", "fill")).toBe(commented(text.replace(/(on|the)\n/, "$1 ")));
});

test.each([
  ["c", `//\t${PROSE}`, "//\tThe keeper counts all of the\n//\tducks on the pond at noon."],
  ["sh", `# \t${PROSE}`, "# \tThe keeper counts all of the\n# \tducks on the pond at noon."],
  ["c", `/*\n *\t${PROSE}\n */`, "/*\n *\tThe keeper counts all of the\n *\tducks on the pond at noon.\n */"],
  ["go", `//\t${PROSE}`],
  ["make", `#\techo ${PROSE}`],
  ["c", "//\tcount(ducks, geese, swans, herons, coots, moorhens)"],
  ["lua", `--[[\n${PROSE}\n]]--`, "--[[\nThe keeper counts all of the ducks on\nthe pond at noon.\n]]--"],
  ["lua", `--[[--\n${PROSE}\n--]]--`, "--[[--\nThe keeper counts all of the ducks on\nthe pond at noon.\n--]]--"],
  ["lua", `--[[ ${PROSE} ]]--`, "--[[ The keeper counts all of the ducks\n     on the pond at noon. ]]--"],
  ["lua", `--[[ ${PROSE} ]]-- x`],
  ["lua", `---Do so:\n---- ${PROSE}`, "---Do so:\n---- The keeper counts all of the ducks\n---  on the pond at noon."],
  ["lua", `--- ${PROSE}\n--\n-- So.`, "--- The keeper counts all of the ducks\n-- on the pond at noon.\n--\n-- So."],
  ["sh", "# 관리인은 매일 그 결과를\n# 공책에 적는다.", "# 관리인은 매일 그 결과를 공책에 적는다."],
  ["sh", "# 함수 정의\n# 오리를 센다."],
  ["sh", "# वह बत्तखों को\n# गिनता है।", "# वह बत्तखों को गिनता है।"],
  ["sh", "# वह गिनता है।\n# वह लिखता है।"],
  ["sh", "# يعد البط في\n# البركة.", "# يعد البط في البركة."],
])("%s: a sweep of %j", (filetype, text, filled = text) => {
  expect(run(text, filetype, "fill width=40")).toBe(filled);
  expect(run(filled, filetype, "fill width=40")).toBe(filled);
});

describe("Lua's annotations", () => {
  test.each([
    ["@param a string the name of the old mill pond", "@param a string the name of the old\n---  mill pond"],
    [
      "@param a 'one duck' | 'two of the white ducks' how many",
      "@param a 'one duck' | 'two of the white ducks' how\n---  many",
    ],
    ["@param a { depth: number, name: string } the pond", "@param a { depth: number, name: string } the\n---  pond"],
    ["@param a table more is told under |pond-options|", "@param a table more is told\n---  under |pond-options|"],
    ["@field depth number how deep it is at noon", "@field depth number how deep it is at\n---  noon"],
    ["@return boolean # whether the old mill pond is dry", "@return boolean # whether the old\n---  mill pond is dry"],
    ["@param[opt] depth how deep the old mill pond is", "@param[opt] depth how deep the old\n---  mill pond is"],
    ["@return boolean, string whether it is dry, and why"],
    ["@alias Bird 'duck' | 'goose' a bird that is on the pond"],
    ["@class Pond: Water the pond behind the old mill"],
  ])("pointed at, %j", (text, filled = text) => {
    expect(run(`---${text}\nx()`, "lua", "fill width=40", pointingAt(0))).toBe(`---${filled}\nx()`);
    expect(run(`---${filled}\nx()`, "lua", "fill width=40", pointingAt(0))).toBe(`---${filled}\nx()`);
  });

  test("the text above a field is not joined to the field before", () => {
    const text = "---@field depth number how deep\n---what it is called\n---@field name string";
    expect(run(text, "lua", "unfill", pointingAt(0))).toBe(text);
  });
});

test.each([
  ["sh", "# WARNING: It is bad to count the same duck twice -- it would be two ducks then.\nx"],
  ["sh", "# It was counted. Pond Keeper: that is the man who did it, and a, b: these too.\nx"],
  [
    "python",
    '"""\nname -- what the pond is called by the keeper\ndepth -- how deep it is at noon in the summer\n"""',
    1,
  ],
  ["ruby", "# 1. Count all of the ducks that are on the pond.\n#\n#      count\n#\n#    Then go home.\nx"],
  ["lua", "--- Is it a pond?\n-- It is one if:\n--\n-- - it is wet\nx()"],
])("%s: %j is refused at no width", (filetype, text, line = 0) => {
  for (let width = 24; width < 80; width++) {
    const context = { ...standaloneContext(text.split("\n"), filetype), ranged: false, ...pointingAt(line) };
    expect([width, execute(context, { line: `fill width=${width}` }).message]).toEqual([width, undefined]);
  }
});

test("a block comment that cannot be reflowed is not called code", () => {
  const context = { ...standaloneContext(["/*text */"], "c"), ranged: false };
  expect(execute(context, { line: "fill" }).whyUnchanged).toBe("in a comment that keeps its lines");
});
