import { describe, expect, test } from "vitest";
import { standaloneContext } from "../../src/commands/standalone";
import { CLASHES } from "../../src/merge/clashes";
import { Manuscript } from "../../src/merge/manuscript";
import { compare } from "../../src/merge/portions";
import { stretchesIn } from "../../src/merge/stretches";
import { eachVersion } from "../../src/merge/versions";
import { merge, mergeAndMark } from "../support/merging";

const bothWays = ([base, ours, theirs], ...rest) => [
  merge([base, ours, theirs], ...rest),
  merge([base, theirs, ours], ...rest),
];

test.each(CLASHES)("a conflict: $name", ({ example, when }) => {
  const [base, ours, theirs] = example.map(
    (text) => new Manuscript(standaloneContext([], "markdown"), text.split("\n")),
  );
  const manuscripts = { base, ours, theirs };
  const whole = eachVersion((version) => manuscripts[version].doc.all);
  const broken = stretchesIn(compare(manuscripts), whole).flatMap((stretch) =>
    CLASHES.filter((clash) => clash.when(stretch)),
  );
  expect(broken.map((clash) => clash.when)).toEqual([when]);
  expect(bothWays(example)).toEqual([undefined, undefined]);
});

// Each row: what it shows, the filetype, the base, one side, the other, and the result.
describe.each([
  [
    "edits to one line",
    "markdown",
    "We dug the pond in May.",
    "I dug the pond in May.",
    "We dug the pond in June.",
    "I dug the pond in June.",
  ],
  [
    "an edit that both made, and one more",
    "markdown",
    "We dgu the pond.",
    "We dug the pond.",
    "We dug a pond.",
    "We dug a pond.",
  ],
  [
    "edits at the ends of two items",
    "markdown",
    "- Sow peas\n- Weed",
    "- Sow beans\n- Weed",
    "- Sow peas\n- Water",
    "- Sow beans\n- Water",
  ],
  ["a new bullet and a new word", "markdown", "* Sow peas", "- Sow peas", "* Plant peas", "- Plant peas"],
  [
    "a new quote and a new word",
    "markdown",
    "We dug the\npond in May.",
    "> We dug the\n> pond in May.",
    "We dug the\npond in June.",
    "> We dug the\n> pond in June.",
  ],
  [
    "an edit and a paragraph after it",
    "markdown",
    "We dug it.",
    "We dug it in May.",
    "We dug it.\n\nIt filled.",
    "We dug it in May.\n\nIt filled.",
  ],
  [
    "a split paragraph and an edit",
    "markdown",
    "We dug it. It filled in May.",
    "We dug it.\n\nIt filled in May.",
    "We dug it. It filled in June.",
    "We dug it.\n\nIt filled in June.",
  ],
  [
    "a deleted paragraph and a new one beside it",
    "rst",
    "One.\n\nTwo.\n\nEnd.",
    "One.\n\nEnd.",
    "One.\n\nTwo.\n\nThree.\n\nEnd.",
    "One.\n\nThree.\n\nEnd.",
  ],
  [
    "deletions that overlap",
    "org",
    "One.\n\nTwo.\n\nThree.\n\nEnd.",
    "One.\n\nThree.\n\nEnd.",
    "One.\n\nEnd.",
    "One.\n\nEnd.",
  ],
  [
    "two rows of a table",
    "markdown",
    "| a |\n|---|\n| 1 |\n| 2 |",
    "| a |\n|---|\n| 3 |\n| 2 |",
    "| a |\n|---|\n| 1 |\n| 4 |",
    "| a |\n|---|\n| 3 |\n| 4 |",
  ],
  [
    "a hard break and an edit",
    "markdown",
    "Sow the peas in\nMay and weed them.",
    "Sow the peas in  \nMay and weed them.",
    "Sow the peas in May and weed us.",
    "Sow the peas in  \nMay and weed us.",
  ],
  [
    "a comment stays at its line's end",
    "tex",
    "We dug it % deep\nin May. It filled.",
    "We dug it % deep\nin May.\nIt filled.",
    "I dug it % deep\nin May. It filled.",
    "I dug it % deep\nin May.\nIt filled.",
  ],
  [
    "Japanese, by characters",
    "markdown",
    "私は池を掘りました。雨が降りました。",
    "私は池を掘りました。\n雨が降りました。",
    "私は池を掘りました。雪が降りました。",
    "私は池を掘りました。\n雪が降りました。",
  ],
  [
    "a moved paragraph that the other side reflowed",
    "markdown",
    "One is here.\n\nTwo.\n\nThree.",
    "Two.\n\nThree.\n\nOne is here.",
    "One is\nhere.\n\nTwo.\n\nThree.",
    "Two.\n\nThree.\n\nOne is here.",
  ],
  [
    "new sentences take the layout of the side that changed it",
    "markdown",
    "We dug it. It\nfilled. We swam.",
    "We dug it.\nIt filled.\nWe swam.",
    "We dug it. It\nfilled. We swam. It\nfroze. We slid.",
    "We dug it.\nIt filled.\nWe swam.\nIt froze.\nWe slid.",
  ],
  [
    "so do they after an unfill",
    "typst",
    "We dug it.\nIt filled.",
    "We dug it. It filled.",
    "We dug it.\nIt rained.\nIt filled.",
    "We dug it. It rained. It filled.",
  ],
  [
    "a new style wins over an edit that was filled again",
    "markdown",
    "We dug the pond. It\nfilled up. We swam\nin it.",
    "We dug the pond.\nIt filled up.\nWe swam in May.",
    "In June we dug the\npond. It filled up.\nWe swam in it.",
    "In June we dug the pond.\nIt filled up.\nWe swam in May.",
  ],
  [
    "two new layouts by hand are not mixed",
    "markdown",
    "We dug the pond behind the mill in May.",
    "We\ndug the pond behind the\nmill in May.",
    "We dug the\npond behind the mill in June.",
    "We\ndug the pond behind the\nmill in June.",
  ],
  [
    "a reflow that leaves what looks like fields",
    "markdown",
    "Depth: two feet at most. Width: ten feet.",
    "Depth: two feet at most.\nWidth: ten feet.",
    "Depth: six feet at most. Width: ten feet.",
    "Depth: six feet at most. Width: ten feet.",
  ],
  [
    "deletions of two blocks that end alike",
    "markdown",
    "A.\n\n---\n\nB.\n\n---\n\nC.\n\n---\n\nD.",
    "A.\n\n---\n\nC.\n\n---\n\nD.",
    "A.\n\n---\n\nB.\n\n---\n\nD.",
    "A.\n\n---\n\nD.",
  ],
  [
    "line ends that were set by hand stay",
    "markdown",
    "We dug\nthe pond behind the mill\nin May.",
    "I dug\nthe pond behind the mill\nin May.",
    "We dug\nthe pond behind the barn\nin May.",
    "I dug\nthe pond behind the barn\nin May.",
  ],
  [
    "a word that would start a list is not put first",
    "markdown",
    "Take one and two of them.",
    "Take one\nand two\nof them.",
    "Take one - two of them.",
    "Take one - two of them.",
  ],
  ["lines of a source file that are apart", "c", "a;\nb;\nc;", "A;\nb;\nc;", "a;\nb;\nC;", "A;\nb;\nC;"],
])("%s", (_, filetype, base, one, other, result) => {
  test("merges", () => expect(bothWays([base, one, other], filetype)).toEqual([result, result]));
});

test.each([
  [
    "one line of code",
    "markdown",
    "```\nsow(a, b, c, d)\n```",
    "```\nsow(A, b, c, d)\n```",
    "```\nsow(a, b, c, D)\n```",
  ],
  ["one code span", "markdown", "Run `sow a b c d` now.", "Run `sow A b c d` now.", "Run `sow a b c D` now."],
  ["one formula", "tex", "So $a + b + c + d$ holds.", "So $A + b + c + d$ holds.", "So $a + b + c + D$ holds."],
  ["one heading", "org", "* The pond behind the mill", "* A pond behind the mill", "* The pond behind the barn"],
  [
    "one comment of a source file",
    "c",
    "// We dug the pond in May.",
    "// I dug the pond in May.",
    "// We dug the pond in June.",
  ],
  ["adjacent lines of a source file", "c", "a;\nb;", "A;\nb;", "a;\nB;"],
  [
    "a line where reflow is off",
    "markdown",
    "<!-- galley: off -->\n\nWe dug the pond in May.",
    "<!-- galley: off -->\n\nI dug the pond in May.",
    "<!-- galley: off -->\n\nWe dug the pond in June.",
  ],
  ["words inserted at one place", "markdown", "We dug the pond.", "We dug the old pond.", "We dug the deep pond."],
  [
    "a sentence added where the other side splits",
    "markdown",
    "We dug it. It filled.",
    "We dug it. It rained. It filled.",
    "We dug it.\n\nIt filled.",
  ],
  [
    "a paragraph deleted and changed",
    "markdown",
    "One.\n\nWe dug the pond in May.",
    "One.",
    "One.\n\nWe dug the pond in June.",
  ],
  [
    "a paragraph deleted and shortened",
    "markdown",
    "One.\n\nWe dug the old pond in May.",
    "One.",
    "One.\n\nWe dug the pond in May.",
  ],
  [
    "a parent deleted and a child added",
    "markdown",
    "- Sow\n- Weed\n- Rest",
    "- Sow\n- Rest",
    "- Sow\n- Weed\n  - Twice\n- Rest",
  ],
  [
    "two quotes with one end",
    "asciidoc",
    "One two. Three four. Five six.",
    "One two.\n\n____\nThree four. Five six.\n____",
    "One two. Three four.\n\n____\nFive six.\n____",
  ],
  [
    "environments that would cross",
    "tex",
    "A.\n\nB.\n\nC.",
    "\\begin{quote}\nA.\n\nB.\n\\end{quote}\n\nC.",
    "A.\n\n\\begin{proof}\nB.\n\nC.\n\\end{proof}",
  ],
  [
    "a sentence that each side moves to another paragraph",
    "markdown",
    "A.\n\nWe dug it in May. It was a very wet year.\n\nB.",
    "A. It was a very wet year.\n\nI dug it in May.\n\nB.",
    "A.\n\nWe dug it in May.\n\nB. It was a very wet year, too.",
  ],
  [
    "a row of data in plain text",
    "text",
    "a,b c,d 1 2 3 4\ne,f g,h 5 6 7 8\ni,j k,l 9 1 2 3",
    "A,b c,d 1 2 3 4\ne,f g,h 5 6 7 8\ni,j k,l 9 1 2 3",
    "a,b c,d 1 2 3 0\ne,f g,h 5 6 7 8\ni,j k,l 9 1 2 3",
  ],
  [
    "deletions of two code blocks that share a fence, if one is shifted",
    "markdown",
    "```sh\na\n```\n\n```sh\nb\n```\n\n```sh\nc\n```",
    "```sh\na\n```\n\n```sh\nc\n```",
    "```sh\na\n```\n\n```sh\nb\n```",
  ],
  ["emphasis that would cross", "markdown", "a b c d e f g h i j", "*a b c d e f g* h i j", "a b c _d e f g h i j_"],
  ["a paragraph split inside new emphasis", "markdown", "a b c d e f g h", "*a b c d e f g h*", "a b c d\n\ne f g h"],
  ["two marks that would make a code span", "markdown", "a b c d e f", "a ` b c d e f", "a b c d e ` f"],
  [
    "prose that would become code",
    "markdown",
    "One.\n\nTwo.\n\nThree.",
    "```\nOne.\n\nTwo.\n\nThree.",
    "One.\n\nTwo.\n\nThree.\n\nFour.",
  ],
  [
    "a paragraph that would become a heading",
    "markdown",
    "One\n\nTwo\n\nThree",
    "One\nTwo\n\nThree",
    "One\n\nTwo\n---\n\nThree",
  ],
  [
    "similar sentences that changed places",
    "markdown",
    "The old gate of the north wall is shut. We wait here. The old gate of the south wall is open.",
    "The old gate of the south wall is open. We wait here. The old gate of the north wall is shut.",
    "The new gate of the north wall is shut. We wait here. The old gate of the south wall is open.",
  ],
  [
    "similar paragraphs that changed places",
    "markdown",
    "The old gate of the north wall.\n\n# A\n\n# B\n\nThe old gate of the south wall.",
    "The old gate of the south wall.\n\n# A\n\n# B\n\nThe old gate of the north wall.",
    "The new gate of the north wall.\n\n# A\n\n# B\n\nThe old gate of the south wall.",
  ],
])("a conflict: %s", (_, filetype, ...versions) => {
  expect(bothWays(versions, filetype)).toEqual([undefined, undefined]);
});

test("a filled paragraph is filled again, to the width that is set", () => {
  const versions = [
    "We dug the pond in\nMay. It filled up.",
    "We dug the old pond\nin May. It filled\nup.",
    "We dug the pond in\nMay. It filled well.",
  ];
  expect(merge(versions, "markdown", { style: "fill", width: 20 })).toBe(
    "We dug the old pond\nin May. It filled\nwell.",
  );
});

test("in a paragraph laid out by hand, a line that the merge made too long is filled", () => {
  const versions = ["So:\nWe dug a pond today.", "So:\nToday we dug a pond today.", "So:\nWe dug a pond last Friday."];
  expect(merge(versions, "markdown", { style: "fill", width: 26 })).toBe("So:\nToday we dug a pond last\nFriday.");
});

test("only the lines that clash are a conflict; the paragraph's other lines merge", () => {
  const text = (month, first, last) => `We dug it in ${month}.\nIt filled.\n${first} swam in it ${last}.`;
  expect(mergeAndMark([text("April", "We", "once"), text("May", "I", "once"), text("June", "We", "twice")])).toBe(
    "<<<<<<< ours\nWe dug it in May.\n=======\nWe dug it in June.\n>>>>>>> theirs\nIt filled.\nI swam in it twice.",
  );
});
