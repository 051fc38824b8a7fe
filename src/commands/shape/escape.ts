import type { Context, Outcome } from "../../core/context";
import type { Direction } from "../../core/format";
import { regionText, replaceRegions } from "../../text/edits";
import { refuse } from "../../text/refusal";

function convert(context: Context, direction: Direction): Outcome {
  const { doc, range, ranged, selection, cursor } = context;
  const codec = doc.format.escapes ?? refuse(`filetype "${doc.filetype}" has no markup to ${direction}`);
  const inBlock = codec.inBlock?.(context, direction);
  if (inBlock) return inBlock;
  // The paragraph at the cursor stays the item or quote that it is.
  const margins = ranged || codec.sparesMarkers ? undefined : doc.paragraphAt(cursor.line)?.margins;
  const textLines = margins?.map((margin, row) =>
    doc.regionOf({ start: range.start + row, end: range.start + row + 1 }, margin),
  );
  const regions = selection ?? textLines ?? [doc.regionOf(range)];
  const changes = regions.map((region) => {
    const leads = margins !== undefined || doc.line(region.from.line).slice(0, region.from.column).trim() === "";
    return { ...region, text: codec[direction](regionText(doc.lines, region), leads) };
  });
  return { edits: replaceRegions(doc.lines, changes) };
}

export const escapeMarkup = (context: Context): Outcome => convert(context, "escape");
export const unescapeMarkup = (context: Context): Outcome => convert(context, "unescape");
