// CommonMark's block structure with the dialects' blocks, a line at a time. A unit is one top-level block or list item.

import { type Block, literal, type Scanner } from "../../syntax/model";
import { blankLines } from "../../syntax/parse";
import { findLine, type Lines, trimBlanks } from "../../text/lines";
import { matchAt, Passage } from "../../text/passage";
import { blankOut } from "../../text/width";
import {
  addContainer,
  type Container,
  DEFINITION,
  FOOTNOTE,
  MARKER,
  matchContainers,
  openContainers,
  RULE,
} from "./containers";
import { LineCursor } from "./cursor";
import { openersOf } from "./dialects";
import { type Opening, REACH } from "./dialects/construct";
import { withoutRawTags } from "./dialects/jekyll";
import { element, tagBalance } from "./dialects/mdx";
import { closerWithin, type EnclosedLeaf, lineWith, openFence, openHtml } from "./leaves";
import { definitionLines, type OpenParagraph, splitParagraph } from "./pieces";
import { simpleUnit } from "./simple";

const TASK = /\[[ xX]\][ \t]+(?=\S)/y;
const SETEXT = /(?:=+|-+)[ \t]*$/y;
const ATX = /#{1,6}(?=[ \t]|$)/y;
const FRONT_MATTER_REACH = 2000;

/** The first characters of what may end a paragraph. */
const MAY_INTERRUPT = /[-+*_=#>`~<$\\{[\d:!?/^]/;

const ALWAYS_INTERRUPTS = new RegExp([/>/, ATX, RULE, FOOTNOTE, DEFINITION].map(({ source }) => source).join("|"), "y");
const SPACE = 32;

/** What a filetype tells of the dialect. */
export interface Flavour {
  /** An indent makes no code, and every tag is JSX. */
  isMdx: boolean;
  /** A fence with a name in braces is a cell to run, and no directive. */
  hasCells: boolean;
}

class UnitReader {
  readonly blocks: Block[] = [];
  reach = 0;
  private readonly containers: Container[] = [];
  private paragraph?: OpenParagraph;
  private enclosure?: EnclosedLeaf & { start: number };
  /** The lines before this one, in a fence or a dialect's block, are passed over. */
  skipTo = 0;
  /** Whether the paragraph has opened display math, so that the next `$$` closes it. */
  private inMath = false;

  /** `openTags` counts the JSX tags that enclose this line. */
  constructor(
    private readonly lines: Lines,
    private readonly start: number,
    private readonly flavour: Flavour,
    public openTags: number,
  ) {}

  /** Takes a line, or returns false if it starts the next unit. */
  take(at: number): boolean {
    const line = this.lines[at] ?? "";
    const taken = this.containers.length === 0 ? this.takeUnnested(line, at) : undefined;
    if (taken !== undefined) return taken;
    const cursor = new LineCursor(line, this.flavour.isMdx ? Infinity : 4);
    const matched = matchContainers(this.containers, cursor);
    const inside = matched === this.containers.length;
    if (this.enclosure && inside && this.takeEnclosed(this.enclosure, cursor, at)) return true;
    const endsDirective = this.containers[matched]?.kind === "directive";
    if (this.paragraph && !cursor.blank && !endsDirective) {
      if (inside && this.takeUnderline(cursor, at)) return true;
      const mayBeLazy =
        inside || this.containers.findLastIndex(({ kind }) => kind === "admonition" || kind === "directive") < matched;
      if (mayBeLazy && !this.interrupts(cursor, at, inside)) {
        this.paragraph.margins.push(cursor.textIndex);
        this.countDollars(cursor.line);
        return true;
      }
    }
    this.closeLeaf(at);
    this.containers.length = matched;
    if (endsDirective) this.blocks.push(literal("markup", at, at + 1));
    if (cursor.blank || endsDirective) return true;
    if (matched === 0 && at > this.start) return false;
    this.open(cursor, at);
    return true;
  }

  /** The commonest lines, outside any container, need no cursor. For the others it gives nothing. */
  private takeUnnested(line: string, at: number): boolean | undefined {
    const { enclosure, paragraph } = this;
    if (enclosure) return undefined;
    if (line === "") {
      this.closeLeaf(at);
      return true;
    }
    return !paragraph && at > this.start && line.charCodeAt(0) > SPACE ? false : undefined;
  }

  private countDollars(line: string): void {
    if (line.includes("$$") && line.replace(/`[^`]*`/g, "").split("$$").length % 2 === 0) this.inMath = !this.inMath;
  }

  private takeEnclosed(enclosure: EnclosedLeaf, cursor: LineCursor, at: number): boolean {
    const { closer, fence, awaits } = enclosure;
    if (closer) {
      const text = fence ? !cursor.isCode && withoutRawTags(cursor.rest) : cursor.rest;
      if (text && closer.test(text)) this.closeLeaf(at + 1, true);
    } else if (!awaits) enclosure.awaits = closerWithin(cursor.rest, this.lines[at - 1] ?? "");
    else if (awaits.test(cursor.rest)) enclosure.awaits = undefined;
    return closer !== undefined || awaits !== undefined || !cursor.blank;
  }

  private takeUnderline(cursor: LineCursor, at: number): boolean {
    const open = this.paragraph;
    if (!open || cursor.isCode || !matchAt(SETEXT, cursor.line, cursor.textIndex)) return false;
    const skipped = definitionLines(this.lines, open);
    const start = open.start + skipped;
    if (start === at) return false;
    if (skipped > 0) this.blocks.push(literal("markup", open.start, start));
    const { text } = new Passage(this.lines, { start, end: at }, open.margins.slice(skipped));
    this.addHeading(start, at + 1, cursor.char === "=" ? 1 : 2, text.split("\n").map(trimBlanks).join(" "));
    this.paragraph = undefined;
    return true;
  }

  private addHeading(start: number, end: number, rank: number, title: string): void {
    // A heading inside a quote or an item opens no section of the document.
    const nested = this.containers.length > 0;
    this.blocks.push(nested ? literal("other", start, end) : { kind: "heading", start, end, rank, title });
  }

  private openingAt(cursor: LineCursor, at: number, inParagraph: boolean): Opening | undefined {
    const { lines } = this;
    const text = cursor.rest;
    const isTag = this.flavour.isMdx && /^<\/?[a-z][\w-]*(?:[\s/>]|$)/.test(text);
    const constructs = openersOf(text);
    if (isTag || constructs.length > 0) this.reach = at + REACH;
    if (isTag) return element({ lines, at, text, match: [] });
    if (constructs.length === 0) return undefined;
    for (const [{ opens, afterBlank }, match] of constructs) {
      const opening = inParagraph && afterBlank ? undefined : opens?.({ lines, at, text, match });
      if (opening) return opening;
    }
    return undefined;
  }

  private fenceAt(cursor: LineCursor): EnclosedLeaf | undefined {
    return openFence(cursor.rest, this.flavour.hasCells);
  }

  private interrupts(cursor: LineCursor, at: number, inside: boolean): boolean {
    if (cursor.isCode || !MAY_INTERRUPT.test(cursor.char) || (this.inMath && cursor.char === "$")) return false;
    const { line, textIndex, rest } = cursor;
    if (matchAt(ALWAYS_INTERRUPTS, line, textIndex)) return true;
    const marker = matchAt(MARKER, line, textIndex)?.[0];
    if (marker) return !inside || (/^(?:\D|0*1\D)/.test(marker) && trimBlanks(rest) !== marker);
    return (this.fenceAt(cursor) ?? this.openingAt(cursor, at, true) ?? openHtml(rest, true)) !== undefined;
  }

  closeLeaf(end: number, closed = false): void {
    if (this.paragraph) splitParagraph(this.lines, this.paragraph, this.blocks);
    const { enclosure } = this;
    if (enclosure)
      this.blocks.push(literal(enclosure.role, enclosure.start, end, closed && enclosure.fence !== undefined));
    this.paragraph = this.enclosure = undefined;
    this.inMath = false;
  }

  private open(cursor: LineCursor, at: number): void {
    const hang = openContainers(this.containers, cursor, at, this.blocks);
    if (cursor.blank || (!cursor.isCode && this.openLeaf(cursor, at))) return;
    // Outside JSX, MDX too leaves an indented line alone: its writer meant code.
    if (cursor.indent > 3 && this.openTags === 0) {
      this.blocks.push(literal("code", at, at + 1));
      return;
    }
    const last = this.blocks.at(-1);
    const task =
      (last?.kind === "item" && last.start === at && matchAt(TASK, cursor.line, cursor.textIndex)?.[0]) || "";
    this.paragraph = {
      start: at,
      margins: [cursor.textIndex + task.length],
      hang: task ? hang + blankOut(task) : hang,
      isTask: task !== "",
      inDefinition: this.containers.at(-1)?.kind === "definition",
    };
    this.countDollars(cursor.line);
  }

  private openDialectBlock(opening: Opening, cursor: LineCursor, at: number): void {
    if ("role" in opening) {
      this.blocks.push(literal(opening.role, at, opening.end));
      this.skipTo = opening.end;
      if (this.flavour.isMdx && cursor.char === "<")
        this.openTags = Math.max(0, this.openTags + tagBalance(this.lines.slice(at, opening.end)));
      return;
    }
    this.blocks.push(literal("markup", at, at + 1));
    const { indent } = cursor;
    const container: Container =
      opening.body === "fenced"
        ? { kind: "directive", width: indent, closer: opening.closer }
        : { kind: "admonition", width: indent + 4 };
    addContainer(this.containers, container, at);
  }

  private openLeaf(cursor: LineCursor, at: number): boolean {
    const { line, textIndex, rest } = cursor;
    const hashes = cursor.char === "#" && matchAt(ATX, line, textIndex)?.[0];
    if (hashes) {
      const title = trimBlanks(rest.slice(hashes.length)).replace(/(?:^|[ \t])#+$/, "");
      this.addHeading(at, at + 1, hashes.length, trimBlanks(title));
      return true;
    }
    const isFence = (cursor.char === "{" || this.flavour.hasCells) && this.fenceAt(cursor);
    const opening = isFence ? undefined : this.openingAt(cursor, at, false);
    if (opening) this.openDialectBlock(opening, cursor, at);
    if (opening || !MAY_INTERRUPT.test(cursor.char)) return opening !== undefined;
    if (matchAt(RULE, line, textIndex)) return this.blocks.push(literal("other", at, at + 1)) > 0;
    const html = cursor.char === "<" ? openHtml(rest, false) : undefined;
    const enclosure = html ?? this.fenceAt(cursor);
    if (enclosure) {
      const { role, closer, fence } = enclosure;
      this.enclosure = { role, closer, fence, start: at, awaits: html && closerWithin(rest, "") };
      if (fence && this.containers.length === 0) this.skipTo = lineWith(this.lines, at + 1, fence);
    }
    if (html?.closed) this.closeLeaf(at + 1);
    return enclosure !== undefined;
  }
}

/** A third empty line in a row changes nothing, however many containers are open. */
function isDeepInGap(lines: Lines, at: number): boolean {
  return lines[at] === "" && lines[at - 1] === "" && lines[at - 2] === "";
}

function frontMatterEnd(lines: Lines): number | undefined {
  const closer = lines[0]?.includes("---") ? /^(?:---|\.\.\.)\s*$/ : /^\+\+\+\s*$/;
  const head = lines.slice(0, FRONT_MATTER_REACH);
  const close = findLine(head, 1, (line) => closer.test(line));
  return close < head.length ? close + 1 : undefined;
}

/** The state is the number of open JSX tags. */
export function generalScanner(flavour: Flavour): Scanner {
  return (lines, start, state) => {
    const blank = blankLines(lines, start, state);
    if (blank) return blank;
    const mayBeFrontMatter = start === 0 && /^\ufeff?(?:---\w*|\+\+\+)\s*$/.test(lines[0] ?? "");
    const matterEnd = mayBeFrontMatter ? frontMatterEnd(lines) : undefined;
    if (matterEnd) return { end: matterEnd, blocks: [literal("markup", 0, matterEnd)], state };
    const reader = new UnitReader(lines, start, flavour, Number(state));
    let end = start;
    while (end < lines.length && (isDeepInGap(lines, end) || reader.take(end))) end = Math.max(end + 1, reader.skipTo);
    reader.closeLeaf(end);
    const reach = mayBeFrontMatter ? FRONT_MATTER_REACH : reader.reach;
    return { end, blocks: reader.blocks, state: reader.openTags > 0 ? String(reader.openTags) : "", reach };
  };
}

export function markdownScanner(flavour: Flavour): Scanner {
  const general = generalScanner(flavour);
  return (lines, start, state) => (state === "" && simpleUnit(lines, start)) || general(lines, start, state);
}
