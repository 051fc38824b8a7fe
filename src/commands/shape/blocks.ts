// Code blocks and their kin, in each format.
import type { Context, Outcome } from "../../core/context";
import { replaceLines } from "../../text/edits";
import { commonIndent, isBlank } from "../../text/lines";

export function wrapBlock(context: Context, words: string[]): Outcome {
  const { doc, range } = context;
  const lines = doc.slice(range);
  const empty = lines.every(isBlank);
  const indent = empty ? (lines[0] ?? "") : commonIndent(lines);
  const { head, body, foot } = doc.format.blocks.enclose(context, words, lines, indent);
  const cursor = empty ? { line: range.start + head.length, column: body[0]?.length ?? 0 } : undefined;
  return { edits: [replaceLines(range, [...head, ...body, ...foot])], cursor };
}

export function expandTemplate(context: Context): Outcome {
  return context.doc.format.blocks.expand?.(context) ?? {};
}
