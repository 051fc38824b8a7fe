// Keeps imports running one way, and a format's logic in its folder: elsewhere, code asks the record.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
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
  expect(naming).toEqual(["core/options.ts"]);
});

test("each folder of src/formats is one row of the list", () => {
  const folders = readdirSync(join(SOURCE, "formats"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(NAMES.toSorted());
});

/** A folder imports only from itself and from those of earlier rows. */
const LAYERS = [
  ["text"],
  ["syntax"],
  ["core"],
  ["prose"],
  ["formats"],
  ["reflow/select"],
  ["reflow/layout"],
  ["reflow/check"],
  ["reflow/style"],
  ["reflow"],
  ["merge"],
  ["commands"],
  ["project"],
  ["host", "cli"],
];
const layerOf = (path) => LAYERS.flat().find((folder) => `${path}/`.startsWith(`${folder}/`));
const rankOf = (path) => LAYERS.findIndex((row) => row.includes(layerOf(path)));
const formatOf = (path) => NAMES.find((name) => `${path}/`.startsWith(`formats/${name}/`));

function mayImport(file, target) {
  if (rankOf(file) < 0 || rankOf(target) < 0) return false;
  if (layerOf(file) !== layerOf(target)) return rankOf(target) < rankOf(file);
  // Formats meet only at each other's index, and know nothing of the list of formats.
  return formatOf(file) === formatOf(target) || target === `formats/${formatOf(target)}`;
}

/** What the files under `folder` import from this project, as paths from `folder`. Imports of types count. */
function importsUnder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.m?[jt]s$/.test(file));
  return files.flatMap((file) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(/(?:from |import\(|require\()"(\.[^"]*)"/g)].map(
      ([, path]) => [file, posix.join(posix.dirname(file), path).replace(/\/index$/, "")],
    ),
  );
}

test.each([
  ["core/document.ts", "formats", false],
  ["reflow/layout/words.ts", "reflow/style/detect", false],
  ["host/plugin.ts", "cli/flags", false],
  ["formats/org/index.ts", "formats/latex/scanner", false],
  ["formats/org/index.ts", "formats", false],
  ["elsewhere/new.ts", "text/lines", false],
  ["formats/org/index.ts", "formats/latex", true],
  ["commands/table.ts", "reflow/reflow", true],
])("may %s import %s? %s", (file, target, allowed) => expect(mayImport(file, target)).toBe(allowed));

test("imports run one way through the layers", () => {
  const imports = importsUnder(SOURCE).filter(([, target]) => target !== "../package.json");
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([file, target]) => !mayImport(file, target))).toEqual([]);
});

test("tests import nothing from bench", () => {
  expect(importsUnder(import.meta.dirname).filter(([, target]) => target.startsWith("../bench"))).toEqual([]);
});
