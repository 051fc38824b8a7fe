import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { HIDEABLE, type Hideable } from "../../core/format";
import type { LineRange } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { MAX_MARKS, type Mark, marker } from "./marks";

export const HIDEABLE_NAMES: string[] = [...HIDEABLE];

function hideableIn(doc: Document): Hideable[] {
  return HIDEABLE.filter((name) => doc.format.hidden?.[name]);
}

export function hide({ doc, args }: Context): Outcome {
  const available: string[] = hideableIn(doc);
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
    names.includes(name) ? (context.doc.format.hidden?.[name]?.({ ...context, range }) ?? []) : [],
  );
  return hidden.slice(0, MAX_MARKS).map(({ parts, sign }) => parts.flatMap((part) => marksOf(part, sign)));
}
