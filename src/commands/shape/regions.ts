// The text that `wrap` is asked to take.
import type { Context } from "../../core/context";
import { regionText } from "../../text/edits";
import { type LineRange, type Region, skipBlanks, trimBlanksEnd, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";

/** The text of whole lines, without the indent before it and the blanks after it. */
function textRegion({ doc }: Context, { start, end }: LineRange): Region {
  return {
    from: { line: start, column: skipBlanks(doc.line(start)) },
    to: { line: end - 1, column: trimBlanksEnd(doc.line(end - 1)).length },
  };
}

export function lineByLine({ doc }: Context, { from, to }: Region): Region[] {
  return doc.slice({ start: from.line, end: to.line + 1 }).flatMap((text, row) => {
    const line = from.line + row;
    const start = skipBlanks(text, row === 0 ? from.column : 0);
    const end = trimBlanksEnd(line === to.line ? text.slice(0, to.column) : text).length;
    return start < end ? [{ from: { line, column: start }, to: { line, column: end } }] : [];
  });
}

export function regionsOf(context: Context): Region[] {
  const { doc, selection, range, args } = context;
  const regions = selection ?? [textRegion(context, withoutBlankEdges(doc.lines, range))];
  const parts = args.flags.has("per-line") ? regions.flatMap((region) => lineByLine(context, region)) : regions;
  const found = parts.filter((region) => region.from.line <= region.to.line && regionText(doc.lines, region) !== "");
  return found.length > 0 ? found : refuse("there is no text here to wrap");
}
