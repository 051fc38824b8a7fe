// A sweep decides by the sentences around each break, so that it settles in one run and takes linear time.
import { expect, test } from "vitest";
import { run, squeezed } from "../support/core";

const commented = (...lines) => [...lines.map((line) => `# ${line}`), "x"].join("\n");

test.each([
  [
    50,
    "There are ducks which have special names in pond._name_table",
    "for old reasons (mill) or for the sake of speed (_counter).",
    "most new ducks should go into a table of their own, such as the one for the geese",
  ],
  [
    64,
    "Only the ducks in `counted` will be shown on the  resulting",
    "list that keepers can get via require('pond').lists.ducks",
    "Also, any goose in the list where the value is a function and the key is a name.",
  ],
  [
    100,
    "When we are not counting by hand, and we first set",
    "gauges we need to set them via KEEPER authority.",
    "After the gauges are set, we can change them via,",
    "Miller authorities.",
  ],
  [
    72,
    "+pond+ is the (local) pond that we want to make a count for.  Usually",
    "this is +nil+.  +uri+ is the address of the remote pond that this will be a count for.",
  ],
])("at width %i, a second sweep leaves %j", (width, ...lines) => {
  const once = run(commented(...lines), "sh", `fill width=${width}`);
  expect(run(once, "sh", `fill width=${width}`)).toBe(once);
});

test("sentences that were wrapped narrower are joined, and those that had room to spare are not", () => {
  const first = "The keeper counts all of the ducks that are on the old";
  const full = [first, "pond at noon, and he writes the sum in his black book.", "Geese come later."];
  const roomy = [first, "pond at noon, and he writes it.", "Geese come later."];
  expect(run(commented(...full), "sh", "fill width=140")).toBe(commented(full.join(" ")));
  expect(run(commented(...roomy), "sh", "fill width=140")).toBe(commented(roomy.slice(0, 2).join(" "), roomy[2]));
});

test("lines of under 50 columns show no width of the writer's", () => {
  const lines = [
    "The keeper counts all of the ducks that",
    "are on the pond at noon, and the swans.",
    "Geese come later.",
  ];
  expect(run(commented(...lines), "sh", "fill width=140")).toBe(commented(lines.slice(0, 2).join(" "), lines[2]));
});

test("a name that the paragraph has elsewhere starts no remark", () => {
  const lines = ["The pond of Bob is dry, so we had to ask old", "Bob about it."];
  expect(run(commented(...lines), "sh", "fill width=46")).toBe(commented(...lines));
  expect(run(commented(...lines), "sh", "fill width=30")).toContain("Bob about");
  const other = commented(lines[0], "Ann about it.");
  expect(run(other, "sh", "fill width=30")).toBe(other);
});

// With an unbounded pattern or search, each of these takes quadratic time or throws.
test.each([
  ["links that never close", "sh", `# It is ${"[a](".repeat(100_000)} so.`],
  ["the items of one comment", "sh", "# - a b\n".repeat(6000)],
  ["here-documents on one line", "perl", "<<A ".repeat(60_000)],
  ["escaped quotes", "vim", `x ${'\\"'.repeat(120_000)}`],
  ["the quotes of a raw string", "cs", '"'.repeat(100_000)],
])("a sweep gets through %s", (_, filetype, text) => {
  expect(squeezed(run(text, filetype, "fill")).replaceAll("#", "")).toBe(squeezed(text).replaceAll("#", ""));
});
