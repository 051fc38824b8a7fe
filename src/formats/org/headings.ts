import type { Document } from "../../core/document";
import type { Headings, Outline } from "../../core/format";
import type { Heading } from "../../syntax/model";
import { type Edit, insertLines, replaceLine } from "../../text/edits";
import { indentOf } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { PLANNING } from "./scanner";
export const orgHeadings: Headings = {
  write: (_, rank, title) => [`${"*".repeat(rank)} ${title}`],
  marker: /^\*+ +/,
  task: {
    read(line) {
      const [, keyword, text = ""] = /^\*+\s*(?:(TODO|DONE)\s+)?(.*)/.exec(line) ?? [];
      return { text, done: keyword === "DONE" };
    },
    write: (text, done) => `${done ? "DONE" : "TODO"} ${text}`,
  },
};

function shortTitle(doc: Document, heading: Heading, title: string): Edit {
  const start = heading.end + (PLANNING.test(doc.line(heading.end)) ? 1 : 0);
  const [drawer] = doc.blocksAt(start);
  const property = `:ALT_TITLE: ${title}`;
  if (!drawer || !/^\s*:PROPERTIES:\s*$/i.test(doc.line(start)))
    return insertLines(start, [":PROPERTIES:", property, ":END:"]);
  if (drawer.end === start + 1) refuse("the property drawer has no :END:");
  const old = doc.slice(drawer).findIndex((line) => /^\s*:ALT_TITLE:/i.test(line));
  const line = indentOf(doc.line(start)) + property;
  return old < 0 ? insertLines(drawer.end - 1, [line]) : replaceLine(start + old, line);
}

export const orgOutline: Outline = {
  tight: true,
  attached: PLANNING,
  fullTitle: (line) => line.replace(/^\*+\s*/, ""),
  shortTitle,
};
