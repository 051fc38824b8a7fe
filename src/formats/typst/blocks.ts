import { type Context, indentStep } from "../../core/context";
import type { Blocks, Wrapper } from "../../core/format";
import { fencedBlocks } from "../../prose/fences";
import { dedent, indented } from "../../text/indent";
import type { Passage } from "../../text/passage";
import { lexed } from "./lexer";

export const typstBlocks: Blocks = {
  kinds: ["quote"],
  enclose(context, words, lines, indent) {
    if (words.join() !== "quote") return fencedBlocks.enclose(context, words, lines, indent);
    const body = indented(lines, indent, indentStep(context.settings));
    return { head: [`${indent}#quote(block: true)[`], body, foot: [`${indent}]`] };
  },
};

/** Calls such as `#text(red)[…]`, which end in their only block of content. */
export function typstWrappers({ doc }: Context, { text }: Passage): Wrapper[] {
  if (doc.format.name !== "typst") return [];
  const { tokens } = lexed(text);
  return tokens.flatMap(({ kind, start, end }, index) => {
    const content = tokens[index - 1];
    if (kind !== "call" || text[start] !== "#" || content?.kind !== "content" || content.start < start) return [];
    if (text[content.start - 1] === "]" || !/^;?$/.test(text.slice(content.end, end))) return [];
    return { open: { start, end: content.start + 1 }, close: { start: content.end - 1, end }, inside: dedent };
  });
}
