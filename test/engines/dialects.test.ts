// Each dialect's own engine renders generated pages before and after a reflow, and must find them the same.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ENGINES } from "../../scripts/engines";
import { REJECTED, shown } from "../../scripts/engines/run";
import { SITES } from "../../scripts/engines/sites";
import { run } from "../support/core";
import { reflows } from "../support/documents";
import { lacks } from "../support/programs";
import { samples } from "../support/samples";
import { pageFor } from "./pages";

describe.each([...Object.keys(SITES), "docutils"])("%s", (name) => {
  const { probe, render, filetype } = ENGINES[name];
  const missing = probe && lacks(`the ${name} engine`, ...probe);

  test.skipIf(missing)("renders a page the same after a reflow, and a second one changes nothing", async () => {
    const pages = samples(fc.tuple(pageFor(name), reflows), 120).map(([before, command]) => ({
      before,
      command,
      after: run(before, filetype, command),
    }));
    const changed = pages.filter(({ before, after }) => before !== after);
    const html = (await render(changed.flatMap(({ before, after }) => [before, after]))).map(shown);
    const faults = changed
      .map((page, index) => ({ ...page, was: html[2 * index], is: html[2 * index + 1] }))
      .filter(({ was, is, after, command }) => was !== is || run(after, filetype, command) !== after);
    expect(faults.sort((a, b) => a.before.length - b.before.length).slice(0, 3)).toEqual([]);
    expect(html.filter((page) => page.startsWith(REJECTED))).toEqual([]);
    expect(changed.length).toBeGreaterThan(pages.length / 2);
  });

  test.skipIf(missing)("tells a damaged page from a whole one", async () => {
    const [whole, damaged] = (await render(["a\n\n- b\n- c\n", "a\n\n- b - c\n"])).map(shown);
    expect(damaged).not.toBe(whole);
  });
});
