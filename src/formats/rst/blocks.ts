import type { Context, Outcome } from "../../core/context";
import type { Blocks, Enclosed } from "../../core/format";
import { replaceLines } from "../../text/edits";
import { dedent, indented } from "../../text/indent";
import { findLine, indentOf, isBlank } from "../../text/lines";

function enclose({ doc, range }: Context, words: string[], lines: string[], indent: string): Enclosed {
  const gap = (line: number): string[] => (isBlank(doc.lines[line]) ? [] : [""]);
  return {
    head: [...gap(range.start - 1), `${indent}.. code-block:: ${words.join(" ")}`.trimEnd(), ""],
    body: lines.length === 1 && isBlank(lines[0]) ? [`${indent}   `] : indented(lines, indent, "   "),
    foot: gap(range.end),
  };
}

function remove({ doc, cursor }: Context): Outcome | undefined {
  const block = doc
    .blocksAt(cursor.line)
    .find(({ start }) => /^\s*\.\. (?:code-block|code|sourcecode)::/.test(doc.line(start)));
  if (!block) return undefined;
  const body = doc.slice({ start: findLine(doc.lines, block.start, isBlank) + 1, end: block.end });
  return { edits: [replaceLines(block, body.length > 0 ? dedent(body, indentOf(doc.line(block.start))) : [""])] };
}

export const rstBlocks: Blocks = { enclose, remove };
