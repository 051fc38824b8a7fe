// Asks TextMate grammars how they read a text. The library loads at the first question.
import type { Edit } from "../../../text/edits";
import type { Lines } from "../../../text/lines";
import { Refusal, refuse } from "../../../text/refusal";
import { OverBudget, withinBudget } from "./budget";
import { type Library, loadLibrary } from "./library";
import { type Reading, TokenizedText } from "./text";

/** How many texts stay tokenized. */
const MOST_TEXTS = 8;
/** Processor time for one question. The slowest grammars take a tenth of this for a line. */
const BUDGET_MS = { least: 5000, eachLine: 1 };

interface Held {
  owner: WeakRef<object>;
  grammar: string;
  tokenized: TokenizedText;
}

let library: Library | undefined;
/** The one used last comes last. */
let held: Held[] = [];

function tokenizedOf(owner: object, grammar: string): TokenizedText {
  library ??= loadLibrary();
  const own = held.find((text) => text.owner.deref() === owner && text.grammar === grammar) ?? {
    owner: new WeakRef(owner),
    grammar,
    tokenized: new TokenizedText(library.grammar(grammar), library.initial),
  };
  held = [...held.filter((text) => text !== own), own].slice(-MOST_TEXTS);
  return own.tokenized;
}

function forgetAll(): void {
  library = undefined;
  held = [];
}

/** How the grammar reads the lines of each edit, before and after. What it has read of `text` is kept. */
export function readEdits(text: { lines: Lines }, grammar: string, edits: readonly Edit[]): Reading[] {
  let tokenized: TokenizedText | undefined;
  const read = (): Reading[] => {
    const current = tokenizedOf(text, grammar);
    tokenized = current;
    current.update(text.lines);
    return edits.map((edit) => current.try(edit));
  };
  try {
    return withinBudget(BUDGET_MS.least + BUDGET_MS.eachLine * text.lines.length, read, forgetAll);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const line = (tokenized?.reached ?? 0) + 1;
    const cause = error instanceof OverBudget ? `line ${line} takes too long to read` : (error as Error).message;
    return refuse(`the tokenizer failed, so nothing was changed: ${cause}`);
  }
}
