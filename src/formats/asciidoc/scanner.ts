import { scanLineComments } from "../../prose/comments/prefixes";
import { type Block, type LiteralRole, literal, type Scanner } from "../../syntax/model";
import { findLine, isBlank, type Lines, trimBlanks, trimBlanksEnd } from "../../text/lines";
import * as is from "./lines";
import { afterEntry, parseState, printState, type State, styleAfter } from "./state";
import { endsParagraph, readText } from "./text";

interface Read {
  end: number;
  blocks: Block[];
  state: State;
  reach?: number;
}

/** Blocks nested deeper, or with a longer delimiter, are left alone, so that a state stays small. */
const MAX_DEPTH = 16;
const MAX_DELIMITER = 200;
/** A comment that marks a region for `include::` is no prose. */
const TAG = /^\/\/ *(?:tag|end)::/;
const COMMENT = /^\/\/(?!\/| *(?:tag|end)::)/;
const UNDERLINES = "=-~^+";
const RAW_ROLES: Record<string, LiteralRole> = { "-": "code", ".": "code", "`": "code", "+": "export", "/": "comment" };
/** Some versions take a row of tildes for the edge of an open block. */
const RULE = /^(?:~{4,}|'{3,}|<{3,}| {0,3}([-*_])( *)\1\2\1)$/;

const alone = (role: LiteralRole, start: number, state: State, end = start + 1): Read => {
  return { end, blocks: [literal(role, start, end)], state };
};

/** A heading's text without its closing marks and its anchor. */
function titleOf(text: string, marks = ""): string {
  const bare = marks && text.endsWith(` ${marks}`) ? text.slice(0, -marks.length) : text;
  const anchor = bare.endsWith("]]") ? bare.lastIndexOf("[[") : -1;
  return trimBlanks(anchor > 0 ? bare.slice(0, anchor) : bare);
}

function readHeading(lines: Lines, start: number, line: string, state: State): Read | undefined {
  const isSection = state.flow === "" && state.open.length === 0;
  if (!isSection && state.style !== "discrete") return undefined;
  const [head, marks] = is.HEADING.exec(line) ?? [];
  const below = trimBlanksEnd(lines[start + 1] ?? "");
  const isUnderlined =
    is.UNDERLINE.test(below) && Math.abs([...line].length - below.length) < 2 && /^(?!\.).*[\p{L}\p{N}]/u.test(line);
  const staysInList = state.afterList && [is.ITEM, is.TERM_END, /^\s/].some((pattern) => pattern.test(line));
  if (!head && (!isUnderlined || staysInList)) return undefined;
  const end = start + (head ? 1 : 2);
  const rank = marks?.length ?? UNDERLINES.indexOf(below.charAt(0)) + 1;
  if (state.style === "discrete") return alone("other", start, { ...state, style: "" }, end);
  const title = titleOf(line.slice(head?.length), marks);
  const blocks: Block[] = [{ kind: "heading", start, end, rank, title }];
  return { end, blocks, state: { ...state, style: "", flow: rank === 1 ? "header" : "" } };
}

/** The attribute lines right above a heading are part of it, so that its anchor goes where it goes. */
function readAttributes(lines: Lines, start: number, before: State): Read {
  let state: State = { ...before, flow: before.flow === "list" ? "list" : "" };
  let end = start;
  const lineAtEnd = (): string => trimBlanksEnd(lines[end] ?? "");
  for (; is.ATTRIBUTE_LIST.test(lineAtEnd()); end++) state = { ...state, style: styleAfter(state.style, lineAtEnd()) };
  const isMetadata = [is.DIRECTIVE, is.ATTRIBUTE_ENTRY, /^\/\//].some((pattern) => pattern.test(lineAtEnd()));
  const titled = isMetadata ? undefined : readHeading(lines, end, lineAtEnd(), state);
  if (!titled) return alone("markup", start, state, end);
  return { ...titled, blocks: titled.blocks.map((block) => ({ ...block, start })) };
}

/** The role of a delimited block that holds no prose. */
function rawRole(line: string, { style, open }: State): LiteralRole | undefined {
  if (/^[|,:!]/.test(line)) return "table";
  if (line === "--" || line[0] === "+") {
    if (style === "code" || style === "math" || style === "comment") return style;
    if (line === "--") return (style === "" || style === "prose") && open.length < MAX_DEPTH ? undefined : "other";
  }
  const keepsLines = style === "verse" || style === "lines" || open.length >= MAX_DEPTH || line.length > MAX_DELIMITER;
  return RAW_ROLES[line.charAt(0)] ?? (keepsLines ? "other" : undefined);
}

/** Whether a conditional starts or ends in these lines without its other half. */
function cutsConditional(lines: Lines): boolean {
  let depth = 0;
  for (const line of lines) {
    if (/^(?:ifn?def::\S*\[\]\s*$|ifeval::\[)/.test(line)) depth++;
    else if (line.startsWith("endif::") && --depth < 0) return true;
  }
  return false;
}

function readDelimited(lines: Lines, start: number, line: string, before: State): Read {
  // A comment ends no header, and uses up no style.
  const isComment = line[0] === "/";
  const flow = isComment && before.flow === "header" ? "header" : "";
  const state: State = { ...before, flow, style: isComment ? before.style : "" };
  const role = rawRole(line, before);
  if (!role) return alone("markup", start, { ...state, open: [...state.open, line] });
  const closer = line[0] === "`" ? "```" : line;
  // A block around it is cut out first, whatever lies inside.
  const closers = new Set([closer, ...state.open]);
  const last = findLine(lines, start + 1, (next) => closers.has(trimBlanksEnd(next)));
  const closed = last < lines.length && trimBlanksEnd(lines[last] ?? "") === closer;
  // With delimiters that depend on a condition, there is no telling where code ends.
  if (role !== "comment" && role !== "table" && cutsConditional(lines.slice(start, last)))
    return alone("other", start, state, lines.length);
  const end = closed ? last + 1 : last;
  return { end, blocks: [literal(role, start, end, closed && role !== "table")], state };
}

/** An entry's value goes on while its lines end as the first one does. */
function readEntry(lines: Lines, start: number, line: string, state: State): Read {
  const joiner = / [\\+]$/.exec(line)?.[0];
  const goesOn = (next: string): boolean => trimBlanksEnd(next).endsWith(joiner ?? "") || is.DIRECTIVE.test(next);
  const last = joiner ? findLine(lines, start, (next) => !goesOn(next)) : start;
  // Under a line of text it may be no entry, and then a block can cut it short.
  const isCut = state.flow === "text" || state.flow === "list" ? endsParagraph : isBlank;
  const end = isCut(lines[last] ?? "") ? last : last + 1;
  return alone("markup", start, lines.slice(start, end).map(trimBlanksEnd).reduce(afterEntry, state), end);
}

function readFrontMatter(lines: Lines, state: State): Read {
  const last = findLine(lines, 1, (line) => trimBlanksEnd(line) === "---");
  return { ...alone("markup", 0, state, last < lines.length ? last + 1 : 1), reach: last + 1 };
}

function read(lines: Lines, start: number, state: State): Read {
  const line = trimBlanksEnd(lines[start] ?? "");
  const { flow, open } = state;
  if (isBlank(line)) {
    const end = findLine(lines, start, (next) => !isBlank(next));
    return { end, blocks: [], state: { ...state, flow: flow === "term" ? flow : "", afterList: flow === "list" } };
  }
  const closed = open.indexOf(line);
  if (closed >= 0) return alone("markup", start, { ...state, open: open.slice(0, closed), flow: "", style: "" });
  if (line === "+") return alone("markup", start, { ...state, flow: flow === "text" ? flow : "list" });
  if (is.ATTRIBUTE_LIST.test(line)) return readAttributes(lines, start, state);
  const afterTerm: State = flow === "term" ? { ...state, flow: "list" } : state;
  if (is.DIRECTIVE.test(line) && is.MACRO.test(line)) return alone("markup", start, afterEntry(afterTerm, line));
  if (is.ATTRIBUTE_ENTRY.test(line)) return readEntry(lines, start, line, afterTerm);
  if (is.BLOCK_TITLE.test(line)) return alone("other", start, afterTerm);
  const heading = readHeading(lines, start, line, state);
  if (heading) return heading;
  if (is.DELIMITER.test(line)) return readDelimited(lines, start, line, state);
  if (flow === "header") return alone("other", start, state);
  const isVerbatim = state.style === "code" || state.style === "verse";
  if (!isVerbatim && (is.MACRO.test(line) || RULE.test(line)) && (flow === "" || state.style === ""))
    return alone("markup", start, { ...afterTerm, style: "" });
  const text = readText(lines, start, state);
  return { end: text.end, blocks: text.blocks, state: { ...state, flow: text.flow, style: "" } };
}

export const scanAsciidoc: Scanner = (lines, start, before) => {
  const line = lines[start] ?? "";
  if (COMMENT.test(line)) return scanLineComments(lines, start, COMMENT, before);
  if (TAG.test(line)) return { end: start + 1, blocks: [literal("markup", start, start + 1)], state: before };
  const state = parseState(before);
  const matter = start === 0 && trimBlanksEnd(line) === "---" ? readFrontMatter(lines, state) : undefined;
  const unit = matter ?? read(lines, start, state);
  const afterList = unit.blocks.length === 0 && unit.state.afterList;
  return { ...unit, state: printState({ ...unit.state, afterList }) };
};
