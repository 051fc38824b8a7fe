import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, loosely, toMatch } from "../../core/links";
import { sectionsOf } from "../../core/outline";
import { escapeRegExp } from "../../text/lines";

function withProperty(finder: LinkFinder, property: string, value: string): Effect | undefined {
  const match = finder.search(`^\\s*:${property}:\\s+${escapeRegExp(value)}\\s*$`);
  const line = match && finder.passage.positionAt(match.index + match[0].indexOf(":")).line;
  const section = line === undefined ? undefined : sectionsOf(finder.context.doc).findLast(({ start }) => start < line);
  return section && finder.jump({ line: section.start, column: 0 });
}

export const orgLinks: Links = {
  patterns: [
    {
      pattern: /\[fn:([^\]\s:]+)\]/g,
      resolve: toMatch((name) => [`^\\[fn:${name}\\]`, `\\[fn:${name}[\\]:]`]),
      anywhere: true,
    },
  ],
  suffixes: [".org"],
  anchor: (finder, name) => withProperty(finder, "CUSTOM_ID", name),
  named: (finder, name) =>
    name.startsWith("id:")
      ? withProperty(finder, "ID", name.slice(3))
      : finder.find(`^[ \\t]*#\\+name:\\s+${loosely(name)}\\s*$|:noweb-ref\\s+${loosely(name)}(?!\\S)`),
  write: (name, path, first) =>
    `[[file:${path.replace(/[[\]]/g, "\\$&")}::${first}][${name.replaceAll("[", "(").replaceAll("]", ")")}]]`,
};
