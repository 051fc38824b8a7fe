// Sorts what commas separate in a characterwise selection.
import type { Context, Outcome } from "../../core/context";
import type { Document } from "../../core/document";
import { bracketPairs, commaSeparated, lex } from "../../core/tokens";
import { regionText, replaceRegions } from "../../text/edits";
import { isBlank, type Region } from "../../text/lines";
import { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";
import { ordered } from "./order";

const QUOTED_IN_STRING = /\\"[^"]*\\"|\\.|"[^"]*"|(?<!\w)'[^']*'(?!\w)/g;

/** The region's text with its strings masked; nothing if it runs over lines that hold a comment. */
function codeOf(doc: Document, region: Region): string | undefined {
  const lines = { start: region.from.line, end: region.to.line + 1 };
  const { code, tokens } = lex(doc, lines);
  const passage = new Passage(doc.lines, lines);
  const [start, end] = [passage.offsetAt(region.from), passage.offsetAt(region.to)];
  const isInside = tokens.some(
    ({ from, to }) => (from.line < lines.start || passage.offsetAt(from) < start) && end <= passage.offsetAt(to),
  );
  if (isInside) return passage.text.slice(start, end).replace(QUOTED_IN_STRING, (quoted) => '"'.repeat(quoted.length));
  const hasComment = tokens.some(
    ({ kind, to }) => kind === "comment" && to.line >= lines.start && to.line < lines.end - 1,
  );
  return hasComment ? undefined : code.join("\n").slice(start, end);
}

/** Nothing if the selection is one of whole lines. Spacing and empty fields stay where they are. */
export function sortInline(context: Context, region: Region): Outcome | undefined {
  const { doc } = context;
  const { from, to } = region;
  const first = doc.line(from.line);
  const startsInLine = !isBlank(first.slice(0, from.column)) && !isBlank(first.slice(from.column));
  const code = from.line === to.line || startsInLine ? codeOf(doc, region) : undefined;
  if (code === undefined) return undefined;
  const { open, stray } = bracketPairs(code);
  if (open.length + stray.length > 0) refuse(`unbalanced brackets in line ${from.line + 1}`);
  const source = regionText(doc.lines, region);
  const fields = commaSeparated(code).map(({ start, end }) => source.slice(start, end));
  const entries = fields.map((field) => ({ text: field.trim() })).filter(({ text }) => text !== "");
  if (entries.length < 2) return from.line === to.line ? { whyUnchanged: "no commas to sort by" } : undefined;
  const sorted = ordered(context, entries).values();
  const kept = fields.flatMap((field) => {
    if (field.trim() === "") return field;
    const text = sorted.next().value?.[0].text;
    return text === undefined ? [] : field.slice(0, field.length - field.trimStart().length) + text;
  });
  const tail = fields.at(-1)?.trim() ? source.slice(source.trimEnd().length) : "";
  return { edits: replaceRegions(doc.lines, [{ from, to, text: kept.join(",") + tail }]) };
}
