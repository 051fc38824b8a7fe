// Each rule on how firmly a convention is held decides its own example.
import { expect, test } from "vitest";
import { standaloneContext } from "../../src/commands/standalone";
import { evidenceReader } from "../../src/reflow/style/evidence";
import { pollOf } from "../../src/reflow/style/poll";
import { CONTESTS, LAXITY_RULES, votesOf } from "../../src/reflow/style/tolerance";
import { laidOut, PARAGRAPHS } from "../support/styles";

function pollFor(layouts) {
  const paragraphs = Object.entries(layouts).flatMap(([layout, count]) => {
    const [style, ...widths] = layout.split(" ");
    const command = (index) => `${style} ${widths[index % widths.length] ?? ""}`;
    return Array.from({ length: count }, (_, index) => laidOut(command(index), PARAGRAPHS[index % PARAGRAPHS.length]));
  });
  const context = standaloneContext(paragraphs.join("\n\n").split("\n"), "markdown");
  return pollOf(context.doc.paragraphs().map(evidenceReader(context)), undefined);
}

function factsOf({ page, near, isPlainText = false }) {
  const votes = votesOf(pollFor(page), near && pollFor(near));
  return { ...votes, chosen: votes.theirs ?? votes.mine, isPlainText };
}

for (const rules of [CONTESTS, LAXITY_RULES]) {
  test.each(rules)("$name", ({ name, example }) => {
    const facts = factsOf(example);
    expect(rules.find(({ when }) => when(facts))?.name).toBe(name);
  });
}
