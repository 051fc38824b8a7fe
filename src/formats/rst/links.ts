import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, loosely, toAddress, toFile, toMatch } from "../../core/links";

function toName(finder: LinkFinder, name: string): Effect | undefined {
  const definition = finder.search(`^[ \\t]*\\.\\. _\`?${loosely(name)}\`?:[ \\t]*(\\S*)`);
  if (definition?.[1] && !definition[1].endsWith("_")) return finder.address(definition[1]);
  return definition
    ? finder.jump(finder.passage.positionAt(definition.index))
    : (finder.find(`_\`${loosely(name)}\``) ?? finder.titled(name));
}

export const rstLinks: Links = {
  patterns: [
    {
      pattern: /\[([\w#*.-]+)\]_|^\s*\.\. \[([\w#*.-]+)\]/gm,
      resolve: toMatch((name) => [`^[ \\t]*\\.\\. \\[${name}\\]`, `\\[${name}\\]_`]),
    },
    { pattern: /:doc:`(?:[^`<]*<([^`>]*)>|([^`]*))`/g, resolve: toFile(".rst", "") },
    { pattern: /:(?:num)?ref:`(?:[^`<]*<([^`>]*)>|([^`]*))`/g, resolve: toName },
    { pattern: /`[^`<]*<([^`>]*[^_`>])>`__?/g, resolve: toAddress },
    { pattern: /`(?:[^`<]*<([^`>]*)_>|([^`]+))`_|(?<![\w.-])([\w.-]*[^\W_])_(?!\w)/g, resolve: toName },
  ],
};
