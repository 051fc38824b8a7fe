// A text as a grammar reads it. It is read no further than asked for, and read again only where it changed.
import type { IGrammar, StateStack } from "vscode-textmate";
import type { Edit } from "../../../text/edits";
import { type Lines, spliced } from "../../../text/lines";
import type { Reading, Remainder } from "./protocol";

const LINE_TIME_LIMIT_MS = 1000;

interface TokenizedLine {
  text: string;
  before?: StateStack;
  /** Missing after `before` is set if the line ran out of time. */
  after?: StateStack;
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
  private rows: TokenizedLine[] = [];
  /** The rows above this one are up to date. */
  private read = 0;

  constructor(
    readonly grammar: IGrammar,
    private readonly initial: StateStack,
    private readonly onLine: () => void,
  ) {}

  change({ start, end, lines }: Edit): void {
    const rows = lines.map((text): TokenizedLine => ({ text }));
    this.rows = spliced(this.rows, start, end - start, rows);
    this.read = Math.min(this.read, start);
  }

  private stateAt(line: number): StateStack | undefined {
    for (; this.read < line; this.read++) {
      const row = this.rows[this.read] as TokenizedLine;
      const state = this.stateAt(this.read);
      if (!state) return undefined;
      if (row.before !== state && !row.before?.equals(state)) {
        const { ruleStack, stoppedEarly } = this.grammar.tokenizeLine2(row.text, state, LINE_TIME_LIMIT_MS);
        row.after = stoppedEarly ? undefined : ruleStack;
        this.onLine();
      }
      row.before = state;
    }
    return line === 0 ? this.initial : this.rows[line - 1]?.after;
  }

  private remainder(lines: Lines, from: StateStack): [Remainder, StateStack] | undefined {
    const found = { code: "", strings: "" };
    let state = from;
    for (const line of lines) {
      const { tokens, ruleStack, stoppedEarly } = this.grammar.tokenizeLine(line, state, LINE_TIME_LIMIT_MS);
      if (stoppedEarly) return undefined;
      for (const { startIndex, endIndex, scopes } of tokens) {
        if (scopes.includes(ROXYGEN)) break;
        const kind = kindOf(scopes);
        if (kind !== "comment") found[kind] += line.slice(startIndex, endIndex).replace(/[ \t]+/g, "");
      }
      state = ruleStack;
      this.onLine();
    }
    return [found, state];
  }

  try({ start, end, lines }: Edit): Reading | undefined {
    const state = this.stateAt(start);
    const old = this.rows.slice(start, end).map((row) => row.text);
    const before = state && this.remainder(old, state);
    const after = before && this.remainder(lines, state);
    return after && { before: before[0], after: after[0], settles: before[1].equals(after[1]) };
  }
}
