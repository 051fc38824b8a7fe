import { type Edit, growth, minimise } from "../text/edits";
import { append } from "../text/lines";
import { type TextFile, withEndings } from "./encoding";

const CONTEXT = 3;

/** A unified diff that `patch` and `git apply` take. */
export function unifiedDiff(name: string, file: TextFile, changes: readonly Edit[]): string {
  const [old, ended] = withEndings(file, changes);
  const hunks: Edit[][] = [];
  for (const edit of minimise(old, ended)) {
    if (edit.start - (hunks.at(-1)?.at(-1)?.end ?? -Infinity) > 2 * CONTEXT) hunks.push([]);
    hunks.at(-1)?.push(edit);
  }
  const marked = (sign: string, lines: string[]): string[] =>
    lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`));
  const output = hunks.length > 0 ? [`--- ${name}\n+++ ${name}\n`] : [];
  let shift = 0;
  for (const edits of hunks) {
    const start = Math.max(0, (edits[0]?.start ?? 0) - CONTEXT);
    const end = Math.min(old.length, (edits.at(-1)?.end ?? 0) + CONTEXT);
    const added = edits.reduce((sum, edit) => sum + growth(edit), 0);
    output.push(`@@ -${start + 1},${end - start} +${start + 1 + shift},${end - start + added} @@\n`);
    let at = start;
    for (const edit of edits) {
      append(
        output,
        [
          marked(" ", old.slice(at, edit.start)),
          marked("-", old.slice(edit.start, edit.end)),
          marked("+", edit.lines),
        ].flat(),
      );
      at = edit.end;
    }
    append(output, marked(" ", old.slice(at, end)));
    shift += added;
  }
  return output.join("");
}
