// Box styles, and how to recognise a box.
import type { Context } from "../../core/context";
import { commonIndent, escapeRegExp, indentOf, type LineRange, trimBlanks, trimBlanksEnd } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { characters, displayWidth } from "../../text/width";
import { type CommentStyle, commentStyles, NO_COMMENT, readComment } from "./comment-style";
import { type Enclosure, enclosureAt, isMargin } from "./enclosure";

/** Clockwise from the top left corner, as for Neovim's window borders; or one character for all eight. */
const STYLES: Readonly<Record<string, string>> = {
  ascii: "+-+|+-+|",
  round: "╭─╮│╯─╰│",
  double: "╔═╗║╝═╚║",
  heavy: "┏━┓┃┛━┗┃",
  stars: "*",
  solid: "#",
};

export type BorderLine = [left: string, fill: string, right: string];

/** A style's pieces, with the comment tokens. */
export interface Frame {
  top: BorderLine;
  side: BorderLine;
  bottom: BorderLine;
}

export interface Box extends LineRange {
  indent: string;
  comment: CommentStyle;
  style: string;
  title: string;
  pad: number;
  width: number;
  texts: string[];
  enclosure?: Enclosure;
}

type View = (line: number) => string;

const MAX_HEIGHT = 2000;

export function stylesOf({ options }: Pick<Context, "options">): Record<string, string> {
  return { ...STYLES, ...options.box.styles };
}

function uniform(left: string, fill: string, right: string): Frame {
  return { top: [left, fill, right], side: [left, " ", right], bottom: [left, fill, right] };
}

export function frameFor(style: string, styles: Record<string, string>, { open, close, within }: CommentStyle): Frame {
  if (!Object.hasOwn(styles, style))
    refuse(`unknown style "${style}"; the styles are ${Object.keys(styles).join(", ")}`);
  // XML allows no "--" inside a comment.
  const pieces = characters(
    (close || within) === "-->" ? (styles[style] ?? "").replaceAll("-", "=") : (styles[style] ?? ""),
  );
  if (pieces.length !== 1 && pieces.length !== 8) refuse(`style "${style}" must have 1 or 8 characters`);
  const piece = (index: number): string => pieces[index % pieces.length] ?? "";
  const mergesWithToken = styles[style] === STYLES[style] && open !== "" && open !== "..";
  if (mergesWithToken && style === "solid" && !close) return uniform(open, open.charAt(0), open);
  if (mergesWithToken && style === "stars") {
    return open.endsWith("*") ? uniform(open, "*", close || "*") : uniform(`${open}*`, "*", `*${close || open}`);
  }
  const edge = (left: number, fill: string, right: number): BorderLine => [
    (open && `${open} `) + piece(left),
    fill,
    piece(right) + (close && ` ${close}`),
  ];
  return { top: edge(0, piece(1), 2), side: edge(7, " ", 3), bottom: edge(6, piece(5), 4) };
}

function rulePattern([left, fill, right]: BorderLine): RegExp {
  const rule = `(?:${escapeRegExp(fill)})`;
  return new RegExp(`^${escapeRegExp(left)}${rule}+(?: (.+) ${rule}+)?${escapeRegExp(right)}$`);
}

function boxIn(context: Context, view: View, line: number, style: string, comment: CommentStyle): Box | undefined {
  const { top, side, bottom } = frameFor(style, stylesOf(context), comment);
  const [left, , right] = side;
  const [topRule, bottomRule] = [rulePattern(top), rulePattern(bottom)];
  const body = (at: number): string => trimBlanks(view(at));
  const between = (above: number, below: number): string[] =>
    Array.from({ length: below - above - 1 }, (_, row) => view(above + 1 + row));
  const isBottom = (at: number): boolean => {
    const rule = bottomRule.exec(body(at));
    return rule !== null && rule[1] === undefined;
  };
  // A row that was typed in later may have no borders, only the comment's token.
  const isRow = (at: number): boolean => body(at).startsWith(comment.open || left) && !isBottom(at);
  const endFrom = (start: number): number | undefined => {
    let last = start + 1;
    while (last - start < MAX_HEIGHT && isRow(last)) last++;
    const bordered = (text: string): boolean =>
      text.trimStart().startsWith(left) && (left !== comment.open || text.trimEnd().endsWith(` ${right}`));
    return isBottom(last) && between(start, last).some(bordered) ? last + 1 : undefined;
  };
  let start = topRule.test(body(line)) && endFrom(line) ? line : line - 1;
  while (start >= 0 && line - start < MAX_HEIGHT && !topRule.test(body(start)) && isRow(start)) start--;
  const end = start >= 0 && topRule.test(body(start)) ? endFrom(start) : undefined;
  if (end === undefined || end <= line) return undefined;
  const rows = between(start, end - 1).map((text) => {
    const row = trimBlanks(text);
    const framed = row.startsWith(left);
    const inner = row.slice(framed ? left.length : comment.open.length);
    const closer = [framed ? right : "", comment.close].find((tail) => tail !== "" && inner.endsWith(tail)) ?? "";
    return { framed, text: trimBlanksEnd(inner.slice(0, inner.length - closer.length)) };
  });
  const margin = commonIndent(rows.filter((row) => row.framed).map((row) => row.text));
  const pad = /^ */.exec(margin)?.[0].length ?? 0;
  return {
    start,
    end,
    comment,
    style,
    pad,
    indent: indentOf(view(start)),
    title: topRule.exec(body(start))?.[1] ?? "",
    width: displayWidth(trimBlanksEnd(view(start)), context.settings),
    texts: rows.map(({ framed, text }) => (framed ? text.slice(pad) : trimBlanks(text))),
  };
}

function findBox(context: Context, view: View, line: number, comments: CommentStyle[]): Box | undefined {
  const text = trimBlanks(view(line));
  const styles = Object.entries(stylesOf(context)).filter(([, pieces]) => [1, 8].includes(characters(pieces).length));
  for (const comment of comments.filter(({ open }) => text.startsWith(open))) {
    for (const [style] of styles) {
      const box = boxIn(context, view, line, style, comment);
      if (box) return box;
    }
  }
  return undefined;
}

/** A box inside a block comment. From a line that holds just a delimiter, the one beside it. */
function enclosedBox(context: Context, line: number, known: CommentStyle[]): Box | undefined {
  const enclosure = enclosureAt(context, line);
  if (!enclosure) return undefined;
  const { start, end, view, close } = enclosure;
  const step = !isMargin(view(line)) ? 0 : line === start ? 1 : line === end - 1 ? -1 : 0;
  const leaders = ["*", ...known.filter((style) => !style.close).map(({ open }) => open), ""];
  const comments = leaders.flatMap((open) => [
    { open, close: "", within: close },
    { open, close: "" },
  ]);
  const box = findBox(context, view, line + step, comments);
  return box && { ...box, enclosure, comment: { ...box.comment, within: close } };
}

/** The box that `line` is part of. */
export function boxAt(context: Context, line: number): Box | undefined {
  const { doc, options } = context;
  const text = trimBlanks(doc.line(line));
  if (!/^[^\p{L}\p{N}]/u.test(text) && doc.format.kind !== "source" && Object.keys(options.box.styles).length === 0)
    return undefined;
  const known = commentStyles(context);
  const written = readComment(text, known)?.style;
  const comments =
    known.length === 0
      ? [NO_COMMENT]
      : [...known, ...known.map(({ open, close }) => ({ open: open + open, close })), ...(written ? [written] : [])];
  return enclosedBox(context, line, known) ?? findBox(context, (at) => doc.line(at), line, comments);
}

/** The box's lines, and those of the delimiters of a comment that holds nothing else. */
export function extentOf({ start, end, enclosure }: Box): LineRange {
  if (!enclosure) return { start, end };
  const spare = (from: number, to: number): boolean =>
    from >= to || (isMargin(enclosure.view(from)) && spare(from + 1, to));
  return spare(enclosure.start, start) && spare(end, enclosure.end) ? enclosure : { start, end };
}
