import type { Fixtures } from "../../core/format";

const BEGIN = String.raw`\\begin\{[^{}]*\}(?:\[[^\][]*\])?`;
const LABEL = String.raw`\\label\{[^{}]*\}`;
const END = String.raw`\\end\{[^{}]*\}`;

export const latexFixtures: Fixtures = {
  head: new RegExp(String.raw`^(?:(?:${BEGIN}|${LABEL}|\\(?:no)?indent\b|\\(?:small|med|big)skip\b)\s*)+`),
  tail: new RegExp(String.raw`(?:(?:${END}|\\(?:qed|qedhere|par)\b)\s*)+$`),
  enclosures: /(\\begin\{[^{}]*\})|\\end\{[^{}]*\}/g,
};
