import type { Context, Outcome } from "../../core/context";
import { tokensIn } from "../../core/tokens";
import { newDocument } from "../../formats/document";
import { reflow } from "../../reflow/reflow";
import { isOff } from "../../reflow/select/off";
import { applyEdits, regionText, replaceLines } from "../../text/edits";
import {
  commonIndent,
  indentOf,
  isBlank,
  type LineRange,
  runAround,
  trimBlanksEnd,
  withoutBlankEdges,
} from "../../text/lines";
import { refuse } from "../../text/refusal";
import { displayWidth } from "../../text/width";
import { type CommentStyle, checkFits, commentStyles, NO_COMMENT, readComment, writeComment } from "./comment-style";
import { type BorderLine, type Box, boxAt, extentOf, frameFor, stylesOf } from "./frames";

type Content = Pick<Box, "start" | "end" | "indent" | "comment" | "texts">;

function refilled(context: Context, texts: string[], width: number): string[] {
  const doc = newDocument([...texts]);
  return applyEdits(texts, reflow({ ...context, doc, range: doc.all }, { width, bySentence: false }).edits ?? []);
}

function replacement(box: Pick<Box, "start" | "end" | "enclosure">, lines: string[]): Outcome {
  return { edits: [replaceLines(box, box.enclosure?.restore(box, lines) ?? lines)] };
}

/** Draws the box; with `width` its text is refilled, and without it the box fits the text. */
function draw(context: Context, box: Omit<Box, "width">, width?: number): Outcome {
  const { indent, pad, title, comment } = box;
  const measure = (text: string, column = 0): number => displayWidth(text, context.settings, column);
  const { top, side, bottom } = frameFor(box.style, stylesOf(context), comment);
  const left = indent + side[0] + " ".repeat(pad);
  const column = measure(left);
  const borders = column + pad + measure(side[2]);
  const texts = width === undefined ? box.texts : refilled(context, box.texts, Math.max(1, width - borders));
  const label = title && `${top[1]} ${title} `;
  const widest = texts.reduce((most, text) => Math.max(most, measure(text, column)), 1);
  const needed = Math.max(borders + widest, measure(indent + top[0] + label + top[1] + top[2]));
  if (width !== undefined && needed > width) refuse(`width ${width} is too narrow for this box, which needs ${needed}`);
  for (const text of [title, ...texts]) checkFits(text, comment);
  const room = (start: string, end: string): number => (width ?? needed) - measure(start) - measure(end);
  const rule = ([start, fill, end]: BorderLine, inset: string): string => {
    return indent + start + inset + fill.repeat(Math.ceil(room(indent + start + inset, end) / measure(fill))) + end;
  };
  const rows = texts.map((text) => left + text + " ".repeat(room(left + text, side[2])) + side[2]);
  return replacement(box, [rule(top, label), ...rows, rule(bottom, "")]);
}

function dedented(texts: readonly string[]): string[] {
  const indent = commonIndent(texts);
  return texts.map((text) => trimBlanksEnd(text.slice(indent.length)));
}

/** A block comment of several lines that holds the start of the range. */
function blockComment({ doc, range, ranged }: Context): Content | undefined {
  const token = tokensIn(doc, range).find(
    ({ from, to }) => from.line <= range.start && range.start <= to.line && from.line < to.line,
  );
  if (!token) return undefined;
  const { from, to, open, close } = token;
  const before = doc.line(from.line).slice(0, from.column);
  if (token.kind === "string") refuse("this text is part of a string, which a box would change");
  if (!isBlank(before) || !isBlank(doc.line(to.line).slice(to.column)) || !close)
    refuse("the comment shares its lines with code");
  if (ranged && range.end > to.line + 1) refuse("the range goes on past the end of the comment");
  const [first = "", ...later] = regionText(doc.lines, token).slice(open.length, -close.length).split("\n");
  const starred = close === "*/" && later.every((line) => /^\s*(?:\*|$)/.test(line));
  const texts = [
    first.replace(/^\*?\s*/, ""),
    ...dedented(later.map((line) => (starred ? line.replace(/^\s*\*/, "") : line))),
  ];
  const { start, end } = withoutBlankEdges(texts, { start: 0, end: texts.length });
  return {
    start: from.line,
    end: to.line + 1,
    indent: before,
    comment: { open, close },
    texts: dedented(texts.slice(start, end)),
  };
}

function defaultLines(context: Context): LineRange {
  const { doc, cursor, range } = context;
  const styles = commentStyles(context);
  const own = readComment(doc.line(cursor.line), styles);
  if (!own) return doc.format.kind === "source" ? { start: cursor.line, end: cursor.line + 1 } : range;
  return runAround(doc.lines, cursor.line, (line) => {
    const other = readComment(line, styles);
    return (
      other?.style.open === own.style.open &&
      !isBlank(other.text) &&
      !line.startsWith("#!") &&
      indentOf(line) === indentOf(doc.line(cursor.line))
    );
  });
}

function contentOf(context: Context): Content {
  const { doc, ranged, cursor } = context;
  const enclosed = blockComment(ranged ? context : { ...context, range: { start: cursor.line, end: cursor.line + 1 } });
  if (enclosed) return enclosed;
  const { start, end } = withoutBlankEdges(doc.lines, ranged ? context.range : defaultLines(context));
  const lines = doc.slice({ start, end });
  const styles = commentStyles(context);
  const indent = commonIndent(lines);
  const comments = lines.map((line) => readComment(line, styles));
  const texts = dedented(lines.map((line, row) => comments[row]?.text ?? line.slice(indent.length)));
  return { start, end, indent, texts, comment: comments.find(Boolean)?.style ?? styles[0] ?? NO_COMMENT };
}

export function box(context: Context): Outcome {
  const { args, options, range, ranged, cursor } = context;
  const old = boxAt(context, ranged ? range.start : cursor.line);
  if (old && ranged && withoutBlankEdges(context.doc.lines, range).end > extentOf(old).end)
    refuse("the range goes on past the end of the box");
  const content = old ?? contentOf(context);
  if (content.texts.every(isBlank) && !old) refuse("there is no text here to put in a box");
  const names = Object.keys(stylesOf(context));
  const current = old?.style ?? options.box.style;
  const asked = args.values.get("style") ?? current;
  const style = asked === "next" ? (old ? names[(names.indexOf(current) + 1) % names.length] : current) : asked;
  const pad = args.number("pad") ?? old?.pad ?? options.box.pad;
  return draw(
    context,
    { ...content, style: style ?? current, pad, title: args.values.get("title") ?? old?.title ?? "" },
    args.number("width"),
  );
}

export function unbox(context: Context): Outcome {
  const { doc, range, ranged, cursor, bang } = context;
  const found =
    boxAt(context, ranged ? range.start : cursor.line) ?? boxAt(context, cursor.line) ?? refuse("there is no box here");
  const texts = found.title ? [found.title, ...found.texts] : found.texts;
  const written = (indent: string, style: CommentStyle): string[] =>
    texts.map((text) => trimBlanksEnd(indent + writeComment(text, style)));
  if (!bang) return replacement(found, written(found.indent, found.comment));
  const extent = extentOf(found);
  if (found.enclosure && extent !== found.enclosure)
    refuse("the comment holds more than this box; use unbox without !");
  return { edits: [replaceLines(extent, written(indentOf(doc.line(extent.start)), NO_COMMENT))] };
}

/** Refills the box that holds the whole range, if one does. */
export function refillBox(context: Context): Outcome | undefined {
  const { range, ranged, cursor, args, doc } = context;
  // No box holds both a heading and a blank line, and to look for one is slow.
  const opensPage = doc.blocksAt(range.start)[0]?.kind === "heading" && doc.line(range.start + 1) === "";
  if (ranged && opensPage && withoutBlankEdges(doc.lines, range).end > range.start + 1) return undefined;
  const found = boxAt(context, ranged ? range.start : cursor.line);
  if (!found || (ranged && withoutBlankEdges(doc.lines, range).end > extentOf(found).end)) return undefined;
  if (isOff(doc, found.start)) return undefined;
  const inExample = doc.blocksAt(found.start).some((block) => block.kind === "literal" && block.role === "code");
  const inString = tokensIn(doc, found).some(
    (token) => token.kind === "string" && token.from.line <= found.start && token.to.line > found.start,
  );
  // Inner bars make it a table.
  const isTable = found.texts.some((text) => /[|│║┃]/.test(text));
  return inExample || inString || isTable ? undefined : draw(context, found, args.number("width") ?? found.width);
}
