import { type Context, indentStep } from "../../core/context";
import type { Blocks, Wrapper, Wrapping } from "../../core/format";
import { withoutQuotedTags } from "../../prose/tags/expressions";
import { findTags, pairTags, type Tag } from "../../prose/tags/tags";
import { checkName } from "../../prose/wrappers";
import { dedent } from "../../text/indent";
import { isBlank } from "../../text/lines";
import type { Passage } from "../../text/passage";

const KEEPS_SPACE = /^(?:pre|textarea)$/i;

export const preBlocks: Blocks = {
  enclose: ({ settings }, _, lines, indent) => ({
    head: [`${indent}<pre>`],
    body: lines.length === 1 && isBlank(lines[0]) ? [indent + indentStep(settings)] : lines,
    foot: [`${indent}</pre>`],
  }),
};

export function wrapInTag(typed: string | undefined, attributes: string[]): Wrapping {
  const name = checkName("tag", typed, /^[\p{L}_][\p{L}\p{N}_:.-]*$/u);
  const body = KEEPS_SPACE.test(name) ? "as-is" : "indented";
  return { before: `<${[name, ...attributes].join(" ")}>`, after: `</${name}>`, body, hugsOneLine: true };
}

/** The pairs of tags, and those in the attributes of the tag that holds the offset `at`. */
function pairsIn(text: string, html: boolean, at: number, origin = 0): [Tag, Tag][] {
  const tags = findTags(text, html).map((tag) => ({ ...tag, start: tag.start + origin, end: tag.end + origin }));
  const holder = tags.find(({ kind, start, end }) => kind !== "other" && start < at && at < end);
  const attributes = holder ? text.slice(holder.start + 1 - origin, holder.end - origin) : "";
  const nested = holder && attributes.includes("{") ? pairsIn(attributes, html, at, holder.start + 1) : [];
  return [...nested, ...pairTags(tags)];
}

export function tagWrappers({ doc, cursor }: Context, passage: Passage): Wrapper[] {
  const at = passage.offsetAt(cursor);
  return pairsIn(withoutQuotedTags(passage.text, at), doc.filetype !== "xml", at).map(([open, close]) => ({
    open,
    close,
    inside: KEEPS_SPACE.test(open.name) ? undefined : dedent,
  }));
}
