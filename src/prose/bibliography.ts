import type { Effect } from "../core/context";
import type { LinkFinder } from "../core/links";
import { escapeRegExp } from "../text/lines";

/** A key's entry in BibTeX, or in Hayagriva's YAML. For each file, `files` has the paths that may be meant. */
export function toEntry(finder: LinkFinder, files: readonly string[][], key: string): Effect | undefined {
  const name = escapeRegExp(key);
  const entry = new RegExp(String.raw`@\w+\s*[{(]\s*${name}\s*,|^["']?${name}["']?:`, "m");
  for (const paths of files) {
    const part = finder.parts?.read(paths);
    const text = part?.lines.join("\n") ?? "";
    const at = text.search(entry);
    if (part && at >= 0) return { kind: "open", path: part.path, place: [text.slice(0, at).split("\n").length, 0] };
  }
  return undefined;
}
