// The form of a heuristic about comments. test/core/comments-rules.test.ts fills each example with its rule and without.

export interface Rule<Subject> {
  name: string;
  /** A comment's text, or with `filetype` a whole source file. It is filled to 40 columns, or to `width`. */
  example: string[];
  filetype?: string;
  width?: number;
  /** The index of the line whose paragraph is filled. Without it, the whole file is swept. */
  pointsAt?: number;
  when(subject: Subject): boolean;
}

/** In a list of these, the first that applies decides. */
export interface DecidingRule<Subject, Verdict> extends Rule<Subject> {
  verdict: Verdict;
}

export const anyApplies = <Subject>(rules: readonly Rule<Subject>[], subject: Subject): boolean =>
  rules.some((rule) => rule.when(subject));

export const verdictOf = <Subject, Verdict>(
  rules: readonly DecidingRule<Subject, Verdict>[],
  subject: Subject,
): Verdict | undefined => rules.find((rule) => rule.when(subject))?.verdict;
