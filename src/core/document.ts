import { forgetSearches } from "../syntax/lookahead";
import type { Block, Paragraph } from "../syntax/model";
import { Parse } from "../syntax/parse";
import { byteLength } from "../text/bytes";
import { type Edit, growth, trimEdit } from "../text/edits";
import {
  isBlank,
  type LineRange,
  type Lines,
  overlaps,
  type Position,
  type Region,
  runAround,
  spliced,
} from "../text/lines";
import type { Format, FormatSettings } from "./format";

/** A position as Neovim's cursor has it: the line from 1, and the byte in it from 0. */
export type Place = [line: number, byte: number];

export type DocumentSettings = Omit<FormatSettings, "doubtful"> & { path: string };

/** How a document learns what it is. */
export interface FormatFinder {
  settleFiletype(filetype: string, path: string, lines: Lines): Pick<FormatSettings, "filetype" | "doubtful">;
  formatFor(settings: FormatSettings): Format;
}

function matching(lines: Lines, pattern: RegExp, first: number): number[] {
  const found: number[] = [];
  for (let row = 0; row < lines.length; row++) if (pattern.test(lines[row] ?? "")) found.push(first + row);
  return found;
}

/** A text and what is known of its structure. */
export class Document {
  private text: string[];
  private settings: Partial<DocumentSettings> = {};
  private settingsKey = "";
  private readonly derived = new Map<unknown, unknown>();
  private readonly searches = new Map<RegExp, number[]>();
  filetype = "";
  format!: Format;
  parse!: Parse;

  constructor(
    private readonly finder: FormatFinder,
    lines: string[],
    settings: Partial<DocumentSettings> = {},
  ) {
    this.text = lines;
    this.configure(settings);
  }

  get lines(): Lines {
    return this.text;
  }

  get all(): LineRange {
    return { start: 0, end: this.text.length };
  }

  line(index: number): string {
    return this.text[index] ?? "";
  }

  slice({ start, end }: LineRange): string[] {
    return this.text.slice(start, end);
  }

  regionOf({ start, end }: LineRange, column = 0): Region {
    return { from: { line: start, column }, to: { line: end - 1, column: this.line(end - 1).length } };
  }

  place({ line, column }: Position): Place {
    return [line + 1, byteLength(this.line(line).slice(0, column))];
  }

  configure(given: Partial<DocumentSettings>): void {
    const { filetype = "", path = "", comments = "", commentstring = "", environments = [] } = given;
    const settings = {
      ...this.finder.settleFiletype(filetype, path, this.text),
      comments,
      commentstring,
      environments,
    };
    const key = JSON.stringify(settings);
    this.settings = given;
    if (key === this.settingsKey) return;
    this.settingsKey = key;
    this.filetype = settings.filetype;
    this.format = this.finder.formatFor(settings);
    this.parse = new Parse(this.format.scanner, this.text);
    this.derived.clear();
  }

  /** Another text, read in the same way. */
  withLines(lines: string[]): Document {
    return new Document(this.finder, lines, { ...this.settings, filetype: this.filetype });
  }

  apply(change: Edit): void {
    const edit = trimEdit(this.text, change);
    if (edit.start === edit.end && edit.lines.length === 0) return;
    this.text = spliced(this.text, edit.start, edit.end - edit.start, edit.lines);
    this.derived.clear();
    forgetSearches(this.text);
    for (const [pattern, found] of this.searches) {
      const below = found.filter((line) => line >= edit.end).map((line) => line + growth(edit));
      this.searches.set(
        pattern,
        found.filter((line) => line < edit.start).concat(matching(edit.lines, pattern, edit.start), below),
      );
    }
    try {
      this.parse.update(this.text, edit, edit.lines.length);
    } catch {
      // The text is past a limit. The command that next reads that part says so.
      this.parse = new Parse(this.format.scanner, this.text);
    }
  }

  /** The lines that match `pattern`. After an edit, only the new lines are searched. */
  linesMatching(pattern: RegExp): readonly number[] {
    const found = this.searches.get(pattern) ?? matching(this.text, pattern, 0);
    this.searches.set(pattern, found);
    return found;
  }

  /** The result of `compute`, kept until the text changes. */
  cached<T>(compute: (doc: Document) => T): T {
    if (!this.derived.has(compute)) this.derived.set(compute, compute(this));
    return this.derived.get(compute) as T;
  }

  blocks(range: LineRange = this.all): Block[] {
    return this.parse.unitsIn(range).flatMap((unit) => unit.blocks.filter((block) => overlaps(block, range)));
  }

  blocksAt(line: number): Block[] {
    return this.blocks({ start: line, end: line + 1 });
  }

  paragraphs(range: LineRange = this.all): Paragraph[] {
    return this.blocks(range).filter((block) => block.kind === "paragraph");
  }

  paragraphAt(line: number): Paragraph | undefined {
    return this.paragraphs({ start: line, end: line + 1 })[0];
  }

  /** The lines with text around `line`, or just that line if it is blank. */
  chunkAt(line: number): LineRange {
    return runAround(this.text, line, (text) => !isBlank(text) && !isBlank(this.text[line]));
  }
}
