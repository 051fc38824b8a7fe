import type { Context } from "../../context";
import type { Hidden } from "../../syntax/hidden";
import { textOf } from "../../syntax/model";
import { findTags } from "../xml/tags";
export function hiddenHtml({ doc, range }: Context): Hidden[] {
  return doc.blocks(range).flatMap((block) => {
    const passage = textOf(doc.lines, block);
    const isHtml = block.kind === "literal" && block.role === "markup" && passage.text.trimStart().startsWith("<");
    const spans =
      block.kind === "paragraph"
        ? block.dialect.inlines(passage.text).filter(({ role }) => role === "tag")
        : isHtml
          ? findTags(passage.text, true)
          : [];
    return spans.map((span) => ({ parts: [passage.regionOf(span)] }));
  });
}
