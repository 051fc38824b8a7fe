import type { Context, Outcome } from "../../core/context";
import type { Place } from "../../core/document";
import { acrossLines, byteFinder } from "../../text/bytes";
import { replaceLines } from "../../text/edits";
import { refuse } from "../../text/refusal";

/** How many capturing groups a Vim pattern has. */
function groupCount(pattern: string): number {
  let veryMagic = false;
  let count = 0;
  for (const [token] of pattern.matchAll(/\[\^?\]?(?:\\.|[^\]\\])*\]|\\?%\(|\\.|\(/g)) {
    if (/^\\[vVmM]$/.test(token)) veryMagic = token === "\\v";
    else if (token === (veryMagic ? "(" : "\\(")) count++;
  }
  return count;
}

export function extract({ doc, range, args, editor, bang }: Context): Outcome {
  const pattern = args.pattern ?? refuse("extract needs a /pattern/");
  const matches = editor
    .match(pattern, doc.slice(range))
    .filter(({ start, end, groups }) => start < end || groups.some(Boolean));
  const count = groupCount(pattern);
  const group = args.number("group") ?? (count === 0 ? 0 : undefined);
  if (group !== undefined && group > count) refuse(`the pattern has no group ${group}`);
  if (matches.length === 0) refuse(`pattern not found: ${pattern}`);
  const lines = matches.map(({ row, start, end, groups }) => {
    if (group === undefined) return groups.slice(0, count).join("\t");
    return group === 0 ? doc.line(range.start + row).slice(start, end) : (groups[group - 1] ?? "");
  });
  if (bang) return { edits: [replaceLines(range, lines)] };
  const byteAt = acrossLines(byteFinder, doc.lines);
  const sources = matches.map(({ row, start }): Place => [range.start + row + 1, byteAt(range.start + row, start)]);
  return { effect: { kind: "scratch", title: "extract", lines, sources } };
}
