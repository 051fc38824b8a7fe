import type { Context, Outcome } from "../context";
import type { FormatName } from "../formats/index";
import { BEFORE_EMPHASIS } from "../formats/org/dialect";
import { decodeEntities } from "../formats/xml/tags";
import { orgMarkPairs } from "../syntax/emphasis";
import { regionText, replaceLines, replaceRegions } from "../text/edits";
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

/** Inside an Org block the escape is a comma. With no range, the whole block is meant. */
function inOrgBlock({ doc, range, ranged, cursor }: Context, direction: Direction): Outcome | undefined {
  const [block] = doc.blocksAt(ranged ? range.start : cursor.line);
  if (block?.kind !== "literal" || !block.fenced) return undefined;
  if (!ORG_ESCAPED_KINDS.test(/^\s*#\+begin_(\w+)/i.exec(doc.line(block.start))?.[1] ?? "")) return undefined;
  const inside = { start: block.start + 1, end: block.end - 1 };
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
  const textLines = margins?.map((margin, row) =>
    doc.regionOf({ start: range.start + row, end: range.start + row + 1 }, margin),
  );
  const regions = selection ?? textLines ?? [doc.regionOf(range)];
  const changes = regions.map((region) => {
    const leads = margins !== undefined || doc.line(region.from.line).slice(0, region.from.column).trim() === "";
    return { ...region, text: codec[direction](regionText(doc.lines, region), leads) };
  });
  return { edits: replaceRegions(doc.lines, changes) };
}

export const escapeMarkup = (context: Context): Outcome => convert(context, "escape");
export const unescapeMarkup = (context: Context): Outcome => convert(context, "unescape");
