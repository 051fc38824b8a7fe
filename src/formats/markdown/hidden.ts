import type { Context } from "../../core/context";
import type { Hidden } from "../../core/format";
import { hiddenRuns } from "../../prose/tags/hidden";
import { findTags, type Tag } from "../../prose/tags/tags";
import { textOf } from "../../syntax/model";

export function hiddenHtml({ doc, range }: Context): Hidden[] {
  return doc.blocks(range).flatMap((block) => {
    const passage = textOf(doc.lines, block);
    const { text } = passage;
    if (block.kind === "paragraph") {
      const spans = block.dialect.inlines(text).filter(({ role }) => role === "tag");
      const tags = spans.map(
        ({ start, end }): Tag => ({
          kind: "other",
          name: "",
          ...findTags(text.slice(start, end), true)[0],
          start,
          end,
        }),
      );
      return hiddenRuns(passage, tags, true);
    }
    const isHtml = block.kind === "literal" && block.role === "markup" && text.trimStart().startsWith("<");
    return isHtml ? hiddenRuns(passage, findTags(text, true), true) : [];
  });
}
