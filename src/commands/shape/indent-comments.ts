import type { Context, Outcome } from "../../core/context";
import { lex } from "../../core/tokens";
import { type Edit, replaceLines } from "../../text/edits";
import { findLine, indentOf, isBlank } from "../../text/lines";

/** Gives each comment that has its lines to itself the indent of the code that follows it. */
export function indentComments({ doc, range }: Context): Outcome {
  const { code, tokens } = lex(doc, doc.all);
  const edits: Edit[] = [];
  let next = 0;
  for (const { kind, from, to } of tokens) {
    const old = indentOf(doc.line(from.line));
    const lines = { start: from.line, end: to.line + 1 };
    const alone =
      kind === "comment" &&
      from.column === old.length &&
      isBlank(code[to.line]) &&
      !doc.line(from.line).startsWith("#!");
    if (!alone || lines.start < Math.max(range.start, edits.at(-1)?.end ?? 0) || lines.end > range.end) continue;
    if (next < lines.end) next = findLine(code, lines.end, (line) => !isBlank(line));
    // A comment at the end of a block precedes no code of that block.
    if (next === code.length || /^\s*(?:[)\]}]|(?:end\w*|fi|done|esac)[\s,;)]*$)/.test(code[next] ?? "")) continue;
    const indent = indentOf(doc.line(next));
    edits.push(
      replaceLines(
        lines,
        doc
          .slice(lines)
          .map((line) => (line.startsWith(old) && !isBlank(line) ? indent + line.slice(old.length) : line)),
      ),
    );
  }
  return { edits };
}
