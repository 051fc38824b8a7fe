import fc from "fast-check";
import { expect, test } from "vitest";
import { generalScanner } from "../../src/formats/markdown/scanner";
import { simpleUnit } from "../../src/formats/markdown/simple";
import { pageFor } from "../engines/pages";
import { holds } from "../support/core";
import { documentOf } from "../support/documents";

const pages = fc.oneof(documentOf("markdown"), ...["mdx", "mkdocs", "myst", "pandoc", "jekyll"].map(pageFor));

test.each([false, true])("the short cut reads what the scanner does (MDX: %s)", (isMdx) => {
  const scanner = generalScanner({ isMdx, hasCells: false });
  let compared = 0;
  holds([pages], (text) => {
    const lines = text.split("\n");
    for (let start = 0; start < lines.length; start++) {
      const simple = simpleUnit(lines, start);
      if (!simple) continue;
      compared++;
      expect(scanner(lines, start, "")).toMatchObject(simple);
    }
  });
  expect(compared).toBeGreaterThan(100);
});
