// What the shim asks for while a text is edited by sentence.
import { showHere } from "../commands/reflow/edit/here";
import type { Original } from "../commands/reflow/edit/original";
import { editsToFile } from "../commands/reflow/edit/restore";
import { type Agreed, carry, reopenSplit, type SplitState } from "../commands/reflow/edit/split";
import type { Context, Outcome } from "../core/context";
import type { Document, Place } from "../core/document";
import { byteLength, indexFinder } from "../text/bytes";
import { followCursor } from "../text/cursor";
import { applyEdits, editsBetween } from "../text/edits";
import type { Lines, Position } from "../text/lines";
import { Refusal, refuse } from "../text/refusal";
import type { HostFunctions, LinePair, Request } from "./protocol";
import { contextOf, packEdits, packOutcome } from "./request";
import { reflowOnSave } from "./saving";

interface Here {
  /** The latest first. */
  originals: Original[];
}

interface Writing {
  /** The buffer's own file is written, and not a copy. */
  saving?: boolean;
  /** The view is in the file already, and the buffer has changed since. */
  fromDisk?: boolean;
  withEdits?: boolean;
}

/** Some lines of a view, and the cursor. */
interface Pointed {
  shownRange: LinePair;
  place: Place;
}

/** In a buffer that shows one sentence a line, that is the style for other commands to keep. */
export function asShown(request: Request): Request {
  return request.bySentence ? { ...request, options: { ...request.options, style: "sentences", width: 0 } } : request;
}

const withDoc = (context: Context, doc: Document): Context => ({ ...context, doc, range: doc.all });

function wholeContextOf(request: Request): Context {
  const context = contextOf(request);
  return request.range ? context : withDoc(context, context.doc);
}

function show(request: Request): object {
  const context = wholeContextOf(request);
  const { edits, ...found } = showHere(context);
  return { ...packOutcome(context, { edits }), ...found };
}

function unshow(request: Request & Here): object {
  const context = wholeContextOf(request);
  return packOutcome(context, { edits: editsToFile(context, request.originals) });
}

/** If `on_save` fails, the file still gets its own layout. */
function onSave(request: Request, context: Context): Outcome {
  try {
    return reflowOnSave(request, context);
  } catch (error) {
    if (error instanceof Refusal) return { warning: `not reflowed on save: ${error.message}` };
    throw error;
  }
}

/** The lines that a write of the buffer, or of its range, is to put in the file. */
function asWritten(request: Request & Here & Writing): object {
  const given = wholeContextOf(request);
  const onDisk = (): string[] => given.editor.linesOnDisk?.() ?? refuse("the file cannot be read");
  const context = request.fromDisk ? withDoc(given, given.doc.withLines(onDisk())) : given;
  const { doc, range, options } = context;
  const restored = applyEdits(doc.lines, editsToFile(context, request.originals), range);
  // With "changed" there is nothing left to do.
  const reflows = request.saving && options.on_save === "all";
  const { edits = [], warning } = reflows ? onSave(request, withDoc(context, doc.withLines(restored))) : {};
  const lines = applyEdits(restored, edits);
  return { lines, warning, edits: request.withEdits ? packEdits(editsBetween(doc.lines, lines)) : [] };
}

/** `follow` takes a place among the `shown` lines to a position among those of the `file`. */
function inFile({ shownRange, place }: Pointed, shown: Lines, file: Lines, follow: (place: Place) => Position): object {
  const [first, last] = shownRange;
  const { line, column } = follow(place);
  const start = follow([first, 0]);
  const end = follow([last, Math.max(0, byteLength(shown[last - 1]?.trimEnd() ?? "") - 1)]);
  return { range: [start.line + 1, end.line + 1], cursor: [line + 1, byteLength(file[line]?.slice(0, column) ?? "")] };
}

function hereInFile(request: Request & Here & Pointed): object {
  const context = wholeContextOf(request);
  const { lines } = context.doc;
  const edits = editsToFile(context, request.originals);
  return inFile(request, lines, applyEdits(lines, edits), ([row, byte]) =>
    followCursor(lines, edits, { line: row - 1, column: indexFinder(lines[row - 1] ?? "")(byte) }),
  );
}

function splitInFile(request: Request & SplitState & Pointed): object {
  const context = contextOf(request);
  const { edits, follow } = carry(context, request);
  return inFile(request, request.lines, applyEdits(context.doc.lines, edits), follow);
}

function carryToSource(request: Request & SplitState & { place: Place }): object {
  const context = contextOf(asShown(request));
  const { agreed, edits, follow } = carry(context, request);
  return { ...packOutcome(context, { edits, cursor: follow(request.place) }), agreed };
}

/** The edits are for the split. With nothing agreed, it shows the request's range. */
function reopen(request: Request & { lines: string[]; agreed?: Agreed }): object {
  const { lines, agreed } = reopenSplit(wholeContextOf(request), request.agreed);
  return { edits: packEdits(editsBetween(request.lines, lines)), agreed };
}

export const DRAFTING_FUNCTIONS: HostFunctions = {
  GalleyShow: show,
  GalleyUnshow: unshow,
  GalleyAsWritten: asWritten,
  GalleyHereInFile: hereInFile,
  GalleySplitInFile: splitInFile,
  GalleyCarry: carryToSource,
  GalleyReopen: reopen,
};
