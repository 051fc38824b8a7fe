import type { Context, Outcome } from "../context";
import type { Document } from "../syntax/document";
import { orgMarkPairs } from "../syntax/emphasis";
import type { FormatName } from "../syntax/formats";
import { BEFORE_EMPHASIS } from "../syntax/org/dialect";
import { decodeEntities } from "../syntax/xml";
import { regionText, replaceLines, replaceRegions } from "../text/edits";
import { findLine, type LineRange, type Region } from "../text/lines";
import { refuse } from "../text/refusal";
import { escapeOrgLine, ORG_ESCAPED_KINDS, unescapeOrgLine } from "./blocks";
import { ZERO_WIDTH_SPACE } from "./emphasise";

type Direction = "escape" | "unescape";
/** `leads` says that the text starts its line, where more characters are markup. */
type Codec = Record<Direction, (text: string, leads: boolean) => string>;

const LATEX_WORDS: Record<string, string> = { "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum" };
const XML_NAMES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };
const ORG_ESCAPE = new RegExp(String.raw`(?<=${BEFORE_EMPHASIS}[*/_+=~])\u200b|(?<=\[)\u200b(?=\[)`, "g");

function backslashes(inline: RegExp, lineStart: RegExp): Codec {
  return {
    escape: (text, leads) =>
      text.replace(inline, "\\$&").replace(lineStart, (lead, at: number) => (at > 0 || leads ? `${lead}\\` : lead)),
    unescape: (text) => text.replace(/\\([!-/:-@[-`{-~])/g, "$1"),
  };
}

const CODECS: Partial<Record<FormatName, Codec>> = {
  markdown: backslashes(
    /[\\`*_[\]<~|$]|&(?=#?\w+;)/g,
    /^[ \t]*(?:(?=[#>]|[-+=](?:[-=\s]|$))|\d{1,9}(?=[.)](?:\s|$)))/gm,
  ),
  rst: backslashes(
    /[\\`*|]|_(?![\p{L}\p{N}])/gu,
    /^[ \t]*(?:(?=[-+](?:\s|$)|\.\.(?:\s|$)|>>>|:\S.*:(?:\s|$)|[-=~^#]{3})|\d+(?=[.)]\s))/gm,
  ),
  latex: {
    escape: (text) =>
      text.replace(/[\\~^#$%&_{}]/g, (char) => (LATEX_WORDS[char] ? `\\${LATEX_WORDS[char]}{}` : `\\${char}`)),
    unescape: (text) =>
      text.replace(/\\(?:([#$%&_{}])|([a-z]+)(?:\{\})?|\\)/g, (whole, char?: string, word?: string) => {
        return char ?? Object.keys(LATEX_WORDS).find((key) => LATEX_WORDS[key] === word) ?? whole;
      }),
  },
  xml: { escape: (text) => text.replace(/[&<>"]/g, (char) => `&${XML_NAMES[char]};`), unescape: decodeEntities },
  org: {
    escape(text) {
      const marks = new Set(orgMarkPairs(text).map(({ open }) => open.start));
      return text.replace(/[*/_+=~]|\[(?=\[)/g, (mark, at: number) =>
        mark === "[" || marks.has(at) ? mark + ZERO_WIDTH_SPACE : mark,
      );
    },
    unescape: (text) => text.replace(ORG_ESCAPE, ""),
  },
};

/**
 * The lines inside the Org block that holds `line`. The parse is no help here:
 * a line that is not escaped yet reads as a heading, and cuts the block short.
 */
function orgBlockAround({ lines }: Document, line: number): LineRange | undefined {
  for (let at = 0; at <= line; at++) {
    const kind = /^\s*#\+begin_(\w+)/i.exec(lines[at] ?? "")?.[1]?.toLowerCase();
    if (!kind || !ORG_ESCAPED_KINDS.test(kind)) continue;
    const end = findLine(lines, at, (text) => text.trim().toLowerCase() === `#+end_${kind}`);
    if (end === lines.length) return undefined;
    if (line <= end) return { start: at + 1, end };
    at = end;
  }
  return undefined;
}

/** Inside an Org block the escape is a comma. With no range, the whole block is meant. */
function inOrgBlock({ doc, range, ranged, cursor }: Context, direction: Direction): Outcome | undefined {
  const inside = orgBlockAround(doc, ranged ? range.start : cursor.line);
  if (!inside) return undefined;
  const lines = ranged ? { start: Math.max(inside.start, range.start), end: Math.min(inside.end, range.end) } : inside;
  const converted = doc.slice(lines).map(direction === "escape" ? escapeOrgLine : unescapeOrgLine);
  return { edits: converted.length > 0 ? [replaceLines(lines, converted)] : [] };
}

function convert(context: Context, direction: Direction): Outcome {
  const { doc, range, ranged, selection, cursor } = context;
  const codec = CODECS[doc.format.name] ?? refuse(`filetype "${doc.filetype}" has no markup to ${direction}`);
  const commas = doc.format.name === "org" ? inOrgBlock(context, direction) : undefined;
  if (commas) return commas;
  // The paragraph at the cursor stays the item or quote that it is.
  const margins = ranged || doc.format.name === "org" ? undefined : doc.paragraphAt(cursor.line)?.margins;
  const lineRegion = (start: number, last: number, column = 0): Region => ({
    from: { line: start, column },
    to: { line: last, column: doc.line(last).length },
  });
  const regions = selection ??
    margins?.map((margin, row) => lineRegion(range.start + row, range.start + row, margin)) ?? [
      lineRegion(range.start, range.end - 1),
    ];
  const changes = regions.map((region) => {
    const leads = margins !== undefined || doc.line(region.from.line).slice(0, region.from.column).trim() === "";
    return { ...region, text: codec[direction](regionText(doc.lines, region), leads) };
  });
  return { edits: replaceRegions(doc.lines, changes) };
}

export const escapeMarkup = (context: Context): Outcome => convert(context, "escape");
export const unescapeMarkup = (context: Context): Outcome => convert(context, "unescape");
