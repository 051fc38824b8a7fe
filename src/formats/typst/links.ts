import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, toAddress } from "../../core/links";
import { escapeRegExp } from "../../text/lines";
import { LABEL, REFERENCE } from "./words";

/** A label in an argument refers to one, and defines none. */
function toLabel(finder: LinkFinder, name: string): Effect | undefined {
  return finder.find(String.raw`(?<![(\x60]|[,:] ?)<${escapeRegExp(name)}>(?!\x60)`);
}

/** A name that is no label may be a key of the bibliography. */
function toTarget(finder: LinkFinder, written: string): Effect | undefined {
  const name = written.replace(/^[@<]|>$/g, "");
  const inBibliography = (): Effect | undefined => {
    const path = finder.search(String.raw`\bbibliography\(\s*\(?\s*"([^"]+)"`)?.[1];
    return path ? finder.file([{ path }], name) : undefined;
  };
  return toLabel(finder, name) ?? inBibliography();
}

const TEXT = String.raw`(?:\)\[[^[\]]*\])?`;

export const typstLinks: Links = {
  patterns: [
    { pattern: new RegExp(String.raw`#?\blink\(\s*"([^"]+)"${TEXT}`, "g"), resolve: toAddress },
    { pattern: new RegExp(String.raw`#?\b(?:link|ref|cite)\(\s*(${LABEL.source})${TEXT}`, "gu"), resolve: toTarget },
    { pattern: new RegExp(String.raw`(?<!\\)(${REFERENCE.source})(?:\[[^[\]]*\])?`, "gu"), resolve: toTarget },
    { pattern: /#?\b(?:(?:include|import) +|(?:image|read|bibliography)\(\s*)"([^"@][^"]*)"/g, resolve: toAddress },
  ],
  anchor: toLabel,
  named: toLabel,
  suffixes: [".typ"],
  write: (name, path, first, last) =>
    `#link(${JSON.stringify(`${path}#L${first}${last > first ? `-L${last}` : ""}`)})[${name.replace(/[\\`*_$#@<[\]]/g, "\\$&")}]`,
};
