// Wrappers, block kinds and markers, as the command line completes them.
import type { Context } from "../../core/context";
import { FORMATS } from "../../formats";
import { markersOf } from "../../prose/bullets";
import { wrapperNames } from "./wrap";

const LANGUAGES = FORMATS.flatMap(({ files }) => Object.keys(files)).sort();

export function completeWrap(context: Context, earlier: string[], word: string): string[] {
  const [kind, ...others] = earlier.filter((other) => other !== "per-line");
  const blocks =
    kind === "block" && others.length === 0 ? [...(context.doc.format.blocks.kinds ?? []), ...LANGUAGES] : [];
  return (kind === undefined ? wrapperNames(context) : [...new Set(blocks)]).filter((name) => name.startsWith(word));
}

export function completeMarker({ doc }: Context, _: string[], word: string): string[] {
  const values = markersOf(doc.format.lists).map((marker) => `marker=${marker}`);
  return word.includes("=") ? values.filter((value) => value.startsWith(word)) : [];
}
