import { type Context, indentStep } from "../../context";
import { checkName } from "../../syntax/wrappers";
import { dedent } from "../../text/indent";
import { isBlank } from "../../text/lines";
import type { Passage } from "../../text/passage";
import type { Blocks, Wrapper, Wrapping } from "../format";
import { findTags, pairTags } from "./tags";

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

export function tagWrappers({ doc }: Context, { text }: Passage): Wrapper[] {
  return pairTags(findTags(text, doc.filetype !== "xml")).map(([open, close]) => ({
    open,
    close,
    inside: KEEPS_SPACE.test(open.name) ? undefined : dedent,
  }));
}
