// Pages whose fences an engine pairs in another way than CommonMark.
import { expect, test } from "vitest";
import { ENGINES } from "../../scripts/engines";
import { shown } from "../../scripts/engines/run";
import { OTHER_ENGINES } from "../../src/formats/markdown/disputed";
import { run } from "../support/core";
import { lacks } from "../support/programs";

const afterOptions = (info) =>
  `One\ntwo.\n\n\`\`\`${info}\nx\n\`\`\`\n\nIn\ndoubt.\n\n\`\`\`sh\ny\n\`\`\`\n\nThree\nfour.`;
const NESTED = ":::{note}\nOne\ntwo.\n:::{tip}\nx\n:::\n:::\n\nIn\ndoubt.\n\n:::{tip}\ny\n:::\n\nThree\nfour.";

const PAGES = {
  mkdocs: ['python {test="skip"}', "toml config-example", 'toml tab="a.toml"'].map(afterOptions),
  myst: [NESTED],
};

for (const [name, pages] of Object.entries(PAGES)) {
  const { probe, render } = ENGINES[name];
  const unfilled = pages.map((page) => run(page, "markdown", "unfill"));

  test(`what ${name} takes for code stays, and the rest is reflowed`, () => {
    expect(unfilled).toEqual(pages.map((page) => page.replace("One\n", "One ").replace("Three\n", "Three ")));
  });

  test.skipIf(lacks(`the ${name} engine`, ...probe))(`${name} renders those pages as before`, async () => {
    const html = (await render([...pages, ...unfilled])).map(shown);
    expect(html.slice(pages.length)).toEqual(html.slice(0, pages.length));
  });
}

test.each(OTHER_ENGINES)("options of $name leave no doubt, unless the page is one of MkDocs", ({ example }) => {
  expect(run(afterOptions(example), "markdown", "unfill")).toContain("In doubt.");
  expect(run(`!!! note\n\n${afterOptions(example)}`, "markdown", "unfill")).toContain("In\ndoubt.");
});

test.each([
  afterOptions('python title="a.py" linenums="1"'),
  afterOptions(' title="A row"'),
  afterOptions('hl_lines="1"'),
  `:::tip\nx\n:::\n\n${afterOptions("toml config-example")}`,
  afterOptions("rust,ignore").replace("\nx\n", "\n/// Sows a row.\n"),
  NESTED.replace(":::{note}", "::::{note}").replace(":::\n:::", ":::\n::::"),
  NESTED.replace(/\{(\w+)\}/g, " {.$1}"),
])("there is no doubt in %j", (page) => expect(run(page, "markdown", "unfill")).toContain("In doubt."));

test("a paragraph in doubt is reflowed when the user points at it", () => {
  const pointed = { range: { start: 7, end: 9 } };
  expect(run(afterOptions("toml config-example"), "markdown", "unfill", pointed)).toContain("In doubt.");
});
