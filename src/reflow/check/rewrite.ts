// The way from the drafts' new text to checked edits.
import type { Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import type { Edit } from "../../text/edits";
import { append } from "../../text/lines";
import { refuse } from "../../text/refusal";
import type { Draft, Drafts } from "../select/draft";
import { keepingStructure, sameWords } from "./guard";

function listLines(lines: readonly number[]): string {
  const shown = lines.slice(0, 3).map((line) => line + 1);
  return `line${lines.length > 1 ? "s" : ""} ${shown.join(", ")}${lines.length > 3 ? ` and ${lines.length - 3} more` : ""}`;
}

/** Collects the edits that keep the words and the structure. */
export class Rewriter {
  readonly edits: Edit[] = [];
  private readonly unsafe: number[] = [];
  private readonly invalid: number[] = [];

  constructor(private readonly doc: Document) {}

  /** `rowsOf` gives a draft's new lines, which have no prefixes yet, or nothing to leave it alone. */
  add({ drafts, invalid }: Drafts, rowsOf: (draft: Draft) => string[] | undefined): void {
    append(this.invalid, invalid);
    let pending: Edit[] = [];
    for (let index = 0; index < drafts.length; index++) {
      const draft = drafts[index] as Draft;
      const rows = rowsOf(draft);
      const edit = rows && this.editOf(draft, rows);
      if (edit) pending.push(edit);
      if (pending.length === 0 || drafts[index + 1]?.unit === draft.unit) continue;
      append(this.edits, this.noteDropped(pending, keepingStructure(this.doc, draft.unit, pending)));
      pending = [];
    }
  }

  private editOf({ start, end, text, window, block, prefix, suffix }: Draft, rows: string[]): Edit | undefined {
    if (!sameWords(text.slice(window.start, window.end), rows))
      refuse(`the paragraph at line ${start + 1} would lose words; nothing was changed`);
    if (block.dialect.unsafeChange?.(text, rows)) return void this.unsafe.push(start);
    const lines = prefix || block.hang ? rows.map((row, at) => (at === 0 ? prefix : block.hang) + row) : rows.slice();
    if (suffix) lines[lines.length - 1] += suffix;
    let differs = lines.length !== end - start;
    for (let at = 0; !differs && at < lines.length; at++) differs = lines[at] !== this.doc.line(start + at);
    return differs ? { start, end, lines } : undefined;
  }

  private noteDropped(wanted: readonly Edit[], kept: Edit[]): Edit[] {
    if (kept.length === wanted.length) return kept;
    const known = new Set(kept);
    for (const edit of wanted) if (!known.has(edit)) this.unsafe.push(edit.start);
    return kept;
  }

  outcome(): Outcome {
    const { doc, unsafe, invalid } = this;
    const vouched = (this.edits.length > 0 && doc.format.vouch?.(doc, this.edits)) || this.edits;
    const edits = this.noteDropped(this.edits, vouched);
    unsafe.sort((a, b) => a - b);
    return {
      edits,
      warning:
        invalid.length > 0 ? `skipped ${listLines(invalid)}: the paragraph holds bytes that are not UTF-8` : undefined,
      message:
        unsafe.length > 0 ? `left ${listLines(unsafe)} alone: new line breaks would change the meaning` : undefined,
    };
  }
}

export function rewrite(doc: Document, found: Drafts, rowsOf: (draft: Draft) => string[]): Outcome {
  const rewriter = new Rewriter(doc);
  rewriter.add(found, rowsOf);
  return rewriter.outcome();
}
