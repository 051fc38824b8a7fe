// Follows Typst's modes line by line, and notes which parts are running text.
import { skipBlanks } from "../../text/lines";
import { matchAt, type Span } from "../../text/passage";
import { type FrameKind, isMarkup, isMath, stackOf, type TypstFrame } from "./frames";
import { afterLink, IDENTIFIER, isInWord, LABEL, MARKER, REFERENCE, startsBody } from "./words";

export interface TypstToken extends Span, Pick<TypstFrame, "name" | "inText"> {
  kind: FrameKind | "url" | "label" | "reference" | "marker" | "colon";
}

/** Past this depth the lexer gives up, so that a state stays small. */
const MAX_DEPTH = 64;
const STATEMENT = /^(?:let|set|show|import|include|return|break|continue)$/;
const CONDITION = /^(?:if|for|while)$/;
const HEAD = new RegExp(String.raw`(?:context[ \t]+)?(${IDENTIFIER}|\d[\w%]*(?:\.\d[\w%]*)?|${LABEL.source}|)`, "uy");
const FIELD = new RegExp(String.raw`\.${IDENTIFIER}`, "uy");
const ELSE = /[ \t]*else\b/y;
/** An argument that has its line to itself, such as a caption. */
const LEADING_ARGUMENT = /[ \t]*(?:[\w-]+:[ \t]*)?\[/y;
const IN_MARKUP = /\\.|\/[/*]|\*\/|https?:\/\/|[`$#[\]*_<@]/gsu;
const IN_TERM = new RegExp(`${IN_MARKUP.source}|:`, "gsu");
const IN_CODE = /\/[/*]|[`$"()[\]{};]/g;
const IN_MATH = /\\.|\/[/*]|[$"#]/gs;
const IN_STRING = /\\.|"/gs;
const IN_COMMENT = /\/\*|\*\//g;
const BACKTICKS = /`+/g;
const ENDS_WITH_LINE: ReadonlySet<unknown> = new Set(["heading", "term", "statement", "condition", "body"]);

export class TypstLexer {
  readonly stack: TypstFrame[];
  /** Inner ones first. Offsets count from the first line read, with one for each line end. */
  readonly tokens: TypstToken[] = [];
  /** The stretches of running text, in order. */
  readonly prose: Span[] = [];
  /** Where the next line starts. */
  offset = 0;
  lost = false;
  /** Whether the latest line holds something that a line end would cut short, or that depends on its column. */
  rigid = false;
  private line = "";
  /** Whether a marker would count here. */
  private atStart = false;
  /** The depth from which markup is no running text: it lies in math, or in the middle of a line of code. */
  private sealed = Infinity;
  private closedArgument = false;

  constructor(state: string) {
    this.stack = stackOf(state);
  }

  get top(): TypstFrame | undefined {
    return this.stack[this.stack.length - 1];
  }

  get inText(): boolean {
    return this.stack.length <= this.sealed && isMarkup(this.top);
  }

  /** Ends the items that a line whose text starts at `column` is no part of. */
  closeItems(column: number): void {
    while (this.top?.kind === "item" && column <= this.top.count) this.pop(0);
  }

  /** No emphasis reaches over a blank line. */
  closeEmphasis(): void {
    while (this.top?.kind === "strong" || this.top?.kind === "emph") this.stack.pop();
  }

  read(line: string): void {
    const math = this.stack.findIndex(isMath);
    this.line = line;
    this.sealed = math < 0 ? Infinity : math;
    this.atStart = isMarkup(this.top);
    this.rigid = this.closedArgument = false;
    for (let at = 0; at < line.length && !this.lost; ) at = this.step(at);
    while (this.top?.kind === "call" || ENDS_WITH_LINE.has(this.top?.kind)) {
      this.rigid ||= this.top?.kind !== "call";
      this.pop(line.length);
    }
    this.addProse(line.length, line.length + 1);
    this.offset += line.length + 1;
  }

  private push(kind: FrameKind, at: number, count = 0, name?: string): void {
    if (kind !== "comment") this.atStart = false;
    this.stack.push({ kind, count, brackets: 0, start: this.offset + at, name, inText: this.inText });
    if (isMath(this.top)) this.sealed = Math.min(this.sealed, this.stack.length - 1);
    this.lost ||= this.stack.length > MAX_DEPTH;
  }

  private pop(end: number): number {
    const { kind, start, name, inText } = this.stack.pop() as TypstFrame;
    if (this.stack.length <= this.sealed) this.sealed = Infinity;
    if (kind !== "comment") this.atStart = false;
    this.tokens.push({ kind, start, end: this.offset + end, name, inText });
    return end;
  }

  private add(kind: TypstToken["kind"], start: number, end: number): number {
    this.tokens.push({ kind, start: this.offset + start, end: this.offset + end, inText: this.inText });
    return end;
  }

  private addProse(start: number, end: number): number {
    if (start === end || !this.inText) return end;
    const last = this.prose[this.prose.length - 1];
    if (last?.end === this.offset + start) last.end = this.offset + end;
    else this.prose.push({ start: this.offset + start, end: this.offset + end });
    return end;
  }

  /** Reads on from `at`, and returns how far it came. */
  private step(at: number): number {
    const { line, top } = this;
    if (top && top.kind !== "term" && ENDS_WITH_LINE.has(top.kind)) this.rigid = true;
    if (!top || isMarkup(top)) return this.stepMarkup(at);
    if (top.kind === "call") return this.stepCall(at);
    if (top.kind === "body") {
      if (!matchAt(ELSE, line, at)) return this.pop(at);
      top.kind = "condition";
      return ELSE.lastIndex;
    }
    const sought = { string: IN_STRING, comment: IN_COMMENT, raw: BACKTICKS }[top.kind as string];
    const match = matchAt(sought ?? (isMath(top) ? IN_MATH : IN_CODE), line, at);
    if (!match) return line.length;
    const { 0: token, index } = match;
    const end = index + token.length;
    if (top.kind === "raw") return token.length < top.count ? end : this.pop(index + top.count);
    if (top.kind === "string") return token === '"' ? this.pop(end) : end;
    if (top.kind === "comment") {
      top.count += token === "/*" ? 1 : -1;
      return top.count === 0 ? this.pop(end) : end;
    }
    if (isMath(top)) return token === "$" ? this.pop(end) : this.open(token, index);
    const inGroup = top.kind === "parentheses" || top.kind === "braces";
    if (token === ";") return inGroup ? end : this.pop(end);
    if (")]}".includes(token)) return this.pop(inGroup && token !== "]" ? end : index);
    if (top.kind === "condition" && startsBody(line, index)) top.kind = "body";
    return this.open(token, index);
  }

  private stepCall(at: number): number {
    const char = this.line.charAt(at);
    if (char === "(" || char === "[") return this.open(char, at);
    return matchAt(FIELD, this.line, at) ? FIELD.lastIndex : this.pop(char === ";" ? at + 1 : at);
  }

  /** Enters what `token` opens, if anything. */
  private open(token: string, at: number): number {
    const { line } = this;
    if (token === "//") return this.add("comment", at, line.length);
    if (token === "#") return this.openCode(at);
    if (token === "`") {
      const { length } = matchAt(BACKTICKS, line, at)?.[0] ?? "`";
      if (length === 2) return this.add("raw", at, at + 2);
      this.push("raw", at, length);
      return at + length;
    }
    if (token === "[") this.openContent(at);
    else if (token === "$") this.push(/\S/.test(line.charAt(at + 1)) ? "math" : "display", at);
    else if (token === "/*") this.push("comment", at, 1);
    else if (token === '"') this.push("string", at);
    else if (token === "(" || token === "{") this.push(token === "(" ? "parentheses" : "braces", at);
    return at + token.length;
  }

  private openContent(at: number): void {
    const { kind, name } = this.top ?? {};
    const leads = kind === "parentheses" && at < 200 && matchAt(LEADING_ARGUMENT, this.line, 0)?.[0].length === at + 1;
    const inCode = kind !== "call" || !this.top?.inText;
    if (inCode && !leads) this.sealed = Math.min(this.sealed, this.stack.length);
    // Several on a line are the cells of a table.
    this.rigid ||= inCode && this.closedArgument;
    this.push("content", at, 0, name);
    this.atStart = true;
  }

  private openCode(at: number): number {
    const name = matchAt(HEAD, this.line, at + 1)?.[1] ?? "";
    const end = HEAD.lastIndex;
    this.push(STATEMENT.test(name) ? "statement" : CONDITION.test(name) ? "condition" : "call", at, 0, name);
    return name === "" && /[{"`$]/.test(this.line.charAt(end)) ? this.open(this.line.charAt(end), end) : end;
  }

  private openMarked(marker: string, at: number): number {
    const leads = at === skipBlanks(this.line);
    const end = this.add("marker", at, at + marker.length);
    this.rigid ||= !leads;
    this.push(
      marker[0] === "=" ? "heading" : "item",
      at,
      leads ? at : [...this.line.slice(0, at + 1).slice(-999)].length - 1,
    );
    if (marker === "/") this.push("term", end);
    this.atStart = this.top?.kind === "item";
    return end;
  }

  private closeBracket(at: number): number {
    if (this.top && this.top.brackets > 0) {
      this.top.brackets--;
      return this.addProse(at, at + 1);
    }
    const depth = this.stack.findLastIndex((frame) => frame.kind === "content");
    if (depth < 0) return this.addProse(at, at + 1);
    this.closedArgument ||= this.inText && this.stack[depth - 1]?.kind === "parentheses";
    this.stack.length = depth + 1;
    return this.pop(at + 1);
  }

  private stepMarkup(from: number): number {
    const { line, top } = this;
    const first = this.atStart ? skipBlanks(line, from) : from;
    const marker = this.atStart ? matchAt(MARKER, line, first)?.[0] : undefined;
    if (marker) return this.openMarked(marker, first);
    const match = matchAt(top?.kind === "term" ? IN_TERM : IN_MARKUP, line, from);
    if (!match) return this.addProse(from, line.length);
    const { 0: token, index: at } = match;
    const end = this.addProse(from, at) + token.length;
    this.atStart &&= token === "/*" && at === first;
    if (token === "]") return this.closeBracket(at);
    if (token === ":") {
      this.rigid ||= (top?.start ?? 0) < this.offset;
      this.add("colon", at, this.pop(end));
      this.atStart = true;
      return end;
    }
    if (token[0] === "h") return this.add("url", at, afterLink(line, end));
    if (token === "<" && matchAt(LABEL, line, at)) return this.add("label", at, LABEL.lastIndex);
    if (token === "@" && matchAt(REFERENCE, line, at)) {
      const after = this.add("reference", at, REFERENCE.lastIndex);
      if (line[after] !== "[") return after;
      this.push("call", at, 0, "ref");
      return after;
    }
    if (token === "[" && top) top.brackets++;
    else if ((token === "*" || token === "_") && !isInWord(line, at)) {
      const kind = token === "*" ? "strong" : "emph";
      if (top?.kind === kind) this.pop(end);
      else this.push(kind, at);
    }
    return /^(?:[`$#]|\/.)$/.test(token) ? this.open(token, at) : this.addProse(at, end);
  }
}

/** Reads a whole text, such as a paragraph without its margins. */
export function lexed(text: string, state = ""): TypstLexer {
  const lexer = new TypstLexer(state);
  for (const line of text.split("\n")) lexer.read(line);
  return lexer;
}
