import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, toAddress, toMatch } from "../../core/links";
import { sectionsOf } from "../../core/outline";
import { escapeRegExp } from "../../text/lines";

/** Ids made from a title differ in their prefix and separator, which a site may set. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function toId(finder: LinkFinder, id: string): Effect | undefined {
  const name = escapeRegExp(id);
  const anchors = [
    String.raw`\[\[\[?${name}(?:,[^\]]*)?\]\]`,
    String.raw`\[[\w.%-]*#${name}[\].%,]`,
    String.raw`\[(?:[^\]\n]{0,200},\s*)?id=["']?${name}["'\],]`,
    String.raw`anchor:${name}\[`,
  ];
  const byTitle = (): Effect | undefined => {
    const section = sectionsOf(finder.context.doc).find(({ heading }) => lettersOf(heading.title) === lettersOf(id));
    return section && finder.titled(section.heading.title);
  };
  return finder.find(anchors.join("|")) ?? finder.titled(id) ?? byTitle();
}

/** Reads `id`, `file.adoc#id` and `file#`, and Antora's `module:page.adoc` too. */
function toReference(finder: LinkFinder, target: string): Effect | undefined {
  const [path = "", id] = target.includes("#") || target.endsWith(".adoc") ? target.split("#") : ["", target];
  if (path === "") return toId(finder, id ?? "");
  const inModule = path.replace(/^([\w-]+):/, "../../$1/pages/");
  const paths = [path, `${path}.adoc`, inModule].map((name) => ({ path: name }));
  return finder.file(paths, id ? `#${id}` : undefined);
}

/** Puts in the attributes that the document sets itself. */
function toTarget(finder: LinkFinder, target: string): Effect | undefined {
  const expanded = (whole: string, name: string): string => finder.search(`^:${name}:[ \\t]+(\\S+)`)?.[1] ?? whole;
  return toAddress(finder, target.replace(/\{([\w-]+)\}/g, expanded));
}

const TEXT = String.raw`\[[^\]]*\]`;
const macro = (source: string): RegExp => new RegExp(source + TEXT, "g");

export const asciidocLinks: Links = {
  patterns: [
    { pattern: /<<([^<>,]+)(?:,[^<>]*)?>>/g, resolve: toReference },
    { pattern: macro(String.raw`\bxref:([^\s[]+)`), resolve: toReference },
    { pattern: /\bfootnote:([\w-]+)\[\]/g, resolve: toMatch((name) => [String.raw`footnote:${name}\[[^\]]`]) },
    { pattern: macro(String.raw`\b(?:link:|include::|image::?)(?:\+\+)?([^\s[]+?)(?:\+\+)?`), resolve: toTarget },
    { pattern: macro(String.raw`((?:\b(?:https?|ftp):\/\/|\bmailto:|\{[\w-]+\})[^\s[]*)`), resolve: toTarget },
    { pattern: /\{([\w-]+)\}/g, resolve: toMatch((name) => [`^:${name}:`]) },
  ],
  anchor: toId,
  named: toId,
  suffixes: [".adoc"],
  write: (name, path, first, last) =>
    `link:${encodeURI(path)}#L${first}${last > first ? `-L${last}` : ""}[${name.replaceAll("]", "\\]")}]`,
};
