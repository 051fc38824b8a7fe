// Finds string constants by reading their definitions. Nothing is evaluated.
import type { Context } from "../../core/context";
import type { Document } from "../../core/document";
import { codeIn, lex } from "../../core/tokens";
import { regionText } from "../../text/edits";
import type { LineRange } from "../../text/lines";
import { characters } from "../../text/width";
import { MAX_MARKS, type Mark, marker } from "./marks";

const MAX_SHOWN = 40;

interface Constant {
  value: string;
  line: number;
}

function findConstants(doc: Document): Map<string, Constant | undefined> {
  const { definition, end } = doc.format.constants ?? {};
  const constants = new Map<string, Constant | undefined>();
  if (!definition) return constants;
  const { code, tokens } = lex(doc, doc.all);
  for (const token of tokens) {
    const { from, to } = token;
    if (token.kind !== "string" || token.close === "") continue;
    const before = `${code[from.line - 1]?.slice(-200) ?? ""}\n${code[from.line]?.slice(Math.max(0, from.column - 200), from.column)}`;
    const match = definition.exec(before);
    const name = match?.[1];
    const value = regionText(doc.lines, token);
    const whole = !end || end.test(doc.line(to.line).slice(to.column, to.column + 200));
    if (!match || !name || !whole || (token.open === "`" && value.includes("${"))) continue;
    const line = from.line - (before.indexOf(name, match.index) < before.indexOf("\n") ? 1 : 0);
    // A name with two values has none that we could show.
    constants.set(name, constants.has(name) && constants.get(name)?.value !== value ? undefined : { value, line });
  }
  return constants;
}

function shortened(value: string): string {
  const shown = characters(value.slice(0, 4 * MAX_SHOWN).replace(/\s*\n\s*/g, " "));
  return shown.length > MAX_SHOWN ? `${shown.slice(0, MAX_SHOWN - 1).join("")}…` : shown.join("");
}

export function constantMarks({ doc }: Context, range: LineRange): Mark[] {
  const constants = doc.cached(findConstants);
  const names = doc.format.constants?.names;
  if (!names) return [];
  const marksOf = marker(doc);
  const marks = codeIn(doc, range).flatMap((code, row) => {
    const line = range.start + row;
    return Array.from(code.matchAll(names)).flatMap(({ 0: name, index }) => {
      const constant = constants.get(name);
      const region = { from: { line, column: index }, to: { line, column: index + name.length } };
      return constant && constant.line !== line ? marksOf(region, shortened(constant.value)) : [];
    });
  });
  return marks.slice(0, MAX_MARKS);
}
