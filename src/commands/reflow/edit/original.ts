// A text as it was before `edit` showed it. The editor keeps it, so that a write needs no state in the host.
import type { Context } from "../../../core/context";
import type { Document } from "../../../core/document";
import { type Draft, draftsIn } from "../../../reflow/select/draft";
import { detect } from "../../../reflow/style/detect";
import { type OwnStyle, ownStyle } from "../../../reflow/style/own";
import type { Edit } from "../../../text/edits";
import type { LineRange } from "../../../text/lines";
import { blocksAfter, editsToView, reversible } from "./view";

export interface Original {
  text: string;
  /** The lines that were shown; by default all. */
  range?: LineRange;
}

/** A paragraph as the original has it, and as it is shown. */
export interface Origin extends LineRange {
  source: string[];
  shown: string[];
}

type WritingStyle = Pick<OwnStyle, "shape" | "strict">;

/** What is worked out from an original. */
export interface Study {
  doc: Document;
  /** These turn it into the view. */
  edits: Edit[];
  origins: Origin[];
  /** The lines of comments that are not running prose. A comment that has one is written as typed. */
  fixed: Set<string>;
  /** Its style, if it has one. */
  style(): WritingStyle | undefined;
}

const MOST_REMEMBERED = 6;

const remembered: { text: string; settings: string; study: Study }[] = [];

export function originalOf(doc: Document, range?: LineRange): Original {
  return { text: doc.lines.join("\n"), range };
}

function fixedLines(doc: Document, blocks: readonly LineRange[], drafts: readonly Draft[]): Set<string> {
  if (!doc.format.sweepable) return new Set();
  const loose = new Uint8Array(doc.lines.length);
  for (const { start, end } of drafts) loose.fill(1, start, end);
  return new Set(blocks.flatMap((block) => doc.slice(block).filter((_, row) => !loose[block.start + row])));
}

/** A faint sign of a style is better than none, since an edited paragraph must be laid out somehow. */
function styleFor(context: Context): WritingStyle | undefined {
  const own = ownStyle(context);
  const shape = own ? undefined : detect(context)?.shape;
  return own ?? (shape && { shape, strict: context.options.strict ?? false });
}

function studyAfresh(given: Context, original: Original): Study {
  const doc = given.doc.withLines(original.text.split("\n"));
  const range = original.range ?? doc.all;
  const context = { ...given, doc, range };
  let known: { style?: WritingStyle } | undefined;
  const style = (): WritingStyle | undefined => {
    known ??= { style: styleFor(context) };
    return known.style;
  };
  const found = draftsIn(doc, range, { width: (doc.format.sweepable && style()?.shape.width) || Infinity });
  const edits = reversible(doc, editsToView(context, found));
  const blocks = doc.paragraphs(range);
  const shown = blocksAfter(doc, blocks, edits);
  const origins = blocks.map(({ start, end }, index) => ({
    start,
    end,
    source: doc.slice({ start, end }),
    shown: shown[index] ?? [],
  }));
  return { doc, edits, origins, fixed: fixedLines(doc, blocks, found.drafts), style };
}

/** Each write needs the same study again, so the last few are kept. */
export function study(context: Context, original: Original): Study {
  const { doc, buffer, options } = context;
  // What the editor is asked must not depend on what is remembered.
  if (options.nobreak.length > 0) return studyAfresh(context, original);
  const { text, range } = original;
  const settings = JSON.stringify([range?.start, range?.end, buffer.path, doc.filetype, options, context.settings]);
  const index = remembered.findIndex((old) => old.settings === settings && old.text === text);
  const [old] = index < 0 ? [] : remembered.splice(index, 1);
  const latest = old ?? { text, settings, study: studyAfresh(context, original) };
  remembered.unshift(latest);
  remembered.splice(MOST_REMEMBERED);
  return latest.study;
}
