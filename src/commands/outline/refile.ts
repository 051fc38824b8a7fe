import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { type Section, sectionsOf, topLevelOf } from "../../core/outline";
import { applyEdits, type Edit, growth, insertLines } from "../../text/edits";
import { isBlank, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { linesInTarget, type RefiledText, refiledTextOf } from "./refiled-text";
import { buffersOf, fileName, headingsIn, labelOf, namesOf, pickTarget, type Target, topLevelsIn } from "./targets";

function candidates(context: Context, name: string): Target[] {
  const buffers = buffersOf(context, true);
  const [headings, topLevels] = [headingsIn(buffers), topLevelsIn(buffers)];
  const hasChoice = headings.length > 0 || topLevels.some(({ buffer }) => buffer.id !== context.buffer.id);
  if (name === "") return hasChoice ? [...headings, ...topLevels] : refuse("no open buffer has a heading");
  const named = [headings, topLevels].map((some) => some.filter((target) => namesOf(context, target).includes(name)));
  return named.find((some) => some.length > 0) ?? refuse(`no open buffer has a heading "${name}"`);
}

function chooseTarget(context: Context, refiled: RefiledText): Target {
  const name = context.args.words.join(" ");
  const outside = candidates(context, name).filter(
    ({ buffer, section: { start, depth } }) =>
      buffer.id !== context.buffer.id || depth === 0 || start < refiled.start || start >= refiled.end,
  );
  const only = outside[0] ?? refuse("the target lies inside the text to refile");
  const target = name !== "" && outside.length === 1 ? only : pickTarget(context, "Refile under", outside);
  return target.buffer.modifiable ? target : refuse(`'modifiable' is off in ${fileName(target.buffer)}`);
}

/** The first line below a heading and what belongs to it: planning lines, drawers, a label. */
function bodyStart(doc: Document, { heading, bodyEnd }: Section): number {
  let at = heading.end;
  for (const block of doc.blocks({ start: at, end: bodyEnd })) {
    const line = doc.line(block.start);
    const belongs = block.kind === "literal" && (block.role === "drawer" || doc.format.outline?.attached?.test(line));
    if (block.start > at || !(belongs || block.start < heading.end)) break;
    at = Math.max(at, block.end);
  }
  return at;
}

function insertion(doc: Document, section: Section, lines: string[], refiled: RefiledText, top: boolean): Edit {
  const body = bodyStart(doc, section);
  const isSubtree = refiled.sections[0]?.start === refiled.start;
  // Headings never go above the target's own text, which would become theirs.
  const limit = isSubtree && !top ? section.end : top && refiled.sections.length === 0 ? body : section.bodyEnd;
  const at = Math.max(body, withoutBlankEdges(doc.lines, { start: section.start, end: limit }).end);
  const tight = doc.format.outline?.tight;
  const followsHeader = section.depth === 0 && at === body;
  const before = at > 0 && (followsHeader || !(tight && (isSubtree || at === body)));
  const after = !isBlank(doc.lines[at]) && !(tight && at >= section.bodyEnd);
  return insertLines(at, [...(before ? [""] : []), ...lines, ...(after ? [""] : [])]);
}

function edited(doc: Document, edit: Edit): Document {
  return doc.withLines(applyEdits(doc.lines, [edit]));
}

/** Refuses unless the target's headings all stay, and exactly the carried ones arrive, under it. */
function checkOutline(before: Document, section: Section, edit: Edit, refiled: RefiledText): void {
  const arrived = ({ start }: Section): boolean => start >= edit.start && start < edit.start + edit.lines.length;
  const after = sectionsOf(edited(before, edit));
  const shape = (sections: Section[]): string =>
    sections.map(({ depth, heading }) => `${depth} ${heading.title}`).join("\n");
  const carried = after.filter(arrived);
  const intact = shape(after.filter((other) => !arrived(other))) === shape(sectionsOf(before));
  const where = section.depth === 0 ? "at the top level" : `under "${section.heading.title}"`;
  if (!intact || carried.length !== refiled.sections.length || carried.some(({ depth }) => depth <= section.depth)) {
    refuse(`${where} this text would change the outline: it holds what reads as a heading or an open block there`);
  }
}

export function refile(context: Context): Outcome {
  const { doc, args, buffer } = context;
  const copies = args.flags.has("copy");
  if (!copies && !buffer.modifiable) refuse("'modifiable' is off");
  const refiled = refiledTextOf(context);
  const target = chooseTarget(context, refiled);
  const { removal } = refiled;
  const movesWithin = !copies && target.buffer.id === buffer.id;
  // The place is found in the text as it will be without the refiled lines, and then counted back.
  const host = movesWithin ? edited(doc, removal) : target.buffer.doc;
  const removed = movesWithin ? -growth(removal) : 0;
  const start = target.section.start - (target.section.start >= removal.end ? removed : 0);
  const section =
    (target.section.depth === 0 ? topLevelOf(host) : sectionsOf(host).find((other) => other.start === start)) ??
    refuse("the target is no heading without the text to refile");
  const edit = insertion(
    host,
    section,
    linesInTarget(doc, refiled, host, section.rank + 1),
    refiled,
    args.values.get("position") === "top",
  );
  checkOutline(host, section, edit, refiled);
  const done = {
    message: `${copies ? "copied" : "moved"} to ${labelOf(context, target)}`,
    repeatWith: `"${namesOf(context, target).at(-1)}"`,
  };
  if (target.buffer.id !== buffer.id)
    return { ...done, edits: copies ? [] : [removal], elsewhere: { buffer: target.buffer.id, edits: [edit] } };
  if (copies) return { ...done, edits: [edit] };
  const isAbove = edit.start <= removal.start;
  const cursor = { line: removal.start + (isAbove ? edit.lines.length : 0), column: 0 };
  return {
    ...done,
    cursor,
    edits: isAbove ? [edit, removal] : [removal, insertLines(edit.start + removed, edit.lines)],
  };
}
