import { dirname, join, resolve } from "node:path";
import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, toAddress } from "../../core/links";
import type { Includes, Part } from "../../core/parts";
import { toEntry } from "../../prose/bibliography";
import { escapeRegExp } from "../../text/lines";
import { LABEL, REFERENCE } from "./words";

// Any string counts, since a file's name often reaches `include` or `bibliography` through a list or a template.
const SOURCE = /"([^"\n]{1,500}\.typ)"/g;
const BIBLIOGRAPHY = /"([^"\n]{1,500}\.(?:bib|ya?ml))"/g;

/** A path that starts with a slash is from the project's root: the main file's folder, or one that was set above it. */
function pathsFor(name: string, part: Part, main: Part): string[] {
  if (!name.startsWith("/")) return [resolve(dirname(part.path), name)];
  return [".", "..", "../.."].map((up) => join(dirname(main.path), up, name));
}

function filesNamed(pattern: RegExp, part: Part, main: Part): string[][] {
  return Array.from(part.code.matchAll(pattern), ([, name = ""]) => pathsFor(name, part, main));
}

const includes: Includes = {
  names: /\.typ$/i,
  comments: /(?<![:"\\/])\/\/.*|^[ \t]*\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm,
  included: (part, main) => filesNamed(SOURCE, part, main),
};

/** A label in an argument refers to one, and defines none. */
function toLabel(finder: LinkFinder, name: string): Effect | undefined {
  return finder.findInParts(String.raw`(?<![(\x60]|[,:] ?)<${escapeRegExp(name)}>(?!\x60)`, name);
}

/** A name that is no label may be a key of the bibliography. */
function toTarget(finder: LinkFinder, written: string): Effect | undefined {
  const name = written.replace(/^[@<]|>$/g, "");
  // Some packages take the label of what they make, as in `subpar.grid(label: <name>)`.
  const asArgument = String.raw`\blabel: ?<${escapeRegExp(name)}>`;
  const { parts } = finder;
  const files = (): string[][] => parts?.all.flatMap((part) => filesNamed(BIBLIOGRAPHY, part, parts.main)) ?? [];
  return toLabel(finder, name) ?? finder.findInParts(asArgument) ?? toEntry(finder, files(), name);
}

function toPath(finder: LinkFinder, name: string): Effect | undefined {
  const { parts } = finder;
  const fromRoot = parts && name.startsWith("/") ? pathsFor(name, parts.own, parts.main) : [];
  return finder.file(fromRoot.map((path) => ({ path }))) ?? toAddress(finder, name);
}

const TEXT = String.raw`(?:\)\[[^[\]]*\])?`;

export const typstLinks: Links = {
  patterns: [
    { pattern: new RegExp(String.raw`#?\blink\(\s*"([^"]+)"${TEXT}`, "g"), resolve: toAddress },
    { pattern: new RegExp(String.raw`#?\b(?:link|ref|cite)\(\s*(${LABEL.source})${TEXT}`, "gu"), resolve: toTarget },
    { pattern: new RegExp(String.raw`(?<!\\)(${REFERENCE.source})(?:\[[^[\]]*\])?`, "gu"), resolve: toTarget },
    { pattern: /#?\b(?:(?:include|import) +|(?:image|read|bibliography)\(\s*)"([^"@][^"]*)"/g, resolve: toPath },
  ],
  anchor: toLabel,
  named: toLabel,
  includes,
  suffixes: [".typ"],
  write: (name, path, first, last) =>
    `#link(${JSON.stringify(`${path}#L${first}${last > first ? `-L${last}` : ""}`)})[${name.replace(/[\\`*_$#@<[\]]/g, "\\$&")}]`,
};
