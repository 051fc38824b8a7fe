// The record that each format's folder exports. A command asks it, and refuses by name where a part is missing.

import type { CommentTokens } from "../syntax/comments";
import type { Pair } from "../syntax/emphasis";
import type { Dialect, Heading, Paragraph, Scanner } from "../syntax/model";
import type { Edit } from "../text/edits";
import type { LineRange, Lines, Position, Region } from "../text/lines";
import type { Passage, Span } from "../text/passage";
import type { Context, Effect, Outcome } from "./context";
import type { Document } from "./document";
import type { LinkFinder, LinkPattern } from "./links";
import type { Options } from "./options";
import type { Includes } from "./parts";
import type { Token } from "./tokens";

/** The settings that decide how a text is read. */
export interface FormatSettings {
  filetype: string;
  comments: string;
  commentstring: string;
  /** Further environments that hold prose. */
  environments: string[];
  /** The file has a name but no filetype, so it may hold anything. */
  doubtful: boolean;
}

/** What depends on the filetype and the settings. */
export interface Reader {
  scanner: Scanner;
  syntax: CommentTokens;
  /** The strings and comments that touch `range`, and perhaps a few before it. */
  tokens(doc: Document, range: LineRange): Token[];
  /** The parts of a paragraph that are reflowed when the user did not point at it. By default, all of it. */
  sweepable?(doc: Document, paragraph: Paragraph, width: number): LineRange[];
  /** A second opinion: those of a reflow's edits that may be made. */
  vouch?(doc: Document, edits: Edit[]): Edit[];
  /** For `sort`: an entry takes in the lines indented under it; a value may stand on the line below its key. */
  nestsByIndent?: boolean;
  valueBelowKey?: boolean;
  constants?: Constants;
}

export interface FormatRecord {
  name: string;
  /** For each filetype, its file names: `*.md` in any case, or a pattern in which `*` stands for part of one name. */
  files: Record<string, string>;
  /** The filetype of a file whose name is not enough, if its text shows that it has this format. */
  claims?(path: string, lines: Lines): string | undefined;
  /** markup and text are documents. tags and source are code, where only comments are prose. */
  kind: "markup" | "text" | "tags" | "source";
  reader(settings: FormatSettings): Reader;
  /** For text that is in no paragraph, such as a heading or a table. */
  dialect: Dialect;
  /** Starts like a comment, but means something. */
  notAComment?: RegExp;
  headings: Headings;
  /** Without it, the headings that `list` writes are not read back. */
  outline?: Outline;
  lists: Lists;
  emphasis: Emphases;
  escapes?: Escapes;
  blocks: Blocks;
  links?: Links;
  fixtures?: Fixtures;
  hidden?: Partial<Record<Hideable, (context: Context) => Hidden[]>>;
  spelling?: Spelling;
  /** What `read` shows in place of the lines. */
  readable?(context: Context): ViewLine[];
  /** Kinds of `wrap`, and what `unwrap` finds of them. They work in a file of any format. */
  wraps?: Record<string, (name: string | undefined, extras: string[]) => Wrapping>;
  wrappers?(context: Context, passage: Passage): Wrapper[];
}

export type Format = FormatRecord & Reader;

export interface Constants {
  /** What precedes the string in a definition; the group is the name. */
  definition: RegExp;
  /** What must follow the string, if it may be only part of the value. */
  end?: RegExp;
  names: RegExp;
}

export interface Headings {
  write(doc: Document, rank: number, title: string): string[];
  /** The rank that `level=1` gives, if it is not 1. */
  usualRank?: number;
  /** What precedes the title on its line. */
  marker?: RegExp;
  /** Whether a blank line must follow. */
  spaced?: boolean;
  /** Where a task is a heading and no item. */
  task?: { read(line: string): { text: string; done: boolean }; write(text: string, done: boolean): string };
}

export interface Outline {
  /** Matches the first line of a literal block after which there is no text. */
  end?: RegExp;
  /** Whether the highest rank in the file counts as level 1. */
  relativeLevels?: boolean;
  /** Whether text follows a heading with no blank line. */
  tight?: boolean;
  /** Matches a literal line that belongs to the heading above it. */
  attached?: RegExp;
  /** Which of a heading's lines holds the title, where an anchor may stand above it. */
  titleRow?(lines: string[]): number;
  /** The title with the keywords and tags that travel with it. */
  fullTitle?(firstLine: string): string;
  /** A heading's lines at another rank, if more than the title must stay. */
  reranked?(lines: string[], rank: number): string[];
  /** What else shares the heading's lines, and must come along into another format. */
  trailing?(lines: string[], title: string): string;
  shortTitle?(doc: Document, heading: Heading, title: string): Edit;
}

/** A line without its old marker. Blank lines have no text. */
export interface ListRow {
  text: string;
  depth: number;
  done: boolean;
}

export interface Lists {
  /** `kind` is bullet, number or todo; `step` is one level of indent. */
  write(rows: ListRow[], kind: string, step: string): string[];
  /** A list of items, each given as its lines, with `children` under the last. */
  nest(items: string[][], children: string[][], marker: string, step: string): string[];
  /** What `explode` cycles through; the first is its default. By default -, + and 1. */
  markers?: readonly string[];
  /** Where the indent does not tell: for each line, how many items hold it, besides one that it starts. */
  depths?(doc: Document): number[];
  /** The marker to write for the one asked for, given those of the lists around and inside this one. */
  fitMarker?(asked: string, taken: string[]): string;
  /** Whether a paragraph's sentences can become items where they stand. By default they can. */
  canItemise?(doc: Document, paragraph: Paragraph): boolean;
  environment?: ListEnvironment;
}

/** Lists that lines of their own begin and end, and whose indent means nothing. */
export interface ListEnvironment {
  marker: string;
  /** Its first group is "begin" or "end". */
  boundary: RegExp;
  /** A boundary line for the other kind of list, or for the kind that is asked for. */
  retyped(line: string, ordered?: boolean): string;
}

export const EMPHASES = ["bold", "italic", "code", "verbatim"] as const;
export type Emphasis = (typeof EMPHASES)[number];

export interface Emphases {
  /** `before` and `after` are the characters beside the text, or empty at a line's edge. */
  write(kind: Emphasis, text: string, before: string, after: string): string;
  pairs(text: string, options: Options): Pair[];
  /** Which kind a pair is, by its opening mark. By default, the kind that `write` opens so. */
  kindOf?(opener: string): Emphasis | undefined;
  /** What `write` puts between a mark and the rest of a word. */
  glue?: string;
  mostLines?(kind: Emphasis): number;
}

export type Direction = "escape" | "unescape";

/** `leads` says that the text starts its line, where more characters are markup. */
export interface Escapes extends Record<Direction, (text: string, leads: boolean) => string> {
  /** Inside a block that has its own way. */
  inBlock?(context: Context, direction: Direction): Outcome | undefined;
  /** Whether a line's markers need no shielding from `escape`. */
  sparesMarkers?: boolean;
}

export interface Enclosed {
  head: string[];
  body: string[];
  foot: string[];
}

export interface Blocks {
  /** `words` name the language or kind. */
  enclose(context: Context, words: string[], lines: string[], indent: string): Enclosed;
  /** What `wrap block` takes besides a language, for completion. */
  kinds?: readonly string[];
  /** Removes the block at the cursor, where no pair of delimiters marks it. */
  remove?(context: Context): Outcome | undefined;
  /** Turns a short form that was just typed into a block. */
  expand?(context: Context): Outcome;
}

export interface Wrapping {
  before: string;
  after: string;
  /** How whole lines stand between the halves. Without it, the halves never get lines of their own. */
  body?: "indented" | "as-is";
  /** What starts each line of the body. */
  item?: string;
  /** Whether one whole line keeps the halves on it. */
  hugsOneLine?: boolean;
}

export interface Wrapper extends Pair {
  /** How the lines inside come out when both halves have lines of their own. */
  inside?: (lines: string[], indent: string) => string[];
  /** The text between the halves, as it must be written without them. */
  bare?(text: string): string;
  /** Whether what it holds may be verbatim text, in which markup is none. */
  verbatim?: boolean;
}

/** Markup inside a paragraph that does not go along when a sentence moves. */
export interface Fixtures {
  /** What starts and what ends the paragraph itself, as `\noindent` and `\end{proof}`. */
  head?: RegExp;
  tail?: RegExp;
  /** Global. Matches the halves of pairs that no sentence may enter or leave; the first group, an opening one. */
  enclosures?: RegExp;
}

export interface Links {
  /** Earlier ones win. */
  patterns: LinkPattern[];
  /** Where `#name` leads, before the headings' own anchors are tried. */
  anchor?(finder: LinkFinder, name: string): Effect | undefined;
  /** Where `[[name]]` leads, before the headings are tried. */
  named?(finder: LinkFinder, name: string): Effect | undefined;
  /** The name in `[[…]]`, without the text that is shown for it. */
  wikiName?(target: string): string;
  /** The suffixes that a file's name may lack in `[[name]]`. */
  suffixes?: readonly string[];
  /** Where one text may be split over several files. */
  includes?: Includes;
  /** A link to lines of a file, counted from 1. */
  write?(name: string, path: string, first: number, last: number): string;
}

/** The parts of one thing, which open together, and the sign that stands for it. */
export interface Hidden {
  parts: Region[];
  sign?: string;
}

export const HIDEABLE = ["tags", "footnotes", "drawers", "blocks", "emphasis"] as const;
export type Hideable = (typeof HIDEABLE)[number];

export interface Spelling {
  /** Matches the first line of a literal block that holds prose. */
  prose?: RegExp;
  /** Matches what is no prose at the start of a block. */
  keyword?: RegExp;
  skipsComments?: boolean;
  /** The part of a link that is not its description. */
  target?(source: string): Span | undefined;
}

export interface ViewLine {
  text: string;
  source: Position;
}
