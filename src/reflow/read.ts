// A view of the text with one sentence a line, each of which knows where it came from.
import { type Context, languageOf, type Outcome } from "../context";
import { decodeEntities, findTags } from "../formats/xml/tags";
import type { Place } from "../syntax/document";
import { textOf } from "../syntax/model";
import { sentenceSpans } from "../syntax/sentences";
import { acrossLines, byteFinder } from "../text/bytes";
import { firstIndex, type Position, skipBlanks } from "../text/lines";
import { Passage } from "../text/passage";
import { refuse } from "../text/refusal";
import { draftsIn } from "./draft";
import { typesetter } from "./reflow";

interface ViewLine {
  text: string;
  source: Position;
}

const INLINE_TAG =
  /^(?:a|abbr|b|bdi|big|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|tt|u|var|emphasis|emph|literal|link|xref|hi|ref|term|name|foreign|w)$/i;

function proseLines(context: Context): ViewLine[] {
  const { doc, range } = context;
  const { drafts } = draftsIn(doc, range);
  const rowsOf = typesetter(context, drafts, { width: Infinity, bySentence: true });
  const view: ViewLine[] = [];
  let line = range.start;
  const copyUpTo = (end: number): void => {
    for (; line < end; line++)
      view.push({ text: doc.line(line), source: { line, column: skipBlanks(doc.line(line)) } });
  };
  for (const draft of drafts) {
    copyUpTo(draft.start);
    const passage = textOf(doc.lines, draft.block);
    for (const [index, row] of rowsOf(draft).entries()) {
      view.push({
        text: (index === 0 ? draft.prefix : draft.block.hang) + row.text,
        source: passage.positionAt(row.offset),
      });
    }
    line = draft.end;
  }
  copyUpTo(range.end);
  return view;
}

function taglessLines(context: Context): ViewLine[] {
  const { doc, range, ranged } = context;
  const passage = new Passage(doc.lines, ranged ? range : doc.all);
  const source = passage.text;
  const view: ViewLine[] = [];
  let text = "";
  let pieces: { at: number; offset: number }[] = [];
  const flush = (): void => {
    const lead = text.length - text.trimStart().length;
    const spans = lead < text.length ? sentenceSpans(text.slice(lead), [], languageOf(context)) : [];
    for (const [index, { start, end }] of spans.entries()) {
      const piece = pieces[firstIndex(pieces, ({ at }) => at > lead + start) - 1] ?? { at: 0, offset: 0 };
      const from = passage.positionAt(piece.offset + lead + start - piece.at);
      if (index === 0 && view.length > 0) view.push({ text: "", source: from });
      view.push({
        text: decodeEntities(text.slice(lead + start, lead + end).replace(/[ \t\r\n]+/g, " ")),
        source: from,
      });
    }
    [text, pieces] = ["", []];
  };
  let offset = 0;
  let mixedDepth = 0;
  for (const tag of findTags(source, doc.filetype.includes("html"))) {
    if (!(tag.kind === "close" && /^(?:script|style)$/i.test(tag.name))) {
      pieces.push({ at: text.length, offset });
      text += source.slice(offset, tag.start);
    }
    // An XML element that starts in the middle of running text is part of that text, whatever its name.
    const inText = !doc.filetype.includes("html") && tag.kind === "open" && /\S/.test(text);
    const closesInText = tag.kind === "close" && mixedDepth > 0;
    if (!INLINE_TAG.test(tag.name) && tag.kind !== "other") {
      if (inText || closesInText) mixedDepth += inText ? 1 : -1;
      else if (tag.kind === "empty") text += " ";
      else flush();
    }
    offset = tag.end;
  }
  pieces.push({ at: text.length, offset });
  text += source.slice(offset);
  flush();
  return view;
}

export function read(context: Context): Outcome {
  const { doc } = context;
  const isXml = doc.format.name === "xml";
  const view = isXml ? taglessLines(context) : proseLines(context);
  if (view.every(({ text }) => text === "")) refuse("there is no text here to read");
  const byteAt = acrossLines(byteFinder, doc.lines);
  const sources = view.map(({ source: { line, column } }): Place => [line + 1, byteAt(line, column)]);
  return {
    effect: {
      kind: "scratch",
      title: "read",
      lines: view.map(({ text }) => text),
      sources,
      filetype: isXml ? "text" : doc.filetype,
    },
  };
}
