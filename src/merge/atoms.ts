// Cuts a text into the things that a merge never cuts further.
import { splitWords } from "../reflow/layout/words";
import { type Draft, draftsIn } from "../reflow/select/draft";
import type { Dialect } from "../syntax/model";
import { intersection, isBlank, type LineRange, trimBlanksEnd } from "../text/lines";
import type { Manuscript } from "./manuscript";

interface Common {
  /** Equal for atoms that differ only in layout. */
  key: string;
  text: string;
  /** The line that it is on; for a word, the one where its paragraph's opening is. */
  line: number;
  /** The role of that line. */
  role: string;
}

/** A line that is no prose. */
export interface LineAtom extends Common {
  kind: "line";
}

/** What stands before a paragraph's first word: an indent, a bullet, or nothing. */
export interface PrefixAtom extends Common {
  kind: "opening";
  /** The prefix of the paragraph's other lines. */
  hang: string;
}

/** A word with its punctuation, a CJK character, or a whole span of code or math. */
export interface WordAtom extends Common {
  kind: "word";
  /** The white space after it. */
  gap: string;
  /** What that stands for. */
  joint: "space" | "nothing" | "hard break";
}

export type Atom = LineAtom | PrefixAtom | WordAtom;

/** No word starts with a line end. */
export const startsBlock = (key: string | undefined): boolean => key === undefined || key.startsWith("\n");

export const isBlankLine = (atom: Atom | undefined): boolean => atom?.kind === "line" && isBlank(atom.text);

/** Whether it is the line end alone that makes a hard break, as in verse. After `<br>`, the word makes it. */
const breaksByLineEnd = (word: string, dialect: Dialect): boolean => dialect.unsafeEnd(word) || dialect.hardBreak("a");

/** All that a reader of the text sees of an atom. */
export const meaningOf = (atom: Atom): string => (atom.kind === "word" ? `${atom.key}\0${atom.joint}` : atom.key);

/** The prose in `range`. Each paragraph is asked for by itself, so that its words do not depend on the range. */
export function proseIn(manuscript: Manuscript, range: LineRange): Draft[] {
  const { doc } = manuscript;
  const blocks = range.start < range.end ? doc.paragraphs(range).filter((block) => manuscript.isProse(block)) : [];
  return blocks.flatMap((block) => draftsIn(doc, intersection(block, range)).drafts);
}

function addProse(atoms: Atom[], { doc, roles }: Manuscript, draft: Draft): void {
  const { start: line, text, inlines, block, window, prefix } = draft;
  const hang = block.margins.length > 1 ? doc.line(block.start + 1).slice(0, block.margins[1]) : block.hang;
  const role = roles[line] ?? "";
  atoms.push({ kind: "opening", key: `\n\n${role}:${prefix}`, text: prefix, line, role, hang });
  const words = splitWords(text, inlines, block.dialect, window, true);
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    const stop = next?.offset ?? window.end;
    let end = stop;
    while (end > word.offset && " \t\n".includes(text.charAt(end - 1))) end--;
    const joint = next?.breaks === "must" ? "hard break" : next?.gap === "" ? "nothing" : "space";
    const key = ` ${next ? word.text : trimBlanksEnd(word.text)}${joint === "hard break" && breaksByLineEnd(word.text, block.dialect) ? "\n" : ""}`;
    const gap = text.slice(end, stop);
    atoms.push({ kind: "word", key, text: text.slice(word.offset, end), line, role, gap, joint });
  }
}

export function atomsIn(manuscript: Manuscript, range: LineRange): Atom[] {
  const { doc, roles } = manuscript;
  const atoms: Atom[] = [];
  let line = range.start;
  const addLinesUpTo = (end: number): void => {
    for (; line < end; line++) {
      const [text, role] = [doc.line(line), roles[line] ?? ""];
      atoms.push({ kind: "line", key: `\n${role}:${text}`, text, line, role });
    }
  };
  for (const draft of proseIn(manuscript, range)) {
    addLinesUpTo(draft.start);
    addProse(atoms, manuscript, draft);
    line = draft.end;
  }
  addLinesUpTo(range.end);
  return atoms;
}
