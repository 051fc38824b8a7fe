// Reads the link at the cursor.

import type { Effect } from "../../core/context";
import type { Document } from "../../core/document";
import {
  type FileReference,
  fileReference,
  type LinkFinder,
  type LinkPattern,
  toAddress,
  toWikiTarget,
} from "../../core/links";
import { FORMATS } from "../../formats";
import type { Position } from "../../text/lines";
import { escapeRegExp } from "../../text/lines";
import { Passage, type Span } from "../../text/passage";

export interface Link extends Span {
  target: string;
  resolve: LinkPattern["resolve"];
}

const BRACKETED = String.raw`\[(?:[^[\]]|\[[^[\]]*\](?:\([^()]*\))?){0,999}\]`;
const INLINE_LINK = String.raw`!?${BRACKETED}\(\s*(?:<([^<>]*)>|((?:[^()"]|\([^()]*\))*?))(?:\s+"[^"]*")?\s*\)`;
const BARE_URL =
  /\b((?:https?:\/\/|ftp:\/\/|mailto:|file:)(?:[^\s<>()"]|\([^\s()]*\))*(?:[^\s<>()".,;:!?'*\]]|\([^\s()]*\)))/g;

function toChunk(finder: LinkFinder, target: string): Effect | undefined {
  const name = escapeRegExp(target);
  return finder.find(`^<<${name}>>=`) ?? finder.links.named?.(finder, target) ?? finder.find(`<<${name}>>`);
}

/** The format's own links win over those that people write in any file. */
function patternsFor({ format }: Document): LinkPattern[] {
  const foreign = FORMATS.flatMap(({ name, links }) => (name === format.name ? [] : (links?.patterns ?? [])));
  const own = format.links?.patterns ?? [];
  return [
    ...own.filter(({ fallback }) => !fallback),
    { pattern: /\[\[((?:\\.|[^\]\\])+)\](?:\[[^\]]*\])?\]/g, resolve: toWikiTarget },
    { pattern: new RegExp(INLINE_LINK, "g"), resolve: toAddress },
    ...own.filter(({ fallback }) => fallback),
    ...foreign.filter(({ anywhere }) => anywhere),
    { pattern: /<<(.+?)>>/g, resolve: toChunk },
    { pattern: BARE_URL, resolve: toAddress },
  ];
}

/** A link lies within so many lines and characters of the cursor, which also bounds what its patterns cost. */
const REACH = 5;
const CHARACTER_REACH = 2000;

export function linkAt(doc: Document, cursor: Position): Link | undefined {
  const chunk = doc.chunkAt(cursor.line);
  const passage = new Passage(doc.lines, {
    start: Math.max(chunk.start, cursor.line - REACH),
    end: Math.min(chunk.end, cursor.line + REACH),
  });
  const from = Math.max(0, passage.offsetAt(cursor) - CHARACTER_REACH);
  const at = passage.offsetAt(cursor) - from;
  const text = passage.text.slice(from, from + at + CHARACTER_REACH);
  const origin = doc.lines.slice(0, passage.range.start).reduce((sum, line) => sum + line.length + 1, from);
  for (const { pattern, resolve, listsNames } of patternsFor(doc)) {
    for (const match of text.matchAll(pattern)) {
      const end = match.index + match[0].length;
      if (at < match.index || at >= end) continue;
      let target = match.findLast((group, index) => index > 0 && group !== undefined) ?? "";
      if (listsNames) {
        const commas = text.slice(Math.max(match.index, end - 1 - target.length), at).split(",").length - 1;
        target = target.split(",")[commas] ?? target;
      }
      return {
        resolve,
        target: target.replace(/\s*\n\s*/g, " ").trim(),
        start: origin + match.index,
        end: origin + end,
      };
    }
  }
  return undefined;
}

/** What the text around the cursor could name, longest first: a path may hold spaces. */
export function pathsAt(line: string, column: number): FileReference[] {
  const from = Math.max(0, column - 300);
  const text = line.slice(from, column + 300);
  const at = column - from;
  const edges = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), (match) => match.index);
  const starts = edges(/(?<=^|[\s"'`(<[{=])\S/g)
    .filter((start) => start <= at)
    .slice(-6);
  const ends = edges(/(?<=\S)(?=$|[\s"'`)>\]},;]|[.:](?:\s|$))|(?<=:\d+)(?=:\D)/g)
    .filter((end) => end > at)
    .slice(0, 8);
  return starts
    .flatMap((start) => ends.map((end) => text.slice(start, end)))
    .sort((a, b) => b.length - a.length)
    .map(fileReference);
}
