// Keeps a format's logic in its folder: elsewhere, code asks the record.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { FORMATS } from "../src/formats";

const SOURCE = resolve(import.meta.dirname, "../src");
const NAMES = FORMATS.map(({ name }) => name);
/** "code" and "text" are also the names of a block's role, an emphasis and an argument. */
const WORDS = [...NAMES, "tex", "html", "mdx"].filter((name) => name !== "code").join("|");
const NAMING = new RegExp(
  [
    `formats/(?:${NAMES.join("|")})\\b`,
    `["'\`](?:${WORDS})["'\`]`,
    String.raw`\b(?:format\.name|filetype) [!=]== "\w`,
    `\\b(?:${WORDS}): [{a-z]`,
  ].join("|"),
);

test.each(['import { x } from "../formats/org/scanner";', 'name === "latex"', 'doc.format.name === "code"'])(
  "%s names a format",
  (line) => expect(line).toMatch(NAMING),
);

test("outside src/formats, only the options name a format", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /^(?!formats).*\.ts$/.test(file));
  const naming = files.filter((file) => NAMING.test(readFileSync(join(SOURCE, file), "utf8")));
  expect(naming).toEqual(["options.ts"]);
});

test("each folder of src/formats is one row of the list", () => {
  const folders = readdirSync(join(SOURCE, "formats"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(NAMES.toSorted());
});
