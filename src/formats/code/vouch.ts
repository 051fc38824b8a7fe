// The second opinion on a reflow of source code.
import type { Document } from "../../core/document";
import { readsAsCode } from "../../prose/running/evidence";
import { textOf } from "../../syntax/model";
import { applyEdits, type Edit } from "../../text/edits";
import type { Lines } from "../../text/lines";
import type { CodeLanguage } from "./languages";
import { readEdits } from "./tokenizer/client";
import { withExcerpt } from "./tokenizer/excerpts";
import type { Reading } from "./tokenizer/text";

/** What counts only within so many lines of a file's start: an encoding, Emacs's settings, a modeline. */
const PLACED: [lines: number, mark: RegExp][] = [
  [2, /^.*coding[:=][ \t]*[\w.-]+|-\*-.*-\*-/],
  [5, /\s(?:vim?|ex):.*/],
];
const HEAD = 10;

const placedMarks = (head: Lines): string =>
  PLACED.flatMap(([count, mark]) => head.slice(0, count).flatMap((line) => mark.exec(line) ?? [])).join("\n");

/** The edits without those that move a mark into its place or out of it. */
function keepingPlaces(lines: Lines, edits: Edit[]): Edit[] {
  const marks = placedMarks(lines);
  const kept: Edit[] = [];
  for (const edit of edits) {
    const head =
      edit.start < HEAD &&
      applyEdits(lines, [...kept, edit], { start: 0, end: Math.min(lines.length, edit.end + HEAD) });
    if (!head || placedMarks(head) === marks) kept.push(edit);
  }
  return kept;
}

function agrees({ before, after, settles }: Reading, { conventions }: CodeLanguage): boolean {
  if (!settles) return false;
  if (before.code !== after.code || before.strings !== after.strings) return false;
  // A Lisp's docstring may end its form.
  if (before.strings !== "") return !!conventions.docstrings?.unmarked && /^\)*$/.test(before.code);
  return before.code === "";
}

/** The whole grammar is asked only about the edits that its excerpt does not agree to. */
function agreedEdits(language: CodeLanguage, grammar: string, doc: Document, proposed: Edit[]): Edit[] {
  let doubted = proposed;
  for (const name of withExcerpt(grammar)) {
    const readings = readEdits(doc, name, doubted);
    doubted = doubted.filter((_, index) => !agrees(readings[index] as Reading, language));
    if (doubted.length === 0) return proposed;
  }
  const refused = new Set(doubted);
  return proposed.filter((edit) => !refused.has(edit));
}

/** With no grammar to ask, the text itself must show that it is no code. */
function isEvidentProse(doc: Document, { start }: Edit): boolean {
  const paragraph = doc.paragraphAt(start);
  return !!paragraph && !readsAsCode(textOf(doc.lines, paragraph).text);
}

export function vouch(language: CodeLanguage, doc: Document, proposed: Edit[]): Edit[] {
  const grammar = typeof language.grammar === "function" ? language.grammar(doc.lines) : language.grammar;
  const agreed = grammar
    ? agreedEdits(language, grammar, doc, proposed)
    : proposed.filter((edit) => isEvidentProse(doc, edit));
  const { codeStarts } = language.conventions;
  const first = codeStarts ? doc.lines.findIndex((line) => codeStarts.test(line)) : -1;
  return keepingPlaces(
    doc.lines,
    agreed.filter((edit) => edit.start > first),
  );
}
