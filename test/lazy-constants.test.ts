import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { withLazyConstants } from "../scripts/lazy-constants";

const BUNDLE = `// node_modules/other/index.js
var THEIRS = made("theirs");

// src/ours.ts
var UNUSED = made("unused");
var STICKY = /a/y;
var TABLE = {
  sticky: STICKY,
  name: made("table")
};
var TEXT = \`one;
two\`;
STICKY.test("aa");
[TABLE.sticky.lastIndex, { TABLE }.TABLE === TABLE, "TABLE", TEXT];
`;

test("a constant of ours is made once, at its first use, and the rest of the bundle is as it was", async () => {
  const names = [];
  const result = runInNewContext(await withLazyConstants(BUNDLE), { made: (name) => names.push(name) });
  expect([...result]).toEqual([1, true, "TABLE", "one;\ntwo"]);
  expect(names).toEqual(["theirs", "table"]);
});
