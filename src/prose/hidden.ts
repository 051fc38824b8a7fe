// Finds what `hide` conceals, in the ways that formats share.

import type { Context } from "../core/context";
import type { Hidden } from "../core/format";
import { type LiteralRole, textOf } from "../syntax/model";

/** `opener` matches the start of a footnote that holds its own text. */
export function hiddenNotes(opener: RegExp): (context: Context) => Hidden[] {
  return ({ doc, range }) =>
    doc.paragraphs(range).flatMap((block) => {
      const passage = textOf(doc.lines, block);
      const { text } = passage;
      let covered = 0;
      return block.dialect.inlines(text).flatMap((note) => {
        const hasText = note.role === "note" && note.hold === "free" && opener.test(text.slice(note.start, note.end));
        if (!hasText || note.start < covered) return [];
        covered = note.end;
        return [{ parts: [passage.regionOf(note)], sign: "†" }];
      });
    });
}

export function hiddenLiterals(role: LiteralRole): (context: Context) => Hidden[] {
  return ({ doc, range }) =>
    doc
      .blocks(range)
      .flatMap((block) =>
        block.kind === "literal" && block.role === role ? [{ parts: [doc.regionOf(block)], sign: "…" }] : [],
      );
}

export function hiddenEmphasis({ doc, range, options }: Context): Hidden[] {
  return doc.blocks(range).flatMap((block) => {
    if (block.kind !== "paragraph" && block.kind !== "heading") return [];
    const passage = textOf(doc.lines, block);
    return doc.format.emphasis.pairs(passage.text, options).map(({ open, close }) => ({
      parts: [passage.regionOf(open), passage.regionOf(close)],
    }));
  });
}
