// A text as a grammar reads it. It is read no further than asked for, and read again only where it changed.
import type { IGrammar, StateStack } from "vscode-textmate";
import { type Edit, editsBetween } from "../../../text/edits";
import { type Lines, spliced } from "../../../text/lines";

/** What some lines hold besides comments, docstrings and white space. */
export interface Remainder {
  code: string;
  strings: string;
}

export interface Reading {
  before: Remainder;
  after: Remainder;
  /** Whether the lines that follow read as they did. */
  settles: boolean;
}

interface LineStates {
  before: StateStack;
  after: StateStack;
}

const COMMENT = /^(?:comment|punctuation\.(?:definition|whitespace)\.comment)\b|^string\b.*\.docstring\b/;
/** The grammar of R marks only the token of these comments as a comment, and not the markup after it. */
const ROXYGEN = "comment.line.roxygen";
const STRING = /^string\b|heredoc|quasi/;
const INTERPOLATION = /^meta\.(?:embedded\.line|interpolation)/;

/** The outermost scope decides: a comment in a here-document or a regular expression belongs to that. */
function kindOf(scopes: readonly string[]): keyof Remainder | "comment" {
  const outer = scopes.findIndex((scope) => COMMENT.test(scope) || STRING.test(scope));
  if (outer < 0 || scopes.slice(outer).some((scope) => INTERPOLATION.test(scope))) return "code";
  return COMMENT.test(scopes[outer] ?? "") ? "comment" : "strings";
}

export class TokenizedText {
  private lines: Lines = [];
  private states: (LineStates | undefined)[] = [];
  /** The states above this line are up to date. */
  private read = 0;
  /** The line that it read last, or is reading. */
  reached = 0;

  constructor(
    private readonly grammar: IGrammar,
    private readonly initial: StateStack,
  ) {}

  update(lines: Lines): void {
    const edits = editsBetween(this.lines, lines);
    for (const { start, end, lines: fresh } of edits.toReversed())
      this.states = spliced(this.states, start, end - start, Array(fresh.length).fill(undefined));
    this.read = Math.min(this.read, edits[0]?.start ?? Infinity);
    this.lines = lines.slice();
  }

  private stateAt(line: number): StateStack {
    for (; this.read < line; this.read++) {
      this.reached = this.read;
      const before = this.stateAt(this.read);
      const known = this.states[this.read];
      if (known?.before === before) continue;
      const text = this.lines[this.read] as string;
      const after = known?.before.equals(before) ? known.after : this.grammar.tokenizeLine2(text, before).ruleStack;
      this.states[this.read] = { before, after };
    }
    return this.states[line - 1]?.after ?? this.initial;
  }

  private remainder(lines: Lines, from: StateStack): [Remainder, StateStack] {
    const found = { code: "", strings: "" };
    let state = from;
    for (const line of lines) {
      const { tokens, ruleStack } = this.grammar.tokenizeLine(line, state);
      for (const { startIndex, endIndex, scopes } of tokens) {
        if (scopes.includes(ROXYGEN)) break;
        const kind = kindOf(scopes);
        if (kind !== "comment") found[kind] += line.slice(startIndex, endIndex).replace(/[ \t]+/g, "");
      }
      state = ruleStack;
    }
    return [found, state];
  }

  try({ start, end, lines }: Edit): Reading {
    const state = this.stateAt(start);
    this.reached = start;
    const [before, oldEnd] = this.remainder(this.lines.slice(start, end), state);
    const [after, newEnd] = this.remainder(lines, state);
    return { before, after, settles: oldEnd.equals(newEnd) };
  }
}
