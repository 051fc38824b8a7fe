// Finds the comments and strings of source code.

import type { Token } from "../../core/tokens";
import { endsInBackslash } from "../../syntax/inline";
import { escapeRegExp, findLine, type Lines, type Position } from "../../text/lines";
import { matchAt } from "../../text/passage";
import type { CodeSyntax, TokenRule } from "./token-rules";

interface Compiled {
  any: RegExp;
  /** Also finds brackets, for code inside a string. */
  anyOrBracket: RegExp;
  each: [RegExp, TokenRule][];
}

const MAX_INTERPOLATION_DEPTH = 50;
const compiled = new WeakMap<CodeSyntax, Compiled>();
const stopPatterns = new Map<string, RegExp>();

function compile(syntax: CodeSyntax): Compiled {
  let known = compiled.get(syntax);
  if (!known) {
    const source = syntax.rules.map((rule) => rule.open.source).join("|") || "(?!)";
    const each = syntax.rules.map((rule): [RegExp, TokenRule] => [new RegExp(rule.open.source, "y"), rule]);
    known = { any: new RegExp(source, "g"), anyOrBracket: new RegExp(`${source}|[(){}]`, "g"), each };
    compiled.set(syntax, known);
  }
  return known;
}

function stopPattern(escapes: TokenRule["escapes"], ...stops: (string | undefined)[]): RegExp {
  const escaped = escapes ? [escapes === true ? "\\\\." : escapes.source] : [];
  const source = [...escaped, ...stops.flatMap((stop) => (stop ? escapeRegExp(stop) : []))].join("|");
  const pattern = stopPatterns.get(source) ?? new RegExp(source, "g");
  stopPatterns.set(source, pattern);
  return pattern;
}

class Lexer {
  readonly tokens: Token[] = [];
  private column = 0;
  private readonly deferred: { line: RegExp; included: boolean }[] = [];

  constructor(
    private readonly lines: Lines,
    public line: number,
    private readonly patterns: Compiled,
  ) {}

  private get text(): string {
    return this.lines[this.line] ?? "";
  }

  private get position(): Position {
    return { line: this.line, column: this.column };
  }

  private advance(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.column);
    this.column = match ? match.index + (match[0].length || 1) : this.text.length;
    return match;
  }

  private nextLine(): boolean {
    if (this.line + 1 >= this.lines.length) return false;
    [this.line, this.column] = [this.line + 1, 0];
    return true;
  }

  private readToken(at: number, depth: number): Token | undefined {
    for (const [pattern, rule] of this.patterns.each) {
      const opener = matchAt(pattern, this.text, at);
      if (!opener) continue;
      const from = { line: this.line, column: at };
      const close = (typeof rule.close === "function" ? rule.close(opener) : rule.close) ?? "";
      if (rule.until) this.deferred.push(rule.until(opener));
      if (!close && rule.kind === "comment") this.column = this.text.length;
      const closed =
        !close || this.skipTo(close, rule, typeof rule.nests === "function" ? rule.nests(opener) : rule.nests, depth);
      return {
        kind: rule.kind,
        from,
        to: this.position,
        open: opener[0],
        close: closed ? close : "",
        unclosed: !closed,
      };
    }
    return undefined;
  }

  private skipTo(close: string, rule: TokenRule, nests: string | undefined, depth: number): boolean {
    const stops = stopPattern(rule.escapes, close, nests, rule.interpolation);
    for (let level = 1; level > 0; ) {
      const stop = this.advance(stops)?.[0];
      if (stop === close) level--;
      else if (stop === undefined) {
        if (!(rule.multiline || endsInBackslash(this.text)) || !this.nextLine()) return false;
      } else if (stop === nests) level++;
      else if (stop === rule.interpolation && depth < MAX_INTERPOLATION_DEPTH) this.skipCode(stop.slice(-1), depth + 1);
    }
    return true;
  }

  private skipCode(open: string, depth: number): void {
    const close = open === "(" ? ")" : "}";
    for (let level = 1; level > 0; ) {
      const match = this.advance(this.patterns.anyOrBracket);
      if (!match) {
        this.skipDeferred();
        if (!this.nextLine()) return;
      } else if (match[0] === open) level++;
      else if (match[0] === close) level--;
      else this.readToken(match.index, depth);
    }
  }

  private skipDeferred(): Token | undefined {
    const first = this.line + 1;
    for (const { line, included } of this.deferred.splice(0)) {
      const found = findLine(this.lines, this.line + 1, (text) => line.test(text));
      this.line = Math.min(included ? found : found - 1, this.lines.length - 1);
      this.column = this.text.length;
    }
    if (this.line < first) return undefined;
    return { kind: "string", from: { line: first, column: 0 }, to: this.position, open: "", close: "" };
  }

  run(): void {
    for (let match = this.advance(this.patterns.any); match; match = this.advance(this.patterns.any)) {
      const token = this.readToken(match.index, 0);
      if (token) this.tokens.push(token);
    }
    const body = this.skipDeferred();
    if (body) this.tokens.push(body);
  }
}

/** Reads from the start of a line of code to the first line end that lies in no string or comment. */
export function lexLine(lines: Lines, start: number, syntax: CodeSyntax): { end: number; tokens: Token[] } {
  const lexer = new Lexer(lines, start, compile(syntax));
  lexer.run();
  return { end: lexer.line + 1, tokens: lexer.tokens };
}

/** The tokens from line `start`, which lies in code, through line `end`. */
export function lexLines(lines: Lines, start: number, end: number, syntax: CodeSyntax): Token[] {
  const tokens: Token[] = [];
  for (let at = start; at < end; ) {
    const read = lexLine(lines, at, syntax);
    for (const token of read.tokens) tokens.push(token);
    at = read.end;
  }
  return tokens;
}
