import type { Context, Location, Outcome } from "../../core/context";
import { hasOutline, highestRank, pathOf, titleLine } from "../../core/outline";
import { refuse } from "../../text/refusal";
import { buffersOf, headingsIn, pickTarget, type Target } from "./targets";

function matching({ args, editor }: Context, targets: Target[]): Target[] {
  if (args.pattern !== undefined) {
    const rows = new Set(
      editor
        .match(
          args.pattern,
          targets.map(({ section }) => section.heading.title),
        )
        .map(({ row }) => row),
    );
    return targets.filter((_, row) => rows.has(row));
  }
  const { words } = args;
  const exactCase = words.some((word) => word !== word.toLowerCase());
  return targets.filter(({ buffer, section: { heading } }) => {
    const text = buffer.doc.format.outline?.fullTitle?.(buffer.doc.line(heading.start)) ?? heading.title;
    return words.every((word) => (exactCase ? text : text.toLowerCase()).includes(word));
  });
}

function levelOf({ buffer: { doc }, section }: Target): number {
  return doc.format.outline?.relativeLevels ? section.rank - doc.cached(highestRank) + 1 : section.rank;
}

function locate({ buffer, section }: Target): Location {
  const line = titleLine(buffer.doc, section) + (section.heading.adornment?.length === 2 ? 1 : 0);
  return { buffer: buffer.id, place: [line + 1, 0], text: pathOf(section).join("/") };
}

export function headings(context: Context): Outcome {
  const { doc, args, bang } = context;
  const everywhere = args.flags.has("all");
  if (!everywhere && !hasOutline(doc)) refuse(`filetype "${doc.filetype}" has no headings`);
  const deepest = args.number("level") ?? Infinity;
  const found = matching(
    context,
    headingsIn(buffersOf(context, everywhere)).filter((target) => levelOf(target) <= deepest),
  );
  const query = args.pattern ?? args.words.join(" ");
  const first = found[0] ?? refuse(query ? `no heading matches "${query}"` : "there are no headings");
  if (bang) return { effect: { kind: "quickfix", title: `Headings ${query}`.trim(), locations: found.map(locate) } };
  const { buffer, place } = locate(found.length === 1 ? first : pickTarget(context, "Go to heading", found));
  return { effect: { kind: "jump", buffer, place } };
}
