// What a dialect adds to CommonMark.
import type { InlineScan } from "../../../syntax/inline";
import type { LiteralRole } from "../../../syntax/model";
import type { Lines } from "../../../text/lines";

/** How far the end of a block is sought. */
export const REACH = 1000;

/** A line on which a construct starts. */
export interface Site {
  lines: Lines;
  at: number;
  /** The line without the prefixes of its quotes and items. */
  text: string;
  /** The groups of the construct's pattern. */
  match: readonly (string | undefined)[];
}

export type Opening =
  /** The lines up to `end` stay as they are. */
  | { role: LiteralRole; end: number }
  /** This line stays, and Markdown follows: indented by four, or up to a closing fence. */
  | { body: "indented" }
  | { body: "fenced"; closer: RegExp };

/** Patterns have no flags and no backreferences, since those of all constructs are joined. */
export interface Construct {
  name: string;
  example: string;
  /** Matches at the start of a line's text. */
  line?: RegExp;
  /**
   * What becomes of such a line in a paragraph.
   * line: it stays. options: so do the lines indented under it. rest: so does the rest of the paragraph.
   * start: the match is a marker, and the text after it is a paragraph of its own.
   */
  keeps?: "line" | "options" | "rest" | "start";
  /** Such a line may be a block, which also ends a paragraph. */
  opens?(site: Site): Opening | undefined;
  /** Whether it is a block only where no paragraph is open. */
  afterBlank?: boolean;
  /** Matches a word that must not be moved to the start of a line. */
  word?: RegExp;
  /** Matches where a span starts; `read` records it. */
  span?: RegExp;
  read?(scan: InlineScan, at: number, token: string): void;
}
