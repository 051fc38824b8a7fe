import type { Context, Outcome } from "../context";
import type { FormatName } from "../formats/index";
import { findTags } from "../formats/xml/tags";
import type { Document } from "../syntax/document";
import { emphasisIn } from "../syntax/emphasis";
import { textOf } from "../syntax/model";
import type { LineRange, Region } from "../text/lines";
import { Passage } from "../text/passage";
import { refuse } from "../text/refusal";
import { MAX_MARKS, type Mark, marker } from "./marks";

/** The parts of one thing, which open together, and the sign that stands for it. */
interface Hidden {
  parts: Region[];
  sign?: string;
}

interface Hideable {
  formats: FormatName[];
  find(context: Context): Hidden[];
}

/** How far above the range a tag or comment may start. */
const TAG_REACH = 200;

function tags({ doc, range }: Context): Hidden[] {
  if (doc.format.name === "xml") {
    const passage = new Passage(doc.lines, {
      start: Math.max(0, range.start - TAG_REACH),
      end: Math.min(doc.lines.length, range.end + TAG_REACH),
    });
    const from = passage.offsetAt({ line: range.start, column: 0 });
    const found = findTags(passage.text, doc.filetype.includes("html")).filter(({ end }) => end > from);
    return found
      .slice(0, MAX_MARKS)
      .map((tag) => ({ parts: [passage.regionOf(tag)] }))
      .filter(({ parts }) => (parts[0]?.from.line ?? 0) < range.end);
  }
  return doc.blocks(range).flatMap((block) => {
    const passage = textOf(doc.lines, block);
    const isHtml = block.kind === "literal" && block.role === "markup" && passage.text.trimStart().startsWith("<");
    const spans =
      block.kind === "paragraph"
        ? block.dialect.inlines(passage.text).filter(({ role }) => role === "tag")
        : isHtml
          ? findTags(passage.text, true)
          : [];
    return spans.map((span) => ({ parts: [passage.regionOf(span)] }));
  });
}

function footnotes({ doc, range }: Context): Hidden[] {
  return doc.paragraphs(range).flatMap((block) => {
    const passage = textOf(doc.lines, block);
    const { text } = passage;
    let covered = 0;
    return block.dialect.inlines(text).flatMap((note) => {
      const hasText =
        note.role === "note" &&
        note.hold === "free" &&
        /^(?:\^\[|\[fn:[^\]:]*:|\\footnote[[{])/.test(text.slice(note.start, note.end));
      if (!hasText || note.start < covered) return [];
      covered = note.end;
      return [{ parts: [passage.regionOf(note)], sign: "†" }];
    });
  });
}

function literals(role: string): Hideable["find"] {
  return ({ doc, range }) =>
    doc
      .blocks(range)
      .flatMap((block) =>
        block.kind === "literal" && block.role === role ? [{ parts: [doc.regionOf(block)], sign: "…" }] : [],
      );
}

function emphasis({ doc, range, options }: Context): Hidden[] {
  return doc.blocks(range).flatMap((block) => {
    if (block.kind !== "paragraph" && block.kind !== "heading") return [];
    const passage = textOf(doc.lines, block);
    return emphasisIn(passage.text, doc.format.name, options.org.emphasis).map(({ open, close }) => ({
      parts: [passage.regionOf(open), passage.regionOf(close)],
    }));
  });
}

const HIDEABLE: Record<string, Hideable> = {
  tags: { formats: ["xml", "markdown"], find: tags },
  footnotes: { formats: ["org", "markdown", "latex"], find: footnotes },
  drawers: { formats: ["org"], find: literals("drawer") },
  blocks: { formats: ["org"], find: literals("export") },
  emphasis: { formats: ["org", "markdown", "latex", "rst"], find: emphasis },
};

export const HIDEABLE_NAMES = Object.keys(HIDEABLE);

function hideableIn(doc: Document): string[] {
  return HIDEABLE_NAMES.filter((name) => HIDEABLE[name]?.formats.includes(doc.format.name));
}

export function hide({ doc, args }: Context): Outcome {
  const available = hideableIn(doc);
  const names = args.words.length > 0 ? args.words : available;
  const missing = names.length === 0 ? "markup" : names.find((name) => !available.includes(name));
  if (missing) refuse(`filetype "${doc.filetype}" has no ${missing} to hide`);
  return { effect: { kind: "conceal", names, on: true } };
}

export function show({ args }: Context): Outcome {
  return { effect: { kind: "conceal", names: args.words.length > 0 ? args.words : HIDEABLE_NAMES, on: false } };
}

/** For each hidden thing in `range`, its marks. */
export function hiddenMarks(context: Context, range: LineRange, names: readonly string[]): Mark[][] {
  const marksOf = marker(context.doc);
  const hidden = hideableIn(context.doc).flatMap((name) =>
    names.includes(name) ? (HIDEABLE[name]?.find({ ...context, range }) ?? []) : [],
  );
  return hidden.slice(0, MAX_MARKS).map(({ parts, sign }) => parts.flatMap((part) => marksOf(part, sign)));
}
