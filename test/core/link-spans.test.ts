import { expect, test } from "vitest";
import { newDocument } from "../../src/formats/document";

test.each([
  ["markdown", "[the [old] gate](g.md)"],
  ["markdown", "[the gate][g]"],
  ["asciidoc", "https://a.b/g[the gate]"],
  ["asciidoc", "<<g,the gate>>"],
  ["tex", "\\href{https://a.b/g}{the gate}"],
  ["typst", '#link("https://a.b/g")[the gate]'],
])("in %s, %s is one link", (filetype, link) => {
  const text = `Shut [or lock] ${link} at night.`;
  const [{ dialect }] = newDocument([text], { filetype }).paragraphs();
  expect(dialect.links(text, dialect.inlines(text)).map(({ start, end }) => text.slice(start, end))).toEqual([link]);
});
