// The inside of a comment or docstring: plain text with doc tags, sections, directives and examples.

import { type Block, type Dialect, literal, type Scanner, scanAll, shiftBlock, type Unit } from "../../syntax/model";
import { findLine, indentWidth, isBlank, type Lines, trimBlanks } from "../../text/lines";
import { plainDialect } from "../plain/dialect";
import { plainScanner } from "../plain/scanner";

const DIRECTIVE = String.raw`(?:eslint|jshint|jslint|tslint|stylelint|biome-ignore|prettier-ignore|deno-(?:lint|fmt)|@ts-|@flow|@jsx|noqa|NOLINT|nolint|nosec|NOSONAR|go:|\+build|cgo |clang-format|shellcheck |rubocop:|luacheck:|stylua:|swiftlint:|SPDX-|-\*-|#(?:end)?region|#[a-z]|(?:istanbul|c8|v8) ignore|(?:type|pylint|pyright|mypy|flake8|ruff|fmt|isort|pragma|vim?|ex|coding|encoding|frozen_string_literal|yaml-language-server):|!\s*TEX|!TeX|chktex|Copyright|\([cC]\)|©|Code generated)`;
const CODE = [
  String.raw`^[^=(]*[=(].*;\s*$`,
  String.raw`^[$@%]?[\w.[\]>-]+ ?(?:[-+*/|:]?=|<-) ?[^\s=]`,
  String.raw`^[\w.:>-]+\((?:[^)]*[(,]|(?!.*\)[:,]? \w+ ).*\),?)?\s*$`,
  String.raw`^(?:if|for|while|switch) ?\(`,
  String.raw`^(?:import [\w.]+(?: as \w+)?;?|from [\w.]+ import .*|(?:def|class) \w+.*:|(?:local|const|let|var|my) \S+ =.*|(?:return|use) \S+;|else:?|end|fi|done)\s*$`,
  String.raw`^\\[a-zA-Z]+[{[]`,
];
const SECTION =
  /^(?:(?:Keyword |Other )?(?:Args|Arguments|Parameters|Params)|Attributes|Returns?|Yields?|Raises|Throws|Warns|Warnings?|Notes?|Todo|See [Aa]lso|References|Methods|(Examples?|Usage)):?\s*$/;
const OWN_LINE = new RegExp(
  [
    `^${DIRECTIVE}`,
    ...CODE,
    SECTION.source.replace(":?\\s", ":\\s"),
    String.raw`^[@\\](?:see|link|type|typedef|template|import|license|author|version|since|file|module|class|field|alias|overload|export\w*|inheritdoc|override|generated)\b`,
    String.raw`^(?:[@\\]\w+|[\w.-]+:|TODO|FIXME)\s*$|^\*{0,2}\w+(?:, \w+)* : \S|^\.\. |^(?:<\/?\w[^>]*>\s*)+$|^\[[^\]]+\]: \S+\s*$|^--?\w\S*(?:,| {2})`,
    String.raw`\s[*#|│║┃]\s*$|\{{3}|\}{3}|\bnoqa\b|\bNOLINT|-\*-`,
  ].join("|"),
);
const TAG =
  /^(?:[@\\](?:t?param|arg|argument|prop|property|throws|exception)(?:\[[\w, ]+\])?(?:\s+\{.*?\}(?=\s))?\s+\S+|@\w+(?:\s+\{.*?\}(?=\s))?|\\(?:brief|returns?|retval|note|warning|details|todo)|:\w[^:`]{0,60}:)\s+(?=\S)/;
const LABEL = /^(?:\*{0,2}[\w.-]+(?: ?\([^()]{0,60}\))?:|TODO|FIXME|XXX)\s+(?=\S)/;
const HTML_BLOCK = /^<\/?(?:p|li|[uod]l|d[td]|h\d|tr|t[dh]|table|pre|summary|param|returns|remarks|blockquote)\b/i;
const UNSAFE_START = new RegExp(String.raw`^(?:${DIRECTIVE}|[@\\*#]|:\w|[\w.-]+(?:\(.*\))?:$|(?:TODO|FIXME|XXX)$)`);

const commentDialect: Dialect = {
  ...plainDialect,
  unsafeStart: (word) => UNSAFE_START.test(word) || HTML_BLOCK.test(word) || plainDialect.unsafeStart(word),
};

const scanText = plainScanner({
  dialect: commentDialect,
  firstLineIndent: false,
  ownLine: (text) => OWN_LINE.test(text),
  entry(text, indent) {
    const tag = TAG.exec(text)?.[0];
    if (tag) return { head: tag.length, hang: "    " };
    const label = LABEL.exec(text)?.[0];
    if (label) return { head: label.length, hang: indent > 0 ? "    " : "" };
    return HTML_BLOCK.test(text) ? { head: 0, hang: "" } : undefined;
  },
});

/** What opens an example, and the line that follows it. */
const EXAMPLES: [RegExp, RegExp][] = [
  [/^\s*@examples?\b/, /^\s*@\w/],
  [/^\s*[@\\](?:code|verbatim|dot)\b/, /[@\\]end(?:code|verbatim|dot)/],
  [/<(?:pre|code)>(?!.*<\/(?:pre|code)>)/, /<\/(?:pre|code)>/],
  [/^\s*\/\/\/ script\s*$/, /^\s*\/\/\/\s*$/],
];

/** The state says whether a section such as `Args:` is open: there, indented text is prose and not an example. */
const scanInside: Scanner = (lines, start, state) => {
  const line = lines[start] ?? "";
  const closer = EXAMPLES.find(([opener]) => opener.test(line))?.[1];
  if (closer) {
    const found = findLine(lines, start + 1, (text) => closer.test(text));
    const end = Math.min(lines.length, line.includes("@example") ? found : found + 1);
    return { end, blocks: [literal("code", start, end)], state };
  }
  const section = SECTION.exec(trimBlanks(line));
  const underlined = /^\s*-{3,}\s*$/.test(lines[start + 1] ?? "");
  if (section && (underlined || line.includes(":"))) {
    const end = start + (underlined ? 2 : 1);
    return { end, blocks: [literal("markup", start, end)], state: section[1] ? "" : "section" };
  }
  const unit = scanText(lines, start, state);
  const first = unit.blocks[0];
  if (first?.kind !== "paragraph") return /::\s*$/.test(line) ? { ...unit, state: "" } : unit;
  if (indentWidth(line) >= 2 && state === "" && !TAG.test(trimBlanks(line))) {
    return { ...unit, blocks: [literal("code", start, unit.end)] };
  }
  return /::\s*$/.test(lines[unit.end - 1] ?? "") ? { ...unit, state: "" } : unit;
};

/**
 * The blocks of a comment that starts at line `start`. `texts` holds its lines without their prefixes, whose
 * lengths are `margins`; a new line gets `prefix`.
 */
export function commentBlocks(texts: Lines, start: number, margins: readonly number[], prefix: string): Block[] {
  return scanAll(scanInside, texts).map((block) => {
    const moved = shiftBlock(block, start);
    if (moved.kind === "item") moved.column += margins[block.start] ?? 0;
    if (moved.kind !== "paragraph") return moved;
    moved.margins = moved.margins.map((margin, row) => margin + (margins[block.start + row] ?? 0));
    moved.hang = prefix + moved.hang;
    return moved;
  });
}

/** Reads the lines from `start` that share its comment prefix, which `leader` matches. */
export function readLineComments(lines: Lines, start: number, leader: RegExp): { end: number; blocks: Block[] } {
  const prefix = leader.exec(lines[start] ?? "")?.[0] ?? "";
  const spaced = (line: string): boolean => /^[ \t]?$/.test(line.charAt(prefix.length));
  // Without a space after the token, it is a directive, a rule or code.
  if (!spaced(lines[start] ?? "")) return { end: start + 1, blocks: [literal("comment", start, start + 1)] };
  const end = findLine(lines, start + 1, (line) => leader.exec(line)?.[0] !== prefix || !spaced(line));
  const bodies = lines.slice(start, end).map((line) => line.slice(prefix.length));
  const gap =
    bodies.every((body) => isBlank(body) || body.startsWith("  ")) && bodies.some((body) => /^ {2}\S/.test(body))
      ? "  "
      : " ";
  const margins = bodies.map((body) => prefix.length + (body.startsWith(gap) ? gap.length : 0));
  const texts = margins.map((margin, row) => (lines[start + row] ?? "").slice(margin));
  return { end, blocks: commentBlocks(texts, start, margins, prefix + gap) };
}

/** The same for a comment in a markup file. */
export function scanLineComments(lines: Lines, start: number, leader: RegExp, state: string): Unit {
  const { end, blocks } = readLineComments(lines, start, leader);
  const asides = blocks.map((block): Block => {
    return block.kind === "paragraph" ? { ...block, aside: true } : literal("comment", block.start, block.end);
  });
  return { end, blocks: asides, state };
}
