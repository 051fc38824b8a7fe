import { expect, test } from "vitest";
import { serverSignature } from "../../src/commands/view/server-signature";

const named = (label, ...names) => ({ label, parameters: names.map((name) => ({ label: name })) });
const MAX = named("max(a, ab, b)", "a", "ab", "b");

test.each([
  ["a name that the function's name holds", { signatures: [MAX] }, "max([a], ab, b)"],
  ["a name that ends an earlier one", { signatures: [MAX], activeParameter: 2 }, "max(a, ab, [b])"],
  [
    "the signature's own index",
    { signatures: [{ ...MAX, activeParameter: 1 }], activeParameter: 2 },
    "max(a, [ab], b)",
  ],
  ["a null index", { signatures: [MAX], activeParameter: null }, "max(a, ab, b)"],
  ["an index past the last", { signatures: [MAX], activeParameter: 3 }, "max(a, ab, b)"],
  ["the active signature", { signatures: [MAX, named("é(\nx)", "x")], activeSignature: 1 }, "é( [x])"],
  ["no signature", { signatures: null }, ""],
])("a server's reply with %s", (_, help, wanted) => {
  const { label = "", active } = serverSignature(help, "utf-16");
  const part = (from, to) => Buffer.from(label).subarray(from, to).toString();
  expect(active ? `${part(0, active[0])}[${part(...active)}]${part(active[1])}` : label).toBe(wanted);
});
