import { basename, dirname, extname, resolve } from "node:path";
import type { Effect } from "../../core/context";
import type { Links } from "../../core/format";
import { type LinkFinder, toAddress } from "../../core/links";
import { sectionsOf } from "../../core/outline";
import type { Includes } from "../../core/parts";
import { escapeRegExp } from "../../text/lines";

/** Puts in the attributes that the first of the texts to set them gives. */
function expanded(target: string, texts: () => string[]): string {
  return target.replace(/\{([\w-]+)\}/g, (whole, name: string) => {
    const definition = new RegExp(`^:${name}:[ \\t]+(\\S+)`, "im");
    return texts().flatMap((text) => definition.exec(text)?.[1] ?? [])[0] ?? whole;
  });
}

const includes: Includes = {
  names: /\.(?:adoc|asciidoc|asc)$/i,
  comments: /^\/\/.*/gm,
  included: (part, main) =>
    Array.from(part.code.matchAll(/^include::([^\n[]+)\[/gm), ([, target = ""]) => {
      const name = expanded(target.replace("{docdir}", dirname(main.path)), () => [part.code, main.code]);
      return [part, main].map(({ path }) => resolve(dirname(path), name));
    }),
};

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
  const byTitle = (within: LinkFinder): Effect | undefined => {
    const section = sectionsOf(within.context.doc).find(({ heading }) => lettersOf(heading.title) === lettersOf(id));
    return within.titled(id) ?? (section && within.titled(section.heading.title));
  };
  return finder.findInParts(anchors.join("|"), id) ?? finder.inParts(byTitle, id);
}

/** Reads `id`, `file.adoc#id` and `file#`, and Antora's `module:page.adoc` too. */
function toReference(finder: LinkFinder, target: string): Effect | undefined {
  const [path = "", id] = target.includes("#") || target.endsWith(".adoc") ? target.split("#") : ["", target];
  if (path === "") return toId(finder, id ?? "");
  // A book's chapters name each other from its main file, and the id may lie in what the chapter includes.
  const stem = (name: string): string => basename(name, extname(name));
  const isPart = id && finder.parts?.all.some((part) => stem(part.path) === stem(path));
  const inParts = isPart ? toId(finder, id) : undefined;
  if (inParts) return inParts;
  const inModule = path.replace(/^([\w-]+):/, "../../$1/pages/");
  const paths = [path, `${path}.adoc`, inModule].map((name) => ({ path: name }));
  return finder.file(paths, id ? `#${id}` : undefined);
}

function toTarget(finder: LinkFinder, target: string): Effect | undefined {
  return toAddress(
    finder,
    expanded(target, () => finder.parts?.all.map(({ code }) => code) ?? []),
  );
}

const TEXT = String.raw`\[[^\]]*\]`;
const macro = (source: string): RegExp => new RegExp(source + TEXT, "g");

export const asciidocLinks: Links = {
  patterns: [
    { pattern: /<<([^<>,]+)(?:,[^<>]*)?>>/g, resolve: toReference },
    { pattern: macro(String.raw`\bxref:([^\s[]+)`), resolve: toReference },
    {
      pattern: /\bfootnote:([\w-]+)\[\]/g,
      resolve: (finder, name) => finder.findInParts(String.raw`footnote:${name}\[[^\]]`),
    },
    { pattern: macro(String.raw`\b(?:link:|include::|image::?)(?:\+\+)?([^\s[]+?)(?:\+\+)?`), resolve: toTarget },
    { pattern: macro(String.raw`((?:\b(?:https?|ftp):\/\/|\bmailto:|\{[\w-]+\})[^\s[]*)`), resolve: toTarget },
    { pattern: /\{([\w-]+)\}/g, resolve: (finder, name) => finder.findInParts(`^:${name}:`) },
  ],
  anchor: toId,
  named: toId,
  includes,
  suffixes: [".adoc"],
  write: (name, path, first, last) =>
    `link:${encodeURI(path)}#L${first}${last > first ? `-L${last}` : ""}[${name.replaceAll("]", "\\]")}]`,
};
