// Typst nests markup, code and math in each other. A frame is one open construct, and a stack of them is a state.

export type FrameKind =
  | "content"
  | "item"
  | "heading"
  | "term"
  | "strong"
  | "emph"
  /** An expression after `#`, which ends at the first character that cannot go on with it. */
  | "call"
  /** `#let` and its kin, which run to the end of the line. */
  | "statement"
  /** `#if`, `#for` or `#while` before its body, and after it. */
  | "condition"
  | "body"
  | "parentheses"
  | "braces"
  | "math"
  | "display"
  | "string"
  | "raw"
  | "comment";

export interface TypstFrame {
  kind: FrameKind;
  /** An item's column, the backticks of raw text, or the depth of a comment. */
  count: number;
  /** The brackets that are open in its text, whose partners close nothing. */
  brackets: number;
  /** Its offset, or -1 if it was open before the lexer started. */
  start: number;
  /** The function that a call names. */
  name?: string;
  /** Whether it stands in running text. */
  inText?: boolean;
}

const MARKUP: ReadonlySet<FrameKind> = new Set(["content", "item", "heading", "term", "strong", "emph"]);

/** Outside any frame lies markup too. */
export function isMarkup(frame: TypstFrame | undefined): boolean {
  return !frame || MARKUP.has(frame.kind);
}

export function isMath(frame: TypstFrame | undefined): boolean {
  return frame?.kind === "math" || frame?.kind === "display";
}

export function stateOf(stack: readonly TypstFrame[]): string {
  return stack.map(({ kind, count, brackets }) => `${kind} ${count} ${brackets}`).join();
}

export function stackOf(state: string): TypstFrame[] {
  if (state === "") return [];
  return state.split(",").map((part) => {
    const [kind, count, brackets] = part.split(" ");
    return { kind: kind as FrameKind, count: Number(count), brackets: Number(brackets), start: -1, inText: true };
  });
}
