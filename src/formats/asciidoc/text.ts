// Paragraphs, and the text of items, terms, admonitions and quotes.
import { type Block, item, type LiteralRole, literal, paragraph } from "../../syntax/model";
import { LOOKAHEAD } from "../../syntax/parse";
import { findLine, indentOf, isBlank, type Lines, skipBlanks, trimBlanks, trimBlanksEnd } from "../../text/lines";
import { blankOut } from "../../text/width";
import { asciidocDialect } from "./dialect";
import {
  ADMONITION,
  ATTRIBUTE_LIST,
  DELIMITER,
  DIRECTIVE,
  ITEM,
  LEADING_WORD,
  LONE_MARK,
  MACRO,
  startsBlock,
  TERM_END,
} from "./lines";
import type { State } from "./state";

export interface Text {
  end: number;
  blocks: Block[];
  flow: State["flow"];
}

/** Inline markup that drops its line, or passes line ends and indents on to the output. */
const DROPS_LINE = /\{(?:set|counter2?):/;
const PASSES_THROUGH = /pass:|\+\+\+|\$\$|mailto:|math:|stem:/;
/** A dash swallows one space or line end on each side, so any other shows. */
const LOOSE_DASH = /(?:\s\s|\t)--(?!\S)|(?<!\S)\\?--(?:\s\s|\t|\s--)/;
/** After a tab a plus sign is no break, as it would be after a space. */
const FALSE_BREAK = /\t\+$/m;

export function endsParagraph(line: string): boolean {
  const text = trimBlanksEnd(line);
  return text === "" || text === "+" || DELIMITER.test(text) || ATTRIBUTE_LIST.test(text);
}

function endsItem(line: string): boolean {
  return endsParagraph(line) || ITEM.test(line) || (TERM_END.test(line) && !/^(?:[.:]|\/\/)/.test(line));
}

/** The end of a paragraph that keeps its lines, whatever they look like. */
function endOfKept(lines: Lines, start: number, inList: boolean): number {
  return findLine(lines, start + 1, inList ? endsItem : endsParagraph);
}

function isReflowable(texts: string[], state: State): boolean {
  const text = texts.join("\n");
  if (state.hardBreaks || TERM_END.test(text) || DROPS_LINE.test(text)) return false;
  if ((state.lineAttributes && text.includes("{")) || LOOSE_DASH.test(text) || FALSE_BREAK.test(text)) return false;
  // Joined to the next line, a lone "1." would start a list.
  if ([LEADING_WORD, LONE_MARK].some((word) => word.test(trimBlanks(texts[0] ?? "")))) return false;
  if (texts.length === 1 || !PASSES_THROUGH.test(text)) return true;
  return !asciidocDialect
    .inlines(text)
    .some(
      ({ start, end, role, hold }) => hold === "lines" && role !== "phrase" && text.slice(start, end).includes("\n"),
    );
}

/** Reads up to the next line that could start a block. Even where it does not, its writer may have meant one. */
function readParagraph(lines: Lines, start: number, margin: number, hang: string | undefined, state: State): Block {
  const end = findLine(lines, start + 1, (line) => isBlank(line) || startsBlock(trimBlanks(line)));
  const own = lines.slice(start, end);
  const texts = own.map((line, row) => trimBlanksEnd(row === 0 ? line.slice(margin) : line));
  if (!isReflowable(texts, state)) return literal("other", start, end);
  const margins = own.map((line, row) => (row === 0 ? margin : skipBlanks(line)));
  return paragraph(start, margins, hang ?? indentOf(own[1] ?? ""), asciidocDialect);
}

/** Whether what follows at `end` is read one way under an item of one line, and another way under a longer one. */
function adoptsNext(lines: Lines, end: number): boolean {
  const below = lines.slice(end, end + LOOKAHEAD).map(trimBlanksEnd);
  const [first = "", second = ""] = below.filter((line) => !line.startsWith("//") && !DIRECTIVE.test(line));
  if (TERM_END.test(first)) return !endsItem(first);
  return MACRO.test(first) || (ATTRIBUTE_LIST.test(first) && !DELIMITER.test(second) && !ITEM.test(second));
}

/** A quote in Markdown's manner is reflowed if it holds nothing but paragraphs. */
function readQuote(lines: Lines, start: number, state: State): Text {
  const end = endOfKept(lines, start, false);
  const own = lines.slice(start, end).map(trimBlanksEnd);
  const inner = own.map((line) => line.slice(2));
  const isPlain = own.every((line, row) => line === ">" || (/^> \S/.test(line) && !startsBlock(inner[row] ?? "")));
  const blocks: Block[] = isPlain && state.flow === "" ? [] : [literal("other", start, end)];
  for (let at = 0; at < inner.length && isPlain && state.flow === ""; at++) {
    if (inner[at] === "") continue;
    const from = at;
    at = findLine(inner, at, isBlank);
    const texts = inner.slice(from, at);
    const margins = texts.map(() => 2);
    const quoted = paragraph(start + from, margins, "> ", asciidocDialect);
    blocks.push(isReflowable(texts, state) ? quoted : literal("other", quoted.start, quoted.end));
  }
  return { end, blocks, flow: state.flow === "" ? "text" : state.flow };
}

/** Reads what starts at a line that is neither blank nor markup of its own. */
export function readText(lines: Lines, start: number, state: State): Text {
  const line = trimBlanksEnd(lines[start] ?? "");
  const { style } = state;
  const inList = state.flow === "list" || state.flow === "term";
  const flow = inList ? "list" : "text";
  const kept = (role: LiteralRole, end = endOfKept(lines, start, state.flow === "term")): Text => {
    return { end, blocks: [literal(role, start, end)], flow };
  };
  const prose = (margin: number, hang?: string): Text => {
    const block = readParagraph(lines, start, margin, hang, state);
    return { end: block.end, blocks: [block], flow };
  };
  if (style === "code" || style === "verse") {
    const ends = (next: string): boolean => ["", "+", ...state.open].includes(trimBlanksEnd(next));
    return kept(style === "code" ? "code" : "other", findLine(lines, start + 1, ends));
  }
  if (style === "lines" || style === "math" || style === "comment") return kept(style === "lines" ? "other" : style);
  const [head, indent = "", marker = ""] = ITEM.exec(line) ?? [];
  // In the middle of a paragraph a marker starts no list, but the text keeps its look.
  const listFlow = state.flow === "text" ? "text" : "list";
  if (head && !(marker[0] === "<" && indent)) {
    const hang = blankOut(line.slice(0, skipBlanks(line, indent.length + marker.length)));
    const marked = item(start, indent.length, marker);
    const text = prose(head.length, hang);
    const { end, blocks } = adoptsNext(lines, text.end) ? kept("other", text.end) : text;
    return { end, blocks: [marked, ...blocks], flow: listFlow };
  }
  const term = TERM_END.exec(line);
  if (term && term.index > skipBlanks(line) && state.flow !== "text") {
    const margin = term.index + term[0].length;
    if (margin === line.length) return { ...kept("other", start + 1), flow: "term" };
    // Right under the term a line may start a block, and further down it may not.
    const text = prose(margin);
    return { ...(endsItem(lines[text.end] ?? "") ? text : kept("other", text.end)), flow: "list" };
  }
  const margin = skipBlanks(line);
  if (margin > 0 && (state.flow !== "term" || startsBlock(line.slice(margin))))
    return kept(state.flow ? "other" : "code");
  if (style !== "" && (style !== "prose" || line[0] === ">")) return kept("other");
  if (line.startsWith("> ")) return readQuote(lines, start, state);
  const label = ADMONITION.exec(line)?.[0];
  if (label) return prose(label.length);
  return startsBlock(line.slice(margin)) ? kept("other") : prose(margin, indentOf(line));
}
