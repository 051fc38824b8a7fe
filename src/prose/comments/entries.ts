// Entries: text that hangs under a doc tag or a label, which starts its line.
import { endsOpen, endsSentence } from "../running/evidence";
import { anyApplies, type DecidingRule, type Rule, verdictOf } from "../running/rule";
import type { HangingHead, Surroundings } from "../running/scanner";
import type { Conventions } from "./conventions";
import { HTML_BLOCK, tagHead } from "./tags";

const HANG = "    ";
const RST_FIELD = /^:\w[^:`]{0,60}:\s+(?=\S)/;
const NAME = String.raw`(?:\*{0,2}[\w.$-]+|\x60[^\x60]{1,40}\x60)`;
const TYPE = String.raw`(?: ?\((?:[^()]|\([^()]{0,60}\)){0,120}\))?`;
/** Such as `depth (int): `, `See Also: ` or `TODO `. */
const LABEL = new RegExp(String.raw`^(?:${NAME}(?:, ${NAME})*${TYPE}:|[A-Z][a-z]+ [A-Z]\w+:|TODO|FIXME|XXX)\s+(?=\S)`);
/** Such as `depth - `. */
const DASHED = new RegExp(String.raw`^(?![\w.]+\([^)])${NAME}(?:, ${NAME})*${TYPE} +--? +(?=\S)`);
/** A label that opens a remark, where others name a parameter. */
const REMARK_LABEL = /^(?:[A-Z]|todo|fixme|note)/;

export const SIGNS_OF_A_LIST: Rule<Surroundings>[] = [
  {
    name: "a colon ends the line above",
    example: ["It takes:", "depth - how deep the pond is at noon, in metres"],
    when: ({ above }) => above.endsWith(":"),
  },
  {
    name: "an entry stands above",
    example: ["name: the pond", "depth - how deep the pond is at noon, in metres"],
    when: ({ besideEntry }) => besideEntry,
  },
  {
    name: "a name and a dash start the line below",
    example: ["depth - how deep the pond is at noon, in", "name - the pond"],
    when: ({ below }) => DASHED.test(below),
  },
  {
    name: "the line below hangs as an entry's would",
    example: ["depth - how deep the pond is at noon, in", "    metres"],
    when: ({ text, indent, belowIndent }) =>
      [HANG.length, DASHED.exec(text)?.[0].length].includes(belowIndent - indent),
  },
];

/** Whether a word and a colon at a line's start are a label. If no rule applies, they are part of a sentence. */
export const LABELS: DecidingRule<Surroundings, "label" | "prose">[] = [
  {
    name: "an indented label under another",
    filetype: "python",
    example: ['"""', "Args:", "    name: the pond, or", "    depth: how deep it is", '"""'],
    verdict: "label",
    when: ({ besideEntry, indent }) => besideEntry && indent > 0,
  },
  {
    name: "a label at the start of a paragraph",
    example: ["depth: how deep the pond is at noon, in", "    metres"],
    verdict: "label",
    when: ({ above }) => above === "",
  },
  {
    name: "a label after a sentence or a colon",
    example: ["It takes:", "depth: how deep the pond is at noon, in metres"],
    verdict: "label",
    when: ({ above }) => endsSentence(above) || above.endsWith(":"),
  },
  {
    name: "a label above another",
    example: ["Its keys are the", "depth: how deep it is", "name: what it is called"],
    verdict: "label",
    when: ({ below }) => LABEL.test(below) || DASHED.test(below),
  },
  {
    name: "a sentence goes on after a joining word",
    example: ["It is the job of the", "Keeper: he has a key."],
    verdict: "prose",
    when: ({ above }) => endsOpen(above),
  },
  {
    name: "a label under another",
    example: ["@param pond the one to count", "depth: how deep the pond is at noon, in metres"],
    verdict: "label",
    when: ({ besideEntry }) => besideEntry,
  },
  {
    name: "a label that opens a remark",
    example: ["count the ducks", "TODO: count the geese that are on the pond too"],
    verdict: "label",
    when: ({ text }) => REMARK_LABEL.test(text),
  },
];

/** The heads that no sentence starts with. */
export const OTHER_HEADS: DecidingRule<Surroundings, HangingHead>[] = [
  {
    name: "an HTML block",
    example: ["It counts the", "<p>Ducks come first."],
    verdict: { head: 0, hang: "" },
    when: ({ text }) => HTML_BLOCK.test(text),
  },
  {
    name: "the letter o as a bullet",
    example: ["It is so.", "  o It counts all of the ducks on the pond."],
    verdict: { head: 2, hang: "  " },
    when: ({ text, indent, above }) => indent > 0 && text.startsWith("o ") && !endsOpen(above),
  },
];

export function entryOf(line: Surroundings, { tags }: Conventions): HangingHead | undefined {
  const { text, indent } = line;
  const tag = tagHead(text, tags?.heads) ?? RST_FIELD.exec(text)?.[0].length;
  if (tag === text.length) return undefined;
  if (tag) return { head: tag, hang: tags?.hang ?? HANG, needsIndent: tags?.describedAbove.test(text) };
  const other = verdictOf(OTHER_HEADS, line);
  if (other) return other;
  const label = LABEL.exec(text)?.[0];
  if (!label) {
    const dashed = DASHED.exec(text)?.[0];
    return dashed && anyApplies(SIGNS_OF_A_LIST, line) ? { head: dashed.length, hang: HANG } : undefined;
  }
  if (verdictOf(LABELS, line) !== "label") return undefined;
  const hangs = indent > 0 || (!REMARK_LABEL.test(text) && anyApplies(SIGNS_OF_A_LIST, line));
  return { head: label.length, hang: hangs ? HANG : "" };
}
