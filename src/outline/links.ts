// Reads the link at the cursor.

import type { FormatName } from "../formats/index";
import type { Document } from "../syntax/document";
import type { Position } from "../text/lines";
import { Passage, type Span } from "../text/passage";

export type LinkKind = "wiki" | "address" | "label" | "footnote" | "ref" | "cite" | "input" | "name" | "chunk";

export interface Link extends Span {
  kind: LinkKind;
  target: string;
}

const BRACKETED = String.raw`\[(?:[^[\]]|\[[^[\]]*\](?:\([^()]*\))?){0,999}\]`;
/** The target is the last group that matched. Earlier rows win. */
const PATTERNS: [FormatName | "any", LinkKind, RegExp][] = [
  ["any", "wiki", /\[\[((?:\\.|[^\]\\])+)\](?:\[[^\]]*\])?\]/g],
  [
    "any",
    "address",
    new RegExp(String.raw`!?${BRACKETED}\(\s*(?:<([^<>]*)>|((?:[^()"]|\([^()]*\))*?))(?:\s+"[^"]*")?\s*\)`, "g"),
  ],
  ["any", "footnote", /\[(?:\^|fn:)([^\]\s:]+)\]/g],
  ["markdown", "address", /^ {0,3}\[[^\]]+\]:\s*<?([^\s>]+)/gm],
  ["markdown", "label", /\[([^[\]]+)\](?:\[([^[\]]+)?\])?/g],
  ["any", "ref", /\\(?:hyperref\[([^\]]*)\]|(?![hH]ref)\w*ref\*?\{([^}]*)\})/g],
  ["any", "cite", /\\\w*cite\w*\*?(?:\[[^\]]*\])*\{([^}]*)\}/g],
  ["any", "address", /\\(?:url|href)\{([^}]*)\}(?:\{[^}]*\})?/g],
  ["latex", "input", /\\(?:input|include|subfile)\{([^}]*)\}/g],
  ["rst", "footnote", /\[([\w#*.-]+)\]_|^\s*\.\. \[([\w#*.-]+)\]/gm],
  ["rst", "input", /:doc:`(?:[^`<]*<([^`>]*)>|([^`]*))`/g],
  ["rst", "name", /:(?:num)?ref:`(?:[^`<]*<([^`>]*)>|([^`]*))`/g],
  ["rst", "address", /`[^`<]*<([^`>]*[^_`>])>`__?/g],
  ["rst", "name", /`(?:[^`<]*<([^`>]*)_>|([^`]+))`_|(?<![\w.-])([\w.-]*[^\W_])_(?!\w)/g],
  ["any", "chunk", /<<(.+?)>>/g],
  [
    "any",
    "address",
    /\b((?:https?:\/\/|ftp:\/\/|mailto:|file:)(?:[^\s<>()"]|\([^\s()]*\))*(?:[^\s<>()".,;:!?'*\]]|\([^\s()]*\)))/g,
  ],
];
const REACH = 5;

export function linkAt(doc: Document, cursor: Position): Link | undefined {
  const chunk = doc.chunkAt(cursor.line);
  const passage = new Passage(doc.lines, {
    start: Math.max(chunk.start, cursor.line - REACH),
    end: Math.min(chunk.end, cursor.line + REACH),
  });
  const at = passage.offsetAt(cursor);
  const origin = doc.lines.slice(0, passage.range.start).reduce((sum, line) => sum + line.length + 1, 0);
  for (const [format, kind, pattern] of PATTERNS) {
    if (format !== "any" && format !== doc.format.name) continue;
    for (const match of passage.text.matchAll(pattern)) {
      const end = match.index + match[0].length;
      if (at < match.index || at >= end) continue;
      let target = match.findLast((group, index) => index > 0 && group !== undefined) ?? "";
      if (kind === "ref" || kind === "cite") {
        const commas = passage.text.slice(Math.max(match.index, end - 1 - target.length), at).split(",").length - 1;
        target = target.split(",")[commas] ?? target;
      }
      return { kind, target: target.replace(/\s*\n\s*/g, " ").trim(), start: origin + match.index, end: origin + end };
    }
  }
  return undefined;
}

export interface FileReference {
  path: string;
  line?: number;
  column?: number;
}

export function fileReference(text: string): FileReference {
  const [, path = text, line, column] = /^(.*?)(?::|#L)(\d+)(?:-L?\d+|:(\d+))?:?$/.exec(text) ?? [];
  return { path, line: line ? Number(line) : undefined, column: column ? Number(column) : undefined };
}

/** What the text around the cursor could name, longest first: a path may hold spaces. */
export function pathsAt(line: string, column: number): FileReference[] {
  const from = Math.max(0, column - 300);
  const text = line.slice(from, column + 300);
  const at = column - from;
  const edges = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), (match) => match.index);
  const starts = edges(/(?<=^|[\s"'`(<[=])\S/g)
    .filter((start) => start <= at)
    .slice(-6);
  const ends = edges(/(?<=\S)(?=$|[\s"'`)>\],;]|[.:](?:\s|$))|(?<=:\d+)(?=:\D)/g)
    .filter((end) => end > at)
    .slice(0, 8);
  return starts
    .flatMap((start) => ends.map((end) => text.slice(start, end)))
    .sort((a, b) => b.length - a.length)
    .map(fileReference);
}
