// The text between the tags, a sentence a line.

import { type Context, languageOf } from "../../core/context";
import type { ViewLine } from "../../core/format";
import { decodeEntities, findTags, isInline } from "../../prose/tags/tags";
import { sentenceSpans } from "../../syntax/sentences";
import { firstIndex } from "../../text/lines";
import { Passage } from "../../text/passage";

export function taglessLines(context: Context): ViewLine[] {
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
    if (!isInline(tag)) {
      if (inText || closesInText) mixedDepth += inText ? 1 : -1;
      else if (tag.kind === "empty" || tag.kind === "void") text += " ";
      else flush();
    }
    offset = tag.end;
  }
  pieces.push({ at: text.length, offset });
  text += source.slice(offset);
  flush();
  return view;
}
