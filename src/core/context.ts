// What a command is given, and what it gives back. Commands are pure: the editor acts on the outcome.

import type { Edit } from "../text/edits";
import { type Language, languageFor } from "../text/languages";
import type { LineRange, Lines, Position, Region } from "../text/lines";
import type { Span } from "../text/passage";
import type { Metrics } from "../text/width";
import type { Arguments } from "./arguments";
import type { Document, Place } from "./document";
import type { Options } from "./options";

export interface Settings extends Metrics {
  textwidth: number;
  shiftwidth: number;
  expandtab: boolean;
  spelllang: string;
  commentstring: string;
}

export interface Match extends Span {
  /** Which of the texts it is in. */
  row: number;
  groups: string[];
}

export interface OpenBuffer {
  id: number;
  /** Absolute, or empty for a buffer with no file. */
  path: string;
  modifiable: boolean;
  doc: Document;
}

/** What only the editor knows. */
export interface Editor {
  /** The matches of a Vim pattern in each of `texts`. */
  match(pattern: string, texts: readonly string[]): Match[];
  /** Whether the spell file knows each word; nothing without one. */
  knowsWords(words: string[]): boolean[] | undefined;
  input(prompt: string, completing: string): string;
  /** The index of the chosen label. */
  pick(prompt: string, labels: string[]): number;
  /** Shows a region and asks for one of `keys`. */
  confirm(prompt: string, keys: string, from: Place, to: Place): string;
  /** The open buffers that have one of these filetypes. */
  buffers(filetypes: readonly string[]): OpenBuffer[];
  /** The lines that differ from git's HEAD. */
  changedLines?(): LineRange[];
  /** The buffer's file as the common ancestor of an unfinished merge had it, if git's index holds that. */
  mergeBase?(): string[] | undefined;
  /** While the buffer shows one sentence a line: where the range and the cursor are in its file, once written. */
  inFile?(): { range: [first: number, last: number]; cursor: Place } | undefined;
  /** The buffer's file as it is on disk now. */
  linesOnDisk?(): string[] | undefined;
  /** Other files, by absolute path. An open buffer gives its unsaved text. */
  files?(): { read(path: string): Lines | undefined; list(folder: string): string[] };
  /** The repository's root, else the current directory. */
  root(): string;
  /** The first of these paths that exists, tried beside the buffer's file and then in the current directory. */
  findFile(paths: string[]): { index: number; path: string } | undefined;
}

export interface Context {
  doc: Document;
  buffer: OpenBuffer;
  range: LineRange;
  /** Whether the user gave the range. */
  ranged: boolean;
  /** Sorted. If given, a reflow takes only the whole paragraphs that touch these lines. */
  only?: LineRange[];
  /** The caller asks only whether anything would change, so a reflow may stop at its first edits. */
  firstEditsOnly?: boolean;
  /** The first lines of other documents of the same format and repository, nearest first. The same array means the same text. */
  nearby?(): readonly Lines[];
  /** Whether the file is a changelog, test data or other people's text, to which no guessed style applies. */
  standsApart?(): boolean;
  /** A characterwise selection, or each line of a blockwise one. */
  selection?: Region[];
  cursor: Position;
  bang: boolean;
  /** How often this command has just run here, with nothing in between. */
  repeats: number;
  args: Arguments;
  options: Options;
  settings: Settings;
  editor: Editor;
}

export interface Location {
  buffer: number;
  place: Place;
  text: string;
}

export type Effect =
  | { kind: "scratch"; title: string; lines: string[]; sources: Place[]; filetype?: string }
  | { kind: "quickfix"; title: string; locations: Location[] }
  | { kind: "jump"; buffer: number; place: Place }
  | { kind: "open"; path: string; place?: Place; search?: string }
  | { kind: "browse"; url: string }
  | { kind: "yank"; text: string }
  | { kind: "each"; command: string; ranges: [number, number][] }
  | { kind: "fold"; first: number; last: number }
  | { kind: "auto"; mode?: string }
  | { kind: "switch"; feature: string; on?: boolean }
  | { kind: "conceal"; names: string[]; on: boolean }
  | ({ kind: "edit" } & Record<string, unknown>)
  | { kind: "why" | "top" };

export interface Outcome {
  edits?: Edit[];
  /** Edits to another buffer, which are made first. */
  elsewhere?: { buffer: number; edits: Edit[] };
  /** Where the cursor goes, in the edited text; by default it stays on its word. */
  cursor?: Position;
  /** Where the edits reorder text: the position that each old one becomes, so that marks go along. */
  follow?(position: Position): Position;
  /** A command line that `.` runs next, though this one was no operator. */
  dotRepeats?: string;
  effect?: Effect;
  message?: string;
  /** Told only to a user who typed the command, such as the style that `format` found. */
  info?: string;
  warning?: string;
  /** Why the text was left alone, such as "in a code block". */
  whyUnchanged?: string;
  /** What a preview highlights where there are no edits. */
  matches?: Region[];
  /** The arguments with which `.` repeats this without asking again. */
  repeatWith?: string;
}

const languages = new Map<string, Language>();

export function languageOf({ settings, options }: Pick<Context, "settings" | "options">): Language {
  const name = options.language || settings.spelllang;
  const key = JSON.stringify([name, options.abbreviations, options.languages]);
  const language = languages.get(key) ?? languageFor(name, options);
  languages.set(key, language);
  return language;
}

/** One level of indent. */
export function indentStep({ expandtab, shiftwidth, tabstop }: Settings): string {
  return expandtab || shiftwidth % tabstop !== 0 ? " ".repeat(shiftwidth) : "\t".repeat(shiftwidth / tabstop);
}
