// The tags of XML and HTML. It reads any text, well formed or not.

import { InlineScan } from "../../syntax/inline";
import { matchAt, type Span } from "../../text/passage";
import { tagEndFinder } from "./expressions";

export interface Tag extends Span {
  /** void: an HTML element that needs no closing tag, though a component of the same name may have one. */
  kind: "open" | "close" | "empty" | "void" | "other";
  name: string;
}

/** A JSX fragment has no name. Only a component's name may be followed by type arguments. */
const TAG_START = /<(\/?)((?=>)|\p{Lu}[\p{L}\p{N}_.]*(?=<)|[\p{L}_][\p{L}\p{N}_:.-]*(?=[\s/>]))/uy;
const LOOSE_TAG_END = /\s(?:[^<>"']|"[^"<]*"|'[^'<]*'|"[^"<]*<[^"]{0,2000}"){0,20000}?>/y;
const INLINE =
  /^(?:a|abbr|b|bdi|big|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|tt|u|var|wbr|emphasis|emph|literal|link|xref|hi|ref|term|name|foreign|w)$/i;
const OTHERS: [string, string][] = [
  ["<!--", "-->"],
  ["<?", "?>"],
  ["<!", ">"],
];
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const RAW_TEXT = /^(?:script|style)$/i;
const CDATA = "<![CDATA[";

export function findTags(text: string, isHtml: boolean): Tag[] {
  const scan = new InlineScan(text);
  const tags: Tag[] = [];
  const endWithCode = tagEndFinder(text);
  const tagEnd = (from: number): number | undefined => {
    const end = endWithCode(from);
    const loose = end === undefined ? matchAt(LOOSE_TAG_END, text, from)?.[0] : undefined;
    return loose ? from + loose.length : end;
  };
  const other = (start: number, end: number): number => tags.push({ start, end, kind: "other", name: "" });
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at)) {
    const [head = "", slash, name = ""] = matchAt(TAG_START, text, at) ?? [];
    const end = head ? tagEnd(at + head.length) : undefined;
    if (end !== undefined) {
      const kind = slash ? "close" : text[end - 2] === "/" ? "empty" : isHtml && VOID.test(name) ? "void" : "open";
      tags.push({ start: at, end, kind, name });
      at = end;
      if (isHtml && kind === "open" && RAW_TEXT.test(name)) at = Math.max(at, scan.next(`</${name}`, at));
    } else if (text.startsWith(CDATA, at) && scan.next("]]>", at) >= 0) {
      other(at, at + CDATA.length);
      at = scan.next("]]>", at);
      other(at, at + "]]>".length);
    } else {
      const closer = OTHERS.find(([opener]) => text.startsWith(opener, at))?.[1];
      const close = closer ? scan.next(closer, at) : -1;
      if (closer && close >= 0) other(at, close + closer.length);
      at = Math.max(at + 1, close);
    }
  }
  return tags;
}

/** Whether the text on the tag's two sides is known to run on. */
export function isInline({ kind, name }: Tag): boolean {
  return kind === "other" || INLINE.test(name);
}

/** Each opening tag with the tag that closes it, inner ones first. */
export function pairTags(tags: readonly Tag[]): [Tag, Tag][] {
  const open = new Map<string, Tag[]>();
  const pairs: [Tag, Tag][] = [];
  for (const tag of tags) {
    const name = tag.name.toLowerCase();
    const stack = open.get(name) ?? [];
    open.set(name, stack);
    const opener = tag.kind === "close" ? stack.pop() : undefined;
    if (opener) pairs.push([opener, tag]);
    else if (tag.kind === "open" || tag.kind === "void") stack.push(tag);
  }
  return pairs;
}

const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
  shy: "\u00ad",
  copy: "©",
  reg: "®",
  trade: "™",
  mdash: "—",
  ndash: "–",
  hellip: "…",
  lsquo: "‘",
  rsquo: "’",
  ldquo: "“",
  rdquo: "”",
  laquo: "«",
  raquo: "»",
  euro: "€",
  pound: "£",
  sect: "§",
  deg: "°",
  middot: "·",
  times: "×",
  szlig: "ß",
};
const ACCENTS: Record<string, string> = {
  grave: "\u0300",
  acute: "\u0301",
  circ: "\u0302",
  tilde: "\u0303",
  uml: "\u0308",
  cedil: "\u0327",
};

export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([a-zA-Z]+));/g, (entity, decimal, hex, name?: string) => {
    if (name === undefined) {
      const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
      return code >= 32 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : entity;
    }
    if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name] ?? entity;
    const accented = Object.hasOwn(ACCENTS, name.slice(1)) ? (name.charAt(0) + ACCENTS[name.slice(1)]).normalize() : "";
    return accented.length === 1 ? accented : entity;
  });
}
