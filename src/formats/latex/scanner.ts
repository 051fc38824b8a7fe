import { scanLineComments } from "../../prose/comments/prefixes";
import { InlineScan } from "../../syntax/inline";
import {
  type Block,
  type Dialect,
  item,
  type LiteralRole,
  literal,
  paragraph,
  type Scanner,
  type Unit,
} from "../../syntax/model";
import { NOWEB_CHUNK } from "../../syntax/noweb";
import { blankLines } from "../../syntax/parse";
import { findLine, indentOf, isBlank, type Lines, skipBlanks, trimBlanks } from "../../text/lines";
import { indexAfter, matchAt } from "../../text/passage";
import { type Declarations, declarationsIn, declare, dialectFor } from "./declarations";
import { codeOf } from "./dialect";
import * as names from "./vocabulary";

const PREAMBLE = /^\s*\\(?:document(?:class|style)|ProvidesPackage|ProvidesClass|ProvidesExpl|NeedsTeXFormat)/;
const BEGIN_DOCUMENT = /^[^%]*\\begin\s*\{document\}/;
const PREAMBLE_REACH = 500;
const ARGUMENT_REACH = 200;
const ARGUMENTS = String.raw`\*?(?:<[^>]*>|\[[^\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\})*`;
const DEFINITION = new RegExp(`^\\{?${names.DEFINITIONS}|\\\\(?:obeylines|obeyspaces|catcode)`);
const HEADING = new RegExp(`^${names.HEADING}`);
const LAYOUT_LINE = new RegExp(
  String.raw`^(?:(?:${names.LAYOUT}|\\(?:begin|end)\b)${ARGUMENTS}(?: ?-?[\d.]+[a-z]{2})?\s*|[{}]\s*){1,20}$`,
);
const STRUCTURAL = new RegExp(`^(?:${names.STRUCTURAL})`);
const ITEM = /\\item(?![a-zA-Z])(?:<[^>]*>)?(?:\s*\[(?:[^\]{]|\{[^}]*\})*\])?[ \t]*/y;
const OPENER = /\\begin\s*\{([^}]{0,200})\}|\\\[|\$\$|\\[^a-zA-Z]/g;
const CLOSERS: Record<string, string> = { "\\[": "\\]", $$: "$$" };
const PLAIN_WORD = /(?:^|\s)[("`']*\p{L}[\p{L}'’-]{0,80}[.,;:!?)'"]*(?:\s|$)|[\u3040-\u9fff]/u;

/** Something that runs until `closer`, and whose lines are left alone. */
interface Opened {
  opener: string;
  closer: string;
  from: number;
  role: LiteralRole;
}

function environmentRole(name: string): LiteralRole {
  if (name === "comment") return "comment";
  return names.MATH_ENVIRONMENT.test(name) ? "math" : names.TABLE_ENVIRONMENT.test(name) ? "table" : "code";
}

class LatexReader {
  private readonly declared: Declarations;
  private readonly dialect: Dialect;
  private latest = { at: -1, code: "" };

  constructor(
    private readonly lines: Lines,
    private readonly state: string,
    private readonly userProse: readonly string[],
  ) {
    this.declared = declarationsIn(state);
    this.dialect = dialectFor(this.declared);
  }

  private code(at: number): string {
    if (this.latest.at !== at) this.latest = { at, code: codeOf(this.lines[at] ?? "", this.dialect) };
    return this.latest.code;
  }

  private isProse(environment: string): boolean {
    const name = environment.replace(/\*$/, "");
    if (this.userProse.includes(name) || this.declared.prose.includes(name)) return true;
    if (this.declared.verbatim.includes(name)) return false;
    // In a manual, "example" shows source; with a preamble in sight, we would have seen it declared as a theorem.
    return names.PROSE_ENVIRONMENTS.has(name) && (name !== "example" || this.state === "");
  }

  private opened(code: string, from = 0): Opened | undefined {
    for (let match = matchAt(OPENER, code, from); match; match = OPENER.exec(code)) {
      const [opener, name] = match;
      const after = match.index + opener.length;
      const closer = name === undefined ? CLOSERS[opener] : this.isProse(name) ? undefined : `\\end{${name}}`;
      const role = name === undefined ? "math" : environmentRole(name);
      if (closer) return { opener, closer, from: after, role };
    }
    return undefined;
  }

  /** The line after the one that closes `first` and whatever else opens beside its end. */
  private endOf(first: Opened, start: number): number {
    let at = start;
    for (let open: Opened | undefined = first; open; ) {
      const { opener, closer, role }: Opened = open;
      const nests = opener.startsWith("\\begin") && !names.VERBATIM_ENVIRONMENT.test(opener);
      let from: number = open.from;
      // Each search holds until it is passed, or many openers on one line would repeat it.
      let [close, inner] = [-1, -1];
      for (let depth = 1; depth > 0; ) {
        const text = role === "math" ? this.code(at) : this.lines[at];
        if (at >= this.lines.length || text === undefined) return this.lines.length;
        // TeX allows no blank line in display math, so one that is left open ends there.
        if (opener.length === 2 && isBlank(this.lines[at])) return at;
        if (close < from) close = indexAfter(text, closer, from);
        if (inner < from) inner = nests ? indexAfter(text, opener, from) : Infinity;
        if (inner < close) [depth, from] = [depth + 1, inner + opener.length];
        else if (close < Infinity) [depth, from] = [depth - 1, close + closer.length];
        else [at, from, close, inner] = [at + 1, 0, -1, -1];
      }
      open = this.opened(this.code(at), from);
    }
    return at + 1;
  }

  /** The line after the one on which the braces opened from `start` are all closed. */
  private endOfArguments(start: number): number {
    let depth = 0;
    for (let at = start; at < Math.min(this.lines.length, start + ARGUMENT_REACH); at++) {
      for (const [token] of this.code(at).matchAll(/\\.|[{}]/g)) depth += token === "{" ? 1 : token === "}" ? -1 : 0;
      if (depth <= 0 && !/^\s*[{[]/.test(this.lines[at + 1] ?? "")) return at + 1;
    }
    return start + 1;
  }

  private unit(end: number, ...blocks: Block[]): Unit {
    return { end, blocks, state: this.state };
  }

  private readHeading(start: number, command: string): Unit {
    const last = this.endOfArguments(start);
    const source = this.lines.slice(start, last).map((line, row) => line.slice(0, this.code(start + row).length));
    const scan = new InlineScan(source.join("\n"));
    let open = scan.text.indexOf(command) + command.length;
    open += matchAt(/\s*\*?\s*/y, scan.text, open)?.[0].length ?? 0;
    if (scan.text[open] === "[") open = skipBlanks(scan.text.replaceAll("\n", " "), scan.afterBracket(open) ?? open);
    const close = scan.text[open] === "{" ? scan.afterBracket(open) : undefined;
    const reach = start + ARGUMENT_REACH;
    if (close === undefined) return { ...this.unit(start + 1, literal("markup", start, start + 1)), reach };
    const end = start + scan.text.slice(0, close).split("\n").length;
    const title = scan.text
      .slice(open + 1, close - 1)
      .replace(/\s+/g, " ")
      .trim();
    const heading: Block = { kind: "heading", start, end, title, rank: names.SECTIONS.indexOf(command) + 1 };
    const rest = trimBlanks(this.code(start).slice(close));
    const runsIn = end === start + 1 && rest !== "" && !LAYOUT_LINE.test(rest) && !this.opened(rest);
    const text = runsIn ? this.readParagraph(start, skipBlanks(scan.text, close), "") : this.unit(end);
    const opened = this.opened(this.code(end - 1));
    if (!opened) return { ...text, blocks: [heading, ...text.blocks], reach };
    const after = this.endOf(opened, end - 1);
    return { ...this.unit(after, heading, literal(opened.role, end - 1, after)), reach };
  }

  private standsApart(at: number): boolean {
    const line = this.lines[at] ?? "";
    if (NOWEB_CHUNK.test(line)) return true;
    if (!/[\\%${}]/.test(line)) return isBlank(line);
    const code = trimBlanks(this.code(at));
    if (code === "" || this.opened(code)) return true;
    return STRUCTURAL.test(code) || DEFINITION.test(code) || LAYOUT_LINE.test(code);
  }

  private readParagraph(start: number, margin: number, extraHang: string): Unit {
    const margins = [margin];
    let end = start + 1;
    for (; end < this.lines.length && !this.standsApart(end); end++) margins.push(skipBlanks(this.lines[end] ?? ""));
    const hasProse = margins.some((from, row) => PLAIN_WORD.test(this.code(start + row).slice(from)));
    if (!hasProse && !extraHang) return this.unit(end, literal("markup", start, end));
    const model = this.lines[extraHang || end === start + 1 ? start : start + 1] ?? "";
    return this.unit(end, paragraph(start, margins, indentOf(model) + extraHang, this.dialect));
  }

  read(start: number): Unit {
    const line = this.lines[start] ?? "";
    const indent = skipBlanks(line);
    const code = trimBlanks(this.code(start));
    if (code === "") return scanLineComments(this.lines, start, /^\s*%+/, this.state);
    if (NOWEB_CHUNK.test(line)) {
      const end = Math.min(this.lines.length, findLine(this.lines, start, (text) => /^@(?:\s|$)/.test(text)) + 1);
      return this.unit(end, literal("code", start, end, true));
    }
    const heading = HEADING.exec(code)?.[1];
    if (heading) return this.readHeading(start, heading);
    const marker = matchAt(ITEM, line, indent)?.[0];
    const items = marker ? [item(start, indent, "\\item")] : [];
    const defines = DEFINITION.test(code);
    const opened =
      defines && /^\\(?:re)?new|^\\[gex]?def|^\\New/.test(code) ? undefined : this.opened(this.code(start));
    if (opened || defines) {
      const end = opened ? this.endOf(opened, start) : this.endOfArguments(start);
      const fenced = opened !== undefined && code.startsWith("\\begin") && end > start + 1;
      const state = opened ? this.state : declare(this.state, this.lines.slice(start, end).join("\n"));
      const blocks = [...items, literal(opened?.role ?? "markup", start, end, fenced)];
      return { end, blocks, state, reach: opened ? 0 : start + ARGUMENT_REACH };
    }
    if (/^\\end\s*\{document\}/.test(code))
      return this.unit(this.lines.length, literal("other", start, this.lines.length));
    if (LAYOUT_LINE.test(code) || (marker && code.length <= marker.length)) {
      return this.unit(start + 1, ...items, literal("markup", start, start + 1));
    }
    const text = this.readParagraph(start, indent + (marker?.length ?? 0), marker ? " ".repeat("\\item ".length) : "");
    return { ...text, blocks: [...items, ...text.blocks] };
  }
}

/** `userProse` names further environments that hold prose. */
export function latexScanner(userProse: readonly string[]): Scanner {
  return (lines, start, state) => {
    const head = start === 0 ? lines.slice(0, PREAMBLE_REACH) : [];
    const opener = head.findIndex((line) => PREAMBLE.test(line) || BEGIN_DOCUMENT.test(line));
    // After an environment has begun, those lines are an example and not this file's own preamble.
    const opensFile = opener >= 0 && !head.slice(0, opener).some((line) => /^\s*\\begin\{(?!filecontents)/.test(line));
    if (opensFile || PREAMBLE.test(lines[start] ?? "")) {
      const end = Math.min(lines.length, findLine(lines, start, (line) => BEGIN_DOCUMENT.test(line)) + 1);
      const declared = declare(state, lines.slice(start, end).join("\n"));
      return { end, blocks: [literal("markup", start, end)], state: declared, reach: head.length };
    }
    const unit: Unit = blankLines(lines, start, state) ?? new LatexReader(lines, state, userProse).read(start);
    return start === 0 ? { ...unit, reach: Math.max(unit.reach ?? 0, PREAMBLE_REACH) } : unit;
  };
}
