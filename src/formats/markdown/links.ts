import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, loosely, toAddress, toMatch } from "../../core/links";

function toDefinition(finder: LinkFinder, label: string): Effect | undefined {
  const definition = finder.search(`^ {0,3}\\[${loosely(label)}\\]:\\s*(?:<([^>]*)>|(\\S+))`);
  return definition && finder.address(definition[1] ?? definition[2] ?? "");
}

export function writeMarkdownLink(name: string, path: string, first: number, last: number): string {
  const address = path.replace(/[\s%#?()<>]/g, (char) =>
    /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char),
  );
  // A drive would read as a scheme, and a share as a web host.
  const scheme = /^[a-z]:\//i.test(path) ? "file:///" : path.startsWith("//") ? "file:" : "";
  return `[${name.replace(/[[\]]/g, "\\$&")}](${scheme}${address}#L${first}${last > first ? `-L${last}` : ""})`;
}

export const markdownLinks: Links = {
  patterns: [
    // From the note itself, the way leads back to its mark.
    {
      pattern: /\[\^([^\]\s:]+)\]/g,
      resolve: toMatch((name) => [`^ {0,3}\\[\\^${name}\\]:`, `\\[\\^${name}\\]`]),
      anywhere: true,
    },
    { pattern: /^ {0,3}\[[^\]]+\]:\s*<?([^\s>]+)/gm, resolve: toAddress },
    { pattern: /\[([^[\]]+)\](?:\[([^[\]]+)?\])?/g, resolve: toDefinition, fallback: true },
  ],
  anchor: (finder, name) => (name.startsWith("^") ? finder.find(`(?<=\\s)${loosely(name)}[ \\t]*$`) : undefined),
  suffixes: [".md"],
  wikiName: (target) => target.replace(/\\?\|.*/, ""),
  write: writeMarkdownLink,
};
