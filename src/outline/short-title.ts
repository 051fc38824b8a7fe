import { unquote } from "../arguments";
import type { Context, Outcome } from "../context";
import { PLANNING } from "../formats/org/scanner";
import type { Document } from "../syntax/document";
import { InlineScan } from "../syntax/inline";
import { requireSectionAt, type Section } from "../syntax/outline";
import { type Edit, insertLines, replaceLine, replaceLines } from "../text/edits";
import { indentOf } from "../text/lines";
import { refuse } from "../text/refusal";

function orgProperty(doc: Document, { heading }: Section, title: string): Edit {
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

function latexOption(doc: Document, { heading }: Section, title: string): Edit {
  const text = doc.slice(heading).join("\n");
  const [command = "", star] = /^\s*\\[a-z]+\s*(\*)?/.exec(text) ?? [];
  if (star) refuse("a starred heading takes no short title");
  const end = text[command.length] === "[" ? new InlineScan(text).afterBracket(command.length) : undefined;
  const option = title.includes("]") ? `[{${title}}]` : `[${title}]`;
  return replaceLines(heading, (command + option + text.slice(end ?? command.length)).split("\n"));
}

export function shortTitle({ doc, range, args }: Context): Outcome {
  const { name } = doc.format;
  if (name !== "org" && name !== "latex")
    refuse(`only Org and LaTeX have short titles, and the filetype is "${doc.filetype}"`);
  const title = unquote(args.rest.trim()) || refuse("short-title needs the text of the title");
  return { edits: [(name === "org" ? orgProperty : latexOption)(doc, requireSectionAt(doc, range.start), title)] };
}
